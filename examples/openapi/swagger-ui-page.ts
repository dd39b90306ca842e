// Runs in the browser: starts Swagger UI, and adds a DPoP proof to its token request and its API calls.
//
// The traps:
// - The token request needs a proof too. That is what binds the token to this page's key.
// - A `requestInterceptor` that only adds a header cannot retry when the server asks for a nonce. So this
//   one hands Swagger UI a `fetch` that can.
// - The key lasts until the page is reloaded, so leave `persistAuthorization` off. The curl command that
//   Swagger UI shows has no proof, and is refused.
import { generateKeyPair, generateProof } from 'dpop'

interface SwaggerRequest {
  /** True when Swagger UI fetches the document itself. */
  loadSpec?: boolean
  userFetch?: (url: string, init: RequestInit) => Promise<Response>
}

// These come from the browser, from swagger-ui-bundle.js and from swagger-ui.ts.
declare const location: URL
declare const SwaggerUIBundle: (config: object) => { initOAuth(config: object): void }
declare const SETTINGS: { clientId: string; audience: string }

const keyPair = await generateKeyPair('ES256')
/** The latest nonce from each origin. The issuer and the API each have their own. */
const nonces = new Map<string, string>()

async function fetchWithProof(url: string, init: RequestInit): Promise<Response> {
  const { origin, pathname } = new URL(url, location.href)
  const headers = new Headers(init.headers)
  const token = headers.get('Authorization')?.match(/^DPoP (.+)$/i)?.[1]
  const method = init.method?.toUpperCase() ?? 'GET'
  headers.set('DPoP', await generateProof(keyPair, origin + pathname, method, nonces.get(origin), token))

  const response = await fetch(url, { ...init, headers })
  const nonce = response.headers.get('DPoP-Nonce')
  if (nonce) nonces.set(origin, nonce)
  return response
}

/** An API asks for a nonce in its challenge (RFC 9449 §9), and a token endpoint in its body (§8). */
async function asksForNonce(response: Response): Promise<boolean> {
  if (response.status === 401) {
    const challenge = response.headers.get('WWW-Authenticate') ?? ''
    return challenge.includes('use_dpop_nonce')
  }
  if (response.status === 400) {
    const body = await response.clone().text()
    return body.includes('"use_dpop_nonce"')
  }
  return false
}

async function fetchWithNonceRetry(url: string, init: RequestInit): Promise<Response> {
  const response = await fetchWithProof(url, init)
  if (await asksForNonce(response)) return fetchWithProof(url, init)
  return response
}

const ui = SwaggerUIBundle({
  dom_id: '#swagger-ui',
  url: '/docs/openapi.json',
  oauth2RedirectUrl: `${location.origin}/docs/oauth2-redirect.html`,
  requestInterceptor(request: SwaggerRequest): SwaggerRequest {
    if (!request.loadSpec) request.userFetch = fetchWithNonceRetry
    return request
  },
})

ui.initOAuth({
  clientId: SETTINGS.clientId,
  usePkceWithAuthorizationCodeGrant: true,
  // This asks for the API as the token's audience (RFC 8707). Your issuer may name it otherwise.
  additionalQueryStringParams: { resource: SETTINGS.audience },
})
