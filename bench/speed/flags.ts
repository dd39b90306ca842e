import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { parseArgs } from 'node:util'

const PUBLISHED = ['returning', 'redis', 'new', 'import', 'memory', 'proofs'] as const
const ROWS = [...PUBLISHED, 'oauth4webapi', 'better-auth'] as const
export type Row = (typeof ROWS)[number]

const USAGE = `npm run bench -- [row...] [option...]

Rows: ${ROWS.join(' ')}. The default is all but the last two.

  --runs N         How many runs, each with new processes. Default: 5.
  --rounds N       How many rounds count in a run. An even number is the fairest. Default: 4.
  --connections N  How many requests are in flight. Default: 32.
  --node N         The major version of Node to measure. Default: 24.
  --base DIR       Compares requests per second with the build in another checkout, not with the peer.
  --profile        Writes our server's CPU profile to <row>.cpuprofile, and prints its top. This slows the server.
  --write          Writes the tables and the chart of docs/performance.md. It takes no row, --base or --profile.`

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
    connections: { type: 'string' },
    node: { type: 'string' },
    base: { type: 'string' },
    profile: { type: 'boolean' },
    write: { type: 'boolean' },
  },
} as const
const { values, positionals } = parse()

export const flags = {
  rows: positionals.length > 0 ? positionals.map(rowNamed) : PUBLISHED,
  runs: count('runs', values.runs ?? '5'),
  rounds: count('rounds', values.rounds ?? '4'),
  connections: count('connections', values.connections ?? '32'),
  node: count('node', values.node ?? '24'),
  base: values.base && checkout(values.base),
  profile: values.profile === true,
  write: values.write === true,
}

if (flags.write && (positionals.length > 0 || flags.base || flags.profile)) {
  stop('--write publishes one whole set of figures, so it takes no row, --base or --profile.')
}
