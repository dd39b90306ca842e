import { hash } from 'node:crypto'
import { setImmediate as breathe, setTimeout as sleep } from 'node:timers/promises'
import { pathToFileURL } from 'node:url'
import { Redis } from 'ioredis'
import { type ApiSettings, startApi } from '../rig/api.ts'
import { startRedis } from '../rig/redis.ts'
import { flags } from './flags.ts'
import { connectTo, issuer, loadFrom } from './loads.ts'
import { BASE, type Line, OURS } from './report.ts'

const SETTINGS: ApiSettings = { framework: 'Express', guard: OURS, issuer: issuer.url }
const NODE_FLAGS = ['--max-old-space-size=128', '--max-old-space-size=128 --max-semi-space-size=4']
const CLIENTS = 100_000
const BATCH = 1000
const KEYS_IN_MEMORY = 300_000
const KEYS_IN_REDIS = 20_000

/** Another checkout, or undefined for this one. */
type Checkout = string | undefined
const CHECKOUTS: Checkout[] = flags.base ? [undefined, flags.base] : [undefined]
const heading = (text: string, checkout: Checkout): string => (checkout ? `${text}, ${BASE}` : text)

/** The most memory that a server holds while each of many clients sends one request. */
export async function residentMemory(): Promise<Line[]> {
  const load = await loadFrom(CLIENTS)
  const servers = []
  for (const checkout of CHECKOUTS) {
    for (const nodeFlags of NODE_FLAGS) {
      const api = connectTo(await startApi({ ...SETTINGS, checkout }, nodeFlags.split(' ')))
      servers.push({ checkout, nodeFlags, api, peak: 0 })
    }
  }
  for (let sent = 0; sent < CLIENTS; sent += BATCH) {
    const requests = load(BATCH)
    await Promise.all(
      servers.map(async (server) => {
        await server.api.send(requests)
        server.peak = Math.max(server.peak, (await server.api.ask()).rss)
      }),
    )
  }
  for (const { api } of servers) api.stop()
  return servers.map(({ checkout, nodeFlags, peak }) => {
    return {
      table: 'memory',
      labels: [`\`${nodeFlags}\``],
      figures: { [heading('Peak resident memory, MiB', checkout)]: peak / 2 ** 20 },
    }
  })
}

async function bytesInUse(): Promise<number> {
  // Array buffers are freed in the background, after a collection.
  for (const _pass of [1, 2]) {
    globalThis.gc?.()
    await sleep(100)
  }
  const { heapUsed, arrayBuffers } = process.memoryUsage()
  return heapUsed + arrayBuffers
}

/** Runs a store for two lifetimes of its keys, on a clock that moves with each key, and takes its size after each. */
async function bytesPerKeyInMemory(checkout: Checkout): Promise<number> {
  const { memoryReplayStore }: typeof import('@dpop-guard/verifier') = await import(
    checkout ? pathToFileURL(`${checkout}/packages/verifier/dist/index.js`).href : '@dpop-guard/verifier'
  )
  const realNow = Date.now
  const start = realNow()
  let added = 0
  Date.now = () => start + (added * 300_000) / KEYS_IN_MEMORY
  const empty = await bytesInUse()
  const store = memoryReplayStore()
  let most = 0
  while (added <= 2 * KEYS_IN_MEMORY) {
    if (store.add(hash('sha256', String(added), 'base64url'), 300) !== true)
      throw new Error('A new key was refused')
    if (++added % BATCH === 0) await breathe()
    if (added % KEYS_IN_MEMORY === 0) most = Math.max(most, (await bytesInUse()) - empty)
  }
  Date.now = realNow
  return most / KEYS_IN_MEMORY
}

async function bytesPerKeyInRedis(checkout: Checkout): Promise<number> {
  const load = await loadFrom(50)
  const { url, server } = await startRedis()
  const client = new Redis(url)
  const used = async (): Promise<number> =>
    Number(/^used_memory:(\d+)/m.exec(await client.info('memory'))?.[1])
  const api = connectTo(await startApi({ ...SETTINGS, checkout, redis: url }))
  // Redis allocates for a connection and for a command when it first sees them.
  await api.send(load(1))
  await used()
  const before = await used()
  await api.send(load(KEYS_IN_REDIS))
  const after = await used()
  api.stop()
  client.disconnect()
  server.kill()
  return (after - before) / KEYS_IN_REDIS
}

export async function proofSize(): Promise<Line[]> {
  const lines: Line[] = []
  for (const checkout of CHECKOUTS) {
    const column = heading('Bytes for each proof', checkout)
    lines.push(
      { table: 'proofs', labels: ['Memory'], figures: { [column]: await bytesPerKeyInMemory(checkout) } },
      { table: 'proofs', labels: ['Redis'], figures: { [column]: await bytesPerKeyInRedis(checkout) } },
    )
  }
  return lines
}
