import { fork } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { buildSync, transformSync } from 'esbuild'
import { type ClientName, checklistOptions, setUpOf, type Topology } from './clients.ts'

export const FRAMEWORKS = ['Fastify', 'Koa'] as const
export type Framework = (typeof FRAMEWORKS)[number]

const HEAP_MB = 128

interface Settings {
  framework: Framework
  issuer: string
  hasRevocations: boolean
}

export interface ProcessSettings extends Settings {
  optionsModule: string
  clientModules: string[]
}

interface RedisSettings {
  clients: ClientName[]
  topology: Topology
  /** The environment variables from which the manual's samples take their addresses. */
  env: Record<string, string>
}

export interface Instance {
  /** One for each client, in the same order. */
  ports: number[]
  /** The most heap in use since the last call, in MB. It includes garbage. */
  peakHeap(): Promise<number>
  stop(): void
}

// An instance runs as plain JavaScript on the built packages. A TypeScript loader would add to its memory.
const FOLDER = fileURLToPath(new URL(`../../node_modules/.cache/recovery-${process.pid}`, import.meta.url))
const PROGRAM = `${FOLDER}/instance.mjs`
mkdirSync(FOLDER, { recursive: true })
process.once('exit', () => rmSync(FOLDER, { recursive: true, force: true }))
buildSync({
  entryPoints: [fileURLToPath(new URL('instance-process.ts', import.meta.url))],
  outfile: PROGRAM,
  bundle: true,
  packages: 'external',
  platform: 'node',
  format: 'esm',
  tsconfigRaw: {},
})

let modulesWritten = 0

function writeModule(source: string): string {
  const file = `${FOLDER}/sample-${modulesWritten++}.mjs`
  writeFileSync(file, transformSync(source, { loader: 'ts' }).code)
  return pathToFileURL(file).href
}

/** An API in a process of its own, with a 128 MB heap. The run fails if that process ends by itself. */
export async function startInstance(settings: Settings, redis: RedisSettings): Promise<Instance> {
  const clientModules = redis.clients.map((client) => writeModule(setUpOf(client, redis.topology)))
  const optionsModule = writeModule(checklistOptions())
  const child = fork(PROGRAM, [JSON.stringify({ ...settings, optionsModule, clientModules })], {
    execArgv: [`--max-old-space-size=${HEAP_MB}`],
    env: { ...process.env, ...redis.env },
    stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
  })
  let lastOutput = ''
  child.stderr?.on('data', (text) => {
    lastOutput = `${lastOutput}${text}`.slice(-4000)
  })
  child.on('close', (code, signal) => {
    if (child.killed) return
    throw new Error(`The ${settings.framework} instance ended with ${code ?? signal}:\n${lastOutput}`)
  })
  const [ports] = (await once(child, 'message')) as [number[]]
  return {
    ports,
    async peakHeap() {
      child.send('peak heap')
      const [bytes] = (await once(child, 'message')) as [number]
      return Math.round(bytes / 2 ** 20)
    },
    stop: () => void child.kill(),
  }
}
