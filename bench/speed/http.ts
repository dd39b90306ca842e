// Requests per second on Express: dpop-guard against one other contender, each in a process of its own.
import { type ApiSettings, startApi } from '../rig/api.ts'
import { wire } from '../rig/connection.ts'
import { credentialsOf } from '../rig/credentials.ts'
import type { Peer } from '../rig/peers.ts'
import { startRedis } from '../rig/redis.ts'
import { flags, type Row } from './flags.ts'
import { connectTo, issuer, loadFrom, type Target } from './loads.ts'
import { printProfile } from './profile.ts'
import { type Line, OURS, PEER } from './report.ts'

export const ROUND_SIZE = 8000
export const WARM_UP_ROUNDS = 2

export interface Match {
  label: string
  /** How many clients take turns. */
  clients: number
  peer?: Peer
  redis?: boolean
}

/** The totals of the rounds that count: seconds on the clock, and microseconds of the server's CPU time. */
interface Contender {
  api: Target
  seconds: number
  cpu: number
  mainThread: number
}

async function start(settings: Partial<ApiSettings>): Promise<Contender> {
  const api = connectTo(await startApi({ framework: 'Express', issuer: issuer.url, ...settings }))
  // A guard that is set up to check too little would look fast.
  const [client, thief] = [issuer.client(), issuer.client()]
  const honest = wire(credentialsOf(client))
  await api.send([honest])
  await api.send([wire(credentialsOf({ key: thief.key, token: client.token }))], 401)
  const refusesReplay = settings.redis || settings.guard === OURS || settings.guard === 'Better Auth'
  if (refusesReplay) await api.send([honest], 401)
  return { api, seconds: 0, cpu: 0, mainThread: 0 }
}

async function takeTurn(contender: Contender, requests: Buffer[]): Promise<void> {
  const before = await contender.api.ask()
  const started = performance.now()
  await contender.api.send(requests)
  contender.seconds += (performance.now() - started) / 1000
  const after = await contender.api.ask()
  contender.cpu += after.cpu - before.cpu
  contender.mainThread += after.mainThread - before.mainThread
}

export async function compare(row: Row, { label, clients, peer = PEER, ...match }: Match): Promise<Line[]> {
  const load = await loadFrom(clients)
  const redis = match.redis ? await startRedis() : undefined
  // Each has a Redis database of its own, because both get the same proofs.
  const stores = (database: number): Partial<ApiSettings> =>
    redis ? { redis: `${redis.url}/${database}`, revocations: 'redis' } : {}
  const ours = await start({ guard: OURS, ...stores(0) })
  const other = await start({ guard: flags.base ? OURS : peer, checkout: flags.base, ...stores(1) })

  for (let round = -WARM_UP_ROUNDS; round < flags.rounds; round++) {
    if (round === 0 && flags.profile) await ours.api.ask({ startProfile: true })
    const requests = load(ROUND_SIZE)
    for (const contender of round % 2 ? [other, ours] : [ours, other]) {
      await (round < 0 ? contender.api.send(requests) : takeTurn(contender, requests))
    }
  }

  if (flags.profile) {
    await ours.api.ask({ saveProfile: `${row}.cpuprofile` })
    printProfile(`${row}.cpuprofile`)
  }
  for (const { api } of [ours, other]) api.stop()
  redis?.server.kill()

  const total = flags.rounds * ROUND_SIZE
  const name = flags.base ? 'base' : peer
  const [ourRate, otherRate] = [total / ours.seconds, total / other.seconds]
  return [
    { table: 'speed', label, figures: { [OURS]: ourRate, [name]: otherRate, Ratio: ourRate / otherRate } },
    {
      table: 'cpu',
      label,
      figures: {
        [`${OURS}, all threads`]: ours.cpu / total,
        [`${OURS}, main thread`]: ours.mainThread / total,
        [`${name}, all threads`]: other.cpu / total,
        [`${name}, main thread`]: other.mainThread / total,
      },
    },
  ]
}
