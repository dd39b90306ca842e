// The checks of a token's claims. They are the same for JWTs, introspection and `verifyToken`.

import { isObject } from '../encoding/json.js'
import { invokeCallback } from '../errors/callback.js'
import { Refusal } from '../errors/refusal.js'
import type { Audience } from '../issuer/audience.js'
import type { Reporter } from '../logging/reporter.js'
import { type Claims, checkIdentity } from './identity.js'
import type { VerifiedToken } from './record.js'

/** As seconds this is in the year 5138, and as milliseconds in 1973. */
const LARGEST_TIME_IN_SECONDS = 1e11
const EXP_IN_MILLISECONDS =
  "a token's exp seems to be in milliseconds, so the token never expires. " +
  'Write exp in seconds when you sign it, as in Math.floor(Date.now() / 1000) + 900.'

export interface ClaimSettings {
  clockSkew: number
  /** If this callback is set, it decides whether a token with no `aud` passes. */
  allowMissingAudience: ((token: VerifiedToken) => unknown) | undefined
  warn: Reporter['warn']
}

/**
 * Checks the token's kind, ids, audience and lifetime. This runs on every request, even if the token is cached.
 * With `deferMissingAudience`, a missing `aud` is not refused yet, as a JWT or its introspection may supply it.
 */
export function checkClaims(
  claims: Claims,
  audience: Audience | undefined,
  settings: ClaimSettings,
  { deferMissingAudience = false } = {},
): void {
  const kind = findOtherTokenKind(claims)
  if (kind) throw new Refusal('token_wrong_kind', { received: kind })
  checkIdentity(claims)
  if (audience && claims.aud === undefined) {
    if (!deferMissingAudience && !settings.allowMissingAudience) throw missingAudience(audience)
  } else if (audience && !hasAudience(claims.aud, audience)) {
    const expected = audience.values.join(' or ')
    throw new Refusal('token_audience_mismatch', { expected, received: claims.aud ?? 'no aud' })
  }
  checkLifetime(claims, settings.clockSkew)
  if (Number(claims.exp) > LARGEST_TIME_IN_SECONDS) settings.warn('exp in milliseconds', EXP_IN_MILLISECONDS)
}

/** Whether `aud`, a string or a list, names this API (RFC 7519 §4.1.3). */
export function hasAudience(aud: unknown, { accepted }: Audience): boolean {
  if (Array.isArray(aud)) return accepted.some((ours) => aud.includes(ours))
  return accepted.some((ours) => ours === aud)
}

/** A token that has no `aud` from any source passes only if `token.allowMissingAudience` says so. */
export async function checkMissingAudience(
  token: VerifiedToken,
  audience: Audience,
  { allowMissingAudience }: ClaimSettings,
): Promise<void> {
  const allowed = await invokeCallback('token.allowMissingAudience', () => allowMissingAudience?.(token))
  if (allowed !== true) throw missingAudience(audience)
}

function missingAudience({ values }: Audience): Refusal {
  return new Refusal('token_audience_mismatch', {
    expected: values.join(' or '),
    received: 'no aud',
    detail:
      "If a JWT's aud is only in its introspection response, as with Keycloak's lightweight tokens, set " +
      'introspection.always. Otherwise have the issuer add aud. The last resort is token.allowMissingAudience.',
  })
}

/** RFC 7662 §2.2. `explainInactive` may name a likely cause for `active: false`. */
export function checkActive(active: unknown, explainInactive?: () => string | undefined): void {
  if (active === true) return
  if (active === false) throw new Refusal('token_inactive', { detail: explainInactive?.() })
  const type = active === null ? 'null' : typeof active
  throw new Refusal('token_inactive', { detail: `"active" is not a boolean: its type is ${type}` })
}

export function checkLifetime(claims: Claims, clockSkew: number): void {
  const now = Math.floor(Date.now() / 1000)
  const exp = readTimeClaim(claims, 'exp')
  const nbf = readTimeClaim(claims, 'nbf')
  if (exp !== undefined && exp <= now - clockSkew) {
    throw new Refusal('token_expired', { expected: `exp after ${now}`, received: exp, offset: exp - now })
  }
  if (nbf !== undefined && nbf > now + clockSkew) {
    const offset = nbf - now
    throw new Refusal('token_not_yet_valid', { expected: `nbf up to ${now}`, received: nbf, offset })
  }
}

export function readTimeClaim(claims: Claims, name: string): number | undefined {
  const value = claims[name]
  if (value === undefined || (typeof value === 'number' && Number.isFinite(value))) return value
  throw new Refusal('token_claim_invalid', { expected: `${name} as a number`, received: value })
}

/** The claims in which issuers say what a token is for. */
const KIND_CLAIMS = ['typ', 'token_type', 'token_use', 'purpose']
const OTHER_KIND = /^(?:id|refresh|offline|logout)(?:[_-]?token)?$/i
const LOGOUT_EVENT = 'http://schemas.openid.net/event/backchannel-logout'

/** Says what the token is, if its claims show that it is not an access token. */
export function findOtherTokenKind(claims: Claims): string | undefined {
  for (const name of KIND_CLAIMS) {
    const value = claims[name]
    if (typeof value === 'string' && OTHER_KIND.test(value)) return `${name}: ${value}`
  }
  if (claims.at_hash !== undefined || claims.c_hash !== undefined) return 'an ID token'
  if (claims.htm !== undefined && claims.htu !== undefined) return 'a DPoP proof'
  if (isObject(claims.events) && LOGOUT_EVENT in claims.events) return 'a logout token'
  return undefined
}
