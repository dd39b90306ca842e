import { LRUCache } from 'lru-cache'
import type { JsonObject } from '../../encoding/json.js'
import { Refusal } from '../../errors/refusal.js'
import { warnOfTrailingSlash } from '../../issuer/advice.js'
import type { Introspection } from '../../issuer/introspection.js'
import type { Issuer } from '../../issuer/registry.js'
import type { RequestContext } from '../../logging/reporter.js'
import type { Stopwatch } from '../../runtime/clock.js'
import { createTokenCache } from './cache.js'
import { type Claims, checkActive, checkClaims, toVerifiedToken, type VerifiedClaims } from './claims.js'
import { isIdClaim, refuseUnsafeNumericIds } from './identity.js'
import type { JwtRules } from './jwt.js'

const MAX_RECENTLY_ACTIVE = 50_000

/** A token to ask an issuer about. */
interface Candidate {
  token: string
  hash: string
  issuer: Issuer
  introspection: Introspection
  /** Its verified claims, if it is a JWT. */
  signedClaims: Claims | undefined
}

interface CachedResponse {
  json: string
  /** Started before the issuer was asked, so that a slow response does not live longer. */
  age: Stopwatch
  /** The token's `exp`. After it the issuer is asked again, as it may have extended the token's life. */
  expiresAt: number
}

/** Verifies tokens by introspection (RFC 7662). Only active tokens are cached, so junk fills no memory. */
export class IntrospectionVerifier {
  readonly #rules: JwtRules
  readonly #cache = createTokenCache<CachedResponse>()
  readonly #recentlyActive = new LRUCache<string, true>({
    maxSize: MAX_RECENTLY_ACTIVE,
    sizeCalculation: () => 1,
  })

  constructor(rules: JwtRules) {
    this.#rules = rules
  }

  async verify(candidate: Candidate, context: RequestContext): Promise<VerifiedClaims> {
    const { hash, issuer, introspection, signedClaims } = candidate
    const cached = this.#getCached(candidate)
    const response = cached ?? (await this.#introspect(candidate))
    const claims = JSON.parse(response.json) as Claims

    const isJwt = signedClaims !== undefined
    if (!isJwt) context.caller = toVerifiedToken(claims, issuer.url)
    // Requiring `aud` of an opaque token also stops refresh tokens, which some issuers call active and do not mark.
    checkClaims(claims, issuer.audience, this.#rules, { deferMissingAudience: isJwt })

    if (!cached) {
      if (!isJwt) this.#recentlyActive.set(hash, true)
      if (introspection.cacheTtl > 0) this.#cache.set(hash, response)
    }
    return { claims, json: response.json, issuer: issuer.url, audience: issuer.audience }
  }

  #getCached({ hash, introspection }: Candidate): CachedResponse | undefined {
    const cached = this.#cache.get(hash)
    if (!cached) return undefined
    if (cached.age.elapsed() < introspection.cacheTtl && Date.now() / 1000 < cached.expiresAt) return cached
    this.#cache.delete(hash)
    return undefined
  }

  async #introspect(candidate: Candidate): Promise<CachedResponse> {
    const { token, hash, issuer, introspection, signedClaims } = candidate
    const isKnown = signedClaims !== undefined || this.#recentlyActive.has(hash)
    const { body, age } = await introspection.introspect(token, isKnown)
    this.#recentlyActive.delete(hash)
    checkActive(body.active, () => explainInactive(candidate))

    const claims = withoutEmptyMembers(body)
    if (claims.iss !== undefined && claims.iss !== issuer.url) {
      warnOfTrailingSlash(issuer, claims.iss, this.#rules.warn)
      throw new Refusal('token_issuer_unknown', { expected: issuer.url, received: claims.iss })
    }
    refuseUnsafeNumericIds(claims)
    const expiresAt = typeof claims.exp === 'number' ? claims.exp : Number.POSITIVE_INFINITY
    return { json: JSON.stringify(claims), age, expiresAt }
  }
}

/** Some issuers write null, or an empty id, for a member that they do not have. */
function withoutEmptyMembers(response: JsonObject): Claims {
  const members = Object.entries(response).filter(([name, value]) => {
    if (value === '') return !isIdClaim(name)
    return value !== null
  })
  return Object.fromEntries(members)
}

/** Names the set-up mistakes for which an issuer calls a good token inactive. */
function explainInactive({ issuer, introspection, signedClaims }: Candidate): string | undefined {
  const { clientId, endpoint } = introspection
  const causes: string[] = []
  if (signedClaims && ![signedClaims.aud].flat().includes(clientId)) {
    causes.push(
      `Keycloak also answers so when introspection.clientId (${clientId}) is not in the token's aud: add an audience mapper for that client.`,
    )
  }
  if (endpoint !== undefined && new URL(endpoint).origin !== new URL(issuer.url).origin) {
    causes.push(
      "introspection.endpoint is on another host than the issuer, which may take that address for another issuer's: start Keycloak with --hostname.",
    )
  }
  if (causes.length === 0) return undefined
  return ['The token may be revoked.', ...causes].join(' ')
}
