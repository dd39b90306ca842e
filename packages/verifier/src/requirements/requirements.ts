import {
  optionError,
  validateBoolean,
  validateFunction,
  validateKeys,
  validateList,
} from '../config/validate.js'
import { isObject } from '../encoding/json.js'
import type { ClaimValue, RequirementRules, Requirements } from './check.js'

export const REQUIREMENTS = ['scopes', 'anyScope', 'claims', 'check', 'acr', 'maxAge', 'bound']

/** RFC 6749 §3.3. It is also what makes these safe to put in a challenge. */
const WORD = /^[!#-[\]-~]+$/

/** Throws for anything doubtful, as a requirement that is skipped would leave the route open. */
export function readRequirements<Req>(given: Requirements<Req>): RequirementRules<Req> {
  for (const [name, value] of Object.entries(validateKeys(given, 'requires', REQUIREMENTS))) {
    if (value === undefined)
      throw optionError(`requires.${name}`, 'is undefined: give it a value or leave it out')
  }
  const { acr, maxAge } = given
  if (maxAge !== undefined && !(Number.isSafeInteger(maxAge) && maxAge >= 0)) {
    throw optionError('requires.maxAge', 'must be a whole number of seconds, 0 or more')
  }
  return {
    scopes: readScopeList(given.scopes, 'requires.scopes'),
    anyScope: readScopeList(given.anyScope, 'requires.anyScope'),
    claims: given.claims === undefined ? [] : claimRules(given.claims),
    check: validateFunction(given.check, 'requires.check'),
    acr: readScopeList(typeof acr === 'string' ? [acr] : acr, 'requires.acr'),
    maxAge,
    bound: validateBoolean(given.bound, 'requires.bound'),
  }
}

/** Reads a list of scopes or `acr` values. */
export function readScopeList(value: unknown, name: string): string[] | undefined {
  if (value === undefined) return undefined
  const what = "names such as ['a', 'b'], in ASCII with no space, quote or backslash"
  return validateList(value, name, what, (word) => WORD.test(word))
}

function claimRules(claims: unknown, above: string[] = []): RequirementRules<unknown>['claims'] {
  const option = (path: string[]): string => ['requires.claims', ...path].join('.')
  const entries = isObject(claims) ? Object.entries(claims) : []
  if (entries.length === 0) throw optionError(option(above), 'must map one or more claim names to values')
  return entries.flatMap(([name, value]): RequirementRules<unknown>['claims'] => {
    const path = [...above, name]
    if (Object.prototype.toString.call(value) === '[object Object]') return claimRules(value, path)
    const values: unknown[] = Array.isArray(value) ? [...value] : [value]
    if (values.length > 0 && values.every(isClaimValue)) return [[path, values]]
    throw optionError(
      option(path),
      'must be a string, number, boolean or null, a list of them, or an object. For more, use check',
    )
  })
}

function isClaimValue(value: unknown): value is ClaimValue {
  return value === null || ['string', 'number', 'boolean'].includes(typeof value)
}
