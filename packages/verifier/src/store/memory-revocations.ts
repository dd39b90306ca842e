import { entryKeysOf, isCutOff, type RevocationEntry } from './revocation-entries.js'
import type { RevocableToken } from './revocation-list.js'

/** Revocation entries in this process. Only the application adds any, so their number needs no bound. */
export class MemoryRevocations {
  readonly #retention: number
  /** In the order of their expiry, which is in milliseconds. */
  readonly #entries = new Map<string, { cutoff: number; expiresAt: number }>()

  constructor(retention: number) {
    this.#retention = retention
  }

  add({ key, cutoff }: RevocationEntry): void {
    const now = Date.now()
    this.#dropExpired(now)
    const entry = { cutoff, expiresAt: now + this.#retention * 1000 }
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

  #dropExpired(now: number): void {
    for (const [key, { expiresAt }] of this.#entries) {
      if (expiresAt > now) return
      this.#entries.delete(key)
    }
  }
}
