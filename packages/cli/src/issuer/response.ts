export interface JsonResponse {
  status: number
  headers?: Record<string, string>
  body: object
  /** The line to print in the issuer's terminal, if the request is worth one. */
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
export function errorResponse(status: number, error: string, description: string): JsonResponse {
  return {
    status,
    body: { error, error_description: description },
    logLine: `Refused a request: ${description}`,
  }
}

export function toErrorResponse(error: unknown): JsonResponse {
  if (error instanceof OAuthError) return errorResponse(error.status, error.code, error.message)
  return errorResponse(400, 'invalid_request', 'The request cannot be read')
}
