// The primary is killed, frozen or replaced under load, in each topology and under each client.
import assert from 'node:assert/strict'
import { hash } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'
import { type Client, type Credentials, credentialsOf } from '../../rig/credentials.ts'
import { type Issuer, startIssuer } from '../../rig/issuer.ts'
import { inLanes, printTable } from '../../rig/measure.ts'
import { CLIENTS, type ClientName, supports, type Topology } from './clients.ts'
import { FRAMEWORKS, type Instance, startInstance } from './instance.ts'
import { atRate, secondsUntilServed, send } from './load.ts'
import { type Deployment, startOneAddress, startReplicatedCluster, startSentinels } from './topologies.ts'

const PROMISED_SECONDS = 15
const WATCHED_SECONDS = 25
/** A client that still fails this close to the end of the watch has not recovered. */
const LAST_SECONDS = 3
/** For each client in each instance. */
const RATE = 2
const AT_ONCE = 3

type Fault = 'killed' | 'frozen' | 'replaced'

interface Scenario {
  topology: Topology
  fault: Fault
  variant?: string
  start(issuer: Issuer): Promise<Deployment>
  /** The clients that docs/redis.md says cannot be relied on here. */
  unreliable?: ClientName[]
  mayLoseWrites?: boolean
}

/** The primary that is lost is the one with the issuer's revocations, which every request needs. */
const startCluster = ({ url }: Issuer): Promise<Deployment> =>
  startReplicatedCluster(`{${hash('sha256', url, 'base64url').slice(0, 8)}}`)

const SCENARIOS: Scenario[] = [
  { topology: 'one-address', fault: 'killed', start: startOneAddress },
  { topology: 'sentinel', fault: 'killed', start: () => startSentinels() },
  { topology: 'cluster', fault: 'killed', start: startCluster, unreliable: ['node-redis 5', 'node-redis 4'] },
  { topology: 'one-address', fault: 'frozen', start: startOneAddress },
  { topology: 'sentinel', fault: 'frozen', start: () => startSentinels() },
  {
    topology: 'cluster',
    fault: 'frozen',
    start: startCluster,
    unreliable: ['node-redis 6', 'node-redis 5', 'node-redis 4'],
  },
  { topology: 'one-address', fault: 'replaced', start: startOneAddress },
  { topology: 'sentinel', fault: 'replaced', start: () => startSentinels() },
  { topology: 'cluster', fault: 'replaced', start: startCluster },
  {
    topology: 'sentinel',
    fault: 'replaced',
    variant: 'no-pause',
    start: () => startSentinels({ skipsPause: true }),
    mayLoseWrites: true,
  },
  {
    topology: 'sentinel',
    fault: 'killed',
    variant: 'min-replicas',
    start: () => startSentinels({ needsReplica: true }),
  },
]

const wordsOf = ({ topology, fault, variant }: Scenario): string[] =>
  variant ? [topology, fault, variant] : [topology, fault]

/** Gives the seconds that Redis itself needed to have a new primary. */
async function losePrimary(deployment: Deployment, fault: Fault): Promise<number> {
  const start = performance.now()
  if (fault === 'replaced') {
    await deployment.replaceOnPurpose()
  } else {
    deployment.primary.server.kill(fault === 'killed' ? 'SIGKILL' : 'SIGSTOP')
    await deployment.takeOver()
  }
  return (performance.now() - start) / 1000
}

/** Gives the seconds until service returned, or Infinity. It adds the proofs that passed to `accepted`. */
async function watch(port: number, user: Client, accepted: Credentials[]): Promise<number> {
  const outcomes = await atRate(
    RATE,
    (seconds) => seconds < WATCHED_SECONDS,
    async () => {
      const credentials = credentialsOf(user)
      const status = await send(port, credentials)
      if (status === 200) accepted.push(credentials)
      return status
    },
  )
  const seconds = secondsUntilServed(outcomes)
  return seconds < WATCHED_SECONDS - LAST_SECONDS ? seconds : Number.POSITIVE_INFINITY
}

/** Sends used proofs again. One that passes has lost its record in the failover. */
async function countLostRecords(port: number, used: Credentials[]): Promise<number> {
  let lost = 0
  await inLanes(
    used.length,
    async (index) => {
      if ((await send(port, used[index] as Credentials)) === 200) lost++
    },
    8,
  )
  return lost
}

interface Stage {
  scenario: Scenario
  deployment: Deployment
  clients: ClientName[]
  instances: Instance[]
}

async function prepare(scenario: Scenario, issuer: Issuer): Promise<Stage> {
  const { topology } = scenario
  const deployment = await scenario.start(issuer)
  const clients = CLIENTS.filter((client) => supports(client, topology))
  const redis = { clients, topology, env: deployment.env }
  const instances = await Promise.all(
    FRAMEWORKS.map((framework) =>
      startInstance({ framework, issuer: issuer.url, hasRevocations: true }, redis),
    ),
  )
  return { scenario, deployment, clients, instances }
}

async function run(stage: Stage, issuer: Issuer, problems: string[]): Promise<(string | number)[]> {
  const { scenario, deployment, clients, instances } = stage
  const { fault, unreliable, mayLoseWrites } = scenario
  const name = wordsOf(scenario).join(', ')
  const accepted: Credentials[] = []
  const watching = clients.map(async (_client, index) => {
    const watches = instances.map(({ ports }) => watch(ports[index] as number, issuer.client(), accepted))
    return Math.max(...(await Promise.all(watches)))
  })
  const takeOver = await Promise.race([
    losePrimary(deployment, fault),
    sleep(WATCHED_SECONDS * 1000, undefined),
  ])
  assert.ok(takeOver !== undefined, `${name}: Redis chose no new primary`)
  const seconds = await Promise.all(watching)
  const lost = await countLostRecords(instances[0]?.ports[0] as number, accepted)
  for (const instance of instances) instance.stop()
  deployment.stop()

  if (lost > 0 && fault === 'replaced' && !mayLoseWrites) problems.push(`${name}: ${lost} records were lost`)
  const cells = CLIENTS.map((client) => {
    const needed = seconds[clients.indexOf(client)]
    if (needed === undefined) return 'unsupported'
    if (needed > PROMISED_SECONDS && !unreliable?.includes(client))
      problems.push(`${name}: ${client} was late`)
    return Number.isFinite(needed) ? needed : 'no recovery'
  })
  return [name, takeOver, ...cells, `${lost} of ${accepted.length}`]
}

/** Runs the scenarios whose names have all of `filters`. */
export async function failOver(...filters: string[]): Promise<void> {
  const scenarios = SCENARIOS.filter((scenario) => filters.every((word) => wordsOf(scenario).includes(word)))
  assert.ok(scenarios.length > 0, `No failover is called ${filters.join(':')}`)
  const issuer = await startIssuer('ES256')
  const problems: string[] = []
  const rows: (string | number)[][] = []
  for (let first = 0; first < scenarios.length; first += AT_ONCE) {
    // Starting processes takes much CPU time, so it is over before any clock runs.
    const stages = await Promise.all(
      scenarios.slice(first, first + AT_ONCE).map((each) => prepare(each, issuer)),
    )
    rows.push(...(await Promise.all(stages.map((stage) => run(stage, issuer, problems)))))
  }
  printTable(
    'Seconds from the loss of the primary until service returned, in the slower of Fastify and Koa',
    [['failover', 'new primary', ...CLIENTS, 'replay records lost'], ...rows],
  )
  assert.deepEqual(problems, [])
}
