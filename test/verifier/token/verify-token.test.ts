// A verifyToken that is built on jose lets jose's errors through.
import { createPublicKey, createSecretKey } from 'node:crypto'
import { createVerifier } from '@dpop-guard/verifier'
import { createLocalJWKSet, createRemoteJWKSet, decodeProtectedHeader, importJWK, jwtVerify } from 'jose'
import * as jose4 from 'jose4'
import * as jose5 from 'jose5'
import { describe, expect, test, vi } from 'vitest'
import { now } from '../../support/clock.ts'
import { FAULTS, startIssuer } from '../../support/issuer.ts'
import {
  ALGS,
  API,
  clientKey,
  credentials,
  ISSUER,
  issuerKey,
  jwksOf,
  makeToken,
  SECRET,
  thiefKey,
  verdict,
} from '../../support/signing.ts'

const verifierWith = (key, verify = jwtVerify) =>
  createVerifier({
    publicUrl: API,
    onEvent() {},
    verifyToken: async (token) => (await verify(token, key, { issuer: ISSUER, audience: API })).payload,
  })

describe.each([
  ['a key set', async () => createLocalJWKSet(jwksOf(issuerKey))],
  ['a CryptoKey', () => importJWK(issuerKey.jwk, 'RS256')],
  ['a KeyObject', async () => createPublicKey(issuerKey.pem)],
  ['a JWK', async () => ({ ...issuerKey.jwk, alg: 'RS256' })],
])('with %s', (_name, makeKey) => {
  test.for([
    [() => makeToken(), 'ok'],
    [() => 'junk', 'token_malformed'],
    [() => makeToken({ exp: 1 }), 'token_expired'],
    [() => makeToken({ nbf: now() + 99 }), 'token_not_yet_valid'],
    [() => makeToken({ aud: 'other' }), 'token_audience_mismatch'],
    [() => makeToken({ iss: 'other' }), 'token_issuer_unknown'],
    [() => makeToken().replace(/[^.]{4}([^.]{4})$/, 'AAAA$1'), 'token_signature_invalid'],
  ])('token %# gives its own reason', async ([token, reason]) => {
    expect(await verdict(verifierWith(await makeKey()), credentials(token()))).toBe(reason)
  })
})

describe.each([
  [4, jose4],
  [5, jose5],
  [6, { createLocalJWKSet, importJWK, jwtVerify }],
])('jose %i', (version, jose) => {
  test.for([
    ['a key set', () => jose.createLocalJWKSet(jwksOf(issuerKey))],
    ['an imported key', () => jose.importJWK(issuerKey.jwk, 'RS256')],
    ['an RSA KeyObject', () => createPublicKey(issuerKey.pem)],
    ['an EC KeyObject', () => createPublicKey(thiefKey.pem)],
    ['a secret', () => Buffer.from(SECRET)],
    ['a secret KeyObject', () => createSecretKey(Buffer.from(SECRET))],
    ...(version > 4 ? [['an EC JWK', () => ({ ...thiefKey.jwk })]] : []),
  ])('with %s, no alg that a caller names is an outage', async ([, makeKey]) => {
    const verifier = verifierWith(await makeKey(), jose.jwtVerify)
    for (const alg of ['none', 'HS256', 'dir', 'A128KW', 'ES256K', 'ML-DSA-44', 'x y', ...ALGS])
      expect(await verdict(verifier, credentials(makeToken({}, { alg }, clientKey))), alg).toMatch(/^token_/)
  })

  test.for([undefined, issuerKey.pem])('a key that can verify nothing is an outage (%#)', async (key) => {
    expect(await verdict(verifierWith(key, jose.jwtVerify), credentials())).toBe('callback_failed')
  })
})

test.for(['answers 500', 'drops the connection', 'answers with HTML', 'answers with other JSON', 'hangs'])(
  'a key set that %s is an outage',
  async (fault) => {
    const issuer = Object.assign(await startIssuer(), { fault: FAULTS[fault] })
    const keys = createRemoteJWKSet(new URL(`${issuer.url}/jwks`), { timeoutDuration: 200 })
    expect(await verdict(verifierWith(keys), credentials())).toBe('callback_failed')
  },
)

test('junk is no outage for a callback that reads the header first', async () => {
  const verifier = createVerifier({ publicUrl: API, verifyToken: decodeProtectedHeader })
  expect(await verdict(verifier, credentials('junk'))).toBe('token_malformed')
})

test('settings that verifyToken would leave unused are named at start', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const verifyToken = () => undefined
  expect(() => createVerifier({ verifyToken, token: { allowMissingAudience: () => false } })).toThrow(
    'no effect',
  )
  vi.stubEnv('DPOP_AUDIENCE', API)
  createVerifier({ verifyToken, token: { profile: 'rfc9068' } })
  expect(String(warn.mock.calls)).toMatch(/DPOP_AUDIENCE is not read.*token.profile/)
})
