import type { IncomingMessage, RequestListener } from 'node:http'
import { isLoopback } from '@dpop-guard/verifier/internal'
import { PROOF_ALGORITHMS } from '../client/algorithms.js'
import { sanitize } from '../io/sanitize.js'
import { corsHeaders, isPreflight, loopbackOrigins } from '../io/server.js'
import { print } from '../io/terminal.js'
import { authorize } from './authorization-endpoint.js'
import { GrantStore } from './grants.js'
import { type JsonResponse, OAuthError, toErrorResponse } from './response.js'
import { createTokenEndpoint, type DevIssuerSettings, GRANT_TYPES } from './token-endpoint.js'

interface Route {
  methods: string[]
  handle(request: IncomingMessage): Promise<JsonResponse>
}

export function createRequestListener(settings: DevIssuerSettings): RequestListener {
  const { issuer, signingKey } = settings
  const grants = new GrantStore()
  const hosts = loopbackOrigins(issuer).map((origin) => new URL(origin).host)
  const metadata = {
    issuer,
    authorization_endpoint: `${issuer}/authorize`,
    token_endpoint: `${issuer}/token`,
    jwks_uri: `${issuer}/jwks`,
    grant_types_supported: GRANT_TYPES,
    response_types_supported: ['code'],
    subject_types_supported: ['public'],
    id_token_signing_alg_values_supported: ['RS256'],
    code_challenge_methods_supported: ['S256'],
    authorization_response_iss_parameter_supported: true,
    token_endpoint_auth_methods_supported: ['client_secret_basic', 'client_secret_post', 'none'],
    dpop_signing_alg_values_supported: PROOF_ALGORITHMS,
  }
  const routes = new Map<string, Route>([
    ['/.well-known/openid-configuration', documentRoute(metadata)],
    ['/.well-known/oauth-authorization-server', documentRoute(metadata)],
    ['/jwks', documentRoute({ keys: [signingKey.publicJwk] })],
    ['/authorize', { methods: ['GET'], handle: async (request) => authorize(request, issuer, grants) }],
    ['/token', { methods: ['POST'], handle: createTokenEndpoint(settings, grants) }],
  ])

  async function dispatch(request: IncomingMessage): Promise<JsonResponse> {
    const { method = '', url = '', headers } = request
    // A web page can reach loopback under its own host name, by DNS rebinding.
    if (!hosts.includes(headers.host?.toLowerCase() ?? '')) {
      throw new OAuthError('access_denied', `Call this issuer as ${issuer}`, 403)
    }
    // A web page can also post a form to loopback. The browser then sends Origin.
    if (headers.origin !== undefined && !isLoopback(headers.origin)) {
      throw new OAuthError('access_denied', 'This issuer serves only pages on loopback', 403)
    }

    const route = routes.get(url.replace(/\?.*/s, ''))
    if (!route) throw new OAuthError('invalid_request', 'See /.well-known/openid-configuration', 404)
    if (isPreflight(request)) return { status: 204, body: {} }
    if (!route.methods.includes(method)) {
      const refusal = toErrorResponse(new OAuthError('invalid_request', `Use ${route.methods[0]}`, 405))
      return { ...refusal, headers: { allow: route.methods.join(', ') } }
    }
    return route.handle(request)
  }

  return async (request, response) => {
    const { status, headers, body, logLine } = await dispatch(request).catch(toErrorResponse)
    if (logLine && status !== 404) print(sanitize(logLine, 300))
    const { origin = '' } = request.headers
    if (isLoopback(origin)) response.setHeaders(corsHeaders(request, origin))
    response.writeHead(status, {
      ...headers,
      'content-type': 'application/json',
      'cache-control': 'no-store',
    })
    response.end(JSON.stringify(body))
  }
}

function documentRoute(body: object): Route {
  return { methods: ['GET', 'HEAD'], handle: async () => ({ status: 200, body }) }
}
