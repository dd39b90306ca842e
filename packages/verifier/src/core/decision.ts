// Turns the outcome of a checklist into a decision, and reports it. No check can fail without passing through here.

import type { DpopError } from '../errors/dpop-error.js'
import { type Refusal, toRefusal } from '../errors/refusal.js'
import type { Reporter, RequestContext } from '../logging/reporter.js'
import { requestEnded, requestStarted } from '../runtime/thread-pool.js'

/** A protected resource or a token endpoint. Both make decisions in the same way, but their error responses differ. */
export interface Endpoint {
  reporter: Reporter
  toError(refusal: Refusal, context: RequestContext): DpopError
}

/** Runs a checklist, and never rejects. Returns what the checklist has let in, or else the error to send. */
export async function decide<LetIn extends { isAnonymous: boolean }>(
  endpoint: Endpoint,
  context: RequestContext,
  checklist: () => Promise<LetIn>,
): Promise<LetIn | DpopError> {
  requestStarted()
  try {
    const letIn = await checklist()
    endpoint.reporter.passed(letIn.isAnonymous ? 'anonymous' : 'accepted', context)
    return letIn
  } catch (thrown) {
    return reportRefusal(endpoint, context, thrown)
  } finally {
    context.footprint.release()
    requestEnded()
  }
}

/** Reports whatever was thrown, and returns the error to send. Anything but a `Refusal` becomes a 503. */
export function reportRefusal(endpoint: Endpoint, context: RequestContext, thrown: unknown): DpopError {
  const refusal = toRefusal(thrown, 'internal_error')
  const error = endpoint.toError(refusal, context)
  endpoint.reporter.failed(refusal, context, error)
  return error
}
