import type { IncomingMessage } from 'node:http'
import { unescape as percentDecode } from 'node:querystring'
import { createProofVerifier } from '@dpop-guard/verifier'
import { DEFAULT_AUDIENCE, type SigningKey, signAccessToken, TOKEN_LIFETIME_SECONDS } from './access-token.js'
import { errorResponse, type JsonResponse } from './response.js'

const MAX_FORM_BYTES = 8192
/** RFC 6749 §3.3 allows printable ASCII in a scope, except for `"` and `\`. */
const VALID_SCOPE = /^[ !#-[\]-~]*$/
/** RFC 6749 §3.2 forbids repeating a parameter. RFC 8707 makes an exception for `resource`. */
const SINGLE_VALUED_PARAMETERS = ['grant_type', 'client_id', 'scope']

/**
 * Serves the client credentials grant to any client, with or without a secret.
 * A request with a proof gets a bound token, and one without gets a Bearer token (RFC 9449 §5).
 */
export function createTokenEndpoint(
  issuer: string,
  origins: string[],
  signingKey: SigningKey,
): (request: IncomingMessage) => Promise<JsonResponse> {
  const proofVerifier = createProofVerifier({ publicUrl: origins })

  return async (request) => {
    if (!/^application\/x-www-form-urlencoded\b/i.test(request.headers['content-type'] ?? '')) {
      return errorResponse(400, 'invalid_request', 'The body must be application/x-www-form-urlencoded')
    }
    const form = await readForm(request)
    if (!form) return errorResponse(413, 'invalid_request', 'The form is too large')
    const repeated = SINGLE_VALUED_PARAMETERS.find((name) => form.getAll(name).length > 1)
    if (repeated) return errorResponse(400, 'invalid_request', `${repeated} was sent more than once`)

    const grantType = form.get('grant_type')
    if (grantType !== 'client_credentials') {
      const error = grantType ? 'unsupported_grant_type' : 'invalid_request'
      return errorResponse(400, error, 'grant_type must be client_credentials')
    }
    const clientId = readBasicClientId(request) || form.get('client_id')
    if (!clientId)
      return errorResponse(400, 'invalid_client', 'Send any client_id, in the form or with Basic')
    const scope = form.get('scope') || undefined
    if (scope && !VALID_SCOPE.test(scope)) {
      return errorResponse(400, 'invalid_scope', 'The scope has a forbidden character')
    }

    const proof = await proofVerifier.verify(request, { clientId })
    if (!proof.ok) {
      return errorResponse(proof.error.status, proof.error.code ?? 'invalid_request', proof.error.message)
    }

    const audience = readAudience(form)
    const content = { issuer, audience, subject: clientId, clientId, scope, jkt: proof.jkt }
    const accessToken = await signAccessToken(content, signingKey)
    const tokenType = proof.jkt ? 'DPoP' : 'Bearer'
    const scopeText = scope ? `scope ${scope}` : 'no scope'
    return {
      status: 200,
      body: { access_token: accessToken, token_type: tokenType, expires_in: TOKEN_LIFETIME_SECONDS, scope },
      logLine: `Gave ${clientId} a ${tokenType} token for ${audience}, with ${scopeText}`,
    }
  }
}

/** Returns undefined if the form is too large. */
async function readForm(request: IncomingMessage): Promise<URLSearchParams | undefined> {
  let bytes = Buffer.alloc(0)
  for await (const chunk of request) {
    // The rest of a large form is read and dropped, because closing the connection would lose our response.
    if (bytes.length <= MAX_FORM_BYTES) bytes = Buffer.concat([bytes, chunk])
  }
  if (bytes.length > MAX_FORM_BYTES) return undefined
  return new URLSearchParams(bytes.toString())
}

/** The client's id is the form-encoded user name of Basic authentication (RFC 6749 §2.3.1). */
function readBasicClientId({ headers }: IncomingMessage): string {
  const [, base64 = ''] = /^basic +(\S+)$/i.exec(headers.authorization ?? '') ?? []
  const [, userName = ''] = /^([^:]*):/.exec(Buffer.from(base64, 'base64').toString()) ?? []
  return percentDecode(userName.replaceAll('+', ' '))
}

/** Clients name an audience with `resource` (RFC 8707) or with `audience`, and may name several. */
function readAudience(form: URLSearchParams): string | string[] {
  const values = [...form.getAll('resource'), ...form.getAll('audience')]
  const audiences = [...new Set(values)].filter((value) => value !== '')
  if (audiences.length > 1) return audiences
  return audiences[0] ?? DEFAULT_AUDIENCE
}
