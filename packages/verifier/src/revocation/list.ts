import { DAY, optionError, validateKeys, validateSeconds, validateString } from '../config/validate.js'
import { isThenable } from '../errors/callback.js'
import { createLog, sanitizeForLog } from '../logging/log.js'
import type { Reporter } from '../logging/reporter.js'
import { readId } from '../token/identity.js'
import {
  cutoffFor,
  entryKey,
  REVOCABLE_NAMES,
  type RevocableToken,
  type RevocationEntry,
  withoutTrailingSlash,
} from './entries.js'

/** What `revoke` takes: an `issuer`, and exactly one of `subject`, `clientId`, `sessionId`, `tokenId` and `jkt`. */
type RevocationTarget = {
  issuer: string
  /**
   * Seconds since 1970, at most a day ahead. Only tokens whose `iat` is earlier, or that have none, are revoked.
   * A fraction is rounded up. It never undoes an earlier revocation. To revoke all tokens older than a new one, pass the new token's `iat`, in whole seconds.
   * If the time is in the future, the list's retention counts from then.
   */
  issuedBefore?: number | undefined
} & (
  | { subject: string }
  | { clientId: string }
  | { sessionId: string }
  | { tokenId: string }
  | { jkt: string }
)

/** Says which tokens are refused although they have not expired. All instances of an API must share one list. */
export interface RevocationList {
  /**
   * Resolves once the entry is stored. A `subject` or `clientId` refuses the tokens that were issued in or before
   * the current second, or that have no `iat`. A `sessionId`, `tokenId` or `jkt` refuses every token that has it.
   * With `issuedBefore`, each of them refuses the tokens that were issued before that time.
   */
  revoke(target: RevocationTarget): Promise<void>
  /**
   * Only `false` lets the token pass. Throw if the list cannot be read, which gives 503.
   * The memory and Redis lists read a token as the guard does: a whole number is the same id as its
   * decimal text, and a trailing slash of the issuer is ignored.
   */
  isRevoked(token: RevocableToken): boolean | Promise<boolean>
  /** Seconds for which an entry is kept. Leave it out if entries never expire. */
  readonly retention?: number | undefined
}

/** The member through which our own lists learn their verifiers' issuers. It is a symbol, so `{ ...list }` copies it. */
export const SERVED_ISSUERS: unique symbol = Symbol('dpop-guard served issuers')

export type OwnList = RevocationList & { [SERVED_ISSUERS]?: ServedIssuers }

const CLAIM_NAMES_ARE_IGNORED =
  'isRevoked was given a sub, which it ignores, so it misses revocations. Pass { issuer, subject, issuedAt } and not the claims.'

/** Makes a list from a way to store an entry and a way to look a token up. */
export function createRevocationList(
  retention: number,
  write: (entry: RevocationEntry) => void | Promise<void>,
  lookUp: RevocationList['isRevoked'],
): RevocationList {
  const servedIssuers = new ServedIssuers()
  const log = createLog()
  const list: OwnList = {
    retention,
    async revoke(target) {
      const entry = readRevocationTarget(target, retention)
      await write(entry)
      servedIssuers.warnIfUnknown(entry.issuer)
    },
    isRevoked(given) {
      const token = readRevocableToken(given)
      if ('sub' in given && !('subject' in given)) log.once('sub', CLAIM_NAMES_ARE_IGNORED)
      const answer = lookUp(token)
      if (token.issuer === given.issuer) return answer
      // If `iss` ends in two slashes, the guard has removed one already, and `revoke` has kept the other.
      const orAsGiven = (isRevoked: boolean) => isRevoked || lookUp({ ...token, issuer: given.issuer })
      return isThenable(answer) ? answer.then(orAsGiven) : orAsGiven(answer)
    },
    [SERVED_ISSUERS]: servedIssuers,
  }
  return list
}

export function validateRetention(retention: unknown): number {
  return validateSeconds(retention, 'retention', DAY, 'above 0', 3650 * DAY)
}

/** An application calls `isRevoked` too, for its refresh tokens, and passes their claims as they were signed. */
function readRevocableToken(given: RevocableToken): RevocableToken {
  const token: RevocableToken = {
    issuer: withoutTrailingSlash(validateString(given.issuer, 'token.issuer')),
    issuedAt: Number.isFinite(given.issuedAt) ? Math.floor(Number(given.issuedAt)) : undefined,
  }
  for (const name of REVOCABLE_NAMES) {
    const value: unknown = given[name]
    if (value === undefined || value === null || value === '') continue
    // An object such as MongoDB's ObjectId becomes a string in a token's JSON.
    token[name] = readId(typeof value === 'string' ? value : JSON.parse(JSON.stringify(value)))
    // The guard refuses a token whose subject or client it cannot read, so it must not pass here as not revoked.
    if (token[name] === undefined && (name === 'subject' || name === 'clientId'))
      throw optionError(`token.${name}`, 'must be a string or a safe integer')
  }
  return token
}

/** Throws for anything doubtful, because a target that matched no token would leave the user signed in. */
function readRevocationTarget(target: RevocationTarget, retention: number): RevocationEntry {
  const members: Record<string, unknown> = validateKeys(target, 'target', [
    'issuer',
    ...REVOCABLE_NAMES,
    'issuedBefore',
  ])
  const issuer = withoutTrailingSlash(validateString(members.issuer, 'target.issuer'))
  const [name, ...otherNames] = REVOCABLE_NAMES.filter((known) => known in members)
  if (name === undefined || otherNames.length > 0) {
    throw optionError('target', `must have issuer and exactly one of: ${REVOCABLE_NAMES.join(', ')}`)
  }
  const value = validateString(readId(members[name]), `target.${name}`)
  const issuedBefore = validateIssuedBefore(members.issuedBefore)
  // The entry must outlive the last token that it revokes, and that token may not have been issued yet.
  const timeToLive = retention + Math.max(0, (issuedBefore ?? 0) - Date.now() / 1000)
  return { issuer, key: entryKey(issuer, name, value), cutoff: cutoffFor(name, issuedBefore), timeToLive }
}

/** A cutoff is never lowered, so a time in milliseconds would lock its user out for the whole retention. */
function validateIssuedBefore(time: unknown): number | undefined {
  if (time === undefined) return undefined
  if (typeof time === 'number' && time >= 0 && time <= Date.now() / 1000 + DAY) return time
  throw optionError(
    'target.issuedBefore',
    'must be a number of seconds since 1970 (not milliseconds), at most a day ahead',
  )
}

/** The issuers of the verifiers that read one list. A revocation for any other issuer is probably a typing error. */
class ServedIssuers {
  readonly #urls = new Set<string>()
  #servesAnyIssuer = false
  #warn: Reporter['warn'] | undefined

  /** `urls` is empty for a verifier with a tenant resolver or `verifyToken`, whose issuers are not known. */
  addVerifier(urls: readonly string[], warn: Reporter['warn']): void {
    if (urls.length === 0) this.#servesAnyIssuer = true
    for (const url of urls) this.#urls.add(withoutTrailingSlash(url))
    this.#warn ??= warn
  }

  /** It is only a warning, because another process may read the same list for other issuers. */
  warnIfUnknown(issuer: string): void {
    if (this.#servesAnyIssuer || this.#urls.has(issuer)) return
    this.#warn?.(
      'revoked issuer',
      `revoke was called for the issuer ${sanitizeForLog(issuer)}, but this API trusts only ` +
        `${[...this.#urls].join(' and ')}, so it revokes no token here. Pass the issuer as in the tokens' iss.`,
    )
  }
}
