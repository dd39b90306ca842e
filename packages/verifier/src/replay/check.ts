import { Refusal } from '../errors/refusal.js'
import type { Proof } from '../proof/parse.js'
import type { ParsedRequest } from '../request/parse.js'
import { RequestLocal } from '../request/request-local.js'
import { sha256 } from '../runtime/crypto.js'
import { addRecord } from './add-record.js'
import { addLegacyKey } from './legacy-key.js'
import type { ReplayStore } from './store.js'
import { isKnownAlias, probeForAlias } from './store-aliases.js'
import { keepRecordUntil } from './window.js'

/** The records that a request has written so far. For one request to pass `dpop()` twice is not a replay. */
const ownRecords = new RequestLocal<{ store: ReplayStore; key: string }[]>()

/** RFC 9449 §11.1. `usableUntil` is the last moment at which the proof could pass, in seconds. */
export async function checkReplay(
  { jkt, claims }: Proof,
  usableUntil: number,
  request: ParsedRequest,
  store: ReplayStore | undefined,
): Promise<void> {
  if (!store) return
  // Stored keys outlive a deployment, so this must not change. A thumbprint has a fixed length.
  const key = sha256(`${jkt}.${claims.jti}`)
  const records = ownRecords.get(request.source) ?? []
  const earlierStores = records.filter((record) => record.key === key).map((record) => record.store)
  if (earlierStores.includes(store)) return

  const keepUntil = keepRecordUntil(usableUntil)
  const ttl = Math.max(1, Math.ceil(keepUntil - Date.now() / 1000))
  let isFirstUse: boolean
  if (earlierStores.length === 0) isFirstUse = await addRecord(store, key, ttl)
  else isFirstUse = await addToFurtherStore(store, key, ttl, earlierStores)
  if (!isFirstUse) throw new Refusal('proof_replayed')

  // A caller can stall a request, with a slow body for one, until the record of the first use is gone.
  if (Date.now() / 1000 >= keepUntil) {
    throw new Refusal('proof_expired', { detail: 'it aged out while the request was being checked' })
  }
  ownRecords.set(request.source, [...records, { store, key }])
}

/** For a request that passes several `dpop()` with different stores. Returns whether this is the proof's first use. */
async function addToFurtherStore(
  store: ReplayStore,
  key: string,
  ttl: number,
  earlierStores: ReplayStore[],
): Promise<boolean> {
  // If an earlier store is the same database, the key is there already, and this very request wrote it.
  if (!isKnownAlias(store, earlierStores)) {
    const isNew = await addRecord(store, key, ttl)
    if (!isNew) {
      const isOwnRecord = await probeForAlias(store, earlierStores)
      if (!isOwnRecord) return false
    }
  }
  return addLegacyKey(store, key, ttl, earlierStores)
}
