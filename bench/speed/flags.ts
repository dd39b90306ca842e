import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { parseArgs } from 'node:util'

const HTTP_PARTS = ['express', 'fastify', 'new', 'mixed'] as const
const PARTS = [...HTTP_PARTS, 'no-pool', 'variants', 'junk', 'store', 'caches'] as const
export type Part = (typeof PARTS)[number]

const USAGE = `npm run bench -- [part...] [option...]

Parts: ${PARTS.join(' ')}. The default is all, and "http" is the first four.

  --node N     The major version of Node to measure. Default: 24.
  --rounds N   How many rounds count. Default: 31.
  --base DIR   Adds the build in another checkout as a contender. May be repeated.
  --no-peers   Leaves the peers out.
  --profile    Writes a CPU profile of our server for each part, and prints its top. This slows the server.
  --chart      Redraws docs/images/throughput.svg. Needs express, new and mixed.`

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

function partsNamed(name: string): readonly Part[] {
  if (name === 'http') return HTTP_PARTS
  return [PARTS.find((part) => part === name) ?? stop(`There is no part "${name}".`)]
}

const SYNTAX = {
  allowPositionals: true,
  options: {
    node: { type: 'string' },
    rounds: { type: 'string' },
    base: { type: 'string', multiple: true },
    'no-peers': { type: 'boolean' },
    profile: { type: 'boolean' },
    chart: { type: 'boolean' },
  },
} as const
const { values, positionals } = parse()

export const flags = {
  parts: positionals.length > 0 ? positionals.flatMap(partsNamed) : [...PARTS],
  node: count('node', values.node ?? '24'),
  rounds: count('rounds', values.rounds ?? '31'),
  bases: (values.base ?? []).map(checkout),
  peers: !values['no-peers'],
  profile: values.profile === true,
  chart: values.chart === true,
}

if (flags.chart && !(['express', 'new', 'mixed'] as const).every((part) => flags.parts.includes(part))) {
  stop('--chart needs more parts.')
}
