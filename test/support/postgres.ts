// A PostgreSQL server in a temporary folder, which lasts until the test ends.
import { execFile, execFileSync } from 'node:child_process'
import { once } from 'node:events'
import { chownSync, existsSync, readdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { promisify } from 'node:util'
import pg from 'pg'
import { onTestFinished, vi } from 'vitest'
import { freePort, startDaemon, tempFolder } from './daemons.ts'
import { findProgram } from './programs.ts'

// Debian keeps the server off PATH, in a folder for each major version.
const DEBIAN = '/usr/lib/postgresql'

function findServer() {
  const versions = existsSync(DEBIAN) ? readdirSync(DEBIAN) : []
  const newestFirst = versions.sort((a, b) => b - a).map((version) => join(DEBIAN, version, 'bin/postgres'))
  return newestFirst.find((path) => existsSync(path)) ?? findProgram('postgres', 'postgresql')
}

export const program = findServer()
export const pgbouncer = findProgram('pgbouncer', 'pgbouncer')

/** PostgreSQL and PgBouncer refuse to run as root, so root runs them as the user `postgres`. */
function serverUser() {
  if (process.getuid() !== 0) return {}
  const id = (flag) => Number(execFileSync('id', [flag, 'postgres'], { encoding: 'utf8' }))
  return { uid: id('-u'), gid: id('-g') }
}

/** The options to spawn a server with, in a new folder that it owns. */
function serverOptions() {
  const folder = tempFolder()
  const user = serverUser()
  if (user.uid !== undefined) chownSync(folder, user.uid, user.gid)
  return { cwd: folder, ...user }
}

/**
 * Starts a new, empty cluster on loopback. `query` runs SQL on a connection of its own, and gives the rows.
 * `crash` stops the server with no checkpoint, and `start` brings it back on the same port and data.
 */
export async function startPostgres() {
  const options = serverOptions()
  await promisify(execFile)(
    join(dirname(program), 'initdb'),
    ['--pgdata=data', '--username=postgres', '--auth=trust', '--no-locale', '--encoding=UTF8', '--no-sync'],
    options,
  )
  const port = await freePort()
  const url = `postgres://postgres@127.0.0.1:${port}/postgres`
  let server

  async function query(sql, values) {
    const client = new pg.Client(url)
    await client.connect()
    try {
      return (await client.query(sql, values)).rows
    } finally {
      await client.end()
    }
  }

  async function crash() {
    if (server.exitCode !== null || server.signalCode !== null) return
    // Unlike SIGKILL, this ends the server's child processes too, and frees its shared memory.
    server.kill('SIGQUIT')
    await once(server, 'exit')
  }

  async function start() {
    const settings = ['listen_addresses=127.0.0.1', 'unix_socket_directories=', 'log_min_messages=panic']
    const args = ['-D', 'data', '-p', port, ...settings.flatMap((setting) => ['-c', setting])]
    server = await startDaemon(program, args, port, options)
    onTestFinished(crash)
    await vi.waitFor(() => query('SELECT 1'), { timeout: 60_000, interval: 200 })
  }

  await start()
  return { url, port, query, crash, start }
}

/** Starts PgBouncer in front of `database`, in transaction mode with `poolSize` connections to it. */
export async function startPgBouncer(database, poolSize) {
  const options = serverOptions()
  const port = await freePort()
  const settings = [
    '[databases]',
    `postgres = host=127.0.0.1 port=${database.port} user=postgres`,
    '[pgbouncer]',
    'listen_addr = 127.0.0.1',
    `listen_port = ${port}`,
    'unix_socket_dir =',
    'auth_type = any',
    'pool_mode = transaction',
    `default_pool_size = ${poolSize}`,
  ]
  writeFileSync(join(options.cwd, 'pgbouncer.ini'), settings.join('\n'))
  await startDaemon(pgbouncer, ['--quiet', 'pgbouncer.ini'], port, options)
  return { url: `postgres://postgres@127.0.0.1:${port}/postgres` }
}
