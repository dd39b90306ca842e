// Turns what oauth4webapi throws for a token request into a message with a fix.
import * as oauth from 'oauth4webapi'
import { CommandError, errorMessage } from '../io/errors.js'

const FIXES_BY_ERROR_CODE: Record<string, string> = {
  invalid_client: 'Check --client-id and DPOP_CLIENT_SECRET.',
  unsupported_grant_type: 'Get a token another way: see --login and --token-file.',
  access_denied: 'Run the command again and approve the request, as a user who may have this --scope.',
  expired_token: 'Run the command again, and sign in sooner.',
  invalid_grant: 'Run the command again to sign in anew.',
  invalid_scope: 'Check --scope.',
  invalid_target: 'Check --audience or DPOP_AUDIENCE.',
}

/** The issuer answered with an OAuth error, whose `error` parameter is `code`. */
export class IssuerRefusal extends CommandError {
  constructor(
    message: string,
    readonly code: string,
    readonly status: number | undefined,
  ) {
    super(message, 1)
  }
}

export async function toTokenError(
  error: unknown,
  clientSecret: string | undefined,
  grantName: string,
): Promise<CommandError> {
  if (error instanceof CommandError) return error
  const oauthError = await readOAuthError(error)
  if (!oauthError) return unexpectedResponseError(error)

  // A challenge with no error code means that the client's authentication failed.
  const code = String(oauthError.error ?? 'invalid_client')
  let details = code
  if (oauthError.error_description) details += ` (${oauthError.error_description})`
  if (clientSecret) details = redactClientSecret(details, clientSecret)

  const message =
    `the issuer refused to give a token: ${details}. ${suggestFix(code, details, grantName)}`.trim()
  return new IssuerRefusal(message, code, (error as { status?: number }).status)
}

function suggestFix(code: string, details: string, grantName: string): string {
  // oidc-provider reports a forbidden grant with this text, under the general code `invalid_request`.
  const isGrantForbidden = details.includes('not allowed for this client')
  if (isGrantForbidden || code === 'unauthorized_client' || code === 'unsupported_response_type') {
    return `Allow this client the ${grantName}, or see --client-id, --login and --token-file.`
  }
  if (Object.hasOwn(FIXES_BY_ERROR_CODE, code)) return FIXES_BY_ERROR_CODE[code] ?? ''
  return ''
}

/** Finds the error's parameters (RFC 6749 §5.2) in the response's body, its challenge or a redirect. */
async function readOAuthError(error: unknown): Promise<Record<string, unknown> | undefined> {
  if (error instanceof oauth.ResponseBodyError) return error.cause
  if (error instanceof oauth.AuthorizationResponseError) return Object.fromEntries(error.cause)
  if (!(error instanceof oauth.WWWAuthenticateChallengeError)) return undefined
  const body: unknown = await error.response.json().catch(() => undefined)
  return { ...error.cause[0]?.parameters, ...Object(body) }
}

/** Describes a response that is neither a token nor an OAuth error. */
function unexpectedResponseError(error: unknown): CommandError {
  const { cause } = error as Error
  if (cause instanceof Response && [401, 403].includes(cause.status)) {
    const message = `the issuer refused to give a token (status ${cause.status}). ${FIXES_BY_ERROR_CODE.invalid_client}`
    return new IssuerRefusal(message, 'invalid_client', cause.status)
  }
  const details = cause instanceof Response ? `status ${cause.status}` : errorMessage(error)
  return new CommandError(`the issuer's token endpoint did not answer with a token (${details}).`)
}

/** An issuer's error may quote the secret as it is, percent-encoded, or inside a Basic header. */
function redactClientSecret(text: string, clientSecret: string): string {
  // Encoding leaves letters and digits alone. Any other character may become escapes or another symbol.
  const anySymbol = '(?:(?:%\\w\\w)+|[^a-zA-Z\\d])'
  const secret = [...clientSecret].map((character) => (/[a-z\d]/i.test(character) ? character : anySymbol))
  const basicHeader = '(?<=Basic )[\\w+/=]{12,}'
  return text.replace(new RegExp(`${secret.join('')}|${basicHeader}`, 'gu'), '[redacted]')
}
