import { isObject } from '../encoding/json.js'
import { invokeCallback } from '../errors/callback.js'
import type { Scheme } from '../errors/challenge.js'
import type { Reason } from '../errors/reasons.js'
import { Refusal } from '../errors/refusal.js'
import type { Claims } from '../token/identity.js'
import { type ImpliedScopes, scopesOf, type TokenRecord } from '../token/record.js'
import type { Auth, RequirementSettings } from './requirements.js'

/** Checks every requirement but `check`. It reads the token's record, because middleware may have changed the `Auth`. */
export function checkClaimRequirements<Req>(
  required: RequirementSettings<Req>,
  scheme: Scheme | undefined,
  record: TokenRecord,
  { impliedScopes, clockSkew }: { impliedScopes: ImpliedScopes; clockSkew: number },
): void {
  if (required.bound && scheme !== 'DPoP')
    throw new Refusal('bearer_not_allowed', { detail: 'the route requires a DPoP-bound token' })
  checkPermissions(required, record.claims, scopesOf(record, impliedScopes))
  checkSignIn(required, record.claims, clockSkew)
}

export async function runRequirementCheck<Req>(
  required: RequirementSettings<Req>,
  auth: Auth,
  request: Req,
): Promise<void> {
  const { check } = required
  const result = await invokeCallback('check', () => check?.(auth, request))
  if (result !== true) throw new Refusal('check_failed', { parameters: scopeParameter(required) })
}

/** RFC 6750 §3.1 */
function checkPermissions<Req>(required: RequirementSettings<Req>, claims: Claims, granted: string[]): void {
  const has = (scope: string): boolean => granted.includes(scope)
  const forbidden = (reason: Reason, expected: unknown, received: unknown): Refusal =>
    new Refusal(reason, { expected, received, parameters: scopeParameter(required) })

  if (required.scopes && !required.scopes.every(has))
    throw forbidden('scope_missing', required.scopes.join(' '), granted.join(' '))
  if (required.anyScope && !required.anyScope.some(has)) {
    throw forbidden('scope_missing', required.anyScope.join(' or '), granted.join(' '))
  }
  for (const [path, values] of required.claims) {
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

function scopeParameter<Req>({
  scopes = [],
  anyScope = [],
}: RequirementSettings<Req>): Record<string, string> {
  const scope = [...new Set([...scopes, ...anyScope])].join(' ')
  return scope ? { scope } : {}
}

/** RFC 9470 §3. The challenge names both requirements, so that one new sign-in meets them. */
function checkSignIn<Req>(
  { acr, maxAge }: RequirementSettings<Req>,
  claims: Claims,
  clockSkew: number,
): void {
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
