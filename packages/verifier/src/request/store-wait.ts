// Bounds the memory of the requests that wait for a slow replay store or revocation list.

import type { Reason } from '../errors/reasons.js'
import { toRefusal } from '../errors/refusal.js'
import { IS_WORKERD } from '../runtime/platform.js'
import { SHORT_STEP, withTimeout } from '../runtime/time.js'

const MAX_WAITING_BYTES = 32_000_000
/** An estimate for a request's objects and headers, and for what has been parsed from them. */
const REQUEST_BYTES = 32_000
/** Seconds that a request may wait once the others hold `MAX_WAITING_BYTES`. A healthy store needs far less. */
const SHORT_WAIT = 0.2

/** One count serves all verifiers, because they share one heap. */
let waitingBytes = 0

/** Gives the store's answer. A request over the limit is not refused at once, so that a burst can still pass. */
export async function waitForStore<T>(
  answer: Promise<T>,
  reason: Reason,
  bytes: number = REQUEST_BYTES,
): Promise<T> {
  // workerd may cancel a request, which would then be counted for ever.
  if (IS_WORKERD) return answer
  const isOverLimit = waitingBytes >= MAX_WAITING_BYTES
  waitingBytes += bytes
  try {
    return await (isOverLimit ? withTimeout(answer, SHORT_WAIT, SHORT_STEP) : answer)
  } catch (thrown) {
    throw toRefusal(thrown, reason, 'too many requests are waiting for the store')
  } finally {
    waitingBytes -= bytes
  }
}
