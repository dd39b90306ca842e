/** A whole response. */
export interface Reply {
  /** The HTTP status. */
  status: number
  /** The response headers. */
  headers: Record<string, string>
  /** JSON text, or undefined for no body. */
  body: string | undefined
}

/** A refusal's status and body. Its own headers must be added. */
export function errorReply({ status, body }: { status: number; body: object }): Reply {
  return {
    status,
    headers: { 'Content-Type': 'application/json; charset=utf-8' },
    body: JSON.stringify(body),
  }
}
