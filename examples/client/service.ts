// Copy this into a Node service. It gets a bound token of its own and calls an API, with openid-client.
//
//   const service = await createServiceClient({ issuer, clientId, clientSecret, scope: 'orders' })
//   const response = await service.fetch(new URL('https://api.example.com/orders'))
//
// The trap: a token works only with the key that asked for it, and a proof only once. So keep the key
// and the token together in each process, and never cache headers or share a token between processes.
import * as client from 'openid-client'

export interface ServiceSettings {
  issuer: string
  clientId: string
  clientSecret: string
  scope: string
  /** The API's URL, for an issuer that takes the audience from `resource` (RFC 8707). Keycloak does not. */
  resource?: string
}

export interface ApiRequest {
  method?: string
  headers?: Record<string, string>
  /** Not a stream, because the request is sent again if the API asks for a nonce. */
  body?: string
}

export interface ServiceClient {
  config: client.Configuration
  /** Signs proofs with this process's key, and remembers each server's nonce. */
  DPoP: client.DPoPHandle
  /** Unlike the global `fetch`, it rejects on a 401 or 403, with a `WWWAuthenticateChallengeError`. */
  fetch(url: URL, request?: ApiRequest): Promise<Response>
}

/** Seconds before its expiry at which a token is replaced. */
const RENEWAL_MARGIN = 30

export async function createServiceClient(settings: ServiceSettings): Promise<ServiceClient> {
  const issuer = new URL(settings.issuer)
  const execute = isLocalHttp(issuer) ? [client.allowInsecureRequests] : []
  const authentication = client.ClientSecretBasic(settings.clientSecret)
  const config = await client.discovery(issuer, settings.clientId, undefined, authentication, { execute })
  const DPoP = client.getDPoPHandle(config, await client.randomDPoPKeyPair('ES256'))

  const parameters = new URLSearchParams({ scope: settings.scope })
  if (settings.resource) parameters.set('resource', settings.resource)

  let tokens: (client.TokenEndpointResponse & client.TokenEndpointResponseHelpers) | undefined
  let renewal: Promise<string> | undefined

  async function renew(): Promise<string> {
    try {
      tokens = await client.clientCredentialsGrant(config, parameters, { DPoP })
      return tokens.access_token
    } finally {
      renewal = undefined
    }
  }

  async function getAccessToken(): Promise<string> {
    if (tokens && (tokens.expiresIn() ?? Infinity) > RENEWAL_MARGIN) return tokens.access_token
    // Calls that come at the same time share one token request.
    renewal ??= renew()
    return renewal
  }

  async function fetch(url: URL, { method = 'GET', headers, body }: ApiRequest = {}): Promise<Response> {
    const token = await getAccessToken()
    const api = configForApi(config, url)
    try {
      return await client.fetchProtectedResource(api, token, url, method, body, new Headers(headers), {
        DPoP,
      })
    } catch (error) {
      // The token may have been revoked, so the next call gets a new one.
      if (error instanceof client.WWWAuthenticateChallengeError && error.status === 401) tokens = undefined
      throw error
    }
  }

  return { config, DPoP, fetch }
}

/** Plain http is only for a server on this machine. */
function isLocalHttp(url: URL): boolean {
  return url.protocol === 'http:' && ['localhost', '127.0.0.1', '[::1]'].includes(url.hostname)
}

/** openid-client has one switch for plain http. So an API on this machine gets a configuration of its own. */
export function configForApi(config: client.Configuration, url: URL): client.Configuration {
  if (!isLocalHttp(url)) return config
  const local = new client.Configuration(config.serverMetadata(), config.clientMetadata().client_id)
  client.allowInsecureRequests(local)
  return local
}
