import { ERRORS, type ErrorCode, type Reason } from './reasons.js'

/** An HTTP response for you to send. */
export interface Reply {
  /** The HTTP status. */
  status: number
  /** The response headers. */
  headers: Record<string, string>
  /** JSON text, or undefined for no body. */
  body: string | undefined
}

/**
 * The error for a refused request, with the status, headers and body to send. It holds nothing that the caller sent.
 *
 * @example
 * ```ts
 * import { DpopError } from 'dpop-guard'
 * import type { ErrorRequestHandler } from 'express'
 *
 * // With errors: 'forward', refusals reach the application's error handler.
 * const onError: ErrorRequestHandler = (error, req, res, next) => {
 *   if (!(error instanceof DpopError)) return next(error)
 *   // Keep the member `error`: at a login route, it tells the client to retry with a nonce.
 *   res.status(error.status).set(error.headers).json({ error: error.code, message: error.message })
 * }
 * ```
 */
export class DpopError extends Error {
  override readonly name = 'DpopError'
  /** The HTTP status. */
  readonly status: number
  /** The same as `status`, for error handlers that read this name. */
  readonly statusCode: number
  /** Always true: the message is fixed text that is safe to show to the caller. */
  readonly expose: boolean = true
  /** The OAuth error code. Undefined when no credentials were sent. */
  readonly code: ErrorCode | undefined
  /** The exact cause, as a stable code. */
  readonly reason: Reason
  /** The response headers. */
  readonly headers: Record<string, string>
  /** The response body, to be sent as JSON. */
  readonly body: { error?: ErrorCode; error_description: string }

  /** You rarely need to make one yourself. By default it has no headers, and the usual status of `reason`. */
  constructor(reason: Reason, headers: Record<string, string> = {}, status: number = ERRORS[reason].status) {
    const { code, text } = ERRORS[reason]
    // The stack would show only our own frames, and capturing it is most of the cost of refusing junk.
    const { stackTraceLimit } = Error
    Reflect.set(Error, 'stackTraceLimit', 0)
    super(text)
    Reflect.set(Error, 'stackTraceLimit', stackTraceLimit)
    this.status = status
    this.statusCode = status
    this.code = code
    this.reason = reason
    this.headers = headers
    this.body = code ? { error: code, error_description: text } : { error_description: text }
  }

  /** Returns the status, headers and body as a Fetch `Response`. Hono's default error handler calls this method. */
  getResponse(): Response {
    const { status, headers, body } = errorReply(this)
    return new Response(body, { status, headers: { ...headers, ...this.headers } })
  }
}

/**
 * A successful result has no `error`. You need not use this type: it lets `result.error` compile after
 * `if (!result.ok)` in a project without `strictNullChecks`, and has no effect in a project with that setting.
 */
export type NoError = undefined extends object ? { error?: undefined } : unknown

/** Returns a refusal's status and JSON body. The caller must still add the refusal's `headers`. */
export function errorReply({ status, body }: { status: number; body: object }): Reply {
  return {
    status,
    headers: { 'Content-Type': 'application/json; charset=utf-8' },
    body: JSON.stringify(body),
  }
}
