// Bundle this into a browser app. It signs the user in, gets a bound token and calls an API, with openid-client.
//
//   const session = await finishSignIn(settings)
//   if (session) await session.fetch(new URL('https://api.example.com/orders'))
//   else await startSignIn(settings)
//
// The trap: a key that a script can export is stolen along with the token, so never put it in
// localStorage. This key cannot be exported, and lives in memory with the tokens. After a reload the app
// signs in again. While the issuer's session lasts, that shows no form, except to consent to `offline_access`.
//
// An API on another origin needs CORS before `dpop()`, as in ../keycloak/api.ts.
import * as client from 'openid-client'

// A project that has TypeScript's DOM types does not need these three.
declare const location: { href: string; assign(url: URL): void }
declare const history: { replaceState(state: null, unused: string, url: string): void }
declare const sessionStorage: {
  getItem(name: string): string | null
  setItem(name: string, value: string): void
  removeItem(name: string): void
}

export interface BrowserSettings {
  issuer: string
  clientId: string
  /** The page that calls `finishSignIn`, with no query. */
  redirectUri: string
  /** Some issuers, such as oidc-provider, give a refresh token only if this has `offline_access`. */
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

export interface Session {
  /**
   * Unlike the global `fetch`, it rejects on a 401 or 403, with a `WWWAuthenticateChallengeError`.
   * A `ResponseBodyError` means that the issuer would not renew the token, so call `startSignIn`.
   */
  fetch(url: URL, request?: ApiRequest): Promise<Response>
}

type Tokens = client.TokenEndpointResponse & client.TokenEndpointResponseHelpers

const PENDING_SIGN_IN = 'pending-sign-in'
/** Seconds before its expiry at which a token is replaced. */
const RENEWAL_MARGIN = 30

/** Sends the browser to the issuer, for an authorization code with PKCE. */
export async function startSignIn(settings: BrowserSettings): Promise<void> {
  const config = await discover(settings)
  const checks = { pkceCodeVerifier: client.randomPKCECodeVerifier(), expectedState: client.randomState() }
  sessionStorage.setItem(PENDING_SIGN_IN, JSON.stringify(checks))
  const url = client.buildAuthorizationUrl(config, {
    redirect_uri: settings.redirectUri,
    scope: settings.scope,
    state: checks.expectedState,
    code_challenge: await client.calculatePKCECodeChallenge(checks.pkceCodeVerifier),
    code_challenge_method: 'S256',
    ...resourceParameter(settings),
  })
  // Without this, the issuer may ignore that scope (OpenID Connect Core §11).
  if (settings.scope.split(' ').includes('offline_access')) url.searchParams.set('prompt', 'consent')
  location.assign(url)
}

/** If the issuer has just sent the browser back, trades the code for tokens that are bound to a new key. */
export async function finishSignIn(settings: BrowserSettings): Promise<Session | undefined> {
  const callback = new URL(location.href)
  const pending = sessionStorage.getItem(PENDING_SIGN_IN)
  if (pending === null || !callback.searchParams.has('state')) return undefined
  sessionStorage.removeItem(PENDING_SIGN_IN)
  history.replaceState(null, '', settings.redirectUri)

  const config = await discover(settings)
  const DPoP = client.getDPoPHandle(config, await client.randomDPoPKeyPair('ES256', { extractable: false }))
  const checks = JSON.parse(pending) as client.AuthorizationCodeGrantChecks
  const resource = resourceParameter(settings)
  const tokens = await client.authorizationCodeGrant(config, callback, checks, resource, { DPoP })
  return createSession(config, DPoP, resource, tokens)
}

/** Every token request repeats it. Otherwise, with the scope `openid`, oidc-provider issues a token for UserInfo. */
function resourceParameter({ resource }: BrowserSettings): Record<string, string> {
  return resource ? { resource } : {}
}

function discover({ issuer, clientId }: BrowserSettings): Promise<client.Configuration> {
  const url = new URL(issuer)
  const execute = isLocalHttp(url) ? [client.allowInsecureRequests] : []
  return client.discovery(url, clientId, undefined, client.None(), { execute })
}

function createSession(
  config: client.Configuration,
  DPoP: client.DPoPHandle,
  resource: Record<string, string>,
  first: Tokens,
): Session {
  let tokens = first
  let refreshToken = first.refresh_token
  let renewal: Promise<string> | undefined

  async function renew(token: string): Promise<string> {
    try {
      // The refresh token is bound to the same key (RFC 9449 §5).
      tokens = await client.refreshTokenGrant(config, token, resource, { DPoP })
      refreshToken = tokens.refresh_token ?? token
      return tokens.access_token
    } finally {
      renewal = undefined
    }
  }

  async function getAccessToken(): Promise<string> {
    const isFresh = (tokens.expiresIn() ?? Infinity) > RENEWAL_MARGIN
    if (isFresh || refreshToken === undefined) return tokens.access_token
    // Calls that come at the same time share one renewal, because a refresh token may be good only once.
    renewal ??= renew(refreshToken)
    return renewal
  }

  return {
    async fetch(url: URL, { method = 'GET', headers, body }: ApiRequest = {}): Promise<Response> {
      const token = await getAccessToken()
      const api = configForApi(config, url)
      return client.fetchProtectedResource(api, token, url, method, body, new Headers(headers), { DPoP })
    },
  }
}

/** Plain http is only for a server on this machine. */
function isLocalHttp(url: URL): boolean {
  return url.protocol === 'http:' && ['localhost', '127.0.0.1', '[::1]'].includes(url.hostname)
}

/** openid-client has one switch for plain http. So an API on this machine gets a configuration of its own. */
function configForApi(config: client.Configuration, url: URL): client.Configuration {
  if (!isLocalHttp(url)) return config
  const local = new client.Configuration(config.serverMetadata(), config.clientMetadata().client_id)
  client.allowInsecureRequests(local)
  return local
}
