import { DAY, optionError, validateKeys, validateSeconds, validateString } from '../config/validate.js'
import { sanitizeForLog } from '../logging/log.js'
import type { Reporter } from '../logging/reporter.js'
import {
  cutoffFor,
  entryKey,
  REVOCABLE_NAMES,
  type RevocableToken,
  type RevocationEntry,
  withoutTrailingSlash,
} from './entries.js'

/** What `revoke` takes: an issuer, and exactly one name. */
type RevocationTarget = {
  issuer: string
  /**
   * Seconds since 1970, at most a day ahead. Only tokens whose `iat` is earlier, or that have none, are revoked.
   * A fraction is rounded up. It never undoes an earlier revocation. To spare a new token, pass its `iat` in whole seconds.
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
  /** Only `false` lets the token pass. Throw if the list cannot be read, which gives 503. */
  isRevoked(token: RevocableToken): boolean | Promise<boolean>
  /** Seconds for which an entry is kept. Leave it out if entries are kept for good. */
  readonly retention?: number | undefined
}

/** The member by which our own lists learn whom they serve. A wrapper that spreads the list keeps it. */
export const SERVED_ISSUERS: unique symbol = Symbol('dpop-guard served issuers')

export type OwnList = RevocationList & { [SERVED_ISSUERS]?: ServedIssuers }

/** Makes a list from a way to store an entry and a way to look a token up. */
export function createRevocationList(
  retention: number,
  write: (entry: RevocationEntry) => void | Promise<void>,
  isRevoked: RevocationList['isRevoked'],
): RevocationList {
  const servedIssuers = new ServedIssuers()
  const list: OwnList = {
    retention,
    async revoke(target) {
      const entry = readRevocationTarget(target)
      await write(entry)
      servedIssuers.warnIfUnknown(entry.issuer)
    },
    isRevoked,
    [SERVED_ISSUERS]: servedIssuers,
  }
  return list
}

export function validateRetention(retention: unknown): number {
  return validateSeconds(retention, 'retention', DAY, 'above 0', 3650 * DAY)
}

/** Throws for anything doubtful, because a target that matched no token would leave the user signed in. */
function readRevocationTarget(target: RevocationTarget): RevocationEntry {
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
  const value = validateString(members[name], `target.${name}`)
  const cutoff = cutoffFor(name, validateIssuedBefore(members.issuedBefore))
  return { issuer, key: entryKey(issuer, name, value), cutoff }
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
