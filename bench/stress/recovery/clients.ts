// The Redis clients, each set up by the manual's own sample, so that the run tests what users paste.
import { readFileSync } from 'node:fs'

export const TOPOLOGIES = ['one-address', 'sentinel', 'cluster'] as const
export type Topology = (typeof TOPOLOGIES)[number]

/** The package that each client is installed as. */
const PACKAGES = {
  'ioredis 6': 'ioredis',
  'ioredis 5': 'ioredis5',
  iovalkey: 'iovalkey',
  'node-redis 6': 'redis',
  'node-redis 5': 'redis5',
  'node-redis 4': 'redis4',
}
export type ClientName = keyof typeof PACKAGES
export const CLIENTS = Object.keys(PACKAGES) as ClientName[]

const HEADINGS: Record<Topology, string> = {
  'one-address': 'One address',
  sentinel: 'Sentinel',
  cluster: 'Cluster',
}

function sampleUnder(heading: string, page: string): string {
  const text = readFileSync(new URL(`../../../docs/${page}`, import.meta.url), 'utf8')
  const sample = text.split(`# ${heading}\n`)[1]?.match(/```ts\n(.*?)```/s)?.[1]
  if (!sample) throw new Error(`docs/${page} has no sample under "${heading}"`)
  return sample
}

/** The source of a module that exports the checklist's `dpopOptions(redis)`. */
export function checklistOptions(): string {
  return sampleUnder('The options', 'deployment.md').replace("'dpop-guard/redis'", "'@dpop-guard/redis'")
}

export function supports(client: ClientName, topology: Topology): boolean {
  return !(client === 'node-redis 4' && topology === 'sentinel')
}

/** The source of a module that exports a connected client as `redis`. */
export function setUpOf(client: ClientName, topology: Topology): string {
  const heading = HEADINGS[topology]
  const from = `from '${PACKAGES[client]}'`
  if (!client.startsWith('node-redis')) {
    return sampleUnder(heading, 'deployment.md').replace("from 'ioredis'", from)
  }
  const sample = sampleUnder(`${heading} with node-redis`, 'redis.md').replace("from 'redis'", from)
  return client === 'node-redis 4' ? sample.replace('redis.destroy()', 'await redis.disconnect()') : sample
}
