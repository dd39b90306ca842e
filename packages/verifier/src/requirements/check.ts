import { isObject } from '../encoding/json.js'
import { invokeCallback } from '../errors/callback.js'
import type { Scheme } from '../errors/challenge.js'
import type { Reason } from '../errors/reasons.js'
import { Refusal } from '../errors/refusal.js'
import type { Claims, VerifiedToken } from '../token/claims.js'
import type { Auth, RequirementRules } from './requirements.js'

export async function checkRequirements<Req>(
  rules: RequirementRules<Req>,
  { auth, scheme, token }: { auth: Auth; scheme: Scheme; token: VerifiedToken },
  request: Req,
  clockSkew: number,
): Promise<void> {
  const { claims, scopes } = token
  if (rules.bound && scheme !== 'DPoP')
    throw new Refusal('bearer_not_allowed', { detail: 'the route is bound' })
  checkPermissions(rules, claims, scopes)
  checkSignIn(rules, claims, clockSkew)
  const { check } = rules
  if (!check) return
  const result = await invokeCallback('check', () => check(auth, request))
  if (result !== true) throw new Refusal('check_failed', { parameters: scopeParameter(rules) })
}

/** RFC 6750 §3.1 */
function checkPermissions<Req>(rules: RequirementRules<Req>, claims: Claims, granted: string[]): void {
  const has = (scope: string): boolean => granted.includes(scope)
  const forbidden = (reason: Reason, expected: unknown, received: unknown): Refusal =>
    new Refusal(reason, { expected, received, parameters: scopeParameter(rules) })

  if (rules.scopes && !rules.scopes.every(has))
    throw forbidden('scope_missing', rules.scopes.join(' '), granted.join(' '))
  if (rules.anyScope && !rules.anyScope.some(has)) {
    throw forbidden('scope_missing', rules.anyScope.join(' or '), granted.join(' '))
  }
  for (const [path, values] of rules.claims) {
    const claim = claimAt(path, claims)
    const held: unknown[] = Array.isArray(claim) ? claim : [claim]
    if (!values.every((value) => held.includes(value))) {
      const name = path.join('.')
      throw forbidden('claim_mismatch', `${name}: ${values.join(' and ')}`, claim ?? `no ${name}`)
    }
  }
}

function claimAt(path: string[], claims: Claims): unknown {
  let value: unknown = claims
  for (const name of path) {
    if (!isObject(value) || !Object.hasOwn(value, name)) return undefined
    value = value[name]
  }
  return value
}

function scopeParameter<Req>({ scopes = [], anyScope = [] }: RequirementRules<Req>): Record<string, string> {
  const scope = [...new Set([...scopes, ...anyScope])].join(' ')
  return scope ? { scope } : {}
}

/** RFC 9470 §3. The challenge names both requirements, so that one new sign-in meets them. */
function checkSignIn<Req>({ acr, maxAge }: RequirementRules<Req>, claims: Claims, clockSkew: number): void {
  const parameters: Record<string, string> = {}
  if (acr) parameters.acr_values = acr.join(' ')
  if (maxAge !== undefined) parameters.max_age = String(maxAge)

  if (acr && !acr.some((value) => value === claims.acr)) {
    const received = claims.acr ?? 'no acr'
    throw new Refusal('acr_insufficient', { expected: acr.join(' or '), received, parameters })
  }
  if (maxAge === undefined) return
  const tooOld = (received: string): Refusal =>
    new Refusal('authentication_too_old', { expected: `at most ${maxAge} s ago`, received, parameters })
  if (typeof claims.auth_time !== 'number') throw tooOld('no auth_time')
  const age = Math.floor(Date.now() / 1000) - claims.auth_time
  if (age > maxAge + clockSkew || age < -clockSkew) throw tooOld(`${age} s ago`)
}
