import * as client from 'openid-client'
import { describe, expect, onTestFinished, test } from 'vitest'
import { startProvider } from '../../../demo/local/provider.ts'
import { stopClock } from '../../support/clock.ts'
import { LATEST, serve } from '../../support/frameworks.ts'
import { API, issuerKey } from '../../support/signing.ts'

const redirectUri = 'http://127.0.0.1/callback'
const wanted = { resource: API, scope: 'orders:read' }
const noGrants = { grant_types: [], response_types: [] }
const clients = [
  { ...noGrants, client_id: 'by secret', client_secret: 'a+secret with:marks%' },
  {
    ...noGrants,
    client_id: 'by key',
    token_endpoint_auth_method: 'private_key_jwt',
    jwks: { keys: [issuerKey.jwk] },
  },
]

async function setUp(framework, { format, alg = 'ES256', ...options } = {}) {
  const provider = await startProvider({ redirectUri, format, clients })
  onTestFinished(provider.close)
  const app = await serve(framework, { issuer: provider.url, jwks: undefined, nonce: true, ...options })
  const as = (id, auth) =>
    client.discovery(new URL(provider.url), id, undefined, auth, { execute: [client.allowInsecureRequests] })
  const [service, web] = [
    await as('service', client.ClientSecretBasic(provider.secret)),
    await as('web', client.None()),
  ]
  const DPoP = client.getDPoPHandle(service, await client.randomDPoPKeyPair(alg))
  const call = (token) =>
    client
      .fetchProtectedResource(
        service,
        token,
        new URL(`${app.url}/orders?page=2`),
        'GET',
        undefined,
        undefined,
        { DPoP },
      )
      .then(
        async (response) => (await response.json()).auth,
        () => app.events.at(-1).reason,
      )
  return { service, web, DPoP, call }
}

/** The authorization code flow with PKCE, following redirects as a browser would. */
async function signIn(web, DPoP) {
  const pkceCodeVerifier = client.randomPKCECodeVerifier()
  const code_challenge = await client.calculatePKCECodeChallenge(pkceCodeVerifier)
  let url = client.buildAuthorizationUrl(web, {
    ...wanted,
    scope: 'openid orders:read',
    redirect_uri: redirectUri,
    code_challenge,
    code_challenge_method: 'S256',
  })
  const cookies = []
  for (const method of ['GET', 'POST', 'GET']) {
    const response = await fetch(url, { method, redirect: 'manual', headers: { cookie: cookies.join('; ') } })
    cookies.unshift(...response.headers.getSetCookie().map((cookie) => cookie.split(';')[0]))
    url = new URL(response.headers.get('location'), url)
  }
  return client.authorizationCodeGrant(web, url, { pkceCodeVerifier }, { resource: API }, { DPoP })
}

describe.each(LATEST)('$name with oidc-provider and openid-client', (framework) => {
  test.for(['ES256', 'Ed25519'])('client credentials, with %s', async (alg) => {
    const { service, DPoP, call } = await setUp(framework, { alg })
    const { access_token } = await client.clientCredentialsGrant(service, wanted, { DPoP })
    expect(await call(access_token)).toMatchObject({
      scheme: 'DPoP',
      clientId: 'service',
      scopes: ['orders:read'],
    })
  })

  test('authorization code with PKCE, then a refresh; the ID token is refused', async () => {
    const { web, DPoP, call } = await setUp(framework)
    const first = await signIn(web, DPoP)
    const second = await client.refreshTokenGrant(web, first.refresh_token, { resource: API }, { DPoP })
    for (const { access_token } of [first, second])
      expect(await call(access_token)).toMatchObject({ subject: 'demo-user', clientId: 'web' })
    expect(await call(first.id_token)).toMatch(/^token_(wrong_kind|audience_mismatch)$/)
  })

  test.for([
    { clientId: 'by secret', clientSecret: clients[0].client_secret },
    { clientId: 'by key', privateKey: issuerKey.pem },
  ])(
    'introspection $clientId refuses a refresh token, and a revoked token after cacheTtl',
    async (introspection) => {
      const clock = stopClock()
      const { web, DPoP, call } = await setUp(framework, {
        format: 'opaque',
        introspection: { ...introspection, cacheTtl: 10 },
      })
      const { access_token, refresh_token } = await signIn(web, DPoP)
      expect(await call(access_token)).toMatchObject({ subject: 'demo-user' })
      expect(await call(refresh_token)).toBe('token_audience_mismatch')
      expect(await call('e30.e30.AA')).toBe('token_inactive')
      await client.tokenRevocation(web, access_token)
      clock.advance(10)
      expect(await call(access_token)).toBe('token_inactive')
    },
  )
})
