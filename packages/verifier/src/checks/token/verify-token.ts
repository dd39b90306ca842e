import { isObject } from '../../encoding/json.js'
import { decodeSegment, splitJws } from '../../encoding/jws.js'
import { invokeCallback } from '../../errors/callback.js'
import { Refusal, toRefusal } from '../../errors/refusal.js'
import type { Audience } from '../../issuer/registry.js'
import type { RequestContext } from '../../logging/reporter.js'
import { reportsFailure } from '../custom-checks.js'
import { type ClaimRules, type Claims, checkActive, checkClaims, toVerifiedToken } from './claims.js'
import { checkIdentityNumbers } from './identity.js'
import { reasonForJoseError } from './jose-errors.js'
import type { TokenSource } from './sources.js'

const STANDARD_CLAIMS = ['iss', 'sub', 'aud', 'exp', 'cnf']

/** Verifies tokens with the application's own `verifyToken`. Its results are not cached. */
export function callbackSource(
  verifyToken: (token: string) => unknown,
  audience: Audience | undefined,
  rules: ClaimRules,
): TokenSource {
  async function callVerifyToken(token: string, context: RequestContext): Promise<unknown> {
    try {
      return await verifyToken(token)
    } catch (thrown) {
      const reason = reasonForJoseError(thrown)
      if (reason === undefined) throw thrown
      // jose attaches the payload only to errors that it raises after it has verified the signature.
      const { payload } = thrown as { payload?: unknown }
      if (isObject(payload)) context.caller = toVerifiedToken(payload, undefined)
      throw toRefusal(thrown, reason, 'verifyToken')
    }
  }

  return async (token, _hash, context) => {
    const result = await invokeCallback('verifyToken', () => callVerifyToken(token, context))
    if (!isClaimsSet(result)) throw new Refusal('token_rejected', { detail: 'verifyToken gave no claims' })
    if ('active' in result) checkActive(result.active)
    checkIdentityNumbers(result)
    const json = await invokeCallback('verifyToken', () => JSON.stringify(result))
    const claims = JSON.parse(json) as Claims
    context.caller = toVerifiedToken(claims, undefined)
    checkBindingIsKept(token, claims)
    checkClaims(claims, audience, rules)
    return { claims, json, issuer: undefined, audience }
  }
}

/** False for what a callback may return by mistake, such as an error, a `Response` or a failed `safeParse`. */
function isClaimsSet(result: unknown): result is Claims {
  if (!isObject(result) || result instanceof Error) return false
  if (STANDARD_CLAIMS.some((name) => result[name] !== undefined)) return true
  const isBuiltIn = Object.prototype.toString.call(result) !== '[object Object]'
  return !isBuiltIn && !reportsFailure(result)
}

/** If the callback left out the `cnf` of a bound JWT, the token would pass as Bearer, with no proof. */
function checkBindingIsKept(token: string, claims: Claims): void {
  if (isObject(claims.cnf) && claims.cnf.jkt !== undefined) return
  const segments = splitJws(token)
  if (!segments) return
  const cnf = decodeSegment(segments[1])?.cnf
  if (isObject(cnf) && cnf.jkt !== undefined) {
    const detail =
      "verifyToken left out the token's cnf claim. Return the whole payload, not a part or a wrapper"
    throw new Refusal('token_rejected', { detail })
  }
}
