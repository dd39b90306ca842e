import { redisReplayStore, redisRevocationList } from '@dpop-guard/redis'
import { Redis } from 'ioredis'
import { createClient, createSentinel } from 'redis'
import { describe, expect, test, vi } from 'vitest'
import {
  apiOn,
  cli,
  closeLater,
  eventually,
  host,
  open,
  program,
  proxyTo,
  startPrimary,
  startReplica,
  startSentinel,
} from '../support/redis.ts'
import { runModule, sampleOf } from '../support/samples.ts'
import { credentials } from '../support/signing.ts'

const UNAVAILABLE = 'replay_store_unavailable'

/** Two servers behind one address, as a hosted Redis has. */
async function startPair() {
  const first = await startPrimary()
  const second = await startReplica(first)
  const proxy = await proxyTo(first)
  return {
    url: `redis://${host}:${proxy.port}`,
    replicated: () => eventually(() => expect(cli(second, 'dbsize')).toBe(cli(first, 'dbsize'))),
    swapRoles() {
      cli(second, 'replicaof', 'no', 'one')
      cli(first, 'replicaof', host, second)
    },
    moveAddress() {
      proxy.target = second
    },
  }
}

const forIoredis = sampleOf('docs/deployment.md', 'One address')
const forNodeRedis = sampleOf('docs/redis.md', 'One address with node-redis')
const SAMPLES = {
  ioredis: forIoredis,
  'ioredis 5': forIoredis.replace("'ioredis'", "'ioredis5'"),
  'node-redis': forNodeRedis,
  'node-redis 5': forNodeRedis.replace("'redis'", "'redis5'"),
  'node-redis 4': forNodeRedis
    .replace("'redis'", "'redis4'")
    .replace('redis.destroy()', 'await redis.disconnect()'),
}

async function connectAs(name, url) {
  vi.stubEnv('REDIS_URL', url)
  const { redis } = await runModule(SAMPLES[name])
  closeLater(redis)
  return redis
}

const runSample = async (name, url) => apiOn(redisReplayStore(await connectAs(name, url), { timeout: 3 }))

describe.skipIf(!program)('after a failover', () => {
  test('clients with default settings stay on the replica, and the event says so', async () => {
    const { url, swapRoles, moveAddress } = await startPair()
    const clients = [await open(new Redis(url)), await open(createClient({ url }))]
    swapRoles()
    moveAddress()
    for (const client of clients) {
      const events = []
      const call = apiOn(redisReplayStore(client, { timeout: 5 }), (event) => events.push(event))
      expect([await call(), await call()]).toEqual([UNAVAILABLE, UNAVAILABLE])
      expect(events[1].detail).toContain('READONLY')
    }
  })

  test.for(Object.keys(SAMPLES))('the documented set-up for %s recovers', async (name) => {
    const { url, replicated, swapRoles, moveAddress } = await startPair()
    const call = await runSample(name, url)
    const used = credentials()
    expect(await call(used)).toBe('ok')
    await replicated()
    swapRoles()
    moveAddress()
    const inFlight = await Promise.all([call(), call(), call()])
    const allowed = name.startsWith('ioredis') ? ['ok'] : ['ok', UNAVAILABLE]
    for (const answer of inFlight) expect(allowed).toContain(answer)
    await eventually(async () => expect(await call()).toBe('ok'))
    expect(await call(used)).toBe('proof_replayed')
  })

  test.for(['ioredis', 'node-redis'])('%s also recovers if the address moves late', async (name) => {
    const { url, swapRoles, moveAddress } = await startPair()
    const call = await runSample(name, url)
    swapRoles()
    expect(await call()).toBe(UNAVAILABLE)
    moveAddress()
    await eventually(async () => expect(await call()).toBe('ok'))
  })

  test.for(['ioredis', 'node-redis'])('the documented revocation list for %s recovers', async (name) => {
    const { url, replicated, swapRoles, moveAddress } = await startPair()
    const revocations = redisRevocationList(await connectAs(name, url))
    const user = { issuer: 'https://login.example.com', subject: 'user-7' }
    await revocations.revoke(user)
    await replicated()
    swapRoles()
    moveAddress()
    await eventually(async () => expect(await revocations.isRevoked(user)).toBe(true))
  })

  test('min-replicas-to-write 1 with one replica gives 503 until the old primary is a replica', async () => {
    const first = await startPrimary()
    const second = await startReplica(first)
    cli(second, 'config', 'set', 'min-replicas-to-write', 1)
    cli(second, 'replicaof', 'no', 'one')
    const events = []
    const call = apiOn(redisReplayStore(await open(new Redis(second, host))), (event) => events.push(event))
    expect(await call()).toBe(UNAVAILABLE)
    expect(events[0].detail).toContain('NOREPLICAS')
    cli(first, 'replicaof', host, second)
    await eventually(async () => expect(await call()).toBe('ok'))
  })

  test.for(['ioredis', 'ioredis5'])(
    'the Sentinel set-up on %s survives an announcement while it reconnects, and still closes',
    async (name) => {
      vi.stubEnv('REDIS_SENTINELS', `redis://${host}:${await startSentinel(await startPrimary())}`)
      vi.spyOn(console, 'error').mockImplementation(() => {})
      const { redis } = await runModule(
        sampleOf('docs/deployment.md', 'Sentinel').replace("'ioredis'", `'${name}'`),
      )
      closeLater(redis)
      const nextEnd = () => new Promise((resolve) => redis.once('end', resolve))
      // This is what the client's failover detector calls when it gets an announcement.
      redis.once('connecting', () => redis.connector.disconnect())
      redis.disconnect(true)
      await nextEnd()
      await eventually(async () => expect(await apiOn(redisReplayStore(redis))()).toBe('ok'))

      redis.disconnect()
      await nextEnd()
      await new Promise(setImmediate)
      expect(redis.status).toBe('end')
    },
  )

  test('Sentinel clients write to the new primary', async () => {
    const first = await startPrimary()
    const second = await startReplica(first)
    const node = { host, port: await startSentinel(first) }
    const clients = [
      await open(createSentinel({ name: 'main', sentinelRootNodes: [node] })),
      await open(new Redis({ name: 'main', sentinels: [node], failoverDetector: true })),
    ]
    await eventually(() => expect(cli(node.port, 'sentinel', 'failover', 'main')).toBe('OK'))
    await eventually(() => expect(cli(second, 'role')).toMatch(/^master/))
    for (const client of clients) {
      const store = redisReplayStore(client)
      await eventually(async () => {
        const key = crypto.randomUUID()
        expect([await store.add(key, 60), cli(second, 'exists', `dpop:v1:${key}`)]).toEqual([true, '1'])
      })
    }
  })
})
