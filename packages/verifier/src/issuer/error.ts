/** Why a call to an issuer failed. `ready()` chooses its advice by this. */
export type IssuerErrorCode =
  | 'timeout'
  | 'connection_failed'
  | 'proxy_refused'
  | 'http_status'
  | 'invalid_response'
  | 'issuer_mismatch'
  | 'unsafe_endpoint'
  | 'no_jwks'
  | 'no_introspection_endpoint'
  | 'no_usable_key'

interface IssuerErrorDetails {
  /** For `connection_failed`: Node's code for the failure, such as ECONNREFUSED. */
  systemCode?: string
  /** For `http_status`: the response's status. */
  status?: number
  /** For `http_status`: the OAuth error in its body (RFC 6749 §5.2). */
  oauthError?: string
  /** For `http_status`: the seconds for which the issuer asks not to be called. */
  retryAfter?: number
  /** For `issuer_mismatch`: the issuer that the metadata names. */
  metadataIssuer?: unknown
}

export class IssuerError extends Error {
  constructor(
    readonly code: IssuerErrorCode,
    message: string,
    readonly details: IssuerErrorDetails = {},
  ) {
    super(message)
  }
}

/** Every discovery URL failed. Each has its own error, in the order in which they were tried. */
export class DiscoveryError extends Error {
  constructor(readonly errors: readonly IssuerError[]) {
    super(errors.map(({ message }) => message).join('; '))
  }
}

/** The failures behind whatever a call to an issuer threw. */
export function issuerErrorsOf(thrown: unknown): readonly IssuerError[] {
  if (thrown instanceof DiscoveryError) return thrown.errors
  return thrown instanceof IssuerError ? [thrown] : []
}

/** The seconds for which the issuer has asked not to be called, if it has. */
export function retryAfterOf(thrown: unknown): number | undefined {
  return issuerErrorsOf(thrown).find(({ details }) => details.retryAfter)?.details.retryAfter
}
