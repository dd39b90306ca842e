import { dpop } from '@dpop-guard/express'
import { createVerifier, memoryReplayStore } from '@dpop-guard/verifier'
import { expect, test, vi } from 'vitest'
import {
  API,
  credentials,
  ISSUER,
  issuerKey,
  makeToken,
  SECRET,
  trusting,
  verdict,
} from '../../support/signing.ts'

const client = { clientId: 'a', clientSecret: 'hunter2' }
const listed = (...issuer) => ({ issuer, jwks: undefined })

test.for([
  [{ issuer: undefined }, '"issuer" is required.*DPOP_ISSUER'],
  [{ audience: undefined }, '"audience" is required.*DPOP_AUDIENCE'],
  [{ publicURL: API }, 'Did you mean "publicUrl"'],
  [{ jwksUrl: API }, 'Did you mean "jwksUri"'],
  [{ issuerBaseURL: API }, 'Did you mean "issuer"'],
  [{ proof: { maxage: 1 } }, 'Did you mean "proof.maxAge"'],
  [{ token: { validator() {} } }, 'Did you mean "token.check"'],
  [{ issuer: 'login.example.com' }, '"issuer" must be an http'],
  [{ issuer: 'http://login.example.com', jwks: undefined }, 'allowInsecureHttp'],
  [{ issuer: 'http://login.example.com', introspection: client }, 'allowInsecureHttp'],
  [{ issuer: 'https://me:hunter2@login.example.com' }, '"issuer" must be an http'],
  [{ issuer: `${ISSUER}/.well-known/openid-configuration` }, 'leave out /.well-known'],
  [{ jwks: undefined, jwksUri: 'http://login.example.com/keys' }, '"jwksUri" uses plain http'],
  [{ jwksUri: API }, 'exclude each other'],
  [{ jwks: { keys: [] } }, '"jwks" must be'],
  [{ jwks: { keys: [issuerKey.privateKey.export({ format: 'jwk' })] } }, '"jwks" must be'],
  [{ issuer: [ISSUER, API] }, '"jwks" belongs to one issuer'],
  [listed(), '"issuer" must be a URL'],
  [listed(ISSUER, ISSUER), 'twice'],
  [listed(ISSUER, { issuer: API, audiance: 'a' }), 'Did you mean "issuer\\[1].audience"'],
  [
    listed({ issuer: ISSUER, introspection: client }, { issuer: API, introspection: client }),
    'one issuer only',
  ],
  [{ introspection: { clientId: 'a' } }, 'either clientSecret or privateKey'],
  [{ introspection: { clientId: 'a', privateKey: issuerKey.jwk } }, '"introspection.privateKey" must be'],
  [{ introspection: { ...client, endpoint: 'http://login.example.com' } }, 'plain http'],
  [{ introspection: { ...client, authMethod: 'post' } }, '"introspection.authMethod" must be'],
  [{ introspection: { ...client, assertionAudience: API } }, 'no effect without "privateKey"'],
  [{ introspection: { ...client, opaque: false } }, 'set always: true'],
  [{ issuerTimeout: 61 }, '"issuerTimeout" must be.*up to 60'],
  [{ token: { allowMissingAudience: true } }, '"token.allowMissingAudience" must be a function'],
  [{ nonce: { checkIat: 1 } }, '"nonce.checkIat" must be'],
  [{ verifyToken() {} }, '"issuer" has no effect'],
  [{ audience: [] }, '"audience" must be'],
  [{ audience: '' }, '"audience" must be'],
  [{ token: { algorithms: ['HS256'] } }, '"token.algorithms" must be'],
  [{ token: { profile: 'RFC9068' } }, '"token.profile" must be'],
  [{ token: null }, '"token" must be an object'],
  [{ proof: { algorithms: ['none'] } }, '"proof.algorithms" must be'],
  [{ proof: { maxAge: 300_000 } }, 'not milliseconds'],
  [{ proof: { clockSkew: Number.NaN } }, '"proof.clockSkew" must be'],
  [{ proof: { validate: true } }, 'must be a function'],
  [{ proof: { check: true } }, '"proof.check" must be a function'],
  [{ token: { check: { sub: 'a' } } }, '"token.check" must be a function'],
  [{ proof: { covers: {} } }, 'covers nothing'],
  [{ proof: { covers: { headers: ['DPoP'] } } }, '"proof.covers.headers" must be'],
  [{ nonce: 'true' }, '"nonce" must be'],
  [{ nonce: { secrets: ['hunter2'] } }, 'at least 32 bytes'],
  [{ nonce: { secrets: [] } }, 'one or more secrets'],
  [{ nonce: { lifetime: 0 } }, '"nonce.lifetime" must be'],
  [{ replay: null }, '"replay" must be'],
  [{ replay: new Set() }, '"replay" must be'],
  [{ allowBearer: 'false' }, '"allowBearer" must be'],
  [{ optional: 'false' }, '"optional" must be'],
  [{ trustHost: 1 }, '"trustHost" must be'],
  [{ publicUrl: `${API}?a` }, '"publicUrl" must be'],
  [{ publicUrl: 'https://*.example.com' }, 'no wildcard'],
  [{ publicUrl: [] }, 'at least one'],
  [{ realm: 'a"\r\n' }, '"realm" must be'],
  [{ errors: 'throw' }, '"errors" must be'],
  [{ audience: 'orders', resourceMetadata: true }, '"resourceMetadata.resource" must be'],
])('%j throws at start: %s', ([options, message]) => {
  expect(() => dpop({ ...trusting, ...options })).toThrow(new RegExp(message))
  expect(() => dpop({ ...trusting, ...options })).not.toThrow('hunter2')
})

test('errors is for adapters only, and a store checks its options too', () => {
  expect(() => createVerifier({ ...trusting, errors: 'forward' })).toThrow('"errors" is not an option')
  expect(() => memoryReplayStore({ capacity: 0 })).toThrow('"capacity" must be')
})

test.for([
  { jwks: undefined, jwksUri: 'https://fs.example/keys' },
  { introspection: { ...client, endpoint: 'https://fs.example/introspect' } },
])('an http issuer is only a name if nothing is discovered from it (%#)', async (options) => {
  const issuer = 'http://fs.example/adfs/services/trust'
  const fetch = async () => Response.json(trusting.jwks)
  const verifier = createVerifier({ ...trusting, issuer, fetch, ...options })
  expect(await verdict(verifier, credentials(makeToken({ iss: issuer })))).toBe('ok')
})

test.for([
  ['token.clockSkew', (clockSkew) => ({ token: { clockSkew } })],
  ['proof.maxAge', (maxAge) => ({ proof: { maxAge } })],
  ['proof.clockSkew', (clockSkew) => ({ proof: { clockSkew } })],
  ['nonce.lifetime', (lifetime) => ({ nonce: { lifetime } })],
  ['introspection.cacheTtl', (cacheTtl) => ({ introspection: { ...client, cacheTtl } })],
])('%s warns of a value that looks like milliseconds', ([name, optionsWith]) => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  for (const seconds of [30, 3600, 30_000]) dpop({ ...trusting, ...optionsWith(seconds) })
  expect(warn.mock.calls).toEqual([[expect.stringMatching(`"${name}" is 30000 seconds.*write 30\\.`)]])
})

test('a plain-http issuer can be permitted', () => {
  expect(() =>
    dpop({ ...trusting, jwks: undefined, issuer: 'http://login.internal', allowInsecureHttp: true }),
  ).not.toThrow()
})

test('the environment fills the gaps, trimmed, and options win', async () => {
  vi.stubEnv('DPOP_ISSUER', ` ${ISSUER}\r\n`)
  vi.stubEnv('DPOP_AUDIENCE', `${API} `)
  vi.stubEnv('DPOP_PUBLIC_URL', ' https://gateway.example ')
  vi.stubEnv('DPOP_NONCE_SECRET', `${SECRET}\n`)
  const { jwks } = trusting
  const call = (claims) => credentials(makeToken(), { htu: 'https://gateway.example/orders', ...claims })
  const { error } = await createVerifier({ jwks }).verify({ method: 'GET', url: '/orders', headers: call() })
  const nonce = error.headers['DPoP-Nonce']
  expect(await verdict(createVerifier({ jwks, nonce: { secrets: [SECRET] } }), call({ nonce }))).toBe('ok')
  expect(await verdict(createVerifier({ jwks, nonce: { lifetime: 60 } }), call({ nonce }))).toBe('ok')
  expect(await verdict(createVerifier({ jwks, nonce: false, publicUrl: API }), credentials())).toBe('ok')
  expect(await verdict(createVerifier({ jwks, audience: 'other' }), call())).toBe('token_audience_mismatch')
})

test.for(['DPOP_ISSUER', 'DPOP_PUBLIC_URL', 'DPOP_NONCE_SECRET'])('a bad %s is named', (name) => {
  vi.stubEnv(name, 'hunter2')
  expect(() => dpop()).toThrow(`"${name}" must`)
})
