import { validateKeys } from '../config/validate.js'
import { IS_WORKERD } from '../runtime/platform.js'
import { keepSweeping } from '../runtime/time.js'
import { entryKeysOf, isCutOff, type RevocableToken, type RevocationEntry } from './entries.js'
import { createRevocationList, type RevocationList, validateRetention } from './list.js'

/** The most entries that are freed at once, so that no pause is long. */
const MAX_PER_SWEEP = 10_000

/** Options of `memoryRevocationList`. */
export interface MemoryRevocationListOptions {
  /** Seconds for which an entry is kept. Make it longer than the life of any token. Default: 86,400. */
  retention?: number | undefined
}

const memoryLists = new WeakSet<RevocationList>()

/**
 * Makes a revocation list that is kept in this process's memory, and is lost when the process restarts.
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

export function isMemoryRevocationList(list: RevocationList | undefined): boolean {
  return list !== undefined && memoryLists.has(list)
}

/** Revocation entries in this process. Only the application adds any, so their number needs no bound. */
class MemoryRevocations {
  readonly #retention: number
  /** In the order of `sweepAt`, which is one retention after the entry was put here. Both times are milliseconds. */
  readonly #entries = new Map<string, { cutoff: number; expiresAt: number; sweepAt: number }>()

  constructor(retention: number) {
    this.#retention = retention
  }

  add({ key, cutoff, timeToLive }: RevocationEntry): void {
    const now = Date.now()
    // workerd has no timer that outlives a request.
    if (IS_WORKERD) this.#sweep()
    else if (this.#entries.size === 0) MemoryRevocations.#startSweeping(new WeakRef(this))
    const entry = { cutoff, expiresAt: now + timeToLive * 1000, sweepAt: now + this.#retention * 1000 }
    const earlier = this.#entries.get(key)
    if (earlier) {
      // The clock may have been set back since then.
      entry.cutoff = Math.max(entry.cutoff, earlier.cutoff)
      entry.expiresAt = Math.max(entry.expiresAt, earlier.expiresAt)
      this.#entries.delete(key)
    }
    this.#entries.set(key, entry)
  }

  isRevoked(token: RevocableToken): boolean {
    const now = Date.now()
    return entryKeysOf(token).some((key) => {
      const entry = this.#entries.get(key)
      return entry !== undefined && entry.expiresAt > now && isCutOff(token, entry.cutoff)
    })
  }

  /** The reference is weak, so that a list that is no longer used does not stay for its whole retention. */
  static #startSweeping(reference: WeakRef<MemoryRevocations>): void {
    keepSweeping(() => {
      const list = reference.deref()
      return list ? list.#sweep() : false
    })
  }

  /** Frees some expired entries, and returns whether any entries are left. */
  #sweep(): boolean {
    const now = Date.now()
    let swept = 0
    for (const [key, entry] of this.#entries) {
      if (entry.sweepAt > now || swept === MAX_PER_SWEEP) break
      this.#entries.delete(key)
      // An entry whose cutoff was in the future lives longer, so it goes to the end of the queue.
      if (entry.expiresAt > now) this.#entries.set(key, { ...entry, sweepAt: now + this.#retention * 1000 })
      swept++
    }
    return this.#entries.size > 0
  }
}
