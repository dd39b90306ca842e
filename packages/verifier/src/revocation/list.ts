/** What `revoke` takes: an issuer, and exactly one name. */
export type RevocationTarget = {
  issuer: string
  /**
   * Seconds since 1970, at most a day ahead. Only tokens whose `iat` is earlier, or that have none, are revoked.
   * A fraction is rounded up. It never undoes an earlier revocation. To keep a new token alive, pass its `iat`.
   */
  issuedBefore?: number | undefined
} & (
  | { subject: string }
  | { clientId: string }
  | { sessionId: string }
  | { tokenId: string }
  | { jkt: string }
)

/** What a revocation list is told of a verified token. A name is undefined if the token lacks that claim. */
export interface RevocableToken {
  /** The token's issuer, without a trailing slash. */
  issuer: string
  /** From `sub`. */
  subject?: string
  /** From `client_id`, `azp`, `cid` or `appid`. */
  clientId?: string
  /** From `sid`. */
  sessionId?: string
  /** From `jti`. Do not log it: some issuers use the opaque token itself. */
  tokenId?: string
  /** From `cnf.jkt`. */
  jkt?: string
  /** From `iat`, in whole seconds. */
  issuedAt?: number
}

/** Says which tokens are refused although they have not expired. All instances of an API must share one list. */
export interface RevocationList {
  /**
   * Resolves once the entry is stored. A `subject` or `clientId` refuses the tokens that were issued in or before
   * the current second, or that have no `iat`. A `sessionId`, `tokenId` or `jkt` refuses every token that has it.
   * With `issuedBefore`, each of them refuses the tokens that were issued before that time.
   */
  revoke(target: RevocationTarget): Promise<void>
  /** Only `false` lets the token pass. Throw if the list cannot be read, which gives 503. */
  isRevoked(token: RevocableToken): boolean | Promise<boolean>
  /** Seconds for which an entry is kept. Leave it out if entries are kept for good. */
  readonly retention?: number
}
