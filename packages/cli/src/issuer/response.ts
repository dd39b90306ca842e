export interface JsonResponse {
  status: number
  headers?: Record<string, string>
  body: object
  /** The line to print in the issuer's terminal, if the request is worth one. */
  logLine?: string
}

/** Builds an OAuth error response (RFC 6749 §5.2). */
export function errorResponse(status: number, error: string, description: string): JsonResponse {
  return {
    status,
    body: { error, error_description: description },
    logLine: `Refused a request: ${description}`,
  }
}
