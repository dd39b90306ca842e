// Requests that wait for an issuer, a store or a callback are bounded by their bytes. The heap here is 128 MB.

import { setImmediate as nextTurn } from 'node:timers/promises'
import v8 from 'node:v8'
import { createVerifier } from '@dpop-guard/verifier'
import { expect, test, vi } from 'vitest'
import {
  API,
  clientKey,
  credentials,
  ISSUER,
  makeProof,
  makeToken,
  thiefKey,
  tokenClaims,
  trusting,
  verdict,
} from '../../support/signing.ts'

const MIB = 1024 * 1024
const PADDING = { padding: 'x'.repeat(11_000) }
const setHeap = (mib) => vi.spyOn(v8, 'getHeapStatistics').mockReturnValue({ heap_size_limit: mib * MIB })
const remote = { issuer: ISSUER, audience: API }
const introspection = { clientId: 'api', clientSecret: 'secret', endpoint: `${ISSUER}/introspect` }
const largeToken = credentials(makeToken(PADDING))
const largeProof = credentials(makeToken(), PADDING)

/** Sends 600 large requests while `createOptions(hang)` keeps them waiting. Returns how many were not made to wait. */
async function flood(createOptions, headers, whileFull = () => {}) {
  let fail
  const hanging = new Promise((_, reject) => {
    fail = reject
  })
  const verifier = createVerifier({ onEvent() {}, ...createOptions(() => hanging) })
  const verdicts = []
  const requests = []
  for (let sent = 0; sent < 600; sent++) {
    requests.push(verdict(verifier, headers).then((given) => verdicts.push(given)))
    await nextTurn()
  }
  const refusedAtOnce = [...verdicts]
  await whileFull()
  fail(new Error('down'))
  await Promise.all(requests)
  return refusedAtOnce
}

test.for([
  ["the issuer's keys", (fetch) => ({ ...remote, fetch }), largeToken, 'keys_unavailable'],
  ['a tenant', (issuer) => ({ issuer, audience: API }), largeToken, 'internal_error'],
  ['verifyToken', (verifyToken) => ({ verifyToken }), largeToken, 'internal_error'],
  [
    'introspection',
    (fetch) => ({ ...remote, introspection, fetch }),
    { authorization: `DPoP ${'x'.repeat(15_000)}` },
    'internal_error',
  ],
])(
  'strangers who wait for %s are bounded, and leave room for valid tokens',
  async ([, options, headers, reason]) => {
    setHeap(176)
    const other = createVerifier(trusting)
    const refused = await flood(options, headers, async () => {
      expect(await verdict(other, credentials())).toBe('ok')
    })
    expect(new Set(refused)).toEqual(new Set([reason]))
    expect(refused.length).toBeGreaterThan(250)
    expect(refused.length).toBeLessThan(350)
    // The quota is free again.
    expect(
      await verdict(createVerifier({ verifyToken: () => tokenClaims(), publicUrl: API }), largeProof),
    ).toBe('ok')
  },
)

test.for([
  ['a replay store', (add) => ({ ...trusting, replay: { add } })],
  ['a revocation list', (isRevoked) => ({ ...trusting, revocations: { isRevoked } })],
  ['a callback', (check) => ({ ...trusting, token: { check } })],
])('callers who wait for %s are bounded', async ([, options]) => {
  setHeap(176)
  const refused = await flood(options, largeProof)
  expect(new Set(refused)).toEqual(new Set(['internal_error']))
  expect(refused.length).toBeGreaterThan(100)
  expect(refused.length).toBeLessThan(200)
})

test('a larger heap lets more requests wait', async () => {
  setHeap(2048)
  expect(await flood((check) => ({ ...trusting, token: { check } }), largeProof)).toEqual([])
})

test('a login with a large body counts from the start, before its signature is verified', async () => {
  setHeap(176)
  const verifier = createVerifier({ ...trusting, publicUrl: API, onEvent() {} })
  const body = 'x'.repeat(1_000_000)
  const logins = []
  while (logins.length < 3) {
    // The signature is bad, so a login that got as far as that check would be refused for it.
    const dpop = makeProof(undefined, { htm: 'POST' }, { jwk: clientKey.jwk }, thiefKey)
    const headers = { dpop, 'content-length': `${body.length}` }
    const login = new Request(`${API}/orders`, { method: 'POST', headers, body })
    await login.text()
    logins.push(login)
  }
  const results = await Promise.all(logins.map((login) => verifier.verifyProof(login)))
  expect(results.map(({ error }) => error.reason)).toEqual([
    'proof_signature_invalid',
    'internal_error',
    'internal_error',
  ])
})

test('logins that wait for the replay store leave room for tokens that verifyToken must check', async () => {
  setHeap(176)
  let answer
  const hanging = new Promise((resolve) => {
    answer = resolve
  })
  const logins = createVerifier({ ...trusting, publicUrl: API, replay: { add: () => hanging }, onEvent() {} })
  const request = { method: 'GET', url: '/orders', headers: { dpop: makeProof(undefined, PADDING) } }
  const flood = Array.from({ length: 400 }, () => logins.verifyProof(request))
  expect((await flood.at(-1)).error.reason).toBe('internal_error')
  const guard = createVerifier({ verifyToken: () => tokenClaims(), publicUrl: API })
  expect(await verdict(guard, largeProof)).toBe('ok')
  answer(true)
  await Promise.all(flood)
})
