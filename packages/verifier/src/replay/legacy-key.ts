import { sha256 } from '../runtime/crypto.js'
import { addRecord } from './add-record.js'
import { isMemoryStore } from './memory-store.js'
import type { ReplayStore } from './store.js'

/**
 * When a request meets a second or later shared store, release 0.1.0 writes a numbered key there in place of
 * the plain one. That key is added too, so that a proof cannot pass once on each release during an upgrade.
 * Returns false if the key was there already.
 */
export async function addLegacyKey(
  store: ReplayStore,
  key: string,
  ttl: number,
  earlierStores: ReplayStore[],
): Promise<boolean> {
  if (isMemoryStore(store)) return true
  const position = earlierStores.filter((earlier) => !isMemoryStore(earlier)).length
  if (position === 0) return true
  return addRecord(store, sha256(`${key}.${position}`), ttl)
}
