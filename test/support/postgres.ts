// A PostgreSQL server in a temporary folder, which lasts until the test ends.
import { execFile, execFileSync } from 'node:child_process'
import { once } from 'node:events'
import { chownSync, existsSync, readdirSync } from 'node:fs'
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

/** PostgreSQL refuses to run as root, so root runs it as the user `postgres`. */
function serverUser() {
  if (process.getuid() !== 0) return {}
  const id = (flag) => Number(execFileSync('id', [flag, 'postgres'], { encoding: 'utf8' }))
  return { uid: id('-u'), gid: id('-g') }
}

/**
 * Starts a new, empty cluster on loopback. `query` runs SQL on a connection of its own, and gives the rows.
 * `crash` stops the server with no checkpoint, and `start` brings it back on the same port and data.
 */
export async function startPostgres() {
  const folder = tempFolder()
  const user = serverUser()
  if (user.uid !== undefined) chownSync(folder, user.uid, user.gid)
  const options = { cwd: folder, ...user }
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
