// Measures the rows that were named, and prints their tables as Markdown.
import { readFileSync, writeFileSync } from 'node:fs'
import { availableParallelism, cpus } from 'node:os'
import { limitMinutes } from '../rig/measure.ts'
import { barChart } from './chart.ts'
import { flags, type Row } from './flags.ts'
import { compare, ROUND_SIZE, WARM_UP_ROUNDS } from './http.ts'
import { importTime } from './import.ts'
import { proofSize, residentMemory } from './memory.ts'
import { cellsOf, format, type Line, markdown, TABLES } from './report.ts'

const PAGE = new URL('../../docs/performance.md', import.meta.url)
const CHART = new URL('../../docs/images/throughput.svg', import.meta.url)
const REQUESTS = (WARM_UP_ROUNDS + flags.rounds) * ROUND_SIZE

const ROWS: Record<Row, (row: Row) => Line[] | Promise<Line[]>> = {
  returning: (row) => compare(row, { label: 'Returning clients', clients: 50 }),
  redis: (row) => compare(row, { label: 'Returning clients, with Redis', clients: 50, redis: true }),
  new: (row) => compare(row, { label: 'Only new clients', clients: REQUESTS }),
  import: importTime,
  memory: residentMemory,
  proofs: proofSize,
  oauth4webapi: (row) => compare(row, { label: 'Against oauth4webapi', clients: 50, peer: 'oauth4webapi' }),
  'better-auth': (row) => compare(row, { label: 'Against Better Auth', clients: 50, peer: 'Better Auth' }),
}

// The tokens expire after an hour.
limitMinutes(55)
const lines: Line[] = []
for (let run = 1; run <= flags.runs; run++) {
  for (const row of flags.rows) {
    const started = performance.now()
    const measured = await ROWS[row](row)
    lines.push(...measured)
    const figures = measured.map(({ figures }) => Object.values(figures).map(format).join('  ')).join(' | ')
    console.error(`Run ${run}, ${row}, in ${Math.round((performance.now() - started) / 1000)} s: ${figures}`)
  }
}

const blocks = new Map<string, string>()
blocks.set(
  'setting',
  `Each figure is the median of ${flags.runs} runs, with their range in brackets. The runs were on Node ${process.versions.node}
with OpenSSL ${process.versions.openssl}, and ${availableParallelism()} cores of ${cpus()[0]?.model.trim()}. A run has ${WARM_UP_ROUNDS} rounds to warm up
and ${flags.rounds} that count, each of ${format(ROUND_SIZE)} requests over ${flags.connections} connections.`,
)
for (const { table } of lines) blocks.set(table, markdown(table, lines))
console.log(`\n${[...blocks.values()].join('\n\n')}`)

if (flags.write) {
  let page = readFileSync(PAGE, 'utf8')
  for (const [name, text] of blocks) {
    const block = new RegExp(`(?<=<!-- bench: ${name} -->).*?(?=<!-- end -->)`, 's')
    if (!block.test(page)) throw new Error(`docs/performance.md has no block "<!-- bench: ${name} -->".`)
    page = page.replace(block, () => `\n\n${text}\n\n`)
  }
  writeFileSync(PAGE, page)
  const title = `${TABLES.speed} on Express, Node ${flags.node} (median of ${flags.runs} runs, more is better)`
  writeFileSync(CHART, barChart(title, cellsOf('speed', lines)))
}
process.exit()
