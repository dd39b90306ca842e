// More requests arrive than Redis can take, and then fewer.
import assert from 'node:assert/strict'
import { setTimeout as sleep } from 'node:timers/promises'
import { type Client, credentialsOf, times } from '../../rig/credentials.ts'
import { type Issuer, startIssuer } from '../../rig/issuer.ts'
import { printTable } from '../../rig/measure.ts'
import { startRedis } from '../../rig/redis.ts'
import type { ClientName } from './clients.ts'
import { type Framework, startInstance } from './instance.ts'
import { atRate, secondsUntilServed, send } from './load.ts'
import { startThrottle } from './throttle.ts'

/** The commands a second that Redis takes for each store. */
const CAPACITY = 100
const SPIKE = { rate: 250, seconds: 15 }
const CALM = { rate: 50, seconds: 8 }
const PROMISED_SECONDS = 2

type Row = (string | number)[]

async function run(
  issuer: Issuer,
  framework: Framework,
  client: ClientName,
  hasRevocations: boolean,
): Promise<Row> {
  const redis = await startRedis()
  const capacity = hasRevocations ? 2 * CAPACITY : CAPACITY
  const throttle = await startThrottle(redis.port, capacity)
  const instance = await startInstance(
    { framework, issuer: issuer.url, hasRevocations },
    { clients: [client], topology: 'one-address', env: { REDIS_URL: `redis://127.0.0.1:${throttle.port}` } },
  )
  const users = times(50, () => issuer.client())
  const call = (index: number): Promise<number> =>
    send(instance.ports[0] as number, credentialsOf(users[index % users.length] as Client))

  // The calm begins when the spike's last request is sent, and not when it is answered.
  const [spikeOutcomes, calmOutcomes] = await Promise.all([
    atRate(SPIKE.rate, (seconds) => seconds < SPIKE.seconds, call),
    sleep(SPIKE.seconds * 1000).then(() => atRate(CALM.rate, (seconds) => seconds < CALM.seconds, call)),
  ])
  const recovery = secondsUntilServed(calmOutcomes)
  const served = spikeOutcomes.filter(({ status }) => status === 200).length / SPIKE.seconds
  const stores = hasRevocations ? 'replay and revocations' : 'replay'
  const row = [
    framework,
    client,
    stores,
    capacity,
    served,
    throttle.longestQueue,
    await instance.peakHeap(),
    recovery,
  ]
  instance.stop()
  throttle.close()
  redis.server.kill()
  return row
}

export async function spike(): Promise<void> {
  const issuer = await startIssuer('ES256')
  const rows = [
    await run(issuer, 'Fastify', 'ioredis 6', false),
    await run(issuer, 'Koa', 'node-redis 6', false),
    await run(issuer, 'Fastify', 'node-redis 6', true),
    await run(issuer, 'Koa', 'ioredis 6', true),
  ]
  printTable(
    `${SPIKE.rate} requests a second for ${SPIKE.seconds} seconds on a slow Redis, and then ${CALM.rate}`,
    [
      [
        'API',
        'client',
        'stores',
        'Redis commands a second',
        'served a second',
        'longest queue',
        'peak heap, MB',
        'seconds until all pass',
      ],
      ...rows,
    ],
  )
  for (const row of rows) assert.ok(Number(row.at(-1)) <= PROMISED_SECONDS, `service returned late: ${row}`)
}
