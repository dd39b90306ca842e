// How long the store is asked to keep a proof. Too short lets a replay in, and too long lets a client fill the store.
import { beforeEach, expect, test } from 'vitest'
import { now, stopClock } from '../../support/clock.ts'
import { credentials, makeToken, SECRET } from '../../support/signing.ts'
import { verifyOnce } from '../../support/verify.ts'

const YEAR = 365 * 86_400
/** What is added for instances whose clocks are behind. */
const MARGIN = 5

let clock
beforeEach(() => {
  clock = stopClock()
})

async function ttlOf(claims, options) {
  let ttl
  function add(_key, given) {
    ttl = given
    return true
  }
  const headers = credentials(makeToken(), claims)
  expect((await verifyOnce({ options: { replay: { add }, ...options }, headers })).verdict).toBe('ok')
  return ttl
}

test.for([
  ['until its iat is too old', -100, undefined, 200],
  ['for a part of a second as for a whole one', -99.5, undefined, 201],
  ['for the life of the newest possible nonce, if it has one', -100, 'unread', 330],
  ['until its iat is too old, if that is later than any nonce', 60, 'unread', 360],
])('without nonces, a proof is kept %s', async ([, offset, nonce, seconds]) => {
  expect(await ttlOf({ iat: now() + offset, nonce })).toBe(seconds + MARGIN)
})

test.for([
  ['until the nonce expires, if its iat is old', -YEAR, true, 80],
  ['until its iat is too old, if that is later', 10, true, 310],
  ['for no more than clockSkew and maxAge, however far ahead it is dated', YEAR, true, 360],
  ['until its iat is too old, if its client may become exempt', 1000, () => true, 1300],
  ['for no more than an hour and maxAge, if its client may become exempt', YEAR, () => true, 3900],
])('under a nonce, a proof is kept %s', async ([, offset, required, seconds]) => {
  const options = { nonce: { secrets: [SECRET], lifetime: 100, required } }
  const nonce = (await verifyOnce({ options })).error.headers['DPoP-Nonce']
  clock.advance(20)
  expect(await ttlOf({ iat: now() + offset, nonce }, options)).toBe(seconds + MARGIN)
})

test.for([
  [304, 'ok'],
  [305, 'proof_expired'],
  [400, 'proof_expired'],
])('a request that stalls for %i s before its record is written gives %s', async ([seconds, expected]) => {
  const ttls = []
  function check() {
    clock.advance(seconds)
    return true
  }
  const options = { proof: { check }, replay: { add: (_key, ttl) => ttls.push(ttl) > 0 } }
  expect([(await verifyOnce({ options })).verdict, ttls]).toEqual([expected, [1]])
})
