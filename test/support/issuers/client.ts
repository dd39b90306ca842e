import * as client from 'openid-client'
import { API } from '../signing.ts'

export const REDIRECT_URI = 'http://127.0.0.1/callback'
export const OTHER_API = 'https://billing.example.com'
export const SCOPE = 'orders:read'

export const cookiesOf = (headers) =>
  headers
    .getSetCookie()
    .map((cookie) => cookie.split(';')[0])
    .join('; ')

/** openid-client with a new DPoP key, as the issuer's client `app`. */
export async function connect(issuer, authenticate = client.ClientSecretBasic) {
  const { clientId, clientSecret } = issuer.app
  const config = await client.discovery(
    new URL(issuer.url),
    clientId,
    undefined,
    authenticate(clientSecret),
    {
      execute: [client.allowInsecureRequests],
    },
  )
  const options = { DPoP: client.getDPoPHandle(config, await client.randomDPoPKeyPair()) }
  const fetchOrders = (api, token) =>
    client.fetchProtectedResource(
      config,
      token,
      new URL(`${api.url}/orders`),
      'GET',
      null,
      undefined,
      options,
    )
  return {
    clientCredentials: (wanted = { resource: API }) =>
      client.clientCredentialsGrant(config, { scope: SCOPE, ...wanted }, options),

    /** The authorization code flow with PKCE, for the user who is signed in. */
    async signIn(scope, wanted = { resource: API }) {
      const pkceCodeVerifier = client.randomPKCECodeVerifier()
      const expectedNonce = client.randomNonce()
      const url = client.buildAuthorizationUrl(config, {
        ...wanted,
        ...issuer.authorizeWith,
        scope,
        nonce: expectedNonce,
        redirect_uri: REDIRECT_URI,
        code_challenge: await client.calculatePKCECodeChallenge(pkceCodeVerifier),
        code_challenge_method: 'S256',
      })
      const response = await fetch(url, { redirect: 'manual', headers: { cookie: issuer.cookie } })
      // Better Auth gives a script the address as JSON, where a browser gets a redirect.
      const callback = new URL(response.headers.get('location') ?? (await response.json()).url)
      return client.authorizationCodeGrant(
        config,
        callback,
        { pkceCodeVerifier, expectedNonce },
        wanted,
        options,
      )
    },
    refresh: (token) => client.refreshTokenGrant(config, token, { resource: API }, options),
    revoke: (token) => client.tokenRevocation(config, token),

    fetch: fetchOrders,

    /** The caller that `api` saw, or the reason why it refused. */
    async call(api, token) {
      const response = await fetchOrders(api, token).catch((error) => {
        if (!(error instanceof client.WWWAuthenticateChallengeError)) throw error
      })
      return response?.ok ? (await response.json()).auth : api.events.at(-1).reason
    },
  }
}
