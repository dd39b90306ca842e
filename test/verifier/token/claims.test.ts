import { beforeEach, describe, expect, test } from 'vitest'
import { now, stopClock } from '../../support/clock.ts'
import { API, credentials, ISSUER, makeToken, tokenClaims } from '../../support/signing.ts'
import { verifyOnce } from '../../support/verify.ts'

const signed = (claims, options) => verifyOnce({ options, headers: credentials(makeToken(claims)) })
const returned = (claims) =>
  verifyOnce({
    options: { issuer: undefined, jwks: undefined, verifyToken: () => tokenClaims(claims) },
    headers: credentials('opaque'),
  })

beforeEach(() => void stopClock())

describe.each([
  ['a JWT', signed],
  ['verifyToken', returned],
])('from %s', (_source, verify) => {
  test.for([
    [{ aud: ['other', API] }, 'ok'],
    [{ aud: ['other'] }, 'token_audience_mismatch'],
    [{ aud: `${API}.other.example` }, 'token_audience_mismatch'],
    [{ aud: undefined }, 'token_audience_mismatch'],
    [{ exp: '99999999999' }, 'token_claim_invalid'],
    [{ nbf: '1' }, 'token_claim_invalid'],
    [{ sub: {} }, 'token_claim_invalid'],
  ])('%o gives %s', async ([claims, expected]) => {
    expect((await verify(claims)).verdict).toBe(expected)
  })

  test.for([
    ['exp', -4, 'ok', undefined],
    ['exp', -5, 'token_expired', -5],
    ['nbf', 5, 'ok', undefined],
    ['nbf', 6, 'token_not_yet_valid', 6],
  ])('an %s that is %i s from now gives %s', async ([name, seconds, expected, offset]) => {
    const { verdict, event } = await verify({ [name]: now() + seconds })
    expect([verdict, event.offset]).toEqual([expected, offset])
  })
})

test('any one of several audiences is enough, in a list or alone', async () => {
  for (const aud of [API, [API]])
    expect((await signed({ aud }, { audience: ['other', API] })).verdict).toBe('ok')
})

test.for([
  [true, 'ok'],
  [false, 'token_audience_mismatch'],
  ['true', 'token_audience_mismatch'],
])('with no aud, an allowMissingAudience that returns %j gives %s', async ([answer, expected]) => {
  const options = { token: { allowMissingAudience: async () => answer } }
  expect((await signed({ aud: undefined }, options)).verdict).toBe(expected)
  expect((await signed({ aud: 'other' }, options)).verdict).toBe('token_audience_mismatch')
})

test.for([
  [true, 'ok'],
  [false, 'token_inactive'],
  ['true', 'token_inactive'],
  [null, 'token_inactive'],
])('an answer whose active is %j gives %s', async ([active, expected]) => {
  expect((await returned({ active })).verdict).toBe(expected)
})

test.for([
  { typ: 'ID' },
  { token_type: 'refresh_token' },
  { token_use: 'offline-token' },
  { purpose: 'LogoutToken' },
  { at_hash: 'a' },
  { c_hash: 'a' },
  { htm: 'GET', htu: API },
  { events: { 'http://schemas.openid.net/event/backchannel-logout': {} } },
])('a token with %j is no access token', async (claims) => {
  expect((await signed(claims)).verdict).toBe('token_wrong_kind')
})

test.for([
  { purpose: 'paid' },
  { purpose: 'identity' },
  { typ: ['id'] },
  { htm: 'GET' },
  { htu: API },
  { events: {} },
])('a token with %j only looks like another kind', async (claims) =>
  expect((await signed(claims)).verdict).toBe('ok'),
)

test.for([
  [{ scope: ' a  b' }, ['a', 'b']],
  [{ scope: undefined, scp: ['a b', '', 7] }, ['a b']],
  [{ scope: 'a', scp: 'b' }, ['a']],
  [{ scope: 7 }, []],
])('%j has the scopes %j', async ([claims, scopes]) => {
  expect((await signed(claims)).auth.scopes).toEqual(scopes)
})

test('implied scopes are added along a chain, and no others', async () => {
  const token = { impliedScopes: { admin: ['write'], write: ['read'] } }
  expect((await signed({ scope: 'admin' }, { token })).auth.scopes).toEqual(['admin', 'write', 'read'])
})

test('the issuer of a token from verifyToken is its iss, if that is a string', async () => {
  expect((await returned({})).auth.issuer).toBe(ISSUER)
  expect((await returned({ iss: 7 })).auth.issuer).toBeUndefined()
})

test('a jti is hidden from logs only if it is the token itself', async () => {
  const logged = async (jti) => JSON.stringify((await returned({ jti })).auth.claims)
  expect(await logged('opaque')).not.toContain('opaque')
  expect(await logged('harmless')).toContain('harmless')
})
