// Runs the parts that were named, and prints their tables as Markdown.
import { writeFileSync } from 'node:fs'
import { availableParallelism, cpus } from 'node:os'
import { limitMinutes } from '../rig/measure.ts'
import { barChart } from './chart.ts'
import { flags, type Part } from './flags.ts'
import { express, fastify, mixed, newClients, noPool } from './http.ts'
import { caches, store } from './memory.ts'
import type { Results } from './rounds.ts'
import { junk, variants } from './variants.ts'

const charted: Record<string, Results> = {}
const PARTS: Record<Part, () => Promise<unknown>> = {
  express: async () => Object.assign(charted, { 'Returning clients': await express() }),
  fastify,
  new: async () => Object.assign(charted, { 'A new key and token on every request': await newClients() }),
  mixed: async () => Object.assign(charted, { '100,000 clients, a few of them busy': await mixed() }),
  'no-pool': noPool,
  variants,
  junk,
  store,
  caches,
}

limitMinutes(20 + flags.rounds)
const machine = `${availableParallelism()} cores of ${cpus()[0]?.model}`
const runtime = `Node ${process.versions.node} with OpenSSL ${process.versions.openssl}`
console.log(`${runtime}, ${machine}, ${flags.rounds} rounds`)
for (const part of flags.parts) {
  const started = performance.now()
  await PARTS[part]()
  console.error(`\n(${part} took ${Math.round((performance.now() - started) / 1000)} s)`)
}
if (flags.chart) {
  const title = `Requests per second on Express, Node ${flags.node} (more is better)`
  writeFileSync(new URL('../../docs/images/throughput.svg', import.meta.url), barChart(title, charted))
}
process.exit()
