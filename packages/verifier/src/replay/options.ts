import { optionError, validateCount, validateKeys } from '../config/validate.js'
import { createMemoryStore } from './memory-store.js'
import type { ReplayStore } from './store.js'

/** Options of `memoryReplayStore`. */
export interface MemoryReplayStoreOptions {
  /** The most live keys. Beyond it requests get 503, as no live key is ever dropped. Default: 5,000,000. */
  capacity?: number | undefined
}

/**
 * Makes the default replay store. It serves one process, and forgets when that restarts.
 *
 * @example
 * ```ts
 * import { createVerifier, memoryReplayStore } from 'dpop-guard'
 *
 * const verifier = createVerifier({ replay: memoryReplayStore({ capacity: 1_000_000 }) })
 * ```
 */
export function memoryReplayStore(options: MemoryReplayStoreOptions = {}): ReplayStore {
  return createMemoryStore(
    validateCount(validateKeys(options, '', ['capacity']).capacity, 'capacity', 5_000_000, 'keys'),
  )
}

export function readReplayOption(store: ReplayStore | false = memoryReplayStore()): ReplayStore | undefined {
  if (store === false) return undefined
  if (typeof store?.add === 'function' && !(Symbol.iterator in store)) return store
  throw optionError('replay', 'must be false or a store with add(key, ttl), such as redisReplayStore(client)')
}
