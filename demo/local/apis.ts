import { spawn } from 'node:child_process'
import { randomBytes } from 'node:crypto'
import { EventEmitter, once } from 'node:events'
import { createInterface } from 'node:readline'
import { fileURLToPath } from 'node:url'
import type { DpopEvent } from 'dpop-guard'
import type { Running } from './listen.ts'

export const AUDIENCE = 'https://api.example.com'

/** The file of examples/ that starts each framework's API. */
const EXAMPLE_APIS = { Express: 'api/express.ts', Koa: 'koa-app/main.ts', Fastify: 'fastify-app/main.ts' }

export interface Api extends Running {
  name: string
  /** Emits 'event' for each line that the API's `onEvent` logs. */
  log: EventEmitter<{ event: [DpopEvent] }>
}

/** Runs the file at `path` in examples/ as its own process, configured by `settings` alone. */
export async function startExample(
  name: string,
  settings: Record<string, string>,
  path = `api/${name}.ts`,
): Promise<Api> {
  const inherited = Object.entries(process.env).filter(([variable]) => !variable.startsWith('DPOP_'))
  const file = fileURLToPath(new URL(`../../examples/${path}`, import.meta.url))
  const child = spawn(process.execPath, ['--import', 'tsx', file], {
    env: { ...Object.fromEntries(inherited), PORT: '0', ...settings },
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  const close = (): void => void child.kill()
  process.once('exit', close)

  const lines = createInterface(child.stdout)
  const [url] = (await Promise.race([once(lines, 'line'), once(lines, 'close')])) as [string?]
  if (!url) throw new Error(`The ${name} example did not start`)
  const log: Api['log'] = new EventEmitter()
  lines.on('line', (line) => log.emit('event', JSON.parse(line) as DpopEvent))
  return { name, url, log, close }
}

/** One API in each framework, with nonces on. */
export function startApis(issuer: string, settings: Record<string, string> = {}): Promise<Api[]> {
  const secret = randomBytes(32).toString('base64')
  const all = { DPOP_ISSUER: issuer, DPOP_AUDIENCE: AUDIENCE, DPOP_NONCE_SECRET: secret, ...settings }
  return Promise.all(Object.entries(EXAMPLE_APIS).map(([name, path]) => startExample(name, all, path)))
}
