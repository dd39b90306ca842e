// Turns the outcome of a checklist into a decision, and reports it. No check can fail without passing through here.

import type { DpopError } from '../errors/dpop-error.js'
import { type Refusal, toRefusal } from '../errors/refusal.js'
import type { Reporter, RequestContext } from '../logging/reporter.js'

/** A protected resource or a token endpoint. They decide alike, and word their errors differently. */
export interface Endpoint {
  reporter: Reporter
  toError(refusal: Refusal, context: RequestContext): DpopError
}

/**
 * Waits for a checklist, and never rejects. Returns what the checklist verified, or undefined if it let the
 * request in without credentials, or else the error to send.
 */
export async function decide<Verified>(
  endpoint: Endpoint,
  context: RequestContext,
  checklist: Promise<Verified | undefined>,
): Promise<Verified | undefined | DpopError> {
  let verified: Verified | undefined
  try {
    verified = await checklist
  } catch (thrown) {
    return reportRefusal(endpoint, context, thrown)
  } finally {
    context.footprint.release()
  }
  endpoint.reporter.passed(verified ? 'accepted' : 'anonymous', context)
  return verified
}

/** Reports whatever was thrown, and returns the error to send. Anything but a `Refusal` becomes a 503. */
export function reportRefusal(endpoint: Endpoint, context: RequestContext, thrown: unknown): DpopError {
  const refusal = toRefusal(thrown, 'internal_error')
  const error = endpoint.toError(refusal, context)
  endpoint.reporter.failed(refusal, context, error)
  return error
}
