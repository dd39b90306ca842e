// `npm run stress:mutation [-- part of a path ...]`: takes out each check in turn, and expects a test to fail.
import assert from 'node:assert/strict'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { transformSync } from 'esbuild'
import { listMutants, type Mutant, mutate } from './mutants.ts'

/** One release and error mode of one framework is enough here. */
const NAMES = '^(?!.*(Express 4|Koa \\d|Fastify \\d|Hono|Nest|forwarding))'
/** The suites, and the sources for which each is tried first. */
const SUITES: [suite: string, first: RegExp][] = [
  [
    'test/behaviour/answers',
    /binding|proof\/|credentials|host|htu|age\.|token\/(jwt|claims)|requirements|encoding|checklist/,
  ],
  [
    'test/verifier',
    /freshness|replay|store|errors|identity|rfc9068|proof-verifier|custom|revocation|schema|thread-pool/,
  ],
  ['test/issuers', /issuer|token\/(intro|verify|jwt-|sources)|ready/],
  ['test/stacks', /authorize|fetch|api\//],
  ['test/behaviour/coverage', /coverage|body/],
  ['test/behaviour/native', /authenticator|route/],
  ['test/behaviour/flows', /node-/],
  ['test/deployment/upgrades', /node-/],
  ['test/deployment/mutual-tls', /certificate/],
  ['test/deployment/transports', /request\/parse/],
  ['test/properties', /proof\/key|crypto|public-key|jwk/],
]

const LIMIT_MS = 300_000
/** Ends the run under way with its workers, which a mutant can leave in an endless loop. */
let endRun = (): void => undefined
process.once('exit', () => endRun())
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1))

async function run(mutant: Mutant, suite: string): Promise<'passed' | 'failed' | 'hung'> {
  const names = /native|upgrades/.test(suite) ? [] : ['-t', NAMES]
  const args = [
    'node_modules/vitest/vitest.mjs',
    'run',
    '-c',
    'bench/stress/mutant.config.ts',
    '--bail=1',
    ...names,
    suite,
  ]
  const env = { ...process.env, MUTANT: JSON.stringify(mutant) }
  const child = spawn(process.execPath, args, { env, stdio: 'ignore', detached: true })
  await once(child, 'spawn')
  endRun = () => {
    endRun = () => undefined
    try {
      process.kill(-Number(child.pid), 'SIGKILL')
    } catch {
      // Nothing of it was left.
    }
  }
  const limit = setTimeout(endRun, LIMIT_MS)
  const [code, signal] = await once(child, 'exit')
  clearTimeout(limit)
  endRun()
  return signal ? 'hung' : code === 0 ? 'passed' : 'failed'
}

async function findCatcher(mutant: Mutant): Promise<string | undefined> {
  const likely = SUITES.toSorted(([, a], [, b]) => Number(b.test(mutant.file)) - Number(a.test(mutant.file)))
  for (const [suite] of likely) {
    const outcome = await run(mutant, suite)
    if (outcome !== 'passed') return `${suite} ${outcome}`
  }
  return undefined
}

const filters = process.argv.slice(2)
const mutants = listMutants().filter(
  ({ file }) => filters.length === 0 || filters.some((part) => file.includes(part)),
)
for (const [suite] of SUITES) {
  const outcome = await run({ file: 'no file', at: 0, from: '', to: '' }, suite)
  assert.equal(outcome, 'passed', `${suite} ${outcome} with every check in place`)
}

let survivors = 0
for (const mutant of mutants) {
  const source = readFileSync(mutant.file, 'utf8')
  // A syntax error would pass for a failing test.
  transformSync(mutate(source, mutant), { loader: 'ts' })
  const catcher = await findCatcher(mutant)
  if (!catcher) survivors++
  const line = source.slice(0, mutant.at).split('\n').length
  console.log(`${mutant.file}:${line} without "${mutant.from.trim()}": ${catcher ?? 'NO TEST FAILED'}`)
}
console.log(`\nA test failed for ${mutants.length - survivors} of ${mutants.length} removed checks.`)
process.exitCode = survivors > 0 ? 1 : 0
