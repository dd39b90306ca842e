// The parts of a token request that do not depend on the grant type.
import * as oauth from 'oauth4webapi'
import { CommandError } from '../io/errors.js'
import { registerSecret } from '../io/sanitize.js'
import { PROOF_ALGORITHMS } from './algorithms.js'
import { type BoundToken, generateProofKeyPair, isToken68, type ProofKeyPair } from './bound-token.js'
import { withClientAuthentication } from './client-authentication.js'
import { discoverIssuer, type IssuerSettings } from './discovery.js'
import { createIssuerFetch } from './http.js'
import { toTokenError } from './token-errors.js'

const RENEWAL_MARGIN_SECONDS = 30

export interface TokenRequestSettings extends IssuerSettings {
  clientId: string
  clientSecret: string | undefined
  audience: string | undefined
  scope: string | undefined
}

/** Everything that is needed to call one issuer's token endpoint with one DPoP key. */
export interface TokenClient {
  metadata: oauth.AuthorizationServer
  client: oauth.Client
  clientSecret: string | undefined
  key: ProofKeyPair
  /** What an error calls the grant, such as `device flow`. */
  grantName: string
  /** These options make oauth4webapi sign a proof, and send the request through our HTTP client. */
  requestOptions: oauth.ClientCredentialsGrantRequestOptions & {
    additionalParameters?: Record<string, string>
  }
}

/** Sends one request, and returns the validated response. */
type SendToIssuer<Result> = (authentication: oauth.ClientAuth) => Promise<Result>

/** Discovers the issuer, and generates a key for an algorithm that it supports. */
export async function createTokenClient(
  settings: TokenRequestSettings,
  grantName: string,
): Promise<TokenClient> {
  const metadata = await discoverIssuer(settings)
  const supported = [metadata.dpop_signing_alg_values_supported].flat()
  const alg = PROOF_ALGORITHMS.find((name) => supported.includes(name)) ?? 'ES256'
  const key = await generateProofKeyPair(alg)
  const client: oauth.Client = { client_id: settings.clientId }
  const requestOptions = {
    DPoP: oauth.DPoP(client, key, {
      // oauth4webapi would name an Ed25519 key's algorithm Ed25519, even to an issuer that lists only EdDSA.
      [oauth.modifyAssertion](header) {
        header.alg = alg
      },
    }),
    [oauth.customFetch]: createIssuerFetch(settings.timeout),
    // `discoverIssuer` has already refused an endpoint that is not safe.
    [oauth.allowInsecureRequests]: true,
  }
  return { metadata, client, clientSecret: settings.clientSecret, key, grantName, requestOptions }
}

/** Returns the request parameters that ask for the scope and audience. */
export function scopeAndAudienceParameters({
  scope,
  audience,
}: Partial<TokenRequestSettings>): Record<string, string> {
  const parameters: Record<string, string> = {}
  if (scope) parameters.scope = scope
  if (audience) {
    // Some issuers read `audience`, and others read `resource`, which must be a URI (RFC 8707).
    parameters.audience = audience
    if (URL.canParse(audience)) parameters.resource = audience
  }
  return parameters
}

/** Sends a request with the client's authentication, and turns a refusal into an error that has the fix. */
export function callIssuer<Result>(tokenClient: TokenClient, send: SendToIssuer<Result>): Promise<Result> {
  const { metadata, clientSecret, grantName } = tokenClient
  return withClientAuthentication(metadata, clientSecret, async (authentication) => {
    try {
      return await sendWithNonceRetry(send, authentication)
    } catch (error) {
      throw await toTokenError(error, clientSecret, grantName)
    }
  })
}

/** Makes sure that the token in a response is DPoP-bound (RFC 9449 §5). */
export function toBoundToken(response: oauth.TokenEndpointResponse, key: ProofKeyPair): BoundToken {
  if (response.token_type !== 'dpop') {
    throw new CommandError(
      'the issuer gave a Bearer token, bound to no key. Turn on DPoP for this client there.',
      1,
    )
  }

  const accessToken = response.access_token
  registerSecret(accessToken)
  if (!isToken68(accessToken))
    throw new CommandError('the issuer gave a token that cannot be sent in a header.')
  if (!response.expires_in) return { accessToken, key }
  const margin = Math.min(RENEWAL_MARGIN_SECONDS, response.expires_in / 2)
  return { accessToken, key, renewAt: Date.now() + (response.expires_in - margin) * 1000 }
}

/** oauth4webapi remembers the issuer's nonce (RFC 9449 §8), so sending the request again is enough. */
async function sendWithNonceRetry<Result>(
  send: SendToIssuer<Result>,
  authentication: oauth.ClientAuth,
): Promise<Result> {
  try {
    return await send(authentication)
  } catch (error) {
    if (!oauth.isDPoPNonceError(error)) throw error
    return send(authentication)
  }
}
