import { LRUCache } from 'lru-cache'

/** What an entry costs beside its claims: the key, the entry and the cache's own bookkeeping. */
const ENTRY_OVERHEAD_BYTES = 400

/**
 * Makes a cache of what is known of tokens, by their SHA-256. The claims are kept as JSON text, so that each
 * request parses a copy of its own.
 */
export function createTokenCache<Entry extends { json: string }>(maxBytes: number): LRUCache<string, Entry> {
  return new LRUCache<string, Entry>({
    maxSize: maxBytes,
    sizeCalculation: ({ json }) => ENTRY_OVERHEAD_BYTES + 2 * json.length,
  })
}
