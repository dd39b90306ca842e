import { fork } from 'node:child_process'
import { once } from 'node:events'
import { rmSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { buildSync } from 'esbuild'
import type { Peer } from './peers.ts'

export const FRAMEWORKS = ['Express', 'Koa', 'Fastify'] as const

export interface ApiSettings {
  framework: (typeof FRAMEWORKS)[number]
  /** Of the peers, express-oauth2-jwt-bearer runs on Express only. */
  guard?: 'dpop-guard' | 'the limit' | Peer
  /** Another checkout, whose build of dpop-guard is used. */
  checkout?: string
  issuer: string
  redis?: string
  /** Whether `redis` is a node of a Cluster. */
  cluster?: boolean
  /** Keeps a revocation list too, with the replay store's client. */
  revocations?: 'redis'
  secrets?: string[]
  rateLimit?: number
}

export interface Command {
  /** Replaces the app with a new one, as a deployment would. */
  secrets?: string[]
  /** Runs the garbage collector. */
  collect?: boolean
  startProfile?: boolean
  /** Ends the CPU profile, and writes it to this file. */
  saveProfile?: string
}

export interface Usage extends NodeJS.MemoryUsage {
  /** Microseconds so far, on all threads. */
  cpu: number
  /** Microseconds so far, on the main thread. It is 0 on Node 20. */
  mainThread: number
}

export interface Api {
  port: number
  ask(command?: Command): Promise<Usage>
  stop(): void
}

// The API runs as plain JavaScript on the built packages, as a user's does. A TypeScript loader would add to its memory.
const PROGRAM = fileURLToPath(new URL(`../node_modules/.cache/api-${process.pid}.mjs`, import.meta.url))
buildSync({
  entryPoints: [fileURLToPath(new URL('api-process.ts', import.meta.url))],
  outfile: PROGRAM,
  bundle: true,
  packages: 'external',
  platform: 'node',
  format: 'esm',
  tsconfigRaw: {},
})
process.once('exit', () => rmSync(PROGRAM, { force: true }))

/** An API in a process of its own, which ends with this one. */
export async function startApi(settings: ApiSettings, nodeFlags: string[] = []): Promise<Api> {
  const child = fork(PROGRAM, [JSON.stringify(settings)], { execArgv: ['--expose-gc', ...nodeFlags] })
  child.on('exit', (code, signal) => {
    if (!child.killed) throw new Error(`The ${settings.framework} API ended with ${code ?? signal}`)
  })
  const [url] = (await once(child, 'message')) as [string]
  return {
    port: Number(new URL(url).port),
    async ask(command = {}) {
      child.send(command)
      return ((await once(child, 'message')) as [Usage])[0]
    },
    stop: () => void child.kill(),
  }
}
