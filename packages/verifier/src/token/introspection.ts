import { LRUCache } from 'lru-cache'
import type { JsonObject } from '../encoding/json.js'
import { Refusal } from '../errors/refusal.js'
import { warnOfTrailingSlash } from '../issuer/error.js'
import type { Introspection } from '../issuer/introspection.js'
import type { Issuer } from '../issuer/registry.js'
import type { RequestContext } from '../logging/reporter.js'
import { MIB, WITH_VALID_TOKEN, WITHOUT_VALID_TOKEN } from '../runtime/quota.js'
import type { Stopwatch } from '../runtime/time.js'
import { createTokenCache } from './cache.js'
import { checkActive, checkClaims } from './claims.js'
import { type Claims, isIdClaim, refuseUnsafeNumericIds } from './identity.js'
import type { JwtSettings } from './jwt.js'
import { createRecord, type TokenRecord } from './record.js'

const MAX_RECENTLY_ACTIVE = 50_000
/** An issuer's replicas may not know a new token yet, so the first few refusals of a token are not cached. */
const REFUSALS_NOT_REUSED = 2
/** Each later refusal is cached for twice as long as the one before: 2, 4, 8, 16 and then this many seconds. */
const MAX_REFUSAL_TTL = 30

/** A token to ask an issuer about. */
interface Candidate {
  token: string
  hash: string
  issuer: Issuer
  introspection: Introspection
  /** Its verified claims, if it is a JWT. */
  jwtClaims?: Claims
}

interface Answer {
  record: TokenRecord
  /** Started before the issuer was asked, so that a slow response does not stay in the cache for longer. */
  age: Stopwatch
  /** Set if the token is refused for a reason that time cannot change, such as `active: false`. */
  refusal?: unknown
}

/** Verifies tokens by introspection (RFC 7662). */
export class IntrospectionVerifier {
  readonly #settings: JwtSettings
  readonly #accepted = createTokenCache<Answer & { expiresAt: number }>(24 * MIB)
  /** Keeps a client that repeats a dead token from using up the issuer's rate limit. It is a separate cache, so that made-up tokens cannot evict valid ones. */
  readonly #refused = createTokenCache<Answer & { count: number }>(4 * MIB)
  readonly #recentlyActive = new LRUCache<string, true>({
    maxSize: MAX_RECENTLY_ACTIVE,
    sizeCalculation: () => 1,
  })

  constructor(settings: JwtSettings) {
    this.#settings = settings
  }

  async verify(candidate: Candidate, context: RequestContext): Promise<TokenRecord> {
    const { hash, introspection } = candidate
    const cached = this.#accepted.get(hash)
    if (cached && cached.age.elapsed() < introspection.cacheTtl && Date.now() / 1000 < cached.expiresAt) {
      return this.#check(cached, candidate, context)
    }
    this.#accepted.delete(hash)

    // A cached refusal is never used to accept a token. If it would now pass, as when its `nbf` has come, the issuer is asked.
    const refused = this.#refused.get(hash)
    if (refused && refused.age.elapsed() < refusalTtl(refused.count)) this.#check(refused, candidate, context)

    const answer = await this.#introspect(candidate, context)
    try {
      this.#check(answer, candidate, context)
      this.#rememberAccepted(answer, candidate)
      return answer.record
    } catch (refusal) {
      // The count was read before the call, so requests that shared one call raise it by only one in all.
      this.#refused.set(hash, { ...answer, count: (refused?.count ?? 0) + 1 })
      this.#recentlyActive.delete(hash)
      throw refusal
    }
  }

  async #introspect(candidate: Candidate, { footprint }: RequestContext): Promise<Answer> {
    const { token, hash, issuer, introspection, jwtClaims } = candidate
    const isKnown = jwtClaims !== undefined || this.#recentlyActive.has(hash)
    footprint.countAgainst(isKnown ? WITH_VALID_TOKEN : WITHOUT_VALID_TOKEN)
    const { body, age, error } = await introspection.introspect(token, isKnown)
    const claims = withoutEmptyMembers(body)
    const record = createRecord(JSON.stringify(claims), issuer)
    try {
      checkActive(body.active, () => error ?? explainInactive(candidate))
      if (claims.iss !== undefined && claims.iss !== issuer.url) {
        warnOfTrailingSlash(issuer, claims.iss, this.#settings.warn)
        throw new Refusal('token_issuer_unknown', { expected: issuer.url, received: claims.iss })
      }
      refuseUnsafeNumericIds(claims)
      return { record, age }
    } catch (refusal) {
      return { record, age, refusal }
    }
  }

  #check(
    { record, refusal }: Answer,
    { issuer, jwtClaims }: Candidate,
    context: RequestContext,
  ): TokenRecord {
    if (refusal) throw refusal
    const isJwt = jwtClaims !== undefined
    if (!isJwt) context.caller = record
    // Requiring `aud` of an opaque token also stops refresh tokens, which some issuers call active and do not mark.
    checkClaims(record.claims, issuer.audience, this.#settings, { deferMissingAudience: isJwt })
    return record
  }

  #rememberAccepted(answer: Answer, { hash, introspection, jwtClaims }: Candidate): void {
    this.#refused.delete(hash)
    if (!jwtClaims) this.#recentlyActive.set(hash, true)
    // At `exp` the issuer is asked again, as it may have extended the token's life. If it still calls the token
    // active, that answer is cached until the clock skew has run out.
    const { exp } = answer.record.claims
    let expiresAt = typeof exp === 'number' ? exp : Number.POSITIVE_INFINITY
    if (expiresAt <= Date.now() / 1000) expiresAt += this.#settings.clockSkew
    if (introspection.cacheTtl > 0) this.#accepted.set(hash, { ...answer, expiresAt })
  }
}

/** The seconds for which a refusal is cached, when the issuer has refused the token `count` times in a row. */
function refusalTtl(count: number): number {
  if (count <= REFUSALS_NOT_REUSED) return 0
  return Math.min(2 ** (count - REFUSALS_NOT_REUSED), MAX_REFUSAL_TTL)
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
function explainInactive({ issuer, introspection, jwtClaims }: Candidate): string | undefined {
  const { clientId, endpoint } = introspection
  const causes: string[] = []
  if (jwtClaims && ![jwtClaims.aud].flat().includes(clientId)) {
    causes.push(
      `Keycloak also calls a token inactive when introspection.clientId (${clientId}) is not in the token's aud: add an audience mapper for that client.`,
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
