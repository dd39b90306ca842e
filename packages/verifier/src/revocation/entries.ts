// The rules that the memory list and the Redis list share.
//
// An entry has a key and a cutoff. A token is revoked if it has the key of an entry, and was issued
// in or before that entry's cutoff. All times are whole seconds.

export const REVOCABLE_NAMES = ['subject', 'clientId', 'sessionId', 'tokenId', 'jkt'] as const
type RevocableName = (typeof REVOCABLE_NAMES)[number]

/** The cutoff of an entry that revokes tokens whenever they are issued. */
const FOREVER = Number.MAX_SAFE_INTEGER

/** What a revocation list is told of a verified token. A member is undefined if the token lacks that claim. */
export interface RevocableToken {
  /** The token's issuer. The guard removes a trailing slash. */
  issuer: string
  /** From `sub`. */
  subject?: string | undefined
  /** From `client_id`, `azp`, `cid` or `appid`. */
  clientId?: string | undefined
  /** From `sid`. */
  sessionId?: string | undefined
  /** From `jti`. Do not log it: some issuers use the opaque token itself. */
  tokenId?: string | undefined
  /** From `cnf.jkt`. */
  jkt?: string | undefined
  /** From `iat`, in whole seconds. */
  issuedAt?: number | undefined
}

export interface RevocationEntry {
  issuer: string
  key: string
  cutoff: number
  /** Seconds for which the entry must be kept, from now. */
  timeToLive: number
}

export function cutoffFor(name: RevocableName, issuedBefore: number | undefined): number {
  // The cutoff is the last whole second that begins before `issuedBefore`. Every release reads a cutoff as digits, so it is never negative.
  if (issuedBefore !== undefined) return Math.max(0, Math.ceil(issuedBefore) - 1)
  // A user or a client may sign in again. A revoked session, token or key stays revoked, whenever the token was issued.
  const mayReturn = name === 'subject' || name === 'clientId'
  return mayReturn ? Math.floor(Date.now() / 1000) : FOREVER
}

/** The keys of all the entries that could revoke this token. */
export function entryKeysOf(token: RevocableToken): string[] {
  const keys: string[] = []
  for (const name of REVOCABLE_NAMES) {
    const value = token[name]
    if (value !== undefined) keys.push(entryKey(token.issuer, name, value))
  }
  return keys
}

/** A token that does not say when it was issued counts as older than every entry. */
export function isCutOff({ issuedAt }: RevocableToken, cutoff: number): boolean {
  return issuedAt === undefined || issuedAt <= cutoff
}

export function withoutTrailingSlash(issuer: string): string {
  return issuer.endsWith('/') ? issuer.slice(0, -1) : issuer
}

/** Redis stores a hash of this text, so it must not change. */
export function entryKey(issuer: string, name: RevocableName, value: string): string {
  return JSON.stringify([issuer, name, value])
}
