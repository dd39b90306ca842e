import type { ErrorMode } from '../core/options.js'
import type { ResponseHeaders } from '../errors/challenge.js'
import { type DpopError, errorReply, type Reply } from '../errors/dpop-error.js'
import type { ParsedRequest } from '../request/parse.js'
import type { Auth } from '../requirements/requirements.js'

/**
 * What an adapter must do. It adds `headers` to the response. Then it sends `reply` if there is one, or
 * passes `error` to the application's error handler if there is one, or else lets the request go on.
 */
export interface MiddlewareResult {
  auth?: Auth
  headers: ResponseHeaders
  reply?: Reply
  error?: DpopError
}

/** What `dpop()` or `requires()` does with a request. */
export type RequestHandler<Req> = (request: ParsedRequest<Req>) => Promise<MiddlewareResult>

/** Nobody receives this reply. It ends the request, with the status that nginx logs for a caller that has gone. */
export const ABANDONED: MiddlewareResult = { headers: {}, reply: { status: 499, headers: {}, body: '{}' } }

export function refusalResult(error: DpopError, errors: ErrorMode): MiddlewareResult {
  if (errors === 'forward') return { headers: error.headers, error }
  return { headers: error.headers, reply: errorReply(error) }
}
