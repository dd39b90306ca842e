import { optionError } from '../config/validate.js'
import { askStore } from '../errors/callback.js'
import { Refusal } from '../errors/refusal.js'
import type { IssuerRegistry } from '../issuer/registry.js'
import { confirmationOf } from '../token/binding.js'
import type { ClaimSettings } from '../token/claims.js'
import { type Claims, identify, readId } from '../token/identity.js'
import type { TokenRecord } from '../token/record.js'
import { type RevocableToken, withoutTrailingSlash } from './entries.js'
import { type OwnList, type RevocationList, SERVED_ISSUERS } from './list.js'

/** Seconds by which an issuer's clock may be ahead of ours before we warn of it. */
const TOLERATED_LEAD = 5

export interface RevocationSettings extends Pick<ClaimSettings, 'clockSkew' | 'warn'> {
  list: RevocationList
}

export function readRevocationsOption(
  list: OwnList | undefined,
  { registry, clockSkew, warn }: ClaimSettings & { registry: IssuerRegistry | undefined },
): RevocationSettings | undefined {
  if (list === undefined) return undefined
  if (typeof list?.isRevoked !== 'function') {
    throw optionError(
      'revocations',
      'must be a list with isRevoked(token), such as redisRevocationList(client) or memoryRevocationList()',
    )
  }
  const issuers = registry?.listed.map(({ url }) => url) ?? []
  list[SERVED_ISSUERS]?.addVerifier(issuers, warn)
  return { list, clockSkew, warn }
}

/** The list is read on every request and its answers are never cached, so a revocation holds at once. */
export async function checkRevocation(record: TokenRecord, settings: RevocationSettings): Promise<void> {
  warnIfLongerThanRetention(record.claims.exp, settings)
  const answers = readRevocableTokens(record, settings).map((token) =>
    readRevocationList(settings.list, token),
  )
  if ((await Promise.all(answers)).includes(true)) throw new Refusal('token_revoked')
}

function readRevocableTokens(
  { claims, jwtClaims, issuer }: TokenRecord,
  settings: RevocationSettings,
): RevocableToken[] {
  if (!jwtClaims) return [toRevocableToken(claims, issuer, settings)]

  // Introspection or `verifyToken` may leave out or change a claim of the JWT. A revocation by either value holds.
  const iat = jwtClaims.iat ?? claims.iat
  const asReturned = toRevocableToken({ ...jwtClaims, ...claims, iat }, issuer, settings)
  const asSigned = toRevocableToken({ ...claims, ...jwtClaims }, undefined, settings)
  return JSON.stringify(asSigned) === JSON.stringify(asReturned) ? [asReturned] : [asReturned, asSigned]
}

function toRevocableToken(
  claims: Claims,
  knownIssuer: string | undefined,
  settings: RevocationSettings,
): RevocableToken {
  const { issuer, subject, clientId } = identify(claims, knownIssuer)
  if (issuer === undefined) {
    // Every entry names an issuer, so nothing could ever revoke this token.
    const detail = 'revocations needs the issuer of every token, so verifyToken must return iss'
    settings.warn('revocations without iss', `${detail}.`)
    throw new Refusal('token_claim_invalid', { detail })
  }
  const issuedAt = Number.isFinite(claims.iat) ? Math.floor(claims.iat as number) : undefined
  if (issuedAt !== undefined) warnIfIssuedAhead(issuedAt, settings)
  return {
    issuer: withoutTrailingSlash(issuer),
    subject,
    clientId,
    sessionId: readId(claims.sid),
    tokenId: readId(claims.jti),
    jkt: readId(confirmationOf(claims).jkt),
    issuedAt,
  }
}

export async function readRevocationList(list: RevocationList, token: RevocableToken): Promise<boolean> {
  return askStore('revocations.isRevoked', () => list.isRevoked(token), 'revocation_list_unavailable')
}

function warnIfLongerThanRetention(exp: unknown, { list, clockSkew, warn }: RevocationSettings): void {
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

function warnIfIssuedAhead(issuedAt: number, { warn }: RevocationSettings): void {
  const lead = issuedAt - Math.floor(Date.now() / 1000)
  if (lead <= TOLERATED_LEAD) return
  warn(
    'iat ahead',
    `a token's iat is ${lead} seconds ahead of this clock, so revoking its subject or client now would miss it. ` +
      "Check the issuer's clock and this one, and that iat is in seconds.",
  )
}
