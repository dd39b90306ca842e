import { createVerifier } from '@dpop-guard/verifier'
import { describe, expect, test } from 'vitest'
import { now, stopClock } from '../../support/clock.ts'
import {
  API,
  credentials,
  encode,
  ISSUER,
  issuerKey,
  jwksOf,
  makeKey,
  makeToken,
  signJws,
  thiefKey,
  trusting,
  verdict,
} from '../../support/signing.ts'
import { verifyOnce } from '../../support/verify.ts'

const verdictOf = async (token, options) =>
  (await verifyOnce({ options, headers: credentials(token) })).verdict
const [oldKey, newKey] = [makeKey(), makeKey()]

test.for([
  ['is opaque', 'token_malformed', () => 'opaque'],
  ['has no JSON header', 'token_malformed', () => signJws(issuerKey, 'junk', {})],
  ['has no alg', 'token_malformed', () => makeToken({}, { alg: undefined })],
  ['has no object as its payload', 'token_malformed', () => signJws(issuerKey, { alg: 'RS256' }, '[]')],
  ['has a signature that is not base64url', 'token_malformed', () => makeToken().replace(/[^.]+$/, 'A')],
  ['has crit', 'token_malformed', () => makeToken({}, { crit: [] })],
  ['is unsigned', 'token_alg_not_allowed', () => `${encode({ alg: 'none' })}.${encode('junk')}.`],
  ['is an ID token with HS256', 'token_alg_not_allowed', () => makeToken({ typ: 'ID' }, { alg: 'HS256' })],
  [
    'is a refresh token with HS512',
    'token_wrong_kind',
    () => makeToken({ typ: 'Refresh' }, { alg: 'HS512' }),
  ],
  ['has another typ', 'token_wrong_kind', () => makeToken({}, { typ: 'logout+jwt' })],
  ['has the typ JWT', 'ok', () => makeToken({}, { typ: 'JWT' })],
  ['has no typ or kid', 'ok', () => makeToken({}, { typ: undefined, kid: undefined })],
  ['names another issuer', 'token_issuer_unknown', () => makeToken({ iss: API })],
  ['names its issuer in a list', 'token_issuer_unknown', () => makeToken({ iss: [ISSUER] })],
  ['names another key', 'token_key_unknown', () => makeToken({}, { kid: 'other' })],
  ['names a key of another type', 'token_key_unknown', () => makeToken({}, { kid: issuerKey.kid }, thiefKey)],
  ['has no exp', 'token_claim_invalid', () => makeToken({ exp: undefined })],
  ['has an iat that is no number', 'token_claim_invalid', () => makeToken({ iat: '1' })],
])('a token that %s gives %s', async ([, expected, make]) => {
  expect(await verdictOf(make())).toBe(expected)
})

test('the rfc9068 profile needs its typ and its claims, which are otherwise optional', async () => {
  const strict = { token: { profile: 'rfc9068' } }
  expect(await verdictOf(makeToken(), strict)).toBe('ok')
  expect(await verdictOf(makeToken({}, { typ: 'JWT' }), strict)).toBe('token_wrong_kind')
  expect(await verdictOf(makeToken({ jti: undefined }), strict)).toBe('token_claim_invalid')
  expect(await verdictOf(makeToken({ jti: undefined }))).toBe('ok')
})

test('a token with no kid is tried with each key, and a forgery passes none', async () => {
  const options = { jwks: jwksOf(issuerKey, oldKey, newKey) }
  expect(await verdictOf(makeToken({}, { kid: undefined }, newKey), options)).toBe('ok')
  expect(await verdictOf(makeToken({}, { kid: undefined }, thiefKey), options)).toBe(
    'token_signature_invalid',
  )
})

test('a key that is too weak verifies nothing', async () => {
  const weak = makeKey('RS256', { modulusLength: 1024 })
  const options = { jwks: jwksOf(weak, { ...oldKey, kid: weak.kid }) }
  expect(await verdictOf(makeToken({}, {}, weak), options)).toBe('token_signature_invalid')
})

test('a token that has passed still expires', async () => {
  const clock = stopClock()
  const verifier = createVerifier(trusting)
  const token = makeToken({ exp: now() + 60 })
  expect(await verdict(verifier, credentials(token))).toBe('ok')
  clock.advance(65)
  expect(await verdict(verifier, credentials(token))).toBe('token_expired')
})

describe('as the keys change', () => {
  /** The issuer is down while `issuer.keys` is undefined. */
  function setUp(keys) {
    const issuer = { keys }
    const fetch = async () =>
      issuer.keys ? Response.json(jwksOf(...issuer.keys)) : new Response(null, { status: 500 })
    const verifier = createVerifier({
      issuer: ISSUER,
      audience: API,
      jwksUri: `${ISSUER}/jwks`,
      fetch,
      onEvent() {},
    })
    return { issuer, call: (token) => verdict(verifier, credentials(token)) }
  }

  test('a new key is fetched, and a cached token of a withdrawn key is refused', async () => {
    const { issuer, call } = setUp([oldKey])
    const token = makeToken({}, {}, oldKey)
    expect(await call(token)).toBe('ok')
    issuer.keys = [newKey]
    expect(await call(makeToken({}, {}, newKey))).toBe('ok')
    expect(await call(token)).toBe('token_key_unknown')
  })

  test('a forgery that finds new keys is checked against them too', async () => {
    const { issuer, call } = setUp([oldKey])
    await call(makeToken({}, {}, oldKey))
    issuer.keys = [newKey]
    expect(await call(makeToken({}, { kid: newKey.kid }, thiefKey))).toBe('token_signature_invalid')
  })

  test.for([
    ['an unknown kid', 'keys_unavailable', { kid: 'other' }],
    ['no kid', 'keys_unavailable', { kid: undefined }],
    ['a known kid', 'token_signature_invalid', { kid: oldKey.kid }],
  ])('while the issuer is down, another key with %s gives %s', async ([, expected, header]) => {
    const { issuer, call } = setUp([oldKey])
    await call(makeToken({}, {}, oldKey))
    issuer.keys = undefined
    expect(await call(makeToken({}, header, newKey))).toBe(expected)
  })

  test('an issuer that has been down from the start is an outage', async () => {
    expect(await setUp(undefined).call(makeToken())).toBe('keys_unavailable')
  })
})
