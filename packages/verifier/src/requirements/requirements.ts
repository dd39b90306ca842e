// Who is calling, and what a route can require of them.

import {
  optionError,
  validateBoolean,
  validateFunction,
  validateKeys,
  validateScopes,
} from '../config/validate.js'
import { isObject } from '../encoding/json.js'
import type { Scheme } from '../errors/challenge.js'
import type { Proof } from '../proof/parse.js'
import type { VerifiedToken } from '../token/record.js'

/** Who is calling. Each request gets its own copy. */
export interface Auth extends VerifiedToken {
  /** How the token was sent. */
  readonly scheme: Scheme
  /** The access token. It is left out when an `Auth` is logged, serialised or spread. */
  readonly token: string
  /** The proof, if one was sent. With a Bearer token any key may have signed it, so check `scheme` to learn if the token is bound. */
  readonly proof: Proof | undefined
}

type ClaimValue = string | number | boolean | null

interface RequiredClaims {
  readonly [name: string]: ClaimValue | readonly ClaimValue[] | RequiredClaims
}

/** What a route requires of its caller. The caller must meet every requirement that is given. `Req` is the framework's request. */
export interface Requirements<Req = unknown> {
  /** The token must have all of these scopes. */
  scopes?: readonly string[]
  /** The token must have at least one of these scopes. */
  anyScope?: readonly string[]
  /**
   * Each claim must equal its value or, if the claim is an array, contain it. `{ roles: ['a', 'b'] }` requires
   * both roles. Nest objects to reach a nested claim: `{ realm_access: { roles: 'admin' } }`.
   */
  claims?: RequiredClaims
  /** Your own rule. Only `true` passes, and a throw gives 503. In Fastify it sees the body only in a `preValidation` or `preHandler` hook. */
  check?: (auth: Auth, request: Req) => boolean | Promise<boolean>
  /** The token's `acr` must be one of these (RFC 9470). */
  acr?: string | readonly string[]
  /** The user must have signed in at most this many seconds ago, according to the token's `auth_time` (RFC 9470). */
  maxAge?: number
  /** Refuse the Bearer scheme on this route. Default: false. */
  bound?: boolean
}

export interface RequirementSettings<Req> extends Omit<Requirements<Req>, 'acr' | 'claims'> {
  acr?: readonly string[]
  claims: [path: string[], values: readonly ClaimValue[]][]
}

export const REQUIREMENTS = ['scopes', 'anyScope', 'claims', 'check', 'acr', 'maxAge', 'bound']

/** Throws for anything doubtful, as a requirement that is skipped would leave the route open. */
export function readRequirements<Req>(given: Requirements<Req>): RequirementSettings<Req> {
  for (const [name, value] of Object.entries(validateKeys(given, 'requires', REQUIREMENTS))) {
    if (value === undefined)
      throw optionError(`requires.${name}`, 'is undefined: give it a value or leave it out')
  }
  const { acr, maxAge } = given
  if (maxAge !== undefined && !(Number.isSafeInteger(maxAge) && maxAge >= 0)) {
    throw optionError('requires.maxAge', 'must be a whole number of seconds, 0 or more')
  }
  return {
    scopes: validateScopes(given.scopes, 'requires.scopes'),
    anyScope: validateScopes(given.anyScope, 'requires.anyScope'),
    claims: given.claims === undefined ? [] : readClaims(given.claims),
    check: validateFunction(given.check, 'requires.check'),
    acr: validateScopes(typeof acr === 'string' ? [acr] : acr, 'requires.acr'),
    maxAge,
    bound: validateBoolean(given.bound, 'requires.bound'),
  }
}

function readClaims(claims: unknown, above: string[] = []): RequirementSettings<unknown>['claims'] {
  const option = (path: string[]): string => ['requires.claims', ...path].join('.')
  const entries = isObject(claims) ? Object.entries(claims) : []
  if (entries.length === 0) throw optionError(option(above), 'must map one or more claim names to values')
  return entries.flatMap(([name, value]): RequirementSettings<unknown>['claims'] => {
    const path = [...above, name]
    if (Object.prototype.toString.call(value) === '[object Object]') return readClaims(value, path)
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
