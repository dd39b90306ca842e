// Who sends the requests. This process makes them before a round starts, and every proof is new.
import type { Api } from '../rig/api.ts'
import { openConnection, wire } from '../rig/connection.ts'
import { type Client, credentialsOf, makeClientInPool, makeKey, times } from '../rig/credentials.ts'
import { type Issuer, startIssuer } from '../rig/issuer.ts'
import { inLanes } from '../rig/measure.ts'
import { flags } from './flags.ts'

export const issuer: Issuer = await startIssuer()

/** Gives the next `count` requests. */
export type Load = (count: number) => Buffer[]

/** Tokens are slow to sign, so all runs share these. Each run has new servers, which have seen none of them. */
const clients: Client[] = []

/** Requests from `population` clients that take turns. */
export async function loadFrom(population: number): Promise<Load> {
  await inLanes(population - clients.length, async () => {
    clients.push(await makeClientInPool(issuer.url, issuer.keys[0], makeKey('ES256')))
  })
  let next = 0
  return (count) => times(count, () => wire(credentialsOf(clients[next++ % population] as Client)))
}

/** Sends requests over connections that stay open until `stop`. */
export interface Target extends Api {
  /** Any other status fails the run. */
  send(requests: Buffer[], status?: number): Promise<void>
}

export function connectTo(api: Api): Target {
  const connections: ReturnType<typeof openConnection>[] = []
  return {
    ...api,
    send: (requests, status = 200) =>
      inLanes(
        requests.length,
        async (index, lane) => {
          // Opened on first use, because Node closes a connection that never sends a request.
          connections[lane] ??= openConnection(api.port)
          const answer = await connections[lane].send(requests[index] as Buffer)
          if (answer.status !== status)
            throw new Error(`The answer should have been ${status}:\n${answer.head}`)
        },
        flags.connections,
      ),
    stop() {
      for (const connection of connections) connection.close()
      api.stop()
    },
  }
}
