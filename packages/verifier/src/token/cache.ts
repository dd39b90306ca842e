import { LRUCache } from 'lru-cache'

const MAX_BYTES = 16 * 1024 * 1024
/** What an entry costs beside its claims: the key, the entry and the cache's own bookkeeping. */
const ENTRY_OVERHEAD_BYTES = 400

/**
 * Makes a cache of what is known of tokens, by their SHA-256. The claims are kept as JSON text, so that each
 * request parses a copy of its own.
 */
export function createTokenCache<Entry extends { json: string }>(): LRUCache<string, Entry> {
  return new LRUCache<string, Entry>({
    maxSize: MAX_BYTES,
    sizeCalculation: ({ json }) => ENTRY_OVERHEAD_BYTES + 2 * json.length,
  })
}
