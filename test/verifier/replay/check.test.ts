import { createVerifier } from '@dpop-guard/verifier'
import { expect, test } from 'vitest'
import { now, stopClock, stopTimers } from '../../support/clock.ts'
import {
  API,
  clientKey,
  credentials,
  makeToken,
  sha256,
  thiefKey,
  trusting,
  verdict,
} from '../../support/signing.ts'

test('the key is the hash of thumbprint and jti, kept while the proof could pass on any instance', async () => {
  stopClock()
  const added = []
  const verifier = createVerifier({ ...trusting, replay: { add: (...given) => added.push(given) > 0 } })
  await verdict(verifier, credentials(makeToken(), { jti: 'a', iat: now() + 60 }))
  await verdict(verifier, credentials(makeToken(), { jti: 'b', iat: now() - 300 }))
  expect(added).toEqual([
    [sha256(`${clientKey.jkt}.a`), 365],
    [sha256(`${clientKey.jkt}.b`), 5],
  ])
})

test('a jti is used up for its own key only, on every URL', async () => {
  const verifier = createVerifier(trusting)
  const jti = 'same'
  expect(await verdict(verifier, credentials(makeToken(), { jti }))).toBe('ok')
  expect(await verdict(verifier, credentials(makeToken(), { jti, htu: `${API}/b` }), { url: '/b' })).toBe(
    'proof_replayed',
  )
  expect(
    await verdict(verifier, credentials(makeToken({ cnf: { jkt: thiefKey.jkt } }), { jti }, {}, thiefKey)),
  ).toBe('ok')
})

test('a refused request does not use up its jti', async () => {
  let welcome = false
  const verifier = createVerifier({ ...trusting, proof: { validate: () => welcome } })
  const headers = credentials()
  expect(await verdict(verifier, headers)).toBe('proof_rejected')
  welcome = true
  expect(await verdict(verifier, headers)).toBe('ok')
})

test('a plain request object that is used again is a replay, unless replay is off', async () => {
  const request = { method: 'GET', url: '/orders', headers: credentials() }
  for (const replay of [undefined, false]) {
    const verifier = createVerifier({ ...trusting, replay })
    expect([(await verifier.verify(request)).ok, (await verifier.verify(request)).ok]).toEqual([
      true,
      replay === false,
    ])
  }
})

test('a store that hangs for 5 seconds is an outage', async () => {
  const timers = stopTimers()
  const add = () => new Promise(() => setImmediate(timers.advance, 5))
  const verifier = createVerifier({ ...trusting, replay: { add } })
  expect(await verdict(verifier, credentials())).toBe('replay_store_unavailable')
})

test.for([null, {}, new Set(), { add: true }])('%o is no replay store, and throws at start', (replay) => {
  expect(() => createVerifier({ ...trusting, replay })).toThrow('"replay"')
})

test.for([
  ['fails', () => Promise.reject(new Error('down'))],
  ['gives no boolean', () => 'OK'],
])('a store that %s is an outage', async ([, add]) => {
  const verifier = createVerifier({ ...trusting, replay: { add }, onEvent() {} })
  expect(await verdict(verifier, credentials())).toBe('replay_store_unavailable')
})
