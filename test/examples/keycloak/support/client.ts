import * as client from 'openid-client'
import { submitForms } from './forms.ts'
import { clientInFile } from './realm.ts'

/** openid-client with a new DPoP key, as one of the realm's clients. With `bound: false` it sends no proofs. */
export async function connect(realm, clientId, { bound = true, alg = 'ES256' } = {}) {
  const { secret, redirectUris } = clientInFile(clientId) ?? clientInFile('shop-web')
  const authentication = secret ? client.ClientSecretBasic(secret) : client.None()
  const config = await client.discovery(new URL(realm.issuer), clientId, undefined, authentication, {
    execute: [client.allowInsecureRequests],
    timeout: 100,
  })
  const options = bound ? { DPoP: client.getDPoPHandle(config, await client.randomDPoPKeyPair(alg)) } : {}

  /** The response, which may be a refusal. */
  async function fetch(url, token) {
    try {
      return await client.fetchProtectedResource(config, token, new URL(url), 'GET', null, undefined, options)
    } catch (error) {
      if (error instanceof client.WWWAuthenticateChallengeError) return error.response
      throw error
    }
  }

  return {
    config,
    options,
    fetch,
    clientCredentials: (parameters = {}) => client.clientCredentialsGrant(config, parameters, options),
    refresh: (token) => client.refreshTokenGrant(config, token, undefined, options),
    revoke: (token) => client.tokenRevocation(config, token),

    /** Signs the user in through Keycloak's forms, in a new session, and gives the tokens. */
    async signIn(redirectUri = redirectUris[0]) {
      const pkceCodeVerifier = client.randomPKCECodeVerifier()
      const { redirect } = await submitForms(
        client.buildAuthorizationUrl(config, {
          scope: 'openid',
          redirect_uri: redirectUri,
          code_challenge: await client.calculatePKCECodeChallenge(pkceCodeVerifier),
          code_challenge_method: 'S256',
        }),
      )
      return client.authorizationCodeGrant(config, redirect, { pkceCodeVerifier }, undefined, options)
    },

    /** The caller that an API from `realm.serveApi` saw, or the reason why it refused. */
    async call(api, token) {
      const response = await fetch(`${api.url}/orders`, token)
      return response.ok ? (await response.json()).auth : api.events.at(-1).reason
    },
  }
}
