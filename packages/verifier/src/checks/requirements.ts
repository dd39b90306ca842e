import type { Scheme } from '../answer/challenge.js'
import { consult } from '../answer/consult.js'
import type { Reason } from '../answer/reasons.js'
import { Refusal } from '../answer/refusal.js'
import { isObject } from '../encoding/json.js'
import type { Auth } from './auth.js'
import { type Claims, describeToken, type Vouched } from './token/claims.js'

export type ClaimValue = string | number | boolean | null

interface RequiredClaims {
  readonly [name: string]: ClaimValue | readonly ClaimValue[] | RequiredClaims
}

/** What a route requires of its caller. All that are given must hold. `Req` is the framework's request. */
export interface Requirements<Req = unknown> {
  /** The token must have all of these scopes. */
  scopes?: readonly string[]
  /** The token must have at least one of these scopes. */
  anyScope?: readonly string[]
  /** Each claim must equal its value or, if it is an array, contain it. A list requires several, and an object descends. */
  claims?: RequiredClaims
  /** Your own rule. Only true passes; a throw is an outage. In Fastify it runs before the body is parsed. */
  check?: (auth: Auth, request: Req) => boolean | Promise<boolean>
  /** The token's `acr` must be one of these (RFC 9470). */
  acr?: string | readonly string[]
  /** The most seconds since the user signed in, by the token's `auth_time` (RFC 9470). */
  maxAge?: number
  /** Refuse the Bearer scheme on this route. Default: false. */
  bound?: boolean
}

export interface RequirementRules<Req> extends Omit<Requirements<Req>, 'acr' | 'claims'> {
  acr?: readonly string[]
  claims: [path: string[], values: readonly ClaimValue[]][]
}

export async function checkRequirements<Req>(
  rules: RequirementRules<Req>,
  { auth, scheme, token }: { auth: Auth; scheme: Scheme; token: Omit<Vouched, 'claims'> },
  request: Req,
  clockSkew: number,
): Promise<void> {
  // Read afresh from what the issuer said, whatever earlier middleware did to `auth`.
  const { claims, scopes } = describeToken(JSON.parse(token.json) as Claims, token.issuer)
  if (rules.bound && scheme !== 'DPoP')
    throw new Refusal('bearer_not_allowed', { detail: 'the route is bound' })
  checkPermissions(rules, claims, scopes)
  checkSignIn(rules, claims, clockSkew)
  const { check } = rules
  if (check && (await consult('check', () => check(auth, request))) !== true) {
    throw new Refusal('check_failed', { parameters: scopeParameter(rules) })
  }
}

/** RFC 6750 §3.1 */
function checkPermissions<Req>(rules: RequirementRules<Req>, claims: Claims, granted: string[]): void {
  const has = (scope: string): boolean => granted.includes(scope)
  const refuse = (reason: Reason, expected: unknown, received: unknown): Refusal =>
    new Refusal(reason, { expected, received, parameters: scopeParameter(rules) })

  if (rules.scopes && !rules.scopes.every(has))
    throw refuse('scope_missing', rules.scopes.join(' '), granted.join(' '))
  if (rules.anyScope && !rules.anyScope.some(has)) {
    throw refuse('scope_missing', rules.anyScope.join(' or '), granted.join(' '))
  }
  for (const [path, values] of rules.claims) {
    const claim = path.reduce<unknown>(
      (level, name) => (isObject(level) && Object.hasOwn(level, name) ? level[name] : undefined),
      claims,
    )
    const name = path.join('.')
    if (!values.every((value) => claim === value || (Array.isArray(claim) && claim.includes(value)))) {
      throw refuse('claim_mismatch', `${name}: ${values.join(' and ')}`, claim ?? `no ${name}`)
    }
  }
}

function scopeParameter<Req>({ scopes = [], anyScope = [] }: RequirementRules<Req>): Record<string, string> {
  const scope = [...new Set([...scopes, ...anyScope])].join(' ')
  return scope ? { scope } : {}
}

/** RFC 9470 §3. The challenge names both demands, so that one new sign-in meets them. */
function checkSignIn<Req>({ acr, maxAge }: RequirementRules<Req>, claims: Claims, clockSkew: number): void {
  const parameters = {
    ...(acr && { acr_values: acr.join(' ') }),
    ...(maxAge !== undefined && { max_age: String(maxAge) }),
  }
  if (acr && !acr.some((value) => value === claims.acr)) {
    const received = claims.acr ?? 'no acr'
    throw new Refusal('acr_insufficient', { expected: acr.join(' or '), received, parameters })
  }
  if (maxAge === undefined) return
  const age =
    typeof claims.auth_time === 'number' ? Math.floor(Date.now() / 1000) - claims.auth_time : undefined
  if (age === undefined || age > maxAge + clockSkew || age < -clockSkew) {
    const received = age === undefined ? 'no auth_time' : `${age} s ago`
    throw new Refusal('authentication_too_old', { expected: `at most ${maxAge} s ago`, received, parameters })
  }
}
