import { Refusal } from '../../answer/refusal.js'
import { decodeBase64url, decodeSegment, mediaType, splitJws } from '../../encoding/jws.js'
import { describeKeyFailure, warnOfSlash } from '../../issuer/advice.js'
import { type KeySet, WEAK_KEY } from '../../issuer/key-set.js'
import type { Issuer, Registry } from '../../issuer/registry.js'
import type { Reporter, Trace } from '../../report/reporter.js'
import { createTokenCache } from './cache.js'
import {
  type ClaimRules,
  type Claims,
  checkClaims,
  describeToken,
  hasAudience,
  otherKind,
  timeClaim,
} from './claims.js'
import { checkProfile } from './profile.js'

export interface JwtRules extends ClaimRules {
  algorithms: string[]
  warn: Reporter['warn']
  rfc9068: boolean
}

interface CachedJwt {
  json: string
  /** The issuer's URL and not the issuer, so that the cache keeps no evicted tenant's keys alive. */
  iss: string
  /** The version of the key set that verified the signature. The entry is void under any other. */
  keysVersion: string
}

export interface VerifiedJwt {
  claims: Claims
  json: string
  issuer: Issuer
}

/** Verifies JWT access tokens. A token's signature is verified once, and its claims on every request. */
export class JwtVerifier {
  readonly #registry: Registry
  readonly #rules: JwtRules
  readonly #cache = createTokenCache<CachedJwt>()

  constructor(registry: Registry, rules: JwtRules) {
    this.#registry = registry
    this.#rules = rules
  }

  /** Returns undefined if the token is not a JWT at all. */
  async verify(token: string, hash: string, trace: Trace): Promise<VerifiedJwt | undefined> {
    let issuer: Issuer | undefined
    const cached = this.#cache.get(hash)
    if (cached) {
      issuer = await this.#findIssuer(cached.iss)
      if (issuer.keys.held()?.version === cached.keysVersion) {
        const claims = JSON.parse(cached.json) as Claims
        this.#checkClaims(claims, issuer, trace)
        return { claims, json: cached.json, issuer }
      }
    }

    const jwt = decode(token, this.#rules)
    if (!jwt) return undefined
    const claims = jwt.payload
    issuer ??= await this.#findIssuer(claims.iss)
    const keysVersion = await verify(jwt, issuer)
    this.#checkClaims(claims, issuer, trace)
    if (claims.exp === undefined) throw new Refusal('token_claim_invalid', { detail: 'exp is missing' })
    timeClaim(claims, 'iat')
    if (this.#rules.rfc9068) checkProfile(claims)

    this.#registry.markProven?.(issuer)
    const json = JSON.stringify(claims)
    this.#cache.set(hash, { json, iss: issuer.url, keysVersion })
    return { claims, json, issuer }
  }

  async #findIssuer(iss: unknown): Promise<Issuer> {
    if (typeof iss === 'string') {
      const issuer = await this.#registry.find(iss)
      if (issuer) return issuer
    }
    const { listed } = this.#registry
    for (const issuer of listed) warnOfSlash(issuer, iss, this.#rules.warn)
    const expected = listed.map(({ url }) => url).join(' or ') || 'a known tenant'
    throw new Refusal('token_issuer_unknown', { expected, received: iss ?? 'no iss' })
  }

  #checkClaims(claims: Claims, issuer: Issuer, trace: Trace): void {
    // The signature is good, so the event may say whose token this is, even if a claim now refuses it.
    trace.client = describeToken(claims, issuer.url)
    checkClaims(claims, issuer.audience, this.#rules, issuer.introspection?.always)
  }
}

/** A token in its parts. Nothing in it has been verified. */
interface Jwt {
  alg: string
  kid: unknown
  payload: Claims
  signed: Buffer
  signature: Buffer
}

/** Reads just enough to choose the keys. A `jku`, `x5u` or `jwk` in the header is never looked at. */
function decode(token: string, rules: JwtRules): Jwt | undefined {
  const segments = splitJws(token)
  const header = segments && decodeSegment(segments[0])
  if (!segments || typeof header?.alg !== 'string') return undefined
  if (!rules.algorithms.includes(header.alg)) {
    // Keycloak signs its refresh tokens with HS512, and to allow that algorithm would be the wrong fix.
    const kind = otherKind(decodeSegment(segments[1]) ?? {})
    if (kind && /refresh|offline/i.test(kind)) {
      const detail = `it is signed with ${header.alg} and seems to be a refresh token. Send the access token`
      throw new Refusal('token_wrong_kind', { received: kind, detail })
    }
    throw new Refusal('token_alg_not_allowed', { expected: rules.algorithms.join(' '), received: header.alg })
  }
  const typ = mediaType(header.typ)
  if (typ !== 'at+jwt' && (rules.rfc9068 || (header.typ !== undefined && typ !== 'jwt'))) {
    const expected = rules.rfc9068 ? 'typ at+jwt' : 'typ at+jwt, JWT or none'
    throw new Refusal('token_wrong_kind', { expected, received: header.typ ?? 'no typ' })
  }
  const payload = decodeSegment(segments[1])
  const signature = payload && decodeBase64url(segments[2])
  if (!signature) throw new Refusal('token_malformed')
  // RFC 7515 §4.1.11: we understand no extension.
  if (header.crit !== undefined) throw new Refusal('token_malformed', { detail: 'its header has crit' })
  const signed = Buffer.from(token.slice(0, token.lastIndexOf('.')), 'latin1')
  return { alg: header.alg, kid: header.kid, payload, signed, signature }
}

/** Gives the version of the key set that verified the signature. */
async function verify(jwt: Jwt, issuer: Issuer): Promise<string> {
  const unavailable = (thrown: unknown): never => {
    throw new Refusal('keys_unavailable', { detail: describeKeyFailure(issuer.url, thrown) })
  }
  const held = issuer.keys.held()
  const keys = held ?? (await issuer.keys.current().catch(unavailable))
  let refusal = await signatureFault(jwt, keys, issuer)
  if (!refusal) return keys.version

  // A signature that fails is the only sign of a new key that has no `kid`, or the `kid` of an old one.
  // While the issuer is down, an unknown key may be an honest client's: that is an outage, not a bad token.
  const unknown = refusal.reason === 'token_key_unknown' || jwt.kid === undefined
  const fresh = await issuer.keys.reloaded(!held).catch(unknown ? unavailable : () => keys)
  if (fresh !== keys) refusal = await signatureFault(jwt, fresh, issuer)
  if (refusal) throw refusal
  return fresh.version
}

async function signatureFault(jwt: Jwt, keys: KeySet, issuer: Issuer): Promise<Refusal | undefined> {
  const { alg, kid, payload, signed, signature } = jwt
  const candidates = await keys.candidates(alg, kid)
  for (const check of candidates)
    if (typeof check !== 'string' && (await check(signed, signature))) return undefined

  const tried = candidates.some((check) => typeof check !== 'string')
  const details: string[] = []
  if (!tried && candidates.length > 0)
    details.push(`the key is unusable: ${[...new Set(candidates)].join(', or ')}`)
  // Only Microsoft Graph can verify the tokens that Entra ID issues for it.
  if (payload.aud !== undefined && !hasAudience(payload.aud, issuer.audience)) {
    details.push(`the token seems meant for another API, as its aud is ${JSON.stringify(payload.aud)}`)
  }
  const reason = tried || candidates.includes(WEAK_KEY) ? 'token_signature_invalid' : 'token_key_unknown'
  return new Refusal(reason, {
    expected: `a key of ${issuer.url}`,
    received: { alg, kid },
    detail: details.join('; ') || undefined,
  })
}
