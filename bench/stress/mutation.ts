// `npm run stress:mutation [-- part of a path ...]`: takes out each check in turn, and expects a test to fail.
//
// A first pass runs the tests with every check in place, and records which of them reach each `throw`.
// Each mutant then meets the tests that are most likely to fail, and the rest only if it survives those.
// A last pass runs the tests that failed with every check back in place, to show that the mutants were the cause.
import assert from 'node:assert/strict'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { availableParallelism, tmpdir } from 'node:os'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { transformSync } from 'esbuild'
import { listConditions, listThrows, type Mutant, mutate } from './mutants.ts'
import type { Visit } from './record-throws.ts'

/** The suites that run the verifier's source, with the quickest to start first. */
const SUITES = [
  'test/verifier/',
  'test/behaviour/',
  'test/issuers/',
  'test/stacks/',
  'test/deployment/',
  'test/properties/',
]
/** The table of cases runs on Express 5 alone, in one error mode. Nest is left out, as it is slow to load. */
const USUAL_NAMES = /^(?!.*(Nest on|forwarding to|(Express 4|Koa \d|Fastify \d|Hono \d)'? '?responding))/
const MAX_FIRST_TESTS = 20
const LIMIT_MS = 600_000

/** The tests of one run of Vitest. */
interface Selection {
  paths: string[]
  names?: RegExp
}

interface Failure {
  /** The tests that show it. */
  selection: Selection
  description: string
}

/** Matches these names of tests, whether a space or Vitest's `>` joins their parts. */
function matchNames(names: string[]): RegExp {
  const patterns = names.map((name) =>
    name
      .replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
      .replace(/[^ -~]/g, '[^]')
      .replaceAll(' > ', ' (> )?'),
  )
  return new RegExp(`^(${patterns.join('|')})$`)
}

/** The process groups under way. They are ended whole, because a mutant can leave a worker in an endless loop. */
const groups = new Set<number>()
function endGroup(id: number): void {
  if (!groups.delete(id)) return
  try {
    process.kill(-id, 'SIGKILL')
  } catch {
    // Nothing of it was left.
  }
}

const folder = mkdtempSync(join(tmpdir(), 'dpop-guard-mutation-'))
const trace = join(folder, 'trace')
process.once('exit', () => {
  groups.forEach(endGroup)
  rmSync(folder, { recursive: true, force: true })
})
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1))

/** Returns the first failure, or undefined if every test passes. */
async function run(selection: Selection, variables: Record<string, string>): Promise<Failure | undefined> {
  const { paths, names = USUAL_NAMES } = selection
  const flags = ['-c', 'bench/stress/mutant.config.ts', '--bail=1', '--reporter=dot', '-t', names.source]
  const child = spawn(process.execPath, ['node_modules/vitest/vitest.mjs', 'run', ...flags, ...paths], {
    env: { ...process.env, NO_COLOR: '1', ...variables },
    stdio: ['ignore', 'ignore', 'pipe'],
    detached: true,
  })
  await once(child, 'spawn')
  const id = Number(child.pid)
  groups.add(id)
  const limit = setTimeout(endGroup, LIMIT_MS, id)
  const printed = text(child.stderr)
  const [code, signal] = await once(child, 'exit')
  clearTimeout(limit)
  endGroup(id)
  if (signal) return { selection, description: `${paths.join(' ')} hung` }
  if (code === 0) return undefined

  const report = await printed
  const [, file, name] = report.match(/^ FAIL +(\S+) > (.+)$/m) ?? []
  if (file && name) {
    const manner = report.includes('Test timed out') ? ' (timed out)' : ''
    return {
      selection: { paths: [file], names: matchNames([name]) },
      description: `${file} > ${name}${manner}`,
    }
  }
  // Any other failure, such as a test file that is not found, says nothing about the check.
  assert.match(report, /Unhandled (Error|Rejection)/, `Vitest could not run ${paths.join(' ')}:\n${report}`)
  return { selection, description: `${paths.join(' ')} left an error unhandled` }
}

async function passUnchanged(selection: Selection): Promise<void> {
  const failure = await run(selection, { MUTANT: '', TRACE: trace })
  assert.ok(!failure, `With every check in place, this failed: ${failure?.description}`)
}

async function traceThrows(): Promise<Visit[]> {
  await passUnchanged({ paths: SUITES })
  const lines = readFileSync(trace, 'utf8').trim().split('\n')
  return lines.map((line) => JSON.parse(line) as Visit)
}

/** Only a test that reaches a `throw` can miss it. Some tests of one file go first, and then all their files. */
function planForThrow(visits: Visit[]): Selection[] {
  const files = SUITES.flatMap((suite) => [
    ...new Set(visits.map(({ file }) => file).filter((file) => file.startsWith(suite))),
  ])
  const [firstFile] = files
  if (!firstFile) return []
  const firstNames = visits
    .filter(({ file }) => file === firstFile)
    .slice(0, MAX_FIRST_TESTS)
    .map(({ name }) => name)
  return [{ paths: [firstFile], names: matchNames(firstNames) }, { paths: files }]
}

function planForCondition(likelyTest: string): Selection[] {
  return [likelyTest, ...SUITES].map((path) => ({ paths: [path] }))
}

async function findFailure(mutant: Mutant, plan: Selection[]): Promise<Failure | undefined> {
  for (const selection of plan) {
    const failure = await run(selection, { MUTANT: JSON.stringify(mutant) })
    if (failure) return failure
  }
  return undefined
}

const filters = process.argv.slice(2)
const conditions = listConditions()
const visits = await traceThrows()
const queue = [
  // The conditions go first, because one that survives takes longest.
  ...conditions.map((mutant) => ({ mutant, plan: planForCondition(mutant.likelyTest) })),
  ...listThrows().map((mutant, position) => ({
    mutant,
    plan: planForThrow(visits.filter(({ index }) => index === position)),
  })),
].filter(({ mutant }) => filters.length === 0 || filters.some((part) => mutant.file.includes(part)))
const total = queue.length
assert.ok(total > 0, `No check is in a file whose path has ${filters.join(' or ')}`)

const failures: Failure[] = []
async function workThroughQueue(): Promise<void> {
  for (let next = queue.shift(); next; next = queue.shift()) {
    const { mutant, plan } = next
    const source = readFileSync(mutant.file, 'utf8')
    // A syntax error would pass for a failing test.
    transformSync(mutate(source, mutant), { loader: 'ts' })
    const failure = await findFailure(mutant, plan)
    if (failure) failures.push(failure)
    const line = source.slice(0, mutant.at).split('\n').length
    const verdict = failure?.description ?? (plan.length > 0 ? 'NO TEST FAILED' : 'NO TEST REACHES IT')
    console.log(`${mutant.file}:${line} without ${JSON.stringify(mutant.from.trim())}: ${verdict}`)
  }
}
await Promise.all(Array.from({ length: availableParallelism() }, workThroughQueue))

if (failures.length > 0) {
  const selections = failures.map(({ selection }) => selection)
  const patterns = new Set(selections.map(({ names = USUAL_NAMES }) => names.source))
  await passUnchanged({
    paths: [...new Set(selections.flatMap(({ paths }) => paths))],
    names: new RegExp([...patterns].join('|')),
  })
}
console.log(`\nA test failed for ${failures.length} of ${total} removed checks.`)
process.exitCode = failures.length < total ? 1 : 0
