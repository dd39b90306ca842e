import { optionError } from '../config/validate.js'
import { isObject } from '../encoding/json.js'
import { askStore } from '../errors/callback.js'
import { Refusal } from '../errors/refusal.js'
import type { IssuerRegistry } from '../issuer/registry.js'
import { type ClaimRules, type Claims, toVerifiedToken, type VerifiedClaims } from '../token/claims.js'
import { readId } from '../token/identity.js'
import { type RevocableToken, withoutTrailingSlash } from './entries.js'
import { type OwnList, type RevocationList, SERVED_ISSUERS } from './list.js'

/** Seconds by which an issuer's clock may be ahead of ours before we warn of it. */
const TOLERATED_LEAD = 5

export interface RevocationRules extends Pick<ClaimRules, 'clockSkew' | 'warn'> {
  list: RevocationList
  /** Whether a callback gets the claims before this check does, and so could change them. */
  followsCallback: boolean
}

export function readRevocationsOption(
  list: OwnList | undefined,
  { registry, clockSkew, allowMissingAudience, warn }: ClaimRules & { registry: IssuerRegistry | undefined },
): RevocationRules | undefined {
  if (list === undefined) return undefined
  if (typeof list?.isRevoked !== 'function') {
    throw optionError(
      'revocations',
      'must be a list with isRevoked(token), such as redisRevocationList(client) or memoryRevocationList()',
    )
  }
  const issuers = registry?.listed.map(({ url }) => url) ?? []
  list[SERVED_ISSUERS]?.addVerifier(issuers, warn)
  return { list, clockSkew, warn, followsCallback: allowMissingAudience !== undefined }
}

/** What is looked up is kept with the request's claims, so that `authorize` looks up the same again. */
interface CheckedClaims extends VerifiedClaims {
  revocableTokens?: RevocableToken[]
}

/** The list is read on every request and its answers are never cached, so a revocation holds at once. */
export async function checkRevocation(verified: CheckedClaims, rules: RevocationRules): Promise<void> {
  verified.revocableTokens ??= readRevocableTokens(verified, rules)
  // The list gets copies, because it may be the application's own.
  const answers = verified.revocableTokens.map((token) => readRevocationList(rules.list, { ...token }))
  if ((await Promise.all(answers)).includes(true)) throw new Refusal('token_revoked')
}

function readRevocableTokens(verified: VerifiedClaims, rules: RevocationRules): RevocableToken[] {
  const { json, jwtJson, issuer } = verified
  const claims = rules.followsCallback ? (JSON.parse(json) as Claims) : verified.claims
  warnIfLongerThanRetention(claims.exp, rules)
  if (jwtJson === undefined) return [toRevocableToken(claims, issuer, rules)]

  // Introspection or `verifyToken` may leave out or change a claim of the JWT. A revocation by either value holds.
  const jwtClaims = JSON.parse(jwtJson) as Claims
  // Spreading `claims` would leave out a `jti` that is hidden from logs.
  const returnedClaims = JSON.parse(json) as Claims
  const iat = jwtClaims.iat ?? returnedClaims.iat
  const asReturned = toRevocableToken({ ...jwtClaims, ...returnedClaims, iat }, issuer, rules)
  const asSigned = toRevocableToken({ ...returnedClaims, ...jwtClaims }, issuer, rules)
  return JSON.stringify(asSigned) === JSON.stringify(asReturned) ? [asReturned] : [asReturned, asSigned]
}

function toRevocableToken(
  claims: Claims,
  knownIssuer: string | undefined,
  rules: RevocationRules,
): RevocableToken {
  const { issuer, subject, clientId } = toVerifiedToken(claims, knownIssuer)
  if (issuer === undefined) {
    // Every entry names an issuer, so nothing could ever revoke this token.
    const detail = 'revocations needs the issuer of every token, so verifyToken must return iss'
    rules.warn('revocations without iss', `${detail}.`)
    throw new Refusal('token_claim_invalid', { detail })
  }
  const issuedAt = typeof claims.iat === 'number' ? Math.floor(claims.iat) : undefined
  if (issuedAt !== undefined) warnIfIssuedAhead(issuedAt, rules)
  return {
    issuer: withoutTrailingSlash(issuer),
    subject,
    clientId,
    sessionId: readId(claims.sid),
    tokenId: readId(claims.jti),
    jkt: isObject(claims.cnf) ? readId(claims.cnf.jkt) : undefined,
    issuedAt,
  }
}

export function readRevocationList(list: RevocationList, token: RevocableToken): Promise<boolean> {
  return askStore('revocations.isRevoked', () => list.isRevoked(token), 'revocation_list_unavailable')
}

function warnIfLongerThanRetention(exp: unknown, { list, clockSkew, warn }: RevocationRules): void {
  const { retention } = list
  if (retention === undefined) return
  let life = 'has no exp'
  if (typeof exp === 'number') {
    const secondsLeft = Math.ceil(exp + clockSkew - Date.now() / 1000)
    if (secondsLeft <= retention) return
    life = `is good for another ${secondsLeft} seconds`
  }
  warn(
    'retention',
    `a token ${life}, but the revocation list keeps an entry for only ${retention} seconds. ` +
      "If it were revoked, it could pass again after that. Raise the list's retention.",
  )
}

function warnIfIssuedAhead(issuedAt: number, { warn }: RevocationRules): void {
  const lead = issuedAt - Math.floor(Date.now() / 1000)
  if (lead <= TOLERATED_LEAD) return
  warn(
    'iat ahead',
    `a token's iat is ${lead} seconds ahead of this clock, so revoking its subject or client now would miss it. ` +
      "Check the issuer's clock and this one, and that iat is in seconds.",
  )
}
