import { createVerifier } from '@dpop-guard/verifier'
import { ClientSecretPost } from 'openid-client'
import { describe, expect, test, vi } from 'vitest'
import { LATEST, serve } from '../../support/frameworks.ts'
import { connect, OTHER_API, SCOPE } from '../../support/issuers/client.ts'
import { glewlwyd, startGlewlwyd } from '../../support/issuers/glewlwyd.ts'
import { API } from '../../support/signing.ts'

const [EXPRESS] = LATEST
const SCOPES = `openid ${SCOPE}`

const serveFor = (issuer, options, framework = EXPRESS) =>
  serve(framework, { issuer: issuer.url, jwks: undefined, nonce: true, ...options })

describe.skipIf(!glewlwyd)('Glewlwyd and openid-client', () => {
  test.for(LATEST)('$name takes client credentials, for this API only', async (framework) => {
    const issuer = await startGlewlwyd()
    const [api, app] = [await serveFor(issuer, {}, framework), await connect(issuer)]
    expect(await app.call(api, (await app.clientCredentials()).access_token)).toMatchObject({
      scheme: 'DPoP',
      clientId: 'app',
      scopes: [SCOPE],
    })
    // With no resource, `aud` is the scope.
    for (const wanted of [{ resource: OTHER_API }, {}]) {
      const { access_token } = await app.clientCredentials(wanted)
      expect(await app.call(api, access_token)).toBe('token_audience_mismatch')
    }
  })

  test('authorization code with PKCE, then a refresh; the ID token and a thief are refused', async () => {
    const issuer = await startGlewlwyd()
    const api = await serveFor(issuer, { token: { profile: 'rfc9068' } })
    const [app, thief] = [await connect(issuer), await connect(issuer)]
    const first = await app.signIn(SCOPES)
    for (const { access_token } of [first, await app.refresh(first.refresh_token)])
      expect(await app.call(api, access_token)).toMatchObject({ scheme: 'DPoP', subject: first.claims().sub })
    expect(await app.call(api, first.id_token)).toBe('token_wrong_kind')
    expect(await thief.call(api, first.access_token)).toBe('token_key_mismatch')
  })

  test('with always, introspection takes JWTs until they are revoked, and no refresh token', async () => {
    const issuer = await startGlewlwyd()
    const api = await serveFor(issuer, { introspection: { ...issuer.api, always: true, cacheTtl: 0 } })
    const app = await connect(issuer)
    const user = await app.signIn(SCOPES)
    expect(await app.call(api, user.refresh_token)).toBe('token_inactive')
    for (const { access_token } of [user, await app.clientCredentials()]) {
      expect(await app.call(api, access_token)).toMatchObject({ scheme: 'DPoP', clientId: 'app' })
      await app.revoke(access_token)
      expect(await app.call(api, access_token)).toBe('token_inactive')
    }
  })

  test('a secret that it does not decode needs authMethod, and the outage says so', async () => {
    const issuer = await startGlewlwyd({ clientSecret: 'a+b/c=' })
    const app = await connect(issuer, ClientSecretPost)
    const { access_token } = await app.clientCredentials()
    const introspection = { ...issuer.api, always: true }
    const basic = await serveFor(issuer, { introspection })
    expect(await app.call(basic, access_token)).toBe('introspection_unavailable')
    expect(JSON.stringify(basic.events.at(-1))).toContain('authMethod')
    // Its metadata does not list this method for introspection.
    const post = await serveFor(issuer, {
      introspection: { ...introspection, authMethod: 'client_secret_post' },
    })
    expect(await app.call(post, access_token)).toMatchObject({ scheme: 'DPoP', clientId: 'app' })
  })

  test('with opaque: false it is asked about its JWTs only', async () => {
    const issuer = await startGlewlwyd()
    const spy = vi.fn(fetch)
    const api = await serveFor(issuer, {
      fetch: spy,
      introspection: { ...issuer.api, always: true, opaque: false },
    })
    const app = await connect(issuer)
    const { access_token } = await app.clientCredentials()
    expect(await app.call(api, 'made-up')).toMatch(/^token_/)
    expect(await app.call(api, access_token)).toMatchObject({ scheme: 'DPoP' })
    const asked = spy.mock.calls.flatMap(([, { body }]) => new URLSearchParams(body).getAll('token'))
    expect(asked).toEqual([access_token])
  })

  test('ready() finds its keys, and names a wrong path', async () => {
    const { url, api } = await startGlewlwyd()
    await createVerifier({ issuer: url, audience: API, introspection: { ...api, always: true } }).ready()
    await expect(createVerifier({ issuer: `${url}2`, audience: API }).ready()).rejects.toThrow(`${url}2`)
  })
})
