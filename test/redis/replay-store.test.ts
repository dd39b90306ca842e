import { once } from 'node:events'
import { redisReplayStore } from '@dpop-guard/redis'
import { Redis } from 'ioredis'
import { createClient, createClientPool, createCluster } from 'redis'
import redis3 from 'redis3'
import redis4 from 'redis4'
import redis5 from 'redis5'
import { describe, expect, test } from 'vitest'
import { freePort } from '../support/daemons.ts'
import { LATEST, serve } from '../support/frameworks.ts'
import { expectOneWinnerEach } from '../support/race.ts'
import { apiOn, cli, eventually, host, open, program, startPrimary, startRedis } from '../support/redis.ts'
import { clientKey, credentials, makeToken, SECRET, sha256 } from '../support/signing.ts'

const CLIENTS = {
  'node-redis': (port) => open(createClient({ socket: { host, port } })),
  'node-redis 4': (port) => open(redis4.createClient({ socket: { host, port } })),
  ioredis: (port) => open(new Redis(port, host)),
}

test('a wrong client or option throws at start', () => {
  const client = createClient()
  expect(() => redisReplayStore(Promise.resolve(client))).toThrow('await it first')
  expect(() => redisReplayStore(new Map())).toThrow('node-redis or ioredis')
  expect(() => redisReplayStore(client, { timeout: 1000 })).toThrow('not milliseconds')
  expect(() => redisReplayStore(client, { keyPrefix: 'a' })).toThrow('is not an option')
})

test('a client in legacy mode throws at start', () => {
  expect(() => redisReplayStore(redis4.createClient({ legacyMode: true }))).toThrow('Pass client.v4')
  for (const client of [redis5.createClient(), createClient()])
    expect(() => redisReplayStore(client.legacy())).toThrow('not client.legacy()')
})

test('a pipeline or transaction throws at start', () => {
  const ioredis = new Redis({ lazyConnect: true })
  const others = [
    redis4.createClient(),
    redis5.createClient(),
    createClient(),
    createCluster({ rootNodes: [] }),
  ]
  for (const queue of [ioredis.pipeline(), ioredis.multi(), ...others.map((client) => client.multi())])
    expect(() => redisReplayStore(queue)).toThrow('only queues commands')
})

describe.skipIf(!program)('with redis-server', () => {
  test('node-redis 3 throws at start', async () => {
    const client = redis3.createClient(await startPrimary(), host)
    await once(client, 'ready')
    client.end(true)
    expect(() => redisReplayStore(client)).toThrow('Use 4 or later')
  })

  test('pools, and clients that only look like legacy ones, work', async () => {
    const socket = { host, port: await startPrimary() }
    const clients = [
      (await open(redis4.createClient({ socket, legacyMode: true }))).v4,
      await open(redis5.createClient({ socket, legacyMode: true })),
      await open(redis5.createClientPool({ socket })),
      await open(createClientPool({ socket })),
    ]
    const stores = clients.map((client) => redisReplayStore(client, { timeout: 5 }))
    for (const [index, store] of stores.entries())
      expect([await store.add(`${index}`, 60), await store.add(`${index}`, 60)]).toEqual([true, false])
    await expectOneWinnerEach(stores)
  })

  describe.each(Object.keys(CLIENTS))('%s', (name) => {
    async function setUp(options) {
      const port = await freePort()
      const server = await startRedis(port)
      const replay = redisReplayStore(await CLIENTS[name](port), options)
      return { port, server, replay, call: apiOn(replay) }
    }

    test('a request is one SET of a versioned key that expires by itself', async () => {
      const { port, call } = await setUp()
      const headers = credentials(makeToken(), { jti: 'a' })
      cli(port, 'config', 'resetstat')
      expect(await call(headers)).toBe('ok')
      expect(cli(port, 'info', 'commandstats').match(/cmdstat_(?!config)\w+:calls=\d+/g)).toEqual([
        'cmdstat_set:calls=1',
      ])
      expect(await call(headers)).toBe('proof_replayed')
      const key = `dpop:v1:${sha256(`${clientKey.jkt}.a`)}`
      expect(cli(port, 'keys', '*')).toBe(key)
      expect(Number(cli(port, 'ttl', key))).toSatisfy((ttl) => ttl > 240 && ttl <= 305)
    })

    test('a frozen Redis gives 503, queues little, and serves again when it resumes', async () => {
      const { port, server, replay, call } = await setUp({ timeout: 0.2, prefix: 'a:' })
      server.kill('SIGSTOP')
      expect(await call()).toBe('replay_store_unavailable')
      for (const wave of 'abc')
        await Promise.allSettled(Array.from({ length: 100 }, (_, index) => replay.add(wave + index, 60)))
      server.kill('SIGCONT')
      await eventually(async () => expect(await call()).toBe('ok'))
      expect(cli(port, 'keys', 'a:v1:*').split('\n').length).toBeLessThan(150)
      await eventually(async () => expect(await Promise.all([call(), call()])).toEqual(['ok', 'ok']))
    })

    test('a Redis that is down or full gives 503, and serves again when it is back', async () => {
      const { port, server, call } = await setUp()
      server.kill('SIGKILL')
      await once(server, 'exit')
      expect(await call()).toBe('replay_store_unavailable')
      await startRedis(port)
      await eventually(async () => expect(await call()).toBe('ok'))
      cli(port, 'config', 'set', 'maxmemory', 1)
      expect(await call()).toBe('replay_store_unavailable')
    })
  })

  test('instances in three frameworks, on three clients, share nonces and used proofs', async () => {
    const port = await freePort()
    await startRedis(port)
    const stores = await Promise.all(
      Object.values(CLIENTS).map(async (connect) => redisReplayStore(await connect(port))),
    )
    await expectOneWinnerEach(stores)
    const apps = await Promise.all(
      LATEST.map((framework, index) =>
        serve(framework, { replay: stores[index], nonce: { secrets: [SECRET] } }),
      ),
    )
    const nonce = (await apps[0].send({ headers: credentials() })).headers['dpop-nonce']
    const headers = credentials(makeToken(), { nonce })
    const answers = await Promise.all(apps.map((app) => app.send({ headers })))
    expect(answers.map(({ reason }) => reason).sort()).toEqual([
      'proof_replayed',
      'proof_replayed',
      undefined,
    ])
  })
})
