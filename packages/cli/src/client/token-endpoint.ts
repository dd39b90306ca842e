// Requests a token from an issuer, by any grant.
import { TOKEN68 } from '@dpop-guard/verifier/internal'
import * as oauth from 'oauth4webapi'
import { CommandError } from '../io/errors.js'
import { registerSecret } from '../io/sanitize.js'
import { PROOF_ALGORITHMS } from './algorithms.js'
import { type BoundToken, generateProofKeyPair, type ProofKeyPair } from './bound-token.js'
import { discoverIssuer, type IssuerSettings } from './discovery.js'
import { createIssuerFetch } from './http.js'
import { IssuerRefusal, toTokenError } from './token-errors.js'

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
  requestOptions: oauth.TokenEndpointRequestOptions
  /** Some issuers give a token for the API only if each token request names it again (RFC 8707 §2.2). */
  audienceParameters: Record<string, string>
}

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
  const { clientSecret, audience } = settings
  const audienceParameters: Record<string, string> = audience ? { audience } : {}
  // Some issuers read `audience`, and others read `resource`, which must be a URI (RFC 8707).
  if (audience && URL.canParse(audience)) audienceParameters.resource = audience
  return { metadata, client, clientSecret, key, grantName, requestOptions, audienceParameters }
}

/** Gets a token for a new key by the client credentials grant (RFC 6749 §4.4). */
export async function requestClientCredentialsToken(settings: TokenRequestSettings): Promise<BoundToken> {
  const tokenClient = await createTokenClient(settings, 'client credentials grant')
  const { scope } = settings

  async function renew(): Promise<BoundToken> {
    const response = await requestToken(tokenClient, 'client_credentials', scope ? { scope } : {})
    return { ...toBoundToken(response, tokenClient.key), renew }
  }
  return renew()
}

export function requestToken(
  tokenClient: TokenClient,
  grantType: string,
  grantParameters: Record<string, string>,
): Promise<oauth.TokenEndpointResponse> {
  const { metadata, client, requestOptions, audienceParameters } = tokenClient
  const parameters = { ...audienceParameters, ...grantParameters }
  return callIssuer(tokenClient, async (authentication) => {
    const response = await oauth.genericTokenEndpointRequest(
      metadata,
      client,
      authentication,
      grantType,
      parameters,
      requestOptions,
    )
    return oauth.processGenericTokenEndpointResponse(metadata, client, response)
  })
}

/**
 * Sends a request with the client's authentication, and turns a refusal into an error that has the fix.
 * An issuer lists the methods that it supports, but not the one that a given client must use.
 * So if it lists both Basic and the form, and refuses Basic, the form is tried.
 */
export async function callIssuer<Result>(
  { metadata, clientSecret, grantName }: TokenClient,
  send: (authentication: oauth.ClientAuth) => Promise<Result>,
): Promise<Result> {
  async function attempt(authentication: oauth.ClientAuth, mayRetry = true): Promise<Result> {
    try {
      return await send(authentication)
    } catch (error) {
      // oauth4webapi remembers the issuer's nonce (RFC 9449 §8), so sending the request again is enough.
      if (mayRetry && oauth.isDPoPNonceError(error)) return attempt(authentication, false)
      throw await toTokenError(error, clientSecret, grantName)
    }
  }

  if (!clientSecret) return attempt(oauth.None())

  const supported = [metadata.token_endpoint_auth_methods_supported].flat()
  if (!supported.includes('client_secret_post')) return attempt(clientSecretBasic(clientSecret))
  if (!supported.includes('client_secret_basic')) return attempt(oauth.ClientSecretPost(clientSecret))
  try {
    return await attempt(clientSecretBasic(clientSecret))
  } catch (error) {
    if (!(error instanceof IssuerRefusal && error.code === 'invalid_client')) throw error
    return attempt(oauth.ClientSecretPost(clientSecret))
  }
}

/**
 * Sends the secret by Basic authentication (RFC 6749 §2.3.1). oauth4webapi's own version also percent-encodes `-`,
 * `_`, `.` and `~`, which fails at an issuer that does not decode the secret. See
 * https://github.com/panva/oauth4webapi/issues/148.
 */
function clientSecretBasic(clientSecret: string): oauth.ClientAuth {
  return (_metadata, client, _body, headers) => {
    const userAndPassword = `${encodeURIComponent(client.client_id)}:${encodeURIComponent(clientSecret)}`
    headers.set('authorization', `Basic ${btoa(userAndPassword)}`)
  }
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
  if (!TOKEN68.test(accessToken))
    throw new CommandError('the issuer gave a token that cannot be sent in a header.')
  if (!response.expires_in) return { accessToken, key }
  const margin = Math.min(RENEWAL_MARGIN_SECONDS, response.expires_in / 2)
  return { accessToken, key, renewAt: Date.now() + (response.expires_in - margin) * 1000 }
}
