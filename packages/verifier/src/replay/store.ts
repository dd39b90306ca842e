/** Remembers the proofs that have been used. */
export interface ReplayStore {
  /**
   * Atomically keeps `key` for `ttl` seconds. Returns true if it was new and false if it was there.
   * Throws if it cannot tell or has no room: it must never drop a live key.
   */
  add(key: string, ttl: number): boolean | Promise<boolean>
}
