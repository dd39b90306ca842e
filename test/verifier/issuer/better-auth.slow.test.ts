import { createVerifier } from '@dpop-guard/verifier'
import { describe, expect, test } from 'vitest'
import { LATEST, serve } from '../../support/frameworks.ts'
import { startBetterAuth } from '../../support/issuers/better-auth.ts'
import { connect, OTHER_API, SCOPE } from '../../support/issuers/client.ts'
import { API } from '../../support/signing.ts'

const [EXPRESS] = LATEST
const SCOPES = `openid offline_access ${SCOPE}`

const serveFor = (issuer, options, framework = EXPRESS) =>
  serve(framework, { issuer: issuer.url, jwks: undefined, nonce: true, ...options })

describe('Better Auth and openid-client', () => {
  test.for(LATEST)('$name takes client credentials, for this API only', async (framework) => {
    const issuer = await startBetterAuth()
    const [api, app] = [await serveFor(issuer, {}, framework), await connect(issuer)]
    expect(await app.call(api, (await app.clientCredentials()).access_token)).toMatchObject({
      scheme: 'DPoP',
      clientId: issuer.app.clientId,
      scopes: [SCOPE],
    })
    const other = await app.clientCredentials({ resource: OTHER_API })
    expect(await app.call(api, other.access_token)).toBe('token_audience_mismatch')
    const opaque = await app.clientCredentials({})
    expect(await app.call(api, opaque.access_token)).toBe('token_malformed')
  })

  test('authorization code with PKCE, then a refresh; the ID token and a thief are refused', async () => {
    const issuer = await startBetterAuth()
    const api = await serveFor(issuer, { token: { profile: 'rfc9068' } })
    const [app, thief] = [await connect(issuer), await connect(issuer)]
    const first = await app.signIn(SCOPES)
    for (const { access_token } of [first, await app.refresh(first.refresh_token)])
      expect(await app.call(api, access_token)).toMatchObject({ scheme: 'DPoP', subject: issuer.subject })
    expect(await app.call(api, first.id_token)).toBe('token_wrong_kind')
    expect(await thief.call(api, first.access_token)).toBe('token_key_mismatch')
  })

  test('introspection takes opaque tokens until they are revoked, and no refresh token', async () => {
    const issuer = await startBetterAuth({ opaque: true })
    const api = await serveFor(issuer, { introspection: { ...issuer.api, cacheTtl: 0 } })
    const app = await connect(issuer)
    const user = await app.signIn(SCOPES)
    expect(await app.call(api, user.refresh_token)).toBe('token_inactive')
    for (const { access_token } of [user, await app.clientCredentials()]) {
      expect(await app.call(api, access_token)).toMatchObject({
        scheme: 'DPoP',
        clientId: issuer.app.clientId,
      })
      await app.revoke(access_token)
      expect(await app.call(api, access_token)).toBe('token_inactive')
    }
  })

  test('with always, a JWT ends when its user signs out', async () => {
    const issuer = await startBetterAuth()
    const api = await serveFor(issuer, { introspection: { ...issuer.api, always: true, cacheTtl: 0 } })
    const app = await connect(issuer)
    const { access_token } = await app.signIn(SCOPES)
    expect(await app.call(api, access_token)).toMatchObject({ subject: issuer.subject })
    await expect(app.revoke(access_token)).rejects.toMatchObject({ error: 'unsupported_token_type' })
    await issuer.signOut()
    expect(await app.call(api, access_token)).toBe('token_inactive')
  })

  test('its rate limit on introspection is an outage, not a bad token', async () => {
    const issuer = await startBetterAuth({ opaque: true, rateLimit: { introspect: { max: 1, window: 600 } } })
    const api = await serveFor(issuer, { nonce: false, introspection: { ...issuer.api, cacheTtl: 0 } })
    const app = await connect(issuer)
    const { access_token } = await app.clientCredentials()
    expect(await app.call(api, access_token)).toMatchObject({ scheme: 'DPoP' })
    expect(await app.call(api, access_token)).toBe('introspection_unavailable')
    expect(api.events.at(-1).detail).toContain('429')
  })

  test('a client registered for client_secret_post needs authMethod, and the outage says so', async () => {
    const issuer = await startBetterAuth({ opaque: true, authMethod: 'client_secret_post' })
    const app = await connect(issuer)
    const { access_token } = await app.clientCredentials()
    const basic = await serveFor(issuer, { introspection: issuer.api })
    expect(await app.call(basic, access_token)).toBe('introspection_unavailable')
    for (const text of ['invalid_client', 'authMethod'])
      expect(JSON.stringify(basic.events.at(-1))).toContain(text)
    const post = await serveFor(issuer, {
      introspection: { ...issuer.api, authMethod: 'client_secret_post' },
    })
    expect(await app.call(post, access_token)).toMatchObject({ scheme: 'DPoP' })
  })

  test('allowMissingAudience lets in a token for no resource, but no refresh token and none for another', async () => {
    const issuer = await startBetterAuth({ opaque: true })
    // Only a token's own client is told about one that names no resource.
    const introspection = issuer.app
    const strict = await serveFor(issuer, { introspection })
    const allowMissingAudience = ({ scopes }) => scopes.includes(SCOPE)
    const lenient = await serveFor(issuer, { introspection, token: { allowMissingAudience } })
    const app = await connect(issuer)
    const { access_token, refresh_token } = await app.signIn(SCOPES, {})
    expect(await app.call(strict, access_token)).toBe('token_audience_mismatch')
    expect(await app.call(lenient, access_token)).toMatchObject({ subject: issuer.subject })
    // Only our token_type_hint keeps this one out.
    expect(await app.call(lenient, refresh_token)).toBe('token_inactive')
    const other = await app.clientCredentials({ resource: OTHER_API })
    expect(await app.call(lenient, other.access_token)).toBe('token_audience_mismatch')
  })

  test('ready() finds its keys, and names the right issuer after a stray slash', async () => {
    const { url } = await startBetterAuth()
    await createVerifier({ issuer: url, audience: API }).ready()
    await expect(createVerifier({ issuer: `${url}/`, audience: API }).ready()).rejects.toThrow(
      new RegExp(`${url}(?!/)`),
    )
  })

  test('with opaque tokens it has no keys, so ready() needs introspection', async () => {
    const { url, api } = await startBetterAuth({ opaque: true })
    await createVerifier({ issuer: url, audience: API, introspection: api }).ready()
    await expect(createVerifier({ issuer: url, audience: API }).ready()).rejects.toThrow('jwks_uri')
  })
})
