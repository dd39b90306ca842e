// The edges of a proof's life. nonce.test.ts has the rules of the nonces themselves.
import { beforeEach, expect, test } from 'vitest'
import { now, stopClock } from '../../support/clock.ts'
import { credentials, makeToken, SECRET } from '../../support/signing.ts'
import { verifyOnce } from '../../support/verify.ts'

let clock
beforeEach(() => {
  clock = stopClock()
})

/** `offsets` are the proof's times, in seconds from now. */
function dated(offsets, options, nonce) {
  const times = Object.entries(offsets).map(([name, offset]) => [name, now() + offset])
  return verifyOnce({ options, headers: credentials(makeToken(), { ...Object.fromEntries(times), nonce }) })
}

test.for([
  [{ iat: -300 }, 'ok'],
  [{ iat: -301 }, 'proof_expired'],
  [{ iat: 60 }, 'ok'],
  [{ iat: 61 }, 'proof_not_yet_valid'],
  [{ iat: -10, exp: 1 }, 'ok'],
  [{ iat: -10, exp: 0 }, 'proof_expired'],
  [{ iat: -10, nbf: 0.9 }, 'ok'],
  [{ iat: -10, nbf: 1 }, 'proof_not_yet_valid'],
  [{ iat: 30, nbf: 30 }, 'ok'],
  [{ iat: 30, nbf: 31 }, 'proof_not_yet_valid'],
])('without nonces, %j gives %s', async ([offsets, expected]) => {
  expect((await dated(offsets)).verdict).toBe(expected)
})

test.for([
  // A client's clock may be slow, so the life that it meant is counted from the nonce.
  [{ iat: -1000, exp: -979 }, 'ok'],
  [{ iat: -1000, exp: -980 }, 'nonce_expired'],
  [{ iat: -21, exp: 0 }, 'ok'],
  [{ iat: -1000, exp: -1000 }, 'proof_expired'],
  // A proof that has not expired by our clock may be much newer than its nonce.
  [{ iat: 0, exp: 1 }, 'ok'],
  [{ iat: 0, nbf: 1 }, 'proof_not_yet_valid'],
])('under a nonce that is 20 s old, %j gives %s', async ([offsets, expected]) => {
  const options = { nonce: { secrets: [SECRET] } }
  const nonce = (await dated({}, options)).error.headers['DPoP-Nonce']
  clock.advance(20)
  expect((await dated(offsets, options, nonce)).verdict).toBe(expected)
})

test('with required: false, no client is asked for a nonce, and iat decides', async () => {
  const options = { nonce: { secrets: [SECRET], required: false } }
  expect((await dated({}, options)).verdict).toBe('ok')
  expect((await dated({ iat: -301 }, options)).verdict).toBe('proof_expired')
})

test("a refusal's event says how far off the time is", async () => {
  expect((await dated({ iat: -400 })).event.offset).toBe(-400)
  const options = { nonce: { secrets: [SECRET] } }
  const nonce = (await dated({}, options)).error.headers['DPoP-Nonce']
  clock.advance(400)
  expect((await dated({}, options, nonce)).event.offset).toBe(-400)
})
