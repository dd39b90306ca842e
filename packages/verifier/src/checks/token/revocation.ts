import { isObject } from '../../encoding/json.js'
import { invokeCallback } from '../../errors/callback.js'
import { Refusal } from '../../errors/refusal.js'
import type { Reporter } from '../../logging/reporter.js'
import { withoutTrailingSlash } from '../../store/revocation-entries.js'
import type { RevocableToken, RevocationList } from '../../store/revocation-list.js'
import { type Claims, toVerifiedToken, type VerifiedClaims } from './claims.js'
import { readId } from './identity.js'

export interface RevocationRules {
  list: RevocationList
  clockSkew: number
  warn: Reporter['warn']
}

/** The list is read on every request and its answers are never cached, so a revocation holds at once. */
export async function checkRevocation(verified: VerifiedClaims, rules: RevocationRules): Promise<void> {
  const claims = JSON.parse(verified.json) as Claims
  warnIfLongerThanRetention(claims.exp, rules)

  const lookups: RevocableToken[] = []
  if (verified.jwtJson === undefined) {
    lookups.push(toRevocableToken(claims, verified.issuer, rules))
  } else {
    // Introspection or `verifyToken` may leave out or change a claim of the JWT. A revocation by either value holds.
    const jwtClaims = JSON.parse(verified.jwtJson) as Claims
    const iat = jwtClaims.iat ?? claims.iat
    const asReturned = toRevocableToken({ ...jwtClaims, ...claims, iat }, verified.issuer, rules)
    const asSigned = toRevocableToken({ ...claims, ...jwtClaims }, verified.issuer, rules)
    lookups.push(asReturned)
    if (JSON.stringify(asSigned) !== JSON.stringify(asReturned)) lookups.push(asSigned)
  }
  const answers = await Promise.all(lookups.map((token) => readRevocationList(rules.list, token)))
  if (answers.includes(true)) throw new Refusal('token_revoked')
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
  return {
    issuer: withoutTrailingSlash(issuer),
    subject,
    clientId,
    sessionId: readId(claims.sid),
    tokenId: readId(claims.jti),
    jkt: isObject(claims.cnf) ? readId(claims.cnf.jkt) : undefined,
    issuedAt: typeof claims.iat === 'number' ? Math.floor(claims.iat) : undefined,
  }
}

/** If the list throws, hangs or gives anything but a boolean, that is an outage. */
export async function readRevocationList(list: RevocationList, token: RevocableToken): Promise<boolean> {
  const reason = 'revocation_list_unavailable'
  const isRevoked: unknown = await invokeCallback(
    'revocations.isRevoked',
    () => list.isRevoked(token),
    reason,
  )
  if (typeof isRevoked === 'boolean') return isRevoked
  throw new Refusal(reason, { detail: 'revocations.isRevoked gave no boolean' })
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
