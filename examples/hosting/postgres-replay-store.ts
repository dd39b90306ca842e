// Copy this into an API that has several instances and no Redis. It is a replay store in PostgreSQL.
// Run SCHEMA once, in a migration, and then:
//
//   app.use(dpop({ replay: postgresReplayStore(process.env.DATABASE_URL) }))
//
// The traps:
// - A SELECT and then an INSERT lets two instances accept the same proof. It must be one statement.
// - By default pg waits for ever, and an idle connection that drops ends the process.
// - PgBouncer refuses pg's `statement_timeout` option, and under `repeatable read` the loser of a race gets
//   an error. So each statement brings its own settings, which needs PostgreSQL 13 or later.
// - PostgreSQL expires nothing by itself, so the table needs a sweep.
// - A key that the database loses lets its proof be used once more. Do not make the table UNLOGGED, as a
//   crash empties it. `synchronous_commit = off` and a failover to a lagging replica lose the newest keys.
//
// Every accepted request costs one committed write. While the database is down or slow, requests get 503.
import type { ReplayStore } from 'dpop-guard'
import pg from 'pg'

export const SCHEMA = `
  CREATE TABLE dpop_proofs (key text PRIMARY KEY, expires_at timestamptz NOT NULL);
  CREATE INDEX ON dpop_proofs (expires_at)`

// This writes a row only if the key is new, or has expired and is waiting for the sweep.
const addSql = (key: string, ttl: number): string => `
  INSERT INTO dpop_proofs (key, expires_at)
  VALUES (${pg.escapeLiteral(key)}, now() + make_interval(secs => ${Number(ttl)}))
  ON CONFLICT (key) DO UPDATE SET expires_at = excluded.expires_at
  WHERE dpop_proofs.expires_at < now()`

// Small batches stay within the time-out. SKIP LOCKED lets every instance sweep at once.
const SWEEP_BATCH = 1000
const SWEEP = `
  DELETE FROM dpop_proofs WHERE key IN (
    SELECT key FROM dpop_proofs WHERE expires_at < now() LIMIT ${SWEEP_BATCH} FOR UPDATE SKIP LOCKED
  )`
const SWEEP_INTERVAL_MS = 60_000

export interface PostgresReplayStore extends ReplayStore {
  /** Stops the sweep and closes the connections. */
  close(): Promise<void>
}

/** `timeout` is the seconds to wait for a connection, and then for the statement. */
export function postgresReplayStore(connectionString: string | undefined, timeout = 1): PostgresReplayStore {
  // The store has its own pool, so that the app's slow queries cannot hold up every request.
  const pool = new pg.Pool({
    connectionString,
    connectionTimeoutMillis: timeout * 1000,
    // The client gives up on a silent server.
    query_timeout: timeout * 1000,
  })
  // Log only the message: the error also holds the client, with its connection settings.
  pool.on('error', (error) => console.error(`The replay store lost a connection: ${error.message}`))

  /**
   * Gives the number of rows that `statement` changed. Statements that are sent together are one transaction and
   * one round trip, and leave no setting on a pooled connection. They cannot have parameters.
   */
  async function run(statement: string): Promise<number> {
    const results = await pool.query(`
      SET TRANSACTION ISOLATION LEVEL READ COMMITTED;
      SET LOCAL statement_timeout = ${Math.ceil(timeout * 1000)};
      ${statement}`)
    // pg gives a list with a result for each statement, which its types do not say.
    return [results].flat().at(-1)?.rowCount ?? 0
  }

  async function sweep(): Promise<void> {
    try {
      let deleted: number
      do {
        deleted = await run(SWEEP)
      } while (deleted === SWEEP_BATCH)
    } catch (error) {
      console.error(`The replay store could not delete expired keys: ${error}`)
    }
  }
  const sweeper = setInterval(sweep, SWEEP_INTERVAL_MS).unref()

  return {
    async add(key, ttl) {
      return (await run(addSql(key, ttl))) === 1
    },
    close() {
      clearInterval(sweeper)
      return pool.end()
    },
  }
}
