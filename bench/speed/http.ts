// Requests per second on one framework. Each contestant is a process of its own, and they take turns.
import { type ApiSettings, startApi } from '../rig/api.ts'
import { wire } from '../rig/connection.ts'
import { credentialsOf } from '../rig/credentials.ts'
import type { Peer } from '../rig/peers.ts'
import { startRedis } from '../rig/redis.ts'
import { flags, type Row } from './flags.ts'
import { connectTo, issuer, loadFrom, type Target } from './loads.ts'
import { printProfile } from './profile.ts'
import { BASE, LIMIT, LIMIT_RATE, type Line, OURS, THEIR_RATE } from './report.ts'

export const WARM_UP_ROUNDS = 10

export interface Match {
  label: string
  framework: ApiSettings['framework']
  peer: Peer
  /** How many clients take turns. */
  clients: number
  redis?: boolean
  /** Whether the limit takes part too. */
  limit?: boolean
}

/** The totals of the rounds that count: seconds on the clock, and microseconds of the server's CPU time. */
interface Contestant {
  name: string
  api: Target
  seconds: number
  cpu: number
  mainThread: number
}

async function start(name: string, settings: Omit<ApiSettings, 'issuer'>): Promise<Contestant> {
  const api = connectTo(await startApi({ issuer: issuer.url, ...settings }))
  if (settings.guard !== LIMIT) {
    // A guard that is set up to check too little would look fast.
    const [client, thief] = [issuer.client(), issuer.client()]
    const honest = wire(credentialsOf(client))
    await api.send([honest])
    await api.send([wire(credentialsOf({ key: thief.key, token: client.token }))], 401)
    const refusesReplay = settings.redis || settings.guard === OURS || settings.guard === 'Better Auth'
    if (refusesReplay) await api.send([honest], 401)
  }
  return { name, api, seconds: 0, cpu: 0, mainThread: 0 }
}

async function takeTurn(contestant: Contestant, requests: Buffer[]): Promise<void> {
  const before = await contestant.api.ask()
  const started = performance.now()
  await contestant.api.send(requests)
  contestant.seconds += (performance.now() - started) / 1000
  const after = await contestant.api.ask()
  contestant.cpu += after.cpu - before.cpu
  contestant.mainThread += after.mainThread - before.mainThread
}

/** In any six rounds in a row, each of two or three contestants has each place equally often. */
function inOrderOf(round: number, contestants: Contestant[]): Contestant[] {
  const first = round % contestants.length
  const rotated = [...contestants.slice(first), ...contestants.slice(0, first)]
  // Without this, each of three would always follow the same other one.
  return round % 6 < 3 || contestants.length < 3 ? rotated : rotated.reverse()
}

export async function compare(row: Row, match: Match): Promise<Line[]> {
  const { framework, peer } = match
  const load = await loadFrom(match.clients)
  const redis = match.redis ? await startRedis() : undefined
  // Each has a Redis database of its own, because both get the same proofs.
  const stores = (database: number): Partial<ApiSettings> =>
    redis ? { redis: `${redis.url}/${database}`, revocations: 'redis' } : {}

  const ours = await start(OURS, { framework, guard: OURS, ...stores(0) })
  const contestants = [ours]
  if (!flags.profile) {
    if (flags.base)
      contestants.push(await start(BASE, { framework, guard: OURS, checkout: flags.base, ...stores(1) }))
    else contestants.push(await start(peer, { framework, guard: peer, ...stores(1) }))
    if (match.limit) contestants.push(await start(LIMIT, { framework, guard: LIMIT }))
  }

  for (let round = 0; round < WARM_UP_ROUNDS; round++) {
    const requests = load(flags.requests)
    for (const { api } of inOrderOf(round, contestants)) await api.send(requests)
  }
  if (flags.profile) await ours.api.ask({ startProfile: true })
  const callsToIssuer = issuer.requests
  for (let round = 0; round < flags.rounds; round++) {
    const requests = load(flags.requests)
    for (const contestant of inOrderOf(round, contestants)) await takeTurn(contestant, requests)
  }
  // A guard that is set up so that it cannot cache the issuer's keys would look slow.
  if (issuer.requests > callsToIssuer)
    throw new Error('A server called the issuer during the rounds that count')

  if (flags.profile) {
    await ours.api.ask({ saveProfile: `${row}.cpuprofile` })
    printProfile(`${row}.cpuprofile`)
  }
  for (const { api } of contestants) api.stop()
  redis?.server.kill()
  return contestants.flatMap((contestant) => linesOf(match.label, contestant, ours))
}

/** A contestant's CPU time, and how its rate compares with ours. */
function linesOf(label: string, contestant: Contestant, ours: Contestant): Line[] {
  const { name, seconds, cpu, mainThread } = contestant
  const total = flags.rounds * flags.requests
  const cpuLine: Line = {
    table: 'cpu',
    labels: [label, name],
    figures: { 'All threads': cpu / total, 'Main thread': mainThread / total },
  }
  if (contestant === ours) return [cpuLine]

  const column = name === LIMIT ? LIMIT_RATE : THEIR_RATE
  const figures = { [OURS]: total / ours.seconds, [column]: total / seconds, Ratio: seconds / ours.seconds }
  if (name === LIMIT) return [{ table: 'limit', labels: [label], figures }, cpuLine]
  return [{ table: 'speed', labels: [label, name], figures }, cpuLine]
}
