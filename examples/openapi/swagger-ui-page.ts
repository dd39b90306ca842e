// Copy this with swagger-ui.ts, which bundles it for the browser.
// It starts Swagger UI, and adds a DPoP proof to its token request and its API calls.
//
// The traps:
// - The token request needs a proof too. That is what binds the token to this page's key.
// - A `requestInterceptor` that only adds a header cannot retry when the server asks for a nonce. So this
//   one hands Swagger UI a `fetch` that can.
// - The key lasts until the page is reloaded, so leave `persistAuthorization` off. The curl command that
//   Swagger UI shows has no proof, and is refused.
import { generateKeyPair } from 'dpop'
import { createDpopFetch } from '../client/dpop-fetch.mjs'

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

/** Swagger UI calls both the issuer and the API, and adds the token to the API's requests itself. */
function fetchWithProof(url: string, init: RequestInit): Promise<Response> {
  const target = new URL(url, location.href)
  return createDpopFetch({ origin: target.origin, keyPair })(target, init)
}

const ui = SwaggerUIBundle({
  dom_id: '#swagger-ui',
  url: '/docs/openapi.json',
  oauth2RedirectUrl: `${location.origin}/docs/oauth2-redirect.html`,
  requestInterceptor(request: SwaggerRequest): SwaggerRequest {
    if (!request.loadSpec) request.userFetch = fetchWithProof
    return request
  },
})

ui.initOAuth({
  clientId: SETTINGS.clientId,
  usePkceWithAuthorizationCodeGrant: true,
  // This asks for the API as the token's audience (RFC 8707). Your issuer may name it otherwise.
  additionalQueryStringParams: { resource: SETTINGS.audience },
})
