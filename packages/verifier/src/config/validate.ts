// Errors name the option and the fix. They never repeat a string value, which may be a secret.
// `coverRequest` brings this file into browsers, so it must import nothing from Node.

import { ALGORITHMS } from '../encoding/algorithms.js'
import type { Reporter } from '../logging/reporter.js'

export const DAY = 86_400

/** The advice for an application that has no authorization server. */
export const OWN_TOKENS_ADVICE =
  'If your app signs its own tokens, check them in verifyToken: (token) => jwt.verify(token, secretKey), ' +
  'and give any secret, algorithm or issuer name to that call'
/** The names under which JWT middleware takes what belongs in `verifyToken`. */
const JWT_OPTION = /^(?:token\.)?(?:.*secret.*|.*key|alg|algorithms?|jwt.*|verify)$/i

export function optionError(name: string, problem: string): TypeError {
  return new TypeError(`dpop-guard: "${name}" ${problem}.`)
}

/** Throws unless `value` is an object whose keys are all in `known`. `name` is the option's name, or '' at the top level. */
export function validateKeys<T extends object>(value: T, name: string, known: readonly string[]): T {
  if (typeof value !== 'object' || value === null || Symbol.iterator in value || value instanceof Promise) {
    throw optionError(name || 'options', `must be an object with any of: ${known.join(', ')}`)
  }
  const prefix = name && `${name}.`
  for (const key of Object.keys(value)) {
    if (known.includes(key)) continue
    const meant = nearest(key, known)
    const fix = meant ? `Did you mean "${prefix}${meant}"? ` : ''
    const verifiesTokens = name === 'token' || known.includes('verifyToken')
    const advice = verifiesTokens && JWT_OPTION.test(prefix + key) ? `${OWN_TOKENS_ADVICE}. ` : ''
    throw optionError(prefix + key, `is not an option. ${fix}${advice}The options are: ${known.join(', ')}`)
  }
  return value
}

function nearest(key: string, known: readonly string[]): string | undefined {
  const plain = (name: string): string => name.toLowerCase().replace(/[_-]/g, '').replace(/url/, 'uri')
  const typed = plain(key)
  // `validate` is deprecated, so a misspelling of it gets `check` as the suggestion.
  if (typed.startsWith('valid') && known.includes('check')) return 'check'
  return (
    known.find((name) => plain(name) === typed) ??
    known.find((name) => plain(name).slice(0, 4) === typed.slice(0, 4))
  )
}

export function validateBoolean(value: unknown, name: string, fallback = false): boolean {
  if (value === undefined || typeof value === 'boolean') return value ?? fallback
  throw optionError(name, 'must be true or false')
}

export function validateFunction<T>(value: T, name: string): T {
  if (value === undefined || typeof value === 'function') return value
  throw optionError(name, 'must be a function')
}

export function validatePolicy<T>(value: T, name: string): T {
  if (value === undefined || typeof value === 'boolean' || typeof value === 'function') return value
  throw optionError(name, 'must be true, false or a function that takes the token')
}

export function validateString(value: unknown, name: string): string {
  if (typeof value === 'string' && value.trim() !== '') return value
  throw optionError(name, 'must be a string that is not empty')
}

/** A copy of a list that is not empty, whose items all pass `accepts`. `what` describes the items. */
export function validateList(
  value: unknown,
  name: string,
  what: string,
  accepts: (item: string) => boolean,
): string[] {
  const items: unknown[] = Array.isArray(value) ? [...value] : []
  if (items.length > 0 && items.every((item): item is string => typeof item === 'string' && accepts(item))) {
    return items
  }
  throw optionError(name, `must be a list of one or more ${what}`)
}

export function validateSeconds(
  value: unknown,
  name: string,
  fallback: number,
  least: 0 | 'above 0',
  most: number = DAY,
): number {
  if (value === undefined) return fallback
  if (value === 0 && least === 0) return value
  if (typeof value === 'number' && value > 0 && value <= most) return value
  const range = least === 0 ? 'from 0' : least
  throw optionError(name, `must be a number of seconds (not milliseconds), ${range} up to ${most}`)
}

/** A round number of thousands is in range, but was probably meant as milliseconds, and would loosen a check. */
export function warnOfMilliseconds(seconds: number, name: string, warn: Reporter['warn']): void {
  if (seconds === 0 || seconds % 1000 !== 0) return
  const minutes = Math.round(seconds / 60)
  warn(
    name,
    `"${name}" is ${seconds} seconds, or ${minutes} minutes. If you meant milliseconds, write ${seconds / 1000}.`,
  )
}

export function validateCount(value: unknown, name: string, fallback: number, unit: string): number {
  if (value === undefined) return fallback
  if (typeof value === 'number' && Number.isSafeInteger(value) && value > 0) return value
  throw optionError(name, `must be a whole number of ${unit}, above 0`)
}

export function validateUrl(value: unknown, name: string, query: 'no query' | 'any query'): string {
  const shape = query === 'no query' ? /^https?:\/\/[^\s/?#\\][^\s?#\\]*$/i : /^https?:\/\/[^\s#\\]+$/i
  if (typeof value === 'string' && shape.test(value) && URL.canParse(value)) {
    const { username, password } = new URL(value)
    if (!username && !password) return value
  }
  const parts = query === 'no query' ? 'query, fragment' : 'fragment'
  const advice = /issuer$/i.test(name) ? `. ${OWN_TOKENS_ADVICE}` : ''
  throw optionError(
    name,
    `must be an http(s) URL such as https://example.com, with no ${parts} or password${advice}`,
  )
}

export function validateAlgorithms(value: unknown, name: string): string[] {
  const all = [...ALGORITHMS.keys()]
  if (value === undefined) return all
  const advice = name === 'token.algorithms' ? `. ${OWN_TOKENS_ADVICE}` : ''
  return validateList(value, name, `of ${all.join(', ')}${advice}`, (alg) => ALGORITHMS.has(alg))
}

/** The syntax of a scope (RFC 6749 §3.3). It also makes a scope or `acr` value safe to put in a challenge. */
const WORD = /^[!#-[\]-~]+$/

/** Reads a list of scopes or `acr` values. */
export function validateScopes(value: unknown, name: string): string[] | undefined {
  if (value === undefined) return undefined
  const what = "names such as ['a', 'b'], in ASCII with no space, quote or backslash"
  return validateList(value, name, what, (word) => WORD.test(word))
}
