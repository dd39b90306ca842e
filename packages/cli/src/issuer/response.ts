export interface JsonResponse {
  status: number
  headers?: Record<string, string>
  body: object
  /** The line to print in the issuer's terminal. A routine request has none. */
  logLine?: string
}

/** Ends a request with an OAuth error. */
export class OAuthError extends Error {
  constructor(
    readonly code: string,
    description: string,
    readonly status = 400,
  ) {
    super(description)
  }
}

/** Builds an OAuth error response (RFC 6749 §5.2). */
export function toErrorResponse(thrown: unknown): JsonResponse {
  const { status, code, message } =
    thrown instanceof OAuthError ? thrown : new OAuthError('invalid_request', 'The request cannot be read')
  return {
    status,
    body: { error: code, error_description: message },
    logLine: `Refused a request: ${message}`,
  }
}
