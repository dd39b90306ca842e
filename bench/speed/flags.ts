import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { parseArgs } from 'node:util'

const SPEED_ROWS = ['express', 'koa', 'fastify', 'redis', 'new', 'import'] as const
/** These take long, and a busy machine hardly changes them, so they are measured apart. */
const MEMORY_ROWS = ['memory', 'proofs'] as const
const ROWS = [...SPEED_ROWS, ...MEMORY_ROWS, 'better-auth'] as const
export type Row = (typeof ROWS)[number]

const USAGE = `npm run bench -- [row...] [option...]

Rows: ${ROWS.join(' ')}. The default is the first six.

  --runs N         How many runs, each with new processes. Default: 5, or 1 with --profile.
  --rounds N       How many rounds count in a run. A multiple of 6 is the fairest. Default: 6.
  --requests N     How many requests each server gets in a round. Default: 2000.
  --connections N  How many requests are in flight. Default: 32.
  --node N         The major version of Node to measure. Default: 24.
  --base DIR       Compares with the build in another checkout, in place of the other library.
  --profile        Runs our server alone, writes its CPU profile to <row>.cpuprofile, and prints where the time went.
  --write          Writes the figures into docs/performance.md: those of the default rows, or of "${MEMORY_ROWS.join(' ')}".`

function stop(problem: string): never {
  console.error(`${problem}\n\n${USAGE}`)
  process.exit(2)
}

function parse(): ReturnType<typeof parseArgs<typeof SYNTAX>> {
  try {
    return parseArgs(SYNTAX)
  } catch (error) {
    return stop((error as Error).message)
  }
}

function count(name: string, text: string): number {
  return /^[1-9]\d*$/.test(text) ? Number(text) : stop(`--${name} takes a whole number above 0.`)
}

function checkout(path: string): string {
  // npm runs a script in the package's root, and INIT_CWD is where the user was.
  const folder = resolve(process.env.INIT_CWD ?? '', path)
  return existsSync(`${folder}/packages/express/dist`)
    ? folder
    : stop(`Run "npm run build" in ${folder} first.`)
}

const rowNamed = (name: string): Row => ROWS.find((row) => row === name) ?? stop(`There is no row "${name}".`)

const SYNTAX = {
  allowPositionals: true,
  options: {
    runs: { type: 'string' },
    rounds: { type: 'string' },
    requests: { type: 'string' },
    connections: { type: 'string' },
    node: { type: 'string' },
    base: { type: 'string' },
    profile: { type: 'boolean' },
    write: { type: 'boolean' },
  },
} as const
const { values, positionals } = parse()

export const flags = {
  rows: positionals.length > 0 ? [...new Set(positionals)].map(rowNamed) : SPEED_ROWS,
  runs: count('runs', values.runs ?? (values.profile ? '1' : '5')),
  rounds: count('rounds', values.rounds ?? '6'),
  requests: count('requests', values.requests ?? '2000'),
  connections: count('connections', values.connections ?? '32'),
  node: count('node', values.node ?? '24'),
  base: values.base && checkout(values.base),
  profile: values.profile === true,
  write: values.write === true,
}

if (flags.profile && flags.base) stop('--profile runs our server alone, so it takes no --base.')
if (flags.write && (flags.base || flags.profile)) stop('--write takes no --base or --profile.')
if (flags.write && positionals.length > 0 && positionals.join() !== MEMORY_ROWS.join()) {
  stop(`--write publishes a whole set of figures, so give it no row, or "${MEMORY_ROWS.join(' ')}".`)
}
