import { createPrivateKey } from 'node:crypto'
import { createVerifier } from '@dpop-guard/verifier'
import { importPKCS8, jwtVerify } from 'jose'
import { expect, test, vi } from 'vitest'
import { startIssuer } from '../../support/issuer.ts'
import {
  API,
  credentials,
  ISSUER,
  issuerKey,
  makeKey,
  makeToken,
  trusting,
  verdict,
} from '../../support/signing.ts'

const otherKey = { ...makeKey('RS256'), kid: issuerKey.kid }
const calling = (options) => {
  const verifier = createVerifier({ audience: API, publicUrl: API, onEvent() {}, ...options })
  return (token) => verdict(verifier, credentials(token))
}

test('each issuer has its own keys and audience', async () => {
  const [a, b] = [await startIssuer(), await startIssuer({ key: otherKey })]
  const call = calling({ issuer: [a.url, { issuer: b.url, audience: 'b' }] })
  expect([await call(a.token()), await call(b.token({ aud: 'b' }))]).toEqual(['ok', 'ok'])
  expect([await call(a.token({}, otherKey)), await call(b.token())]).toEqual([
    'token_signature_invalid',
    'token_audience_mismatch',
  ])
})

test('an opaque token is shown to one issuer only', async () => {
  const [a, b] = [await startIssuer(), await startIssuer()]
  const introspection = { clientId: 'api', clientSecret: 'secret' }
  const call = calling({
    issuer: [
      { issuer: a.url, introspection: { ...introspection, always: true } },
      { issuer: b.url, introspection },
    ],
  })
  expect([await call('opaque'), await call(makeToken())]).toEqual(['token_inactive', 'token_issuer_unknown'])
  expect([a.count('/introspect'), b.count('/introspect')]).toEqual([0, 1])
})

test('a tenant keeps its keys between requests, and is changed or removed at once', async () => {
  const issuer = await startIssuer()
  let entry = { issuer: issuer.url }
  const call = calling({ issuer: async () => entry && { ...entry } })
  const token = issuer.token()
  expect([await call(token), await call(issuer.token()), issuer.count('/jwks')]).toEqual(['ok', 'ok', 1])
  entry = { issuer: issuer.url, audience: 'other' }
  expect(await call(token)).toBe('token_audience_mismatch')
  entry = undefined
  expect(await call(token)).toBe('token_issuer_unknown')
})

test("a resolver's entry must be for the token's issuer, and its failure is an outage", async () => {
  expect(await calling({ issuer: () => trusting })(makeToken({ iss: API }))).toBe('token_issuer_unknown')
  expect(await calling({ issuer: () => Promise.reject(new Error('down')) })(makeToken())).toBe(
    'callback_failed',
  )
  expect(await calling({ issuer: () => ({ issuer: ISSUER, jwksUrl: API }) })(makeToken())).toBe(
    'callback_failed',
  )
})

test('junk that names other tenants does not evict one that has had a valid token', async () => {
  const key = makeKey()
  const fetch = vi.fn(async () => Response.json({ keys: [{ ...key.jwk, kid: key.kid }] }))
  const call = calling({ fetch, issuer: (issuer) => ({ issuer, jwksUri: `${issuer}/jwks` }) })
  await call(makeToken({}, {}, key))
  fetch.mockRejectedValue(new Error('down'))
  for (const tenant of Array(1001).keys()) await call(makeToken({ iss: `${ISSUER}/${tenant}` }, {}, key))
  expect(await call(makeToken({}, {}, key))).toBe('ok')
})

test('what a careless lookup finds for iss "constructor" is no tenant', async () => {
  expect(await calling({ issuer: (iss) => ({})[iss] })(makeToken({ iss: 'constructor' }))).toBe(
    'token_issuer_unknown',
  )
})

test.for([
  ['KeyObject', ({ pem }) => createPrivateKey(pem)],
  ['CryptoKey', ({ pem }) => importPKCS8(pem, 'ES256')],
])(
  "a tenant's new %s is used at once, and one that is built for each call costs no cache",
  async ([, build]) => {
    const issuer = await startIssuer()
    const token = issuer.token()
    issuer.answers.set(token, { active: true })
    let key
    const call = calling({
      issuer: async () => ({
        issuer: issuer.url,
        introspection: { clientId: 'api', privateKey: await build(key), always: true, cacheTtl: 0 },
      }),
    })
    for (key of [makeKey('ES256'), makeKey('ES256')]) {
      expect([await call(token), await call(token)]).toEqual(['ok', 'ok'])
      const assertion = issuer.requests.at(-1).form.get('client_assertion')
      await expect(jwtVerify(assertion, { ...key.jwk })).resolves.toBeDefined()
    }
    expect([issuer.count('/jwks'), issuer.count('/.well-known/openid-configuration')]).toEqual([1, 2])
  },
)
