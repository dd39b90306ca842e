// Runs a throwaway Keycloak with examples/keycloak/realm.json imported. It needs Java 17 and Maven.
// By default `start-dev` listens on every interface, where anyone could use these public passwords.
// The flags below hold it to loopback.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { rmSync } from 'node:fs'
import { cp, mkdtemp } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { unpackKeycloak } from './distribution.ts'

export const ADMIN = { username: 'admin', password: 'admin' }
const REALM = new URL('../../examples/keycloak/realm.json', import.meta.url)
const START_TIMEOUT_MS = 8 * 60_000

export interface Keycloak {
  url: string
  /** Ends the server and deletes its data. */
  stop(): Promise<void>
}

export async function startKeycloak(port: number): Promise<Keycloak> {
  const home = await mkdtemp(join(tmpdir(), 'keycloak-'))
  const removeHome = (): void => rmSync(home, { recursive: true, force: true, maxRetries: 3 })
  process.once('exit', removeHome)
  await unpackKeycloak(home)
  await cp(REALM, join(home, 'data/import/realm.json'))

  const flags = ['--import-realm', '--http-host=127.0.0.1', `--http-port=${port}`, '--cache=local']
  const child = spawn(join(home, 'bin/kc.sh'), ['start-dev', ...flags], {
    env: {
      JAVA_OPTS_KC_HEAP: '-Xms64m -Xmx512m',
      // A short-lived server starts sooner without the optimising compiler.
      JAVA_OPTS_APPEND: '-XX:TieredStopAtLevel=1',
      ...process.env,
      KC_BOOTSTRAP_ADMIN_USERNAME: ADMIN.username,
      KC_BOOTSTRAP_ADMIN_PASSWORD: ADMIN.password,
    },
    stdio: ['ignore', 'pipe', 'pipe'],
  })
  await once(child, 'spawn')
  const exited = once(child, 'exit')
  const isRunning = (): boolean => child.exitCode === null && child.signalCode === null
  // kc.sh passes SIGTERM on to Java, which SIGKILL would leave running.
  const kill = (): void => void child.kill('SIGTERM')
  process.prependOnceListener('exit', kill)

  let log = ''
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (chunk: Buffer) => {
      log = `${log}${chunk}`.slice(-8000)
    })
  }

  async function stop(): Promise<void> {
    kill()
    await exited
    removeHome()
  }

  const url = `http://127.0.0.1:${port}`
  const deadline = Date.now() + START_TIMEOUT_MS
  // The log comes first: until this server has the port, whatever answers there is another program.
  while (!log.includes(`Listening on: ${url}`) || !(await answers(`${url}/realms/shop`))) {
    if (!isRunning() || Date.now() > deadline) {
      await stop()
      throw new Error(`Keycloak did not start. Its log ends:\n${log}`)
    }
    await sleep(500)
  }
  return { url, stop }
}

async function answers(url: string): Promise<boolean> {
  try {
    const response = await fetch(url, { signal: AbortSignal.timeout(10_000) })
    await response.body?.cancel()
    return response.ok
  } catch {
    return false
  }
}
