import { hash } from 'node:crypto'
import { setImmediate as breathe, setTimeout as sleep } from 'node:timers/promises'
import { memoryReplayStore } from '@dpop-guard/verifier'
import { startApi, type Usage } from '../rig/api.ts'
import { type Connection, openConnection, wire } from '../rig/connection.ts'
import { credentialsOf, times } from '../rig/credentials.ts'
import { startIssuer } from '../rig/issuer.ts'
import { IN_FLIGHT, inLanes, printTable } from '../rig/measure.ts'

const MEBIBYTE = 1024 * 1024

interface StoreFigures {
  bytesPerKey: number
  /** Microseconds. */
  perAdd: number
  /** Milliseconds. */
  longestPause: number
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

/** Fills a store to `live` keys, and keeps it there for two lifetimes, on a clock that moves with each key. */
async function storeAt(live: number): Promise<StoreFigures> {
  const realNow = Date.now
  const start = realNow()
  let added = 0
  Date.now = () => start + (added * 300_000) / live
  const empty = await bytesInUse()
  const store = memoryReplayStore()
  let [bytesPerKey, steadyTime, longestPause] = [0, 0, 0]
  while (added < 3 * live) {
    for (const key of times(1000, (index) => hash('sha256', String(added + index), 'base64url'))) {
      const before = performance.now()
      if (store.add(key, 300) !== true) throw new Error('a new key was refused')
      const took = performance.now() - before
      longestPause = Math.max(longestPause, took)
      if (++added > live) steadyTime += took
    }
    await breathe()
    if (added >= live && added % (live / 4) === 0)
      bytesPerKey = Math.max(bytesPerKey, ((await bytesInUse()) - empty) / live)
  }
  Date.now = realNow
  return { bytesPerKey, perAdd: (steadyTime * 1000) / (2 * live), longestPause }
}

/** How much an API's heap and resident memory have grown, in MiB, after each count of distinct clients. */
async function cachesAt(counts: number[]): Promise<number[][]> {
  // The caches keep claims, whatever signed them, and ES256 tokens are the cheapest to make.
  const issuer = await startIssuer('ES256')
  const api = await startApi({ framework: 'Fastify', guard: 'dpop-guard', issuer: issuer.url })
  const connections = times(IN_FLIGHT, () => openConnection(api.port))
  const regular = issuer.client()
  async function serve(count: number, distinct: boolean): Promise<Usage> {
    await inLanes(count, async (_index, lane) => {
      const { status } = await (connections[lane] as Connection).send(
        wire(credentialsOf(distinct ? issuer.client() : regular)),
      )
      if (status !== 200) throw new Error('A request was refused')
    })
    return api.ask({ collect: true })
  }

  const before = await serve(20_000, false)
  const rows: number[][] = []
  for (const [index, count] of counts.entries()) {
    const { heapUsed, heapTotal, rss } = await serve(count - (counts[index - 1] ?? 0), true)
    const growth = [heapUsed - before.heapUsed, heapTotal - before.heapTotal, rss - before.rss]
    rows.push([count, ...growth.map((bytes) => bytes / MEBIBYTE)])
  }
  for (const connection of connections) connection.close()
  api.stop()
  return rows
}

export async function store(): Promise<void> {
  const rows = []
  for (const live of [300_000, 3_000_000]) rows.push([live, ...Object.values(await storeAt(live))])
  printTable('Memory store', [['live keys', 'bytes per key', 'µs per add', 'longest pause, ms'], ...rows])
}

export async function caches(): Promise<void> {
  const head = ['distinct clients', 'heap in use, MiB', 'heap reserved, MiB', 'resident, MiB']
  printTable('Growth of memory', [head, ...(await cachesAt([10_000, 100_000]))])
}
