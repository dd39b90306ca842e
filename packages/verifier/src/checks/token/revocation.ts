import { isObject } from '../../encoding/json.js'
import { invokeCallback } from '../../errors/callback.js'
import { Refusal } from '../../errors/refusal.js'
import type { Reporter } from '../../logging/reporter.js'
import { withoutTrailingSlash } from '../../store/revocation-entries.js'
import type { RevocableToken, RevocationList } from '../../store/revocation-list.js'
import type { VerifiedToken } from './claims.js'
import { readId } from './identity.js'

export interface RevocationRules {
  list: RevocationList
  clockSkew: number
  warn: Reporter['warn']
}

/** The list is read on every request and its answers are never cached, so a revocation holds at once. */
export async function checkRevocation(token: VerifiedToken, rules: RevocationRules): Promise<void> {
  const { claims, issuer, subject, clientId } = token
  if (issuer === undefined) {
    // Every entry names an issuer, so nothing could ever revoke this token.
    const detail = 'revocations needs the issuer of every token, so verifyToken must return iss'
    rules.warn('revocations without iss', `${detail}.`)
    throw new Refusal('token_claim_invalid', { detail })
  }
  warnIfLongerThanRetention(claims.exp, rules)

  const isRevoked = await readRevocationList(rules.list, {
    issuer: withoutTrailingSlash(issuer),
    subject,
    clientId,
    sessionId: readId(claims.sid),
    tokenId: readId(claims.jti),
    jkt: isObject(claims.cnf) ? readId(claims.cnf.jkt) : undefined,
    issuedAt: typeof claims.iat === 'number' ? Math.floor(claims.iat) : undefined,
  })
  if (isRevoked) throw new Refusal('token_revoked')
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
