import { createVerifier } from '@dpop-guard/verifier'
import { describe, expect, test } from 'vitest'
import { startIssuer } from '../../support/issuer.ts'
import {
  API,
  credentials,
  issuerKey,
  makeToken,
  SECRET,
  signJws,
  tokenClaims,
  trusting,
  verdict,
} from '../../support/signing.ts'

/** Each gives a verifier and a token for claims that are written as JSON text. */
const SOURCES = {
  'a JWT': async (json) => [trusting, signJws(issuerKey, { alg: 'RS256' }, json)],
  verifyToken: async (json) => [{ publicUrl: API, verifyToken: () => JSON.parse(json) }, 'opaque'],
  async introspection(json) {
    const issuer = await startIssuer()
    issuer.fault = (res) => res.end(json.replace('{', '{"active":true,'))
    const introspection = { clientId: 'a', clientSecret: 'b', endpoint: issuer.url }
    return [{ ...trusting, introspection }, 'opaque']
  },
}

describe.each(Object.keys(SOURCES))('from %s', (source) => {
  describe.each([
    ['sub', 'subject'],
    ['client_id', 'clientId'],
    ['azp', 'clientId'],
  ])('%s', (claim, member) => {
    test.for([
      ['42', '42'],
      ['0', '0'],
      ['"42"', '42'],
      ['null', undefined],
      ...['9007199254740993', '1e999', '1.5', 'true', 'false', '["a"]', '{}'].map((json) => [
        json,
        'token_claim_invalid',
      ]),
    ])('as %s gives %s', async ([json, expected]) => {
      const claims = JSON.stringify(tokenClaims({ client_id: undefined, [claim]: '?' }))
      const [options, token] = await SOURCES[source](claims.replace('"?"', json))
      const result = await createVerifier(options).verify({
        method: 'GET',
        url: '/orders',
        headers: credentials(token),
      })
      expect(result.ok ? result.auth[member] : result.error.reason).toBe(expected)
    })
  })
})

test('a cid that is not the client id may be anything', async () => {
  expect(await verdict(createVerifier(trusting), credentials(makeToken({ cid: { tier: 1 } })))).toBe('ok')
})

test('a nonce names a client as it did when numeric ids were not read', async () => {
  const verifier = createVerifier({ ...trusting, nonce: { secrets: [SECRET] } })
  const headers = credentials(makeToken({ client_id: undefined }))
  const nonce = (await verifier.verify({ method: 'GET', url: '/orders', headers })).error.headers[
    'DPoP-Nonce'
  ]
  expect(await verdict(verifier, credentials(makeToken({ client_id: 7 }), { nonce }))).toBe('ok')
})

test.for([
  ...['sub', 'client_id', 'jti'].flatMap((name) => [42, null, '', ['a']].map((value) => ({ [name]: value }))),
  { iat: '1' },
  { iat: null },
  { aud: [API, 1] },
  { auth_time: '1' },
  { acr: 1 },
  { amr: 'pwd' },
  { scope: ['read'] },
])('the rfc9068 profile refuses %j', async (claims) => {
  const verifier = createVerifier({ ...trusting, token: { profile: 'rfc9068' } })
  const good = { aud: [API, 'b'], auth_time: 1, acr: 'a', amr: ['pwd'] }
  expect(await verdict(verifier, credentials(makeToken(good)))).toBe('ok')
  expect(await verdict(verifier, credentials(makeToken(claims)))).toBe('token_claim_invalid')
})
