import { fork } from 'node:child_process'
import { once } from 'node:events'
import type { FloorCheck } from './floor.ts'
import type { Peer } from './peers.ts'

export const FRAMEWORKS = ['Express', 'Koa', 'Fastify'] as const

export interface ApiSettings {
  framework: (typeof FRAMEWORKS)[number]
  /** A peer goes on Express only. */
  guard?: 'dpop-guard' | Peer
  /** In place of a guard, this one signature check and nothing else. Not on Koa. */
  floor?: FloorCheck
  /** Another checkout, whose build of dpop-guard is used. */
  checkout?: string
  /** Holds the process to one CPU, with Linux's taskset. */
  oneCpu?: boolean
  issuer: string
  redis?: string
  /** Whether `redis` is a node of a Cluster. */
  cluster?: boolean
  /** Where the revocation list is kept. The Redis list uses the replay store's client. */
  revocations?: 'memory' | 'redis'
  secrets?: string[]
  rateLimit?: number
}

export interface Command {
  /** Replaces the app with a new one, as a deployment would. */
  secrets?: string[]
  /** Runs the garbage collector. */
  collect?: boolean
  /** Starts or stops keeping the thread pool busy. */
  hashPasswords?: boolean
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

/** An API in a process of its own, which ends with this one. */
export async function startApi(settings: ApiSettings, nodeFlags: string[] = []): Promise<Api> {
  const execArgv = ['--import', 'tsx', '--expose-gc', ...nodeFlags]
  const pinned = { execPath: 'taskset', execArgv: ['--cpu-list', '0', process.execPath, ...execArgv] }
  const options = settings.oneCpu ? pinned : { execArgv }
  const child = fork(new URL('api-process.ts', import.meta.url), [JSON.stringify(settings)], options)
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
