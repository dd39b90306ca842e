// Contenders take turns in short rounds, so that all meet the same noise. This process makes the load.
import type { Api } from '../rig/api.ts'
import { type Connection, openConnection } from '../rig/connection.ts'
import { IN_FLIGHT, inLanes, percentile } from '../rig/measure.ts'
import { flags } from './flags.ts'
import type { Load } from './loads.ts'
import { printProfile } from './profile.ts'

export const OURS = 'dpop-guard'
const WARM_UP_ROUNDS = Math.min(15, flags.rounds)

export interface Contender {
  name: string
  api: Api
  /** Contenders with the same load get the same requests. */
  load: Load
  /** Any other status fails the run. Default: 200. */
  status?: number
  /** How many requests are in flight. Default: 32. */
  lanes?: number
  /** Keeps the API's thread pool busy during its turns. */
  busyPool?: boolean
}

/** One value for each round. */
export interface Rounds {
  perSecond: number[]
  /** Milliseconds. */
  p99: number[]
  /** Microseconds for each request, on all threads of the API's process. */
  cpu: number[]
  /** Microseconds for each request, on its main thread. */
  mainThread: number[]
}

export type Results = Record<string, Rounds>

const pools = new Map<Api, Connection[]>()

/** Gives each request's latency in milliseconds. */
export async function send(
  { name, api, status = 200, lanes = IN_FLIGHT }: Contender,
  requests: Buffer[],
): Promise<Float64Array> {
  const connections = pools.get(api) ?? []
  pools.set(api, connections)
  // No more than will be used, because Node closes a connection that never sends a request.
  while (connections.length < Math.min(lanes, requests.length)) connections.push(openConnection(api.port))
  const latencies = new Float64Array(requests.length)
  await inLanes(
    requests.length,
    async (index, lane) => {
      const sent = performance.now()
      const answer = await (connections[lane] as Connection).send(requests[index] as Buffer)
      if (answer.status !== status) throw new Error(`${name} should have answered ${status}:\n${answer.head}`)
      latencies[index] = performance.now() - sent
    },
    lanes,
  )
  return latencies
}

async function turn(contender: Contender, requests: Buffer[], rounds: Rounds | undefined): Promise<void> {
  const before = await contender.api.ask({ hashPasswords: contender.busyPool })
  const started = performance.now()
  const latencies = await send(contender, requests)
  const elapsed = performance.now() - started
  const after = await contender.api.ask({ hashPasswords: false })
  if (!rounds) return
  rounds.perSecond.push((requests.length * 1000) / elapsed)
  rounds.cpu.push((after.cpu - before.cpu) / requests.length)
  rounds.mainThread.push((after.mainThread - before.mainThread) / requests.length)
  rounds.p99.push(percentile(latencies, 0.99))
}

/** Sends `size` requests to every contender in every round, in a turning order. Then stops their APIs. */
export async function runRounds(part: string, size: number, contenders: Contender[]): Promise<Results> {
  const results: Results = {}
  for (const { name } of contenders) results[name] = { perSecond: [], p99: [], cpu: [], mainThread: [] }
  const profiled = flags.profile ? contenders.find(({ name }) => name === OURS)?.api : undefined

  for (let round = 0; round < WARM_UP_ROUNDS + flags.rounds; round++) {
    if (round === WARM_UP_ROUNDS) await profiled?.ask({ startProfile: true })
    const made = new Map<Load, Buffer[]>()
    for (const { load } of contenders) if (!made.has(load)) made.set(load, await load(size))
    const first = round % contenders.length
    for (const contender of [...contenders.slice(first), ...contenders.slice(0, first)]) {
      const counted = round < WARM_UP_ROUNDS ? undefined : results[contender.name]
      await turn(contender, made.get(contender.load) as Buffer[], counted)
    }
  }

  if (profiled) {
    await profiled.ask({ saveProfile: `${part}.cpuprofile` })
    printProfile(`${part}.cpuprofile`)
  }
  for (const { api } of contenders) {
    for (const connection of pools.get(api) ?? []) connection.close()
    api.stop()
  }
  return results
}
