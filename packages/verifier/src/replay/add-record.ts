import { invokeCallback } from '../errors/callback.js'
import { Refusal } from '../errors/refusal.js'
import type { ReplayStore } from './store.js'

/** Returns whether the key was new. If the store throws, hangs or gives anything but a boolean, that is an outage. */
export async function addRecord(store: ReplayStore, key: string, ttl: number): Promise<boolean> {
  const isNew: unknown = await invokeCallback(
    'replay.add',
    () => store.add(key, ttl),
    'replay_store_unavailable',
  )
  if (typeof isNew === 'boolean') return isNew
  throw new Refusal('replay_store_unavailable', { detail: 'replay.add gave no boolean' })
}
