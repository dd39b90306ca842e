// What the result of an application's own check means.

import { isObject } from '../encoding/json.js'
import { invokeCallback } from './callback.js'
import { Refusal } from './refusal.js'

type Subject = 'token' | 'proof'
type Warn = (topic: string, message: string) => void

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
  // Both are what a look-up returns when it finds nothing.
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
