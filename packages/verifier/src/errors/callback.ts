// How the application's own code is called, and what its results mean.

import { isObject } from '../encoding/json.js'
import { withTimeout } from '../runtime/time.js'
import type { Reason } from './reasons.js'
import { Refusal, toRefusal } from './refusal.js'

/** Seconds that a request waits for a replay store or a callback. */
const CALLBACK_TIMEOUT = 5

type Subject = 'token' | 'proof'
type Warn = (topic: string, message: string) => void

export function isThenable<T>(value: T | PromiseLike<T>): value is PromiseLike<T> {
  return typeof (value as Partial<PromiseLike<T>> | undefined)?.then === 'function'
}

/** Runs the application's code. If that throws or hangs, the request is refused as an outage, whose detail starts with `name`. */
export function invokeCallback<T>(
  name: string,
  work: () => T | PromiseLike<T>,
  reason: Reason = 'callback_failed',
): T | Promise<T> {
  function fail(thrown: unknown): never {
    throw toRefusal(thrown, reason, name)
  }
  try {
    const result = work()
    return isThenable(result) ? withTimeout(result, CALLBACK_TIMEOUT).catch(fail) : result
  } catch (thrown) {
    return fail(thrown)
  }
}

/** Asks a replay store or a revocation list. If it throws, hangs or gives anything but a boolean, that is an outage. */
export function askStore(name: string, ask: () => unknown, reason: Reason): boolean | Promise<boolean> {
  function toBoolean(answer: unknown): boolean {
    if (typeof answer === 'boolean') return answer
    throw new Refusal(reason, { detail: `${name} gave no boolean` })
  }
  const answer = invokeCallback(name, ask, reason)
  return isThenable(answer) ? Promise.resolve(answer).then(toBoolean) : toBoolean(answer)
}

/** Runs `token.check` or `proof.check`. Only `true` passes. */
export async function runCheck(subject: Subject, check: () => unknown): Promise<void> {
  const result = await invokeCallback(`${subject}.check`, check)
  if (result === true) return
  let detail = `${subject}.check refused it`
  if (result !== false) detail += `: it returned a value of type ${typeof result}, and only true passes`
  throw new Refusal(`${subject}_rejected`, { detail })
}

/** Runs the deprecated `token.validate` or `proof.validate`, which may also approve by returning nothing. */
export async function runValidate(subject: Subject, validate: () => unknown, warn: Warn): Promise<void> {
  const name = `${subject}.validate`
  const result = await invokeCallback(name, validate)
  if (result !== undefined && (!result || reportsFailure(result))) {
    throw new Refusal(`${subject}_rejected`, { detail: `${name} refused it` })
  }
  // A look-up that finds nothing returns one of these, so the application may have meant to refuse.
  if (result === undefined || (Array.isArray(result) && result.length === 0)) {
    const returned = result === undefined ? 'undefined' : 'an empty list'
    warn(
      name,
      `${name} returned ${returned}, which lets the request in. Use ${subject}.check, where only true does.`,
    )
  }
}

/** Whether a truthy value is a failure: an `Error`, a failed `Response`, or the result of a validation library. */
export function reportsFailure(result: unknown): boolean {
  if (result instanceof Error) return true
  if (hasFalseVerdict(result)) return true
  const { issues, error } = Object(result) as Record<string, unknown>
  if (Array.isArray(issues) && issues.length > 0) return true
  return isObject(error) || (typeof error === 'string' && error !== '')
}

export function hasFalseVerdict(result: unknown): boolean {
  const { success, valid, ok } = Object(result) as Record<string, unknown>
  return success === false || valid === false || ok === false
}
