// Pass the result of durableReplayStore() as the option `replay`, as worker.ts does.
// Isolates share no memory, and KV has no atomic write. A Durable Object gives every isolate one answer.
import { DurableObject } from 'cloudflare:workers'
import type { ReplayStore } from 'dpop-guard/hono'

const SWEEP_AFTER_MS = 60_000

/** One share of the used proofs. They are in storage, as an idle object loses its memory. */
export class ReplayRecords extends DurableObject {
  constructor(ctx: DurableObjectState, env: Cloudflare.Env) {
    super(ctx, env)
    ctx.storage.sql.exec(
      'CREATE TABLE IF NOT EXISTS used (key TEXT PRIMARY KEY, until INTEGER) WITHOUT ROWID',
    )
  }

  /** One statement checks and writes, so of many copies of a proof only one is new. */
  async add(key: string, ttl: number): Promise<boolean> {
    const { storage } = this.ctx
    const now = Date.now()
    const written = storage.sql
      .exec(
        'INSERT INTO used VALUES (?1, ?2) ON CONFLICT DO UPDATE SET until = ?2 WHERE until <= ?3 RETURNING key',
        key,
        now + ttl * 1000,
        now,
      )
      .toArray()
    if ((await storage.getAlarm()) === null) await storage.setAlarm(now + SWEEP_AFTER_MS)
    return written.length === 1
  }

  /** Drops the dead keys, and comes again while there are live ones. */
  override async alarm(): Promise<void> {
    const { storage } = this.ctx
    storage.sql.exec('DELETE FROM used WHERE until <= ?', Date.now())
    if (storage.sql.exec('SELECT 1 FROM used LIMIT 1').toArray().length > 0)
      await storage.setAlarm(Date.now() + SWEEP_AFTER_MS)
  }
}

/** A key is a hash in base64url, so its first character spreads the load over 64 objects. */
export function durableReplayStore(objects: DurableObjectNamespace<ReplayRecords>): ReplayStore {
  // A stub belongs to one request, so it is made for each call.
  return { add: (key, ttl) => objects.get(objects.idFromName(key.charAt(0))).add(key, ttl) }
}
