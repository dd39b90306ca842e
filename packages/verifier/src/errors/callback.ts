import { withTimeout } from '../runtime/timeout.js'
import type { Reason } from './reasons.js'
import { toRefusal } from './refusal.js'

/** Seconds that a request waits for a replay store or a callback. */
const CALLBACK_TIMEOUT = 5

export function isThenable<T>(value: T | PromiseLike<T>): value is PromiseLike<T> {
  return typeof (value as Partial<PromiseLike<T>> | undefined)?.then === 'function'
}

/** Runs code that is not ours. If it throws or hangs, that is an outage, and `name` says whose. */
export async function invokeCallback<T>(
  name: string,
  work: () => T | PromiseLike<T>,
  reason: Reason = 'callback_failed',
): Promise<T> {
  try {
    const result = work()
    return isThenable(result) ? await withTimeout(result, CALLBACK_TIMEOUT) : result
  } catch (thrown) {
    throw toRefusal(thrown, reason, name)
  }
}
