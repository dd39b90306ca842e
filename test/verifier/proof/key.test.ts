import { createVerifier } from '@dpop-guard/verifier'
import { LRUCache } from 'lru-cache'
import { expect, test, vi } from 'vitest'
import {
  clientKey,
  credentials,
  encode,
  issuerKey,
  makeKey,
  makeToken,
  thiefKey,
  thumbprint,
  trusting,
  verdict,
} from '../../support/signing.ts'
import { verifyOnce } from '../../support/verify.ts'

const rsaKey = issuerKey
const edKey = makeKey('Ed25519')

/** The token is bound to the key in the header, so that only the key itself can be at fault. */
function signedBy(key, members = {}, header = {}) {
  const jwk = { ...key.jwk, ...members }
  return credentials(makeToken({ cnf: { jkt: thumbprint(jwk) } }), {}, { jwk, ...header }, key)
}
const verdictOf = async (...given) => (await verifyOnce({ headers: signedBy(...given) })).verdict

test('each type of key passes with its RFC 7638 thumbprint, cached or not, and a forgery does not', async () => {
  const verifier = createVerifier(trusting)
  for (const key of [clientKey, edKey, rsaKey]) {
    expect(await verdict(verifier, signedBy(key))).toBe('ok')
    expect(await verdict(verifier, signedBy(key))).toBe('ok')
  }
  expect(await verdict(verifier, signedBy(thiefKey, clientKey.jwk))).toBe('proof_signature_invalid')
})

test.for([
  [{ typ: 'JWT' }, 'proof_typ_invalid'],
  [{ alg: 'HS256' }, 'proof_alg_not_allowed'],
  [{ crit: [] }, 'proof_crit_unsupported'],
  [{ jwk: null }, 'proof_key_invalid'],
])('a header with %j gives %s', async ([header, expected]) => {
  expect(await verdictOf(clientKey, {}, header)).toBe(expected)
})

test.for(['d', 'p', 'q', 'dp', 'dq', 'qi', 'oth', 'k', 'priv'])('a key with %s is private', async (name) => {
  expect(await verdictOf(clientKey, { [name]: 'AQAB' })).toBe('proof_key_private')
})

test.for([{ kty: 'OKP' }, { crv: 'P-384' }, { x: 7 }, { y: thiefKey.jwk.y }])(
  'a P-256 key is invalid with a changed member (%#)',
  async (members) => expect(await verdictOf(clientKey, members)).toBe('proof_key_invalid'),
)

test('an Ed25519 key must name its curve, and an RSA key may name any', async () => {
  expect(await verdictOf(edKey, { crv: 'X25519' })).toBe('proof_key_invalid')
  const headers = credentials(
    makeToken({ cnf: { jkt: rsaKey.jkt } }),
    {},
    { jwk: { ...rsaKey.jwk, crv: 'a' } },
    rsaKey,
  )
  expect((await verifyOnce({ headers })).verdict).toBe('ok')
})

const integer = (value) => {
  const hex = value.toString(16)
  return encode(Buffer.from(hex.length % 2 ? `0${hex}` : hex, 'hex'))
}

// A key that is allowed gets as far as its signature, which is by another key.
test.for([
  ['2047 bits', { n: integer(2n ** 2047n - 1n) }, 'proof_key_invalid'],
  ['8192 bits', { n: integer(2n ** 8192n - 1n) }, 'proof_signature_invalid'],
  ['8193 bits', { n: integer(2n ** 8193n - 1n) }, 'proof_key_invalid'],
  ['the exponent 65535', { e: integer(65_535n) }, 'proof_key_invalid'],
  ['an even exponent', { e: integer(65_538n) }, 'proof_key_invalid'],
  ['the exponent 2^32 - 1', { e: integer(2n ** 32n - 1n) }, 'proof_signature_invalid'],
  ['the exponent 2^32 + 1', { e: integer(2n ** 32n + 1n) }, 'proof_key_invalid'],
  ['a padded modulus', { n: `${rsaKey.jwk.n}==` }, 'proof_key_invalid'],
  ['a modulus that is no string', { n: [rsaKey.jwk.n] }, 'proof_key_invalid'],
])('an RSA key with %s', async ([, members, expected]) => {
  expect(await verdictOf(rsaKey, members)).toBe(expected)
})

test("a client's key is imported once, and a key that the token is not bound to is never kept", async () => {
  const verifier = createVerifier(trusting)
  // P-384 goes through WebCrypto on every release of Node. The first request imports the issuer's key.
  const [own, other] = [makeKey('ES384'), makeKey('ES384')]
  await verdict(verifier, credentials())
  const importKey = vi.spyOn(crypto.subtle, 'importKey')
  for (const _ of [1, 2]) expect(await verdict(verifier, signedBy(own))).toBe('ok')
  expect(importKey).toHaveBeenCalledTimes(1)
  for (const _ of [1, 2])
    expect(await verdict(verifier, credentials(makeToken(), {}, {}, other))).toBe('token_key_mismatch')
  expect(importKey).toHaveBeenCalledTimes(3)
})

test('a long header takes the room of several keys in the cache', async () => {
  const set = vi.spyOn(LRUCache.prototype, 'set')
  const headers = signedBy(clientKey, { x5c: ['A'.repeat(3000)] })
  expect(await verdict(createVerifier(trusting), headers)).toBe('ok')
  const keys = set.mock.contexts.at(-1)
  expect([keys.size, keys.calculatedSize, keys.maxSize]).toEqual([1, 5, 10_000])
})
