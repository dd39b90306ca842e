import { decodeBase64url, decodeSegment, mediaType, signingInputOf, splitJws } from '../encoding/jws.js'
import { Refusal } from '../errors/refusal.js'
import { describeKeyFailure, issuerErrorsOf } from '../issuer/error.js'
import type { KeyFault, KeySet } from '../issuer/key-set.js'
import type { Issuer } from '../issuer/registry.js'
import type { RequestContext } from '../logging/reporter.js'
import { verifyInTurn } from '../request/slow-signatures.js'
import { WITHOUT_VALID_TOKEN } from '../runtime/quota.js'
import { type ClaimSettings, checkClaims, findOtherTokenKind, hasAudience, readTimeClaim } from './claims.js'
import { type Claims, identify } from './identity.js'
import { checkProfile } from './profile.js'
import { createRecord, type TokenRecord } from './record.js'

export const VERIFY_TOKEN_ADVICE = 'If your app issues its own tokens, check them in verifyToken'

const NO_JWKS = 'the token is a JWT, but its issuer publishes no keys. If it has some, set jwksUri'

export interface JwtSettings extends ClaimSettings {
  algorithms: string[]
  rfc9068: boolean
}

/** A token in its parts. Nothing in it has been verified. */
interface UnverifiedJwt {
  alg: string
  kid: unknown
  payload: Claims
  signingInput: Buffer
  signature: Buffer
}

/** Verifies a JWT that is not cached. Returns its record, and the version of the key set that verified it. */
export async function verifyJwt(
  jwt: UnverifiedJwt | undefined,
  issuer: Issuer,
  settings: JwtSettings,
  context: RequestContext,
): Promise<{ record: TokenRecord; keysVersion: string }> {
  if (!jwt) throw new Refusal('token_malformed')
  const keysVersion = await verifySignature(jwt, issuer, context)
  const claims = jwt.payload
  checkJwtClaims(claims, issuer, settings, context)
  if (claims.exp === undefined) throw new Refusal('token_claim_invalid', { detail: 'exp is missing' })
  readTimeClaim(claims, 'iat')
  if (settings.rfc9068) checkProfile(claims)
  return { record: createRecord(JSON.stringify(claims), issuer), keysVersion }
}

/** The checks that are repeated for a cached JWT. */
export function checkJwtClaims(
  claims: Claims,
  issuer: Issuer,
  settings: JwtSettings,
  context: RequestContext,
): void {
  // The signature is good, so the event may say whose token this is, even if a claim now refuses it.
  context.caller = identify(claims, issuer.url)
  checkClaims(claims, issuer.audience, settings, { deferMissingAudience: issuer.introspection?.always })
}

/** Returns undefined if the token is not a JWT at all. A `jku`, `x5u` or `jwk` in the header is never looked at. */
export function decodeJwt(token: string, settings: JwtSettings): UnverifiedJwt | undefined {
  const segments = splitJws(token)
  if (!segments) return undefined
  const header = decodeSegment(segments[0])
  if (typeof header?.alg !== 'string') return undefined
  if (!settings.algorithms.includes(header.alg)) {
    // Keycloak signs its refresh tokens with HS512, and to allow that algorithm would be the wrong fix.
    const kind = findOtherTokenKind(decodeSegment(segments[1]) ?? {})
    if (kind && /refresh|offline/i.test(kind)) {
      const detail = `it is signed with ${header.alg} and seems to be a refresh token. Send the access token`
      throw new Refusal('token_wrong_kind', { received: kind, detail })
    }
    const expected = settings.algorithms.join(' ')
    const detail = /^HS(?:256|384|512)$/.test(header.alg) ? VERIFY_TOKEN_ADVICE : undefined
    throw new Refusal('token_alg_not_allowed', { expected, received: header.alg, detail })
  }
  checkTyp(header.typ, settings)
  const payload = decodeSegment(segments[1])
  if (!payload) throw new Refusal('token_malformed')
  const signature = decodeBase64url(segments[2])
  if (!signature) throw new Refusal('token_malformed')
  // RFC 7515 §4.1.11: we understand no extension.
  if (header.crit !== undefined) throw new Refusal('token_malformed', { detail: 'its header has crit' })
  return { alg: header.alg, kid: header.kid, payload, signingInput: signingInputOf(token), signature }
}

/** RFC 9068 §4 wants `at+jwt`. Many issuers write `JWT` or nothing, which passes unless the profile is on. */
function checkTyp(typ: unknown, { rfc9068 }: JwtSettings): void {
  if (mediaType(typ) === 'at+jwt') return
  const isGeneric = typ === undefined || mediaType(typ) === 'jwt'
  if (isGeneric && !rfc9068) return
  const expected = rfc9068 ? 'typ at+jwt' : 'typ at+jwt, JWT or none'
  throw new Refusal('token_wrong_kind', { expected, received: typ ?? 'no typ' })
}

/** Verifies a token with its issuer's keys. Returns the version of the key set that verified it. */
async function verifySignature(jwt: UnverifiedJwt, issuer: Issuer, context: RequestContext): Promise<string> {
  let keySet = issuer.keys.peek()
  const hadToWait = keySet === undefined
  try {
    if (hadToWait) context.footprint.countAgainst(WITHOUT_VALID_TOKEN)
    keySet ??= await issuer.keys.get()
  } catch (thrown) {
    if (issuesOnlyOpaqueTokens(issuer, thrown)) throw new Refusal('token_key_unknown', { detail: NO_JWKS })
    throw keysUnavailable(issuer, thrown)
  }
  const refusal = await tryKeys(jwt, keySet, issuer, context)
  if (!refusal) return keySet.version

  // The issuer may have a new key. If that has no `kid`, or the `kid` of an old one, a bad signature is the only sign.
  let newKeySet: KeySet
  try {
    context.footprint.countAgainst(WITHOUT_VALID_TOKEN)
    newKeySet = await issuer.keys.forceRefresh({ justFetched: hadToWait })
  } catch (thrown) {
    // While the issuer is down, an unknown key may be an honest client's. That is an outage, and not a bad token.
    const keyMayBeNew = refusal.reason === 'token_key_unknown' || jwt.kid === undefined
    throw keyMayBeNew ? keysUnavailable(issuer, thrown) : refusal
  }
  if (newKeySet.version === keySet.version) throw refusal
  const secondRefusal = await tryKeys(jwt, newKeySet, issuer, context)
  if (secondRefusal) throw secondRefusal
  return newKeySet.version
}

/** An issuer of opaque tokens may publish no keys. A JWT that names such an issuer is a bad token, and not a sign of an outage. */
function issuesOnlyOpaqueTokens({ introspection, keysGiven }: Issuer, thrown: unknown): boolean {
  if (!introspection || keysGiven) return false
  const errors = issuerErrorsOf(thrown)
  if (errors.some(({ code }) => code === 'no_jwks')) return true
  return !introspection.always && errors.length > 0 && errors.every(({ details }) => details.status === 404)
}

function keysUnavailable(issuer: Issuer, thrown: unknown): Refusal {
  return new Refusal('keys_unavailable', { detail: describeKeyFailure(issuer.url, thrown) })
}

/** Tries each key that has the token's `kid`, or every key if it has none. Returns undefined if one verifies it. */
async function tryKeys(
  jwt: UnverifiedJwt,
  keySet: KeySet,
  issuer: Issuer,
  context: RequestContext,
): Promise<Refusal | undefined> {
  const { alg, kid, payload } = jwt
  const faults: KeyFault[] = []
  let foundUsableKey = false
  for (const key of keySet.keys) {
    if (kid !== undefined && !key.hasKid(kid)) continue
    const { publicKey, fault } = await key.forAlgorithm(alg)
    if (fault) {
      faults.push(fault)
      continue
    }
    foundUsableKey = true
    if (await verifyInTurn(publicKey, jwt, 'access tokens', context.footprint)) return undefined
  }

  const details: string[] = []
  if (!foundUsableKey && faults.length > 0) {
    const messages = new Set(faults.map(({ message }) => message))
    details.push(`the key is unusable: ${[...messages].join(', or ')}`)
  }
  // A token for another API may fail here first. For example, only Microsoft Graph can verify the tokens that Entra ID issues for it.
  if (payload.aud !== undefined && !hasAudience(payload.aud, issuer.audience)) {
    details.push(`the token seems meant for another API, as its aud is ${JSON.stringify(payload.aud)}`)
  }
  const keyIsKnown = foundUsableKey || faults.some(({ code }) => code === 'weak')
  return new Refusal(keyIsKnown ? 'token_signature_invalid' : 'token_key_unknown', {
    expected: `a key of ${issuer.url}`,
    received: { alg, kid },
    detail: details.join('; ') || undefined,
  })
}
