// Measures the rows that were named, and prints their tables as Markdown.
import { readFileSync, writeFileSync } from 'node:fs'
import { availableParallelism, cpus } from 'node:os'
import { limitMinutes } from '../rig/measure.ts'
import { barChart } from './chart.ts'
import { flags, type Row } from './flags.ts'
import { compare, type Match, WARM_UP_ROUNDS } from './http.ts'
import { importTime } from './import.ts'
import { proofSize, residentMemory } from './memory.ts'
import { EXPRESS_PEER, format, type Line, markdown, TABLES, type Table } from './report.ts'

const PAGE = new URL('../../docs/performance.md', import.meta.url)
const CHART = new URL('../../docs/images/throughput.svg', import.meta.url)
const ALL_REQUESTS = (WARM_UP_ROUNDS + flags.rounds) * flags.requests

const EXPRESS: Match = { label: 'Express', framework: 'Express', peer: EXPRESS_PEER, clients: 50 }
const KOA: Match = { label: 'Koa', framework: 'Koa', peer: 'oauth4webapi', clients: 50 }
const FASTIFY: Match = { label: 'Fastify', framework: 'Fastify', peer: 'oauth4webapi', clients: 50 }

const ROWS: Record<Row, (row: Row) => Line[] | Promise<Line[]>> = {
  express: (row) => compare(row, { ...EXPRESS, limit: true }),
  koa: (row) => compare(row, { ...KOA, limit: true }),
  fastify: (row) => compare(row, { ...FASTIFY, limit: true }),
  redis: (row) => compare(row, { ...EXPRESS, label: 'Express, with Redis', redis: true }),
  new: (row) => compare(row, { ...EXPRESS, label: 'Express, new clients', clients: ALL_REQUESTS }),
  import: importTime,
  memory: residentMemory,
  proofs: proofSize,
  'better-auth': (row) => compare(row, { ...EXPRESS, label: 'Express, another peer', peer: 'Better Auth' }),
}

// The tokens expire after an hour.
limitMinutes(55)
const lines: Line[] = []
for (let run = 1; run <= flags.runs; run++) {
  for (const row of flags.rows) {
    const measured = await ROWS[row](row)
    lines.push(...measured)
    const progress = measured
      .filter(({ table }) => table !== 'cpu')
      .map(({ figures }) => Object.values(figures).map(format).join('  '))
    console.error(`${Math.round(process.uptime())} s, run ${run}, ${row}: ${progress.join(' | ')}`)
  }
}

const setting = `Each figure is the median of ${flags.runs} runs, with their range in brackets. The runs were on Node ${process.versions.node}
with OpenSSL ${process.versions.openssl}, and ${availableParallelism()} cores of ${cpus()[0]?.model.trim()}.`
const rounds = `A run has ${WARM_UP_ROUNDS} rounds to warm up
and ${flags.rounds} that count, each of ${flags.requests.toLocaleString('en')} requests over ${flags.connections} connections.`
const measured = (table: Table): boolean => lines.some((line) => line.table === table)

/** The text of each block of the page, by the name in its marker. */
const blocks = new Map<string, string>()
if (measured('cpu')) blocks.set('setting', `${setting} ${rounds}`)
if (measured('memory')) blocks.set('memory-setting', setting)
for (const table of (Object.keys(TABLES) as Table[]).filter(measured))
  blocks.set(table, markdown(table, lines))
console.log(`\n${[...blocks.values()].join('\n\n')}`)

if (flags.write) {
  let page = readFileSync(PAGE, 'utf8')
  for (const [name, text] of blocks) {
    const block = new RegExp(`(?<=<!-- bench: ${name} -->).*?(?=<!-- end -->)`, 's')
    if (!block.test(page)) throw new Error(`docs/performance.md has no block "<!-- bench: ${name} -->".`)
    page = page.replace(block, () => `\n\n${text}\n\n`)
  }
  writeFileSync(PAGE, page)
  const title = `Requests per second on Node ${flags.node} (median of ${flags.runs} runs, more is better)`
  if (measured('speed')) writeFileSync(CHART, barChart(title, lines))
}
process.exit()
