// The parameters that the authorization endpoint and the token endpoint both take.
import { OAuthError } from './response.js'

/** RFC 6749 §3.3 allows printable ASCII in a scope, except for `"` and `\`. */
const VALID_SCOPE = /^[ !#-[\]-~]*$/
/** RFC 6749 §3.1 and §3.2 forbid repeating a parameter. RFC 8707 makes an exception for `resource`. */
const SINGLE_VALUED_PARAMETERS = [
  'client_id',
  'code',
  'code_challenge',
  'code_verifier',
  'dpop_jkt',
  'grant_type',
  'nonce',
  'redirect_uri',
  'refresh_token',
  'response_type',
  'scope',
  'state',
]

export function checkParameters(parameters: URLSearchParams): void {
  const repeated = SINGLE_VALUED_PARAMETERS.find((name) => parameters.getAll(name).length > 1)
  if (repeated) throw new OAuthError('invalid_request', `${repeated} was sent more than once`)
  if (!VALID_SCOPE.test(parameters.get('scope') ?? '')) {
    throw new OAuthError('invalid_scope', 'The scope has a forbidden character')
  }
}

/** Clients name an audience with `resource` (RFC 8707) or with `audience`, and may name several. */
export function readAudience(parameters: URLSearchParams): string | string[] | undefined {
  const values = [...parameters.getAll('resource'), ...parameters.getAll('audience')]
  const audiences = [...new Set(values)].filter((value) => value !== '')
  if (audiences.length > 1) return audiences
  return audiences[0]
}
