// Installs the tarball and the runtimes in a project of their own, and starts an API on one of them.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'esbuild'
import { onTestFinished, vi } from 'vitest'
import { freePort } from '../../support/daemons.ts'
import { NODE_24_BIN, TARBALL, WORK } from '../consumer.ts'
import { ENV, shell } from '../shell.ts'

export const FOLDER = join(WORK, 'runtimes')
const BUN = `@oven/bun-linux-${process.arch.replace('arm64', 'aarch64')}`
const DENO = `@deno/linux-${process.arch}-glibc`
// Miniflare does not run on Node 20.
const NODE = join(NODE_24_BIN, 'node')
const PACKAGES = `hono@5 @hono/node-server@2 miniflare@5 @cloudflare/workers-types@5 ${BUN}@1 ${DENO}@2`
const installed = (path) => join(FOLDER, 'node_modules', path)

export const EXAMPLE = JSON.parse(readFileSync('examples/workers/wrangler.json', 'utf8'))

export async function install() {
  cpSync('test/install/runtimes', FOLDER, { recursive: true })
  cpSync('examples/workers', join(FOLDER, 'example'), { recursive: true })
  writeFileSync(join(FOLDER, 'package.json'), '{ "private": true }')
  await shell(`npm install --ignore-scripts ${TARBALL} ${PACKAGES}`, FOLDER)
  // With the conditions that Wrangler gives esbuild.
  await build({
    absWorkingDir: FOLDER,
    entryPoints: { app: 'worker.mjs', records: 'records.mjs', example: join('example', EXAMPLE.main) },
    outdir: 'bundled',
    bundle: true,
    format: 'esm',
    conditions: ['workerd', 'worker', 'browser'],
    external: ['node:*', 'cloudflare:*'],
  })
}

/** Runs a server until the test ends. `printed()` is all that it has written. */
async function start(program, args, env, stop = (child) => child.kill('SIGKILL')) {
  const port = await freePort()
  const quiet = { DENO_NO_UPDATE_CHECK: '1', DENO_DIR: join(FOLDER, 'deno') }
  const child = spawn(program, args, { cwd: FOLDER, env: { ...ENV, ...quiet, PORT: port, ...env } })
  const closed = once(child, 'close')
  let printed = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (printed += chunk))
  onTestFinished(async () => {
    stop(child)
    await closed
  })
  const url = `http://127.0.0.1:${port}`
  const listening = vi.waitFor(() => child.exitCode ?? fetch(`${url}/health`), 60_000)
  await Promise.race([listening, closed])
  if (child.exitCode !== null) throw new Error(`${program} did not start:\n${printed}`)
  return { url, printed: () => printed }
}

/** Each worker is an isolate of its own. The first gets the requests that no other's `routes` claim. */
export function startWorkers(...workers) {
  const common = { modules: true, compatibilityFlags: ['nodejs_compat'] }
  const WORKERS = JSON.stringify(workers.map((worker) => ({ ...common, ...worker })))
  return start(NODE, ['miniflare.mjs'], { WORKERS }, (child) => child.stdin.end())
}

const server =
  (program, ...args) =>
  (SETTINGS) =>
    start(program, [...args, 'server.mjs'], { SETTINGS })
const workerd = (compatibilityDate) => (SETTINGS) =>
  startWorkers({ scriptPath: 'bundled/app.js', compatibilityDate, bindings: { SETTINGS } })

/** Each takes the verifier's options as JSON. The dates are those that docs/usage.md names. */
export const RUNTIMES = {
  Node: server(NODE),
  Bun: server(installed(`${BUN}/bin/bun`), '--no-install'),
  Deno: server(installed(`${DENO}/deno`), 'run', '--allow-net=127.0.0.1', '--allow-env'),
  'workerd at 2024-09-23': workerd('2024-09-23'),
  'workerd at 2026-12-01': workerd('2026-12-01'),
}
