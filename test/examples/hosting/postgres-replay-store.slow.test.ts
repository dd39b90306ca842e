import pg from 'pg'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { postgresReplayStore, SCHEMA } from '../../../examples/hosting/postgres-replay-store.ts'
import { LATEST, serve } from '../../support/frameworks.ts'
import { pgbouncer, program, startPgBouncer, startPostgres } from '../../support/postgres.ts'
import { credentials } from '../../support/signing.ts'

const eventually = (check) => vi.waitFor(check, { timeout: 60_000, interval: 200 })

async function startDatabase() {
  const database = await startPostgres()
  await database.query(SCHEMA)
  return database
}

/** The default time-out is long, so that a busy machine causes no outage. */
function openStore(database, timeout = 30) {
  const store = postgresReplayStore(database.url, timeout)
  onTestFinished(() => store.close())
  return store
}

/** Starts an API on `replay`. `call` sends it a proof, by default a new one, and gives the outcome. */
async function startInstance(replay) {
  const api = await serve(LATEST[0], { replay })
  async function call(headers = credentials()) {
    const { status, reason } = await api.send({ headers })
    return reason ? `${status} ${reason}` : `${status}`
  }
  return { ...api, call }
}

const UNAVAILABLE = '503 replay_store_unavailable'
const REPLAYED = '401 proof_replayed'

describe.skipIf(!program)('the PostgreSQL replay store', () => {
  test('lets one copy of a proof in when two instances race for it', async () => {
    const database = await startDatabase()
    const instances = [await startInstance(openStore(database)), await startInstance(openStore(database))]
    for (let round = 0; round < 20; round++) {
      const headers = credentials()
      const answers = await Promise.all([...instances, ...instances].map(({ send }) => send({ headers })))
      expect(answers.map(({ status }) => status).sort()).toEqual([200, 401, 401, 401])
    }
    const reasons = instances.flatMap(({ events }) => events.map(({ reason }) => reason))
    expect(new Set(reasons)).toEqual(new Set([undefined, 'proof_replayed']))
  })

  test('has one winner for a new key and for an expired one, and a loser does not extend it', async () => {
    const database = await startDatabase()
    const stores = [openStore(database), openStore(database)]
    async function expectOneWinnerEach() {
      for (let key = 0; key < 50; key++) {
        const copies = stores.flatMap((store) => [1, 2, 3, 4].map(() => store.add(`key-${key}`, 600)))
        expect((await Promise.all(copies)).filter(Boolean)).toHaveLength(1)
      }
    }
    await expectOneWinnerEach()
    await database.query("UPDATE dpop_proofs SET expires_at = now() - interval '1 second'")
    await expectOneWinnerEach()

    expect(await stores[0].add('key-0', 86_400)).toBe(false)
    const [{ left }] = await database.query(
      "SELECT extract(epoch FROM expires_at - now())::float AS left FROM dpop_proofs WHERE key = 'key-0'",
    )
    expect(left).toBeGreaterThan(400)
    expect(left).toBeLessThanOrEqual(600)
  })

  test('refuses a concurrent replay under repeatable read, and takes any key as text', async () => {
    const database = await startDatabase()
    await database.query("ALTER DATABASE postgres SET default_transaction_isolation = 'repeatable read'")
    const store = openStore(database)
    const winner = new pg.Client(database.url)
    await winner.connect()
    await winner.query("BEGIN; INSERT INTO dpop_proofs VALUES ('key', now() + interval '1 hour')")
    const loser = store.add('key', 600)
    await eventually(async () =>
      expect(await database.query('SELECT pid FROM pg_locks WHERE NOT granted')).toHaveLength(1),
    )
    await winner.query('COMMIT')
    await winner.end()
    expect(await loser).toBe(false)

    const key = "it's \\'; $1 --"
    expect([await store.add(key, 600), await store.add(key, 600)]).toEqual([true, false])
    expect(await database.query('SELECT key FROM dpop_proofs WHERE key = $1', [key])).toEqual([{ key }])
  })

  test.skipIf(!pgbouncer)('works behind PgBouncer, and leaves no setting on its connections', async () => {
    const bouncer = await startPgBouncer(await startDatabase(), 1)
    const { send } = await startInstance(openStore(bouncer))
    const headers = credentials()
    const answers = await Promise.all([1, 2, 3, 4].map(() => send({ headers })))
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 401, 401, 401])

    const neighbour = new pg.Client(bouncer.url)
    await neighbour.connect()
    const { rows } = await neighbour.query('SHOW statement_timeout')
    await neighbour.end()
    expect(rows).toEqual([{ statement_timeout: '0' }])
  })

  test('sweeps out every expired key, in batches, and no live one', async () => {
    const database = await startDatabase()
    const setInterval = vi.spyOn(globalThis, 'setInterval')
    const stores = [openStore(database), openStore(database)]
    const sweeps = setInterval.mock.calls.map(([sweep]) => sweep)
    await stores[0].add('live', 600)
    await database.query(
      "INSERT INTO dpop_proofs SELECT n::text, now() - interval '1 second' FROM generate_series(1, 4500) n",
    )
    await Promise.all(sweeps.map((sweep) => sweep()))
    expect(await database.query('SELECT key FROM dpop_proofs')).toEqual([{ key: 'live' }])

    const log = vi.spyOn(console, 'error').mockImplementation(() => {})
    await database.crash()
    await sweeps[0]()
    expect(log).toHaveBeenCalledWith(expect.stringContaining('could not delete expired keys'))
  })

  test('gives 503 after a crash, and then serves again and still knows the used proofs', async () => {
    vi.spyOn(console, 'error').mockImplementation(() => {})
    const database = await startDatabase()
    const { call } = await startInstance(openStore(database))
    const used = credentials()
    expect(await call(used)).toBe('200')
    await database.crash()
    expect([await call(), await call(used)]).toEqual([UNAVAILABLE, UNAVAILABLE])
    await database.start()
    await eventually(async () => expect(await call()).toBe('200'))
    expect(await call(used)).toBe(REPLAYED)
  })

  test('gives 503 while the table is locked, and leaves no statement waiting on the server', async () => {
    const database = await startDatabase()
    const { call } = await startInstance(openStore(database, 1))
    const migration = new pg.Client(database.url)
    await migration.connect()
    await migration.query('BEGIN; LOCK TABLE dpop_proofs')
    expect(await call()).toBe(UNAVAILABLE)
    await eventually(async () =>
      expect(await database.query('SELECT pid FROM pg_locks WHERE NOT granted')).toEqual([]),
    )
    await migration.end()
    await eventually(async () => expect(await call()).toBe('200'))
  })

  test('gives up on a connection that has gone silent, and opens another', async () => {
    const database = await startDatabase()
    const store = openStore(database, 1)
    await eventually(async () => expect(await store.add(crypto.randomUUID(), 60)).toBe(true))
    const [{ pid }] = await database.query(
      "SELECT pid FROM pg_stat_activity WHERE state = 'idle' AND query LIKE '%INSERT%'",
    )
    process.kill(pid, 'SIGSTOP')
    try {
      await expect(store.add('unanswered', 60)).rejects.toThrow('Query read timeout')
      await eventually(async () => expect(await store.add(crypto.randomUUID(), 60)).toBe(true))
    } finally {
      process.kill(pid, 'SIGCONT')
    }
  })

  test('gives 503, and an event that names the table, until the schema is there', async () => {
    const { call, events } = await startInstance(openStore(await startPostgres()))
    expect(await call()).toBe(UNAVAILABLE)
    expect(events[0].detail).toContain('dpop_proofs')
  })
})
