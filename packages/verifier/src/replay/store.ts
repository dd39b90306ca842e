import { askStore } from '../errors/callback.js'

/** Remembers the proofs that have been used. */
export interface ReplayStore {
  /**
   * Atomically keeps `key` for `ttl` seconds. Returns true if it was new and false if it was there.
   * Throws if it cannot tell or has no room: it must never drop a key before its `ttl` has passed.
   */
  add(key: string, ttl: number): boolean | Promise<boolean>
}

/** What tells one proof from all others. */
export type ProofId = { jkt: string; claims: { jti: string } }

/** Returns whether the key was new. */
export function addRecord(store: ReplayStore, key: string, ttl: number): boolean | Promise<boolean> {
  return askStore('replay.add', () => store.add(key, ttl), 'replay_store_unavailable')
}
