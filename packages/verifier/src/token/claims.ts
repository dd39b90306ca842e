// A token's claims: the view of them that the application gets, and the checks that hold whatever their source.

import { isNonEmptyString, isObject } from '../encoding/json.js'
import { invokeCallback } from '../errors/callback.js'
import { Refusal } from '../errors/refusal.js'
import type { Audience } from '../issuer/audience.js'
import type { Reporter, RequestContext } from '../logging/reporter.js'
import { checkIdentity, clientIdClaimName, readId } from './identity.js'

/** The claims of a token or proof. */
export type Claims = Record<string, unknown>

/**
 * The claims of a verified token. Any claim is `unknown` until you declare it. A declaration checks nothing,
 * so give the same schema to `token.schema`.
 *
 * @example
 * ```ts
 * import { dpop } from 'dpop-guard/express'
 * import { z } from 'zod'
 *
 * const schema = z.object({ org_id: z.string() })
 * declare module 'dpop-guard' {
 *   interface TokenClaims extends z.infer<typeof schema> {}
 * }
 * const guard = dpop({ token: { schema } })
 * ```
 */
export interface TokenClaims {
  [name: string]: unknown
}

/** An access token that has been verified. Each request gets its own copy. */
export interface VerifiedToken {
  /** All the token's claims, or the introspection response. */
  claims: TokenClaims
  /** Who issued it. Undefined only if `verifyToken` gave no `iss`. */
  issuer: string | undefined
  /** The `sub` claim. A whole number is given as its decimal text. */
  subject: string | undefined
  /** From `client_id`, `azp`, `cid` or `appid`. */
  clientId: string | undefined
  /** From `scope` or `scp`, with any that `token.impliedScopes` adds. Empty if there is neither. */
  scopes: string[]
}

/** The claims of a token that its issuer stands behind. They have passed `checkClaims`. */
export interface VerifiedClaims {
  /** This request's own copy. */
  claims: Claims
  /** The same claims as text, which no callback or middleware can change. */
  json: string
  /** The JWT's own payload as text, if introspection or `verifyToken` may have given other claims. */
  jwtJson?: string
  issuer: string | undefined
  audience: Audience | undefined
}

/** Verifies an access token, with its issuer or with `verifyToken`. `hash` is the token's SHA-256. */
export type TokenSource = (token: string, hash: string, context: RequestContext) => Promise<VerifiedClaims>

/** A setting for all clients, or a function that decides for each token. */
export type TokenPolicy = boolean | ((token: VerifiedToken) => boolean | Promise<boolean>)

export function toVerifiedToken(claims: Claims, issuer: string | undefined): VerifiedToken {
  return {
    claims,
    issuer: issuer ?? (isNonEmptyString(claims.iss) ? claims.iss : undefined),
    subject: readId(claims.sub),
    clientId: readId(claims[clientIdClaimName(claims)]),
    scopes: readScopes(claims.scope ?? claims.scp),
  }
}

/** Returns a new copy of the token as the issuer wrote it, whatever has been done to earlier copies. */
export function rereadToken({ json, issuer }: VerifiedClaims): VerifiedToken {
  return toVerifiedToken(JSON.parse(json) as Claims, issuer)
}

/** `token.impliedScopes`: the scopes that each scope brings with it. */
export type ImpliedScopes = ReadonlyMap<string, readonly string[]>

export function addImpliedScopes(token: VerifiedToken, implied: ImpliedScopes): void {
  if (implied.size === 0) return
  const scopes = new Set(token.scopes)
  // A loop over a set also visits what is added meanwhile, but nothing twice. So chains are followed, and circles end.
  for (const scope of scopes) {
    for (const other of implied.get(scope) ?? []) scopes.add(other)
  }
  token.scopes = [...scopes]
}

function readScopes(scope: unknown): string[] {
  if (typeof scope === 'string') return scope.split(' ').filter(isNonEmptyString)
  if (Array.isArray(scope)) return scope.filter(isNonEmptyString)
  return []
}

/** Some issuers use the opaque token itself as `jti`. Claims get logged, so that `jti` is made non-enumerable. */
export function hideTokenInJti(claims: Claims, accessToken: string): void {
  if (claims.jti === accessToken) Object.defineProperty(claims, 'jti', { enumerable: false })
}

/** As seconds this is in the year 5138, and as milliseconds in 1973. */
const LARGEST_TIME_IN_SECONDS = 1e11
const EXP_IN_MILLISECONDS =
  "a token's exp seems to be in milliseconds, so the token never expires. " +
  'Write exp in seconds when you sign it, as in Math.floor(Date.now() / 1000) + 900.'

export interface ClaimRules {
  clockSkew: number
  /** If this is set, a missing `aud` is left for it to judge. */
  allowMissingAudience: ((token: VerifiedToken) => unknown) | undefined
  warn: Reporter['warn']
}

/**
 * The checks that hold wherever the claims came from. They run on every request, cached or not.
 * With `deferMissingAudience`, a missing `aud` is not refused yet, as a JWT or its introspection may supply it.
 */
export function checkClaims(
  claims: Claims,
  audience: Audience | undefined,
  rules: ClaimRules,
  { deferMissingAudience = false } = {},
): void {
  const kind = findOtherTokenKind(claims)
  if (kind) throw new Refusal('token_wrong_kind', { received: kind })
  checkIdentity(claims)
  if (audience) {
    if (claims.aud !== undefined) checkAudience(claims.aud, audience)
    else if (!deferMissingAudience && !rules.allowMissingAudience) throw missingAudience(audience)
  }
  checkLifetime(claims, rules.clockSkew)
  if (Number(claims.exp) > LARGEST_TIME_IN_SECONDS) rules.warn('exp in milliseconds', EXP_IN_MILLISECONDS)
}

/** Whether `aud`, a string or a list, names this API (RFC 7519 §4.1.3). */
export function hasAudience(aud: unknown, { accepted }: Audience): boolean {
  if (Array.isArray(aud)) return accepted.some((ours) => aud.includes(ours))
  return accepted.some((ours) => ours === aud)
}

function checkAudience(aud: unknown, audience: Audience): void {
  if (hasAudience(aud, audience)) return
  const expected = audience.values.join(' or ')
  throw new Refusal('token_audience_mismatch', { expected, received: aud ?? 'no aud' })
}

/** A token that has no `aud` from any source passes only if `token.allowMissingAudience` says so. */
export async function checkMissingAudience(
  token: VerifiedToken,
  audience: Audience,
  { allowMissingAudience }: ClaimRules,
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
