// Two store objects are aliases if they write to one database, as after two calls of `redisReplayStore(client)`.

import { randomToken } from '../runtime/crypto.js'
import { addRecord } from './add-record.js'
import type { ReplayStore } from './store.js'

const PROBE_TTL = 15

const aliasesByStore = new WeakMap<ReplayStore, WeakSet<ReplayStore>>()

export function isKnownAlias(store: ReplayStore, others: ReplayStore[]): boolean {
  const aliases = aliasesByStore.get(store)
  return others.some((other) => aliases?.has(other))
}

/** Adds a random key to each of the others. If `store` then has that key too, the two are one database. */
export async function probeForAlias(store: ReplayStore, others: ReplayStore[]): Promise<boolean> {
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
