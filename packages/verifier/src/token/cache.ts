import { LRUCache } from 'lru-cache'
import type { TokenRecord } from './record.js'

/** What an entry costs apart from its claims: the key, the entry and the cache's own bookkeeping. */
const ENTRY_OVERHEAD_BYTES = 500
/** What each object or array in the claims takes once it is parsed. */
const CONTAINER_BYTES = 64

/** Makes a cache of token records, whose keys are the tokens' SHA-256 hashes. A record holds its claims both as text and parsed. */
export function createTokenCache<Entry extends { record: TokenRecord }>(
  maxBytes: number,
): LRUCache<string, Entry> {
  return new LRUCache<string, Entry>({
    maxSize: maxBytes,
    sizeCalculation: ({ record: { json } }) =>
      ENTRY_OVERHEAD_BYTES + 3 * json.length + CONTAINER_BYTES * json.split(/[{[]/).length,
  })
}
