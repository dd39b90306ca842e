// dpop-guard against the peers and the floor. Each contender has a process of its own.
import { type ApiSettings, startApi } from '../rig/api.ts'
import { wire } from '../rig/connection.ts'
import { credentialsOf } from '../rig/credentials.ts'
import { cheapestFloor } from '../rig/floor.ts'
import { type Issuer, startIssuer } from '../rig/issuer.ts'
import { PEERS } from '../rig/peers.ts'
import { flags } from './flags.ts'
import { type Load, mixedLoad, newLoad, returningLoad } from './loads.ts'
import { BARE, FLOOR, printResults } from './report.ts'
import { type Contender, OURS, type Results, runRounds, send } from './rounds.ts'

/** Requests of the mixed load that come first, so that the caches are in use when the rounds begin. */
const HISTORY = 60_000
const BATCH = 5000

type Entrant = [name: string, settings: Omit<ApiSettings, 'issuer' | 'framework'>]

const builds: Entrant[] = [
  [OURS, { guard: OURS }],
  ...flags.bases.map((checkout): Entrant => [checkout, { guard: OURS, checkout }]),
]
const peers = flags.peers ? PEERS.map((guard): Entrant => [guard, { guard }]) : []
const issuer: Issuer = await startIssuer()

async function baselines(): Promise<Entrant[]> {
  const floor = await cheapestFloor()
  console.log(`\nThe cheapest bare check: ${floor.form}, imported through ${floor.imported}.`)
  return [
    [BARE, {}],
    [FLOOR, { floor }],
  ]
}

/** A guard that is set up to check too little would look fast. */
async function confirmGuard(contender: Contender, checksReplay: boolean): Promise<void> {
  const [client, thief] = [issuer.client(), issuer.client()]
  const honest = wire(credentialsOf(client))
  await send(contender, [honest])
  const stolen = wire(credentialsOf({ key: thief.key, token: client.token }))
  await send({ ...contender, status: 401 }, checksReplay ? [stolen, honest] : [stolen])
}

function start(framework: ApiSettings['framework'], load: Load, entrants: Entrant[]): Promise<Contender[]> {
  return Promise.all(
    entrants.map(async ([name, settings]) => {
      const contender = { name, load, api: await startApi({ framework, issuer: issuer.url, ...settings }) }
      if (settings.guard) await confirmGuard(contender, [OURS, 'Better Auth'].includes(settings.guard))
      return contender
    }),
  )
}

export async function express(): Promise<Results> {
  const contenders = await start('Express', returningLoad(issuer), [
    ...(await baselines()),
    ...builds,
    ...peers,
  ])
  const results = await runRounds('express', 600, contenders)
  printResults('Express, returning clients', results)
  return results
}

export async function fastify(): Promise<void> {
  const contenders = await start('Fastify', returningLoad(issuer), [...(await baselines()), ...builds])
  printResults('Fastify, returning clients', await runRounds('fastify', 1500, contenders))
}

export async function newClients(): Promise<Results> {
  const results = await runRounds('new', 500, await start('Express', newLoad(issuer), [...builds, ...peers]))
  printResults('Express, a new key and token on every request', results)
  return results
}

export async function mixed(): Promise<Results> {
  const load = mixedLoad(issuer)
  const contenders = await start('Express', load, [...builds, ...peers])
  for (let left = HISTORY; left > 0; left -= BATCH) {
    const requests = await load(BATCH)
    // The peers cache nothing for a client, so they get only the last batch, to warm their code.
    const receivers = left > BATCH ? contenders.slice(0, builds.length) : contenders
    await Promise.all(receivers.map((contender) => send(contender, requests)))
  }
  const results = await runRounds('mixed', 400, contenders)
  printResults('Express, 100,000 clients, a few of them busy', results)
  return results
}

/** Where the thread pool cannot help, dpop-guard should keep up with one inline signature check. */
export async function noPool(): Promise<void> {
  const entrants = [...(await baselines()).slice(1), ...builds]
  const load = returningLoad(issuer)

  const alone = (await start('Express', load, entrants)).map((contender) => ({ ...contender, lanes: 1 }))
  printResults('Express, one connection', await runRounds('one-connection', 400, alone))

  const busy = (await start('Express', load, entrants)).map((contender) => ({ ...contender, busyPool: true }))
  printResults('Express, the thread pool busy with scrypt', await runRounds('busy-pool', 600, busy))

  if (process.platform !== 'linux') return
  const pinned = entrants.map(([name, settings]): Entrant => [name, { ...settings, oneCpu: true }])
  printResults('Express, one CPU', await runRounds('one-cpu', 600, await start('Express', load, pinned)))
}
