import type { IncomingMessage } from 'node:http'
import { unescape as percentDecode } from 'node:querystring'
import { createProofVerifier } from '@dpop-guard/verifier'
import { loopbackOrigins, readRequestBody } from '../io/server.js'
import type { GrantStore, UserGrant } from './grants.js'
import { checkParameters, readAudience } from './parameters.js'
import { type JsonResponse, OAuthError } from './response.js'
import { DEFAULT_AUDIENCE, type SigningKey, signToken, TOKEN_LIFETIME_SECONDS } from './tokens.js'

export const GRANT_TYPES = ['client_credentials', 'authorization_code', 'refresh_token']
const DEFAULT_USER = 'dev-user'
const MAX_FORM_BYTES = 8192

export interface DevIssuerSettings {
  issuer: string
  signingKey: SigningKey
  /** The value of --subject. */
  subject: string | undefined
  /** The value of --claims. */
  extraClaims: object
}

/**
 * Serves any client, with or without a secret.
 * A request with a proof gets a bound token, and one without gets a Bearer token (RFC 9449 §5).
 */
export function createTokenEndpoint(
  settings: DevIssuerSettings,
  grants: GrantStore,
): (request: IncomingMessage) => Promise<JsonResponse> {
  const { issuer, signingKey, extraClaims } = settings
  const proofVerifier = createProofVerifier({ publicUrl: loopbackOrigins(issuer) })

  return async (request) => {
    const form = await readForm(request)
    const grantType = form.get('grant_type') ?? ''
    if (!GRANT_TYPES.includes(grantType)) {
      const error = grantType ? 'unsupported_grant_type' : 'invalid_request'
      throw new OAuthError(error, `grant_type must be one of ${GRANT_TYPES.join(', ')}`)
    }
    const clientId = readBasicClientId(request) || form.get('client_id')
    if (!clientId) throw new OAuthError('invalid_client', 'Send any client_id, in the form or with Basic')

    const proof = await proofVerifier.verify(request, { clientId })
    if (!proof.ok) {
      throw new OAuthError(proof.error.code ?? 'invalid_request', proof.error.message, proof.error.status)
    }
    const { jkt, cnf } = proof

    let grant: UserGrant | undefined
    if (grantType === 'authorization_code') grant = grants.redeemCode(form, clientId, jkt)
    if (grantType === 'refresh_token') grant = grants.redeemRefreshToken(form, clientId, jkt)

    const subject = settings.subject ?? (grant ? DEFAULT_USER : clientId)
    const audience = readAudience(form) ?? grant?.audience ?? DEFAULT_AUDIENCE
    const scope = form.get('scope') || grant?.scope
    const claims = {
      ...extraClaims,
      iss: issuer,
      aud: audience,
      sub: subject,
      client_id: clientId,
      scope,
      cnf,
    }
    // An OpenID Connect client, such as oidc-client-ts, fails if the scope `openid` brings no ID token.
    const needsIdToken = grant !== undefined && scope?.split(' ').includes('openid')
    const idClaims = { iss: issuer, aud: clientId, sub: subject, nonce: grant?.nonce }
    const tokenType = jkt ? 'DPoP' : 'Bearer'
    const body = {
      access_token: await signToken('at+jwt', claims, signingKey),
      token_type: tokenType,
      expires_in: TOKEN_LIFETIME_SECONDS,
      refresh_token: grant ? grants.issueRefreshToken({ clientId, audience, scope, jkt }) : undefined,
      id_token: needsIdToken ? await signToken('JWT', idClaims, signingKey) : undefined,
      scope,
    }
    const scopeText = scope ? `scope ${scope}` : 'no scope'
    let logLine = `Gave ${clientId} a ${tokenType} token for ${audience}, with ${scopeText}`
    if (subject !== clientId) logLine += `, as ${subject}`
    return { status: 200, body, logLine }
  }
}

async function readForm(request: IncomingMessage): Promise<URLSearchParams> {
  if (!/^application\/x-www-form-urlencoded\b/i.test(request.headers['content-type'] ?? '')) {
    throw new OAuthError('invalid_request', 'The body must be application/x-www-form-urlencoded')
  }
  const body = await readRequestBody(request, MAX_FORM_BYTES)
  if (!body) throw new OAuthError('invalid_request', 'The form is too large', 413)
  const form = new URLSearchParams(body.toString())
  checkParameters(form)
  return form
}

/** The client's id is the form-encoded user name of Basic authentication (RFC 6749 §2.3.1). */
function readBasicClientId({ headers }: IncomingMessage): string {
  const [, base64 = ''] = /^basic +(\S+)$/i.exec(headers.authorization ?? '') ?? []
  const [, userName = ''] = /^([^:]*):/.exec(Buffer.from(base64, 'base64').toString()) ?? []
  return percentDecode(userName.replaceAll('+', ' '))
}
