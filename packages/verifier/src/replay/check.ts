import { optionError } from '../config/validate.js'
import { Refusal } from '../errors/refusal.js'
import { randomToken, sha256 } from '../runtime/crypto.js'
import { isMemoryStore, memoryReplayStore } from './memory-store.js'
import { addRecord, type ProofId, type ReplayStore } from './store.js'
import { keepRecordUntil } from './window.js'

export interface ReplayRecord {
  store: ReplayStore
  key: string
}

const PROBE_TTL = 15

/** Two store objects are aliases if they write to one database, as after two calls of `redisReplayStore(client)`. */
const aliasesByStore = new WeakMap<ReplayStore, WeakSet<ReplayStore>>()

export function readReplayOption(store: ReplayStore | false = memoryReplayStore()): ReplayStore | undefined {
  if (store === false) return undefined
  if (typeof store?.add === 'function' && !(Symbol.iterator in store)) return store
  throw optionError('replay', 'must be false or a store with add(key, ttl), such as redisReplayStore(client)')
}

/**
 * RFC 9449 §11.1. `usableUntil` is the last moment at which the proof could pass, in seconds.
 * `ownRecords` are the records that this request has written so far, and the new record is added to them.
 */
export async function checkReplay(
  { jkt, claims }: ProofId,
  usableUntil: number,
  ownRecords: ReplayRecord[],
  store: ReplayStore | undefined,
): Promise<void> {
  if (!store) return
  // Stored keys outlive a deployment, so this must not change. A thumbprint has a fixed length.
  const key = sha256(`${jkt}.${claims.jti}`)
  const earlierStores = ownRecords.filter((record) => record.key === key).map((record) => record.store)
  if (earlierStores.includes(store)) return

  const keepUntil = keepRecordUntil(usableUntil)
  const ttl = Math.max(1, Math.ceil(keepUntil - Date.now() / 1000))
  const isFirstUse = await (earlierStores.length === 0
    ? addRecord(store, key, ttl)
    : addToFurtherStore(store, key, ttl, earlierStores))
  if (!isFirstUse) throw new Refusal('proof_replayed')

  // A caller can stall a request, with a slow body for one, until the record of the first use is gone.
  if (Date.now() / 1000 >= keepUntil) {
    throw new Refusal('proof_expired', { detail: 'it aged out while the request was being checked' })
  }
  ownRecords.push({ store, key })
}

/** For a request that passes several `dpop()` with different stores. Returns whether this is the proof's first use. */
async function addToFurtherStore(
  store: ReplayStore,
  key: string,
  ttl: number,
  earlierStores: ReplayStore[],
): Promise<boolean> {
  // If an earlier store is the same database, the key is there already, and this very request wrote it.
  const isKnownAlias = earlierStores.some((earlier) => aliasesByStore.get(store)?.has(earlier))
  if (!isKnownAlias) {
    const isNew = await addRecord(store, key, ttl)
    if (!isNew) {
      const isOwnRecord = await probeForAlias(store, earlierStores)
      if (!isOwnRecord) return false
    }
  }

  // In a second or later shared store, release 0.1.0 writes a numbered key in place of the plain one. That key is
  // added too, so that a proof cannot pass once on each release. Only an upgrade from 0.1.0 needs it.
  if (isMemoryStore(store)) return true
  const position = earlierStores.filter((earlier) => !isMemoryStore(earlier)).length
  if (position === 0) return true
  return addRecord(store, sha256(`${key}.${position}`), ttl)
}

/** Adds a random key to each of the others. If `store` then has that key too, the two are one database. */
async function probeForAlias(store: ReplayStore, others: ReplayStore[]): Promise<boolean> {
  for (const other of others) {
    const probe = randomToken()
    const wasNewToOther = await addRecord(other, probe, PROBE_TTL)
    if (!wasNewToOther) continue
    const wasNewToStore = await addRecord(store, probe, PROBE_TTL)
    if (wasNewToStore) continue

    const aliases = aliasesByStore.get(store) ?? new WeakSet()
    aliases.add(other)
    aliasesByStore.set(store, aliases)
    return true
  }
  return false
}
