import { DAY, optionError, validateKeys, validateSeconds, validateString } from '../config/validate.js'
import type { IssuerRegistry } from '../issuer/registry.js'
import type { Reporter } from '../logging/reporter.js'
import type { ClaimRules } from '../token/claims.js'
import type { RevocationRules } from './check.js'
import { createEntry, REVOCABLE_NAMES, type RevocationEntry, withoutTrailingSlash } from './entries.js'
import { SERVED_ISSUERS, ServedIssuers } from './issuers.js'
import type { RevocationList, RevocationTarget } from './list.js'
import { MemoryRevocations } from './memory-list.js'

type OwnList = RevocationList & { [SERVED_ISSUERS]?: ServedIssuers }

const memoryLists = new WeakSet<RevocationList>()

/** Options of `memoryRevocationList`. */
export interface MemoryRevocationListOptions {
  /** Seconds for which an entry is kept. Make it longer than the life of any token. Default: 86,400. */
  retention?: number | undefined
}

/**
 * Makes a revocation list that serves one process, and forgets when that restarts.
 * Several instances need a shared one, such as `redisRevocationList`.
 *
 * @example
 * ```ts
 * import { memoryRevocationList } from 'dpop-guard'
 * import { dpop } from 'dpop-guard/express'
 *
 * const revocations = memoryRevocationList()
 * const guard = dpop({ revocations })
 *
 * await revocations.revoke({ issuer: 'https://auth.example.com', subject: 'user-7' })
 * ```
 */
export function memoryRevocationList(options: MemoryRevocationListOptions = {}): RevocationList {
  const retention = validateRetention(validateKeys(options, '', ['retention']).retention)
  const entries = new MemoryRevocations(retention)
  const list = createRevocationList(
    retention,
    (entry) => entries.add(entry),
    (token) => entries.isRevoked(token),
  )
  memoryLists.add(list)
  return list
}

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

export function isMemoryRevocationList(list: RevocationList | undefined): boolean {
  return list !== undefined && memoryLists.has(list)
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
  const issuer = validateString(members.issuer, 'target.issuer')
  const [name, ...otherNames] = REVOCABLE_NAMES.filter((known) => known in members)
  if (name === undefined || otherNames.length > 0) {
    throw optionError('target', `must have issuer and exactly one of: ${REVOCABLE_NAMES.join(', ')}`)
  }
  const value = validateString(members[name], `target.${name}`)
  return createEntry(withoutTrailingSlash(issuer), name, value, validateIssuedBefore(members.issuedBefore))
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

export function readRevocationsOption(
  list: OwnList | undefined,
  { registry, clockSkew, allowMissingAudience }: ClaimRules & { registry: IssuerRegistry | undefined },
  warn: Reporter['warn'],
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
