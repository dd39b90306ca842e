import type { IncomingMessage } from 'node:http'
import { isLoopback } from '@dpop-guard/verifier/internal'
import type { GrantStore } from './grants.js'
import { checkParameters, readAudience } from './parameters.js'
import { type JsonResponse, OAuthError, toErrorResponse } from './response.js'

const S256_CHALLENGE = /^[\w-]{43}$/

/** Approves an authorization request (RFC 6749 §4.1.1) at once, with no page. */
export function authorize(request: IncomingMessage, issuer: string, grants: GrantStore): JsonResponse {
  const query = new URL(request.url ?? '', issuer).searchParams
  const redirectUri = query.get('redirect_uri') ?? ''
  // Any web page can send the browser here, so a code must never leave this machine.
  if (!isLoopbackRedirect(redirectUri)) {
    throw new OAuthError(
      'invalid_request',
      'redirect_uri must be on loopback, such as http://127.0.0.1:8000/callback',
    )
  }

  let result: Pick<JsonResponse, 'body' | 'logLine'>
  try {
    result = { body: { code: issueCode(query, redirectUri, grants) } }
  } catch (error) {
    result = toErrorResponse(error)
  }

  const location = new URL(redirectUri)
  for (const [name, value] of Object.entries({ ...result.body, state: query.get('state'), iss: issuer })) {
    if (value !== null) location.searchParams.set(name, value)
  }
  return { status: 302, headers: { location: location.href }, body: {}, logLine: result.logLine }
}

function isLoopbackRedirect(redirectUri: string): boolean {
  if (!/^https?:\/\/[^#@]+$/.test(redirectUri) || !URL.canParse(redirectUri)) return false
  return isLoopback(new URL(redirectUri).origin)
}

function issueCode(query: URLSearchParams, redirectUri: string, grants: GrantStore): string {
  checkParameters(query)
  if (query.get('response_type') !== 'code') {
    throw new OAuthError('unsupported_response_type', 'response_type must be code')
  }
  const clientId = query.get('client_id')
  if (!clientId) throw new OAuthError('invalid_request', 'Send any client_id')
  const codeChallenge = query.get('code_challenge') ?? ''
  if (query.get('code_challenge_method') !== 'S256' || !S256_CHALLENGE.test(codeChallenge)) {
    throw new OAuthError(
      'invalid_request',
      'Use PKCE: send a code_challenge, with code_challenge_method S256',
    )
  }
  return grants.issueCode({
    clientId,
    redirectUri,
    codeChallenge,
    audience: readAudience(query),
    scope: query.get('scope') || undefined,
    jkt: query.get('dpop_jkt') || undefined,
    nonce: query.get('nonce') || undefined,
  })
}
