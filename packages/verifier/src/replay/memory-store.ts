import { validateCount, validateKeys } from '../config/validate.js'
import { digest, randomToken } from '../runtime/crypto.js'
import { keepSweeping } from '../runtime/time.js'
import { Shard } from './shard.js'
import type { ReplayStore } from './store.js'

/** Growing or cleaning touches one shard, so no pause is longer than a 256th of the whole job. */
const SHARDS = 256

const memoryStores = new WeakSet<ReplayStore>()

export function isMemoryStore(store: ReplayStore): boolean {
  return memoryStores.has(store)
}

/** Options of `memoryReplayStore`. */
export interface MemoryReplayStoreOptions {
  /** The most proofs that the store remembers at once. When the store is full, requests get 503, because it never evicts a proof that could still be replayed. Default: 5,000,000. */
  capacity?: number | undefined
}

/**
 * Makes the default replay store. It is kept in this process's memory, and is lost when the process restarts.
 *
 * @example
 * ```ts
 * import { createVerifier, memoryReplayStore } from 'dpop-guard'
 *
 * const verifier = createVerifier({ replay: memoryReplayStore({ capacity: 1_000_000 }) })
 * ```
 */
export function memoryReplayStore(options: MemoryReplayStoreOptions = {}): ReplayStore {
  validateKeys(options, '', ['capacity'])
  const capacity = validateCount(options.capacity, 'capacity', 5_000_000, 'keys')
  const shards = Array.from({ length: SHARDS }, () => new Shard())
  // Callers choose their `jti`. The salt keeps them from choosing values that collide in the hash table.
  let salt: string | undefined
  let size = 0
  let cursor = 0

  /** Cleans the next shard that has expired keys. Returns false if no shard has any. */
  function reclaim(now: number): boolean {
    for (let tried = 0; tried < SHARDS; tried++) {
      cursor = (cursor + 1) % SHARDS
      const shard = shards[cursor] as Shard
      if (shard.earliestExpiry > now) continue
      size -= shard.rebuild(now)
      return true
    }
    return false
  }

  function sweep(): boolean {
    reclaim(Date.now())
    return size > 0
  }

  const store: ReplayStore = {
    add(key, ttl) {
      if (!(ttl > 0)) throw new RangeError('ttl must be a number of seconds above 0')
      const now = Date.now()
      salt ??= randomToken()
      const fingerprint = digest('sha256', salt + key, 'binary')
      const shard = shards[fingerprint.charCodeAt(0)] as Shard
      const high = uint48(fingerprint, 1)
      const low = uint48(fingerprint, 7)
      if (shard.expiry(high, low) > now) return false

      while (size >= capacity) {
        if (!reclaim(now))
          throw new Error(`the memory store is full with ${capacity} live keys: raise its capacity`)
      }
      if (shard.isCrowded) size -= shard.rebuild(now)
      size -= shard.size
      shard.set(high, low, now + ttl * 1000)
      size += shard.size
      keepSweeping(sweep)
      return true
    },
  }
  memoryStores.add(store)
  return store
}

function uint48(bytes: string, start: number): number {
  let value = 0
  for (let at = start; at < start + 6; at++) value = value * 256 + bytes.charCodeAt(at)
  return value
}
