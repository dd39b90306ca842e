// What the code flow and the device flow have in common.
import { calculateJwkThumbprint } from 'jose'
import * as oauth from 'oauth4webapi'
import type { BoundToken } from '../client/bound-token.js'
import { parseEndpoint } from '../client/discovery.js'
import {
  createTokenClient,
  requestToken,
  type TokenClient,
  type TokenRequestSettings,
  toBoundToken,
} from '../client/token-endpoint.js'
import { CommandError } from '../io/errors.js'
import { registerSecret } from '../io/sanitize.js'

export const SIGN_IN_MINUTES = 5

const ENDPOINTS = {
  'code flow': 'authorization_endpoint',
  'device flow': 'device_authorization_endpoint',
} as const

interface SignIn {
  tokenClient: TokenClient
  /** Where the flow starts. */
  endpoint: URL
  /** The parameters of the authorization request. */
  parameters: Record<string, string>
  codeVerifier: string
}

/** Discovers the issuer, and makes a key and a PKCE verifier. */
export async function prepareSignIn(
  settings: TokenRequestSettings,
  flow: keyof typeof ENDPOINTS,
): Promise<SignIn> {
  const tokenClient = await createTokenClient(settings, flow)
  const name = ENDPOINTS[flow]
  const address = tokenClient.metadata[name]
  if (address === undefined) {
    throw new CommandError(
      `the issuer has no ${flow}, as its metadata has no ${name}. Turn it on there, or try the other --login.`,
    )
  }
  const endpoint = parseEndpoint(address, `the ${name} in the issuer's metadata`, settings)

  const codeVerifier = oauth.generateRandomCodeVerifier()
  registerSecret(codeVerifier)
  const parameters = {
    ...tokenClient.audienceParameters,
    ...(settings.scope && { scope: settings.scope }),
    // RFC 8628 has no PKCE, but a Keycloak client that requires PKCE also requires it in the device flow.
    code_challenge: await oauth.calculatePKCECodeChallenge(codeVerifier),
    code_challenge_method: 'S256',
    // Only our key can then redeem the code (RFC 9449 §10).
    dpop_jkt: await calculateJwkThumbprint(tokenClient.key.publicKey),
  }
  return { tokenClient, endpoint, parameters, codeVerifier }
}

/** Returns the response's token, which can be renewed if the issuer has given a refresh token. */
export function toUserToken(tokenClient: TokenClient, response: oauth.TokenEndpointResponse): BoundToken {
  const token = toBoundToken(response, tokenClient.key)
  const refreshToken = response.refresh_token
  if (refreshToken === undefined) return token
  return { ...token, renew: () => refresh(tokenClient, refreshToken) }
}

async function refresh(tokenClient: TokenClient, refreshToken: string): Promise<BoundToken> {
  registerSecret(refreshToken)
  const refresher = { ...tokenClient, grantName: 'refresh token grant' }
  const refreshed = await requestToken(refresher, 'refresh_token', { refresh_token: refreshToken })
  // The old refresh token stays in use unless the issuer sends a new one (RFC 6749 §6).
  return toUserToken(tokenClient, { refresh_token: refreshToken, ...refreshed })
}
