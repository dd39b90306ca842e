import { redisReplayStore } from '@dpop-guard/redis'
import { Redis } from 'ioredis'
import { Redis as Redis5 } from 'ioredis5'
import { createClient, createSentinel, RESP_TYPES } from 'redis'
import redis4 from 'redis4'
import redis5 from 'redis5'
import { describe, expect, test } from 'vitest'
import {
  apiOn,
  cli,
  eventually,
  host,
  open,
  program,
  proxyTo,
  startPrimary,
  startReplica,
  startSentinel,
} from '../support/redis.ts'
import { credentials } from '../support/signing.ts'

const SET = /\r\nset\r\n/i
const READ = /\r\nget\r\n/i

const sentinel = async (create, port, options) =>
  open(create({ name: 'main', sentinelRootNodes: [{ host, port: await startSentinel(port) }], ...options }))

const RESENDING = {
  ioredis: (port) => open(new Redis(port, host)),
  'ioredis 5': (port) => open(new Redis5(port, host)),
  'ioredis with a key prefix and auto-pipelining': (port) =>
    open(new Redis(port, host, { keyPrefix: 'app:', enableAutoPipelining: true })),
  'node-redis Sentinel': (port) => sentinel(createSentinel, port),
  'node-redis 5 Sentinel': (port) => sentinel(redis5.createSentinel, port),
  'node-redis Sentinel with a key prefix and Buffer replies': async (port) =>
    (await sentinel(createSentinel, port, { keyPrefix: 'app:' })).withTypeMapping({
      [RESP_TYPES.BLOB_STRING]: Buffer,
      [RESP_TYPES.SIMPLE_STRING]: Buffer,
    }),
}

async function setUp(connect, port) {
  const proxy = await proxyTo(port ?? (await startPrimary()))
  const store = redisReplayStore(await connect(proxy.port), { timeout: 5 })
  /** Loses the next reply to `command`. `meanwhile` runs before Redis gets it. */
  function lose(command, meanwhile) {
    proxy.loseReplyTo = (sent) => {
      if (!command.test(sent)) return false
      proxy.loseReplyTo = undefined
      meanwhile?.()
      return true
    }
  }
  return { port: proxy.target, proxy, store, lose, call: apiOn(store) }
}

/** A real client, which gets the answer of Redis 6 to SET with both NX and GET. */
const beforeRedis7 = async (port) => {
  const client = await RESENDING.ioredis(port)
  const set = client.set.bind(client)
  return Object.assign(client, {
    set: (...args) => (args.includes('GET') ? set(...args, 'XX') : set(...args)),
  })
}

describe.skipIf(!program)('when the connection drops between SET and its reply', () => {
  test.for(Object.keys(RESENDING))('a first use passes and a replay does not, on %s', async (name) => {
    const { proxy, lose, call } = await setUp(RESENDING[name])
    const headers = credentials()
    lose(SET)
    expect(await call(headers)).toBe('ok')
    expect(await call(headers)).toBe('proof_replayed')
    lose(SET)
    expect(await call(headers)).toBe('proof_replayed')
    expect(proxy.lost).toBe(2)
  })

  test('of the uses of one proof that were in flight together, one passes', async () => {
    const { proxy, store, lose } = await setUp(RESENDING.ioredis)
    lose(SET)
    const added = await Promise.all(Array.from({ length: 20 }, () => store.add('key', 60)))
    expect([added.filter(Boolean).length, proxy.lost]).toEqual([1, 1])
  })

  test.for([
    ['node-redis', createClient],
    ['node-redis 4', redis4.createClient],
  ])('%s does not resend, so the request gets 503, also if it was reading', async ([, create]) => {
    const { lose, call } = await setUp((port) => open(create({ socket: { host, port } })))
    const headers = credentials()
    lose(SET)
    expect(await call(headers)).toBe('replay_store_unavailable')
    await eventually(async () => expect(await call()).toBe('ok'))
    lose(READ)
    expect(await call(headers)).toBe('replay_store_unavailable')
  })

  test('a record that vanishes while it is being read never becomes ours', async () => {
    const { port, proxy, store, lose } = await setUp(RESENDING.ioredis)
    cli(port, 'set', 'dpop:v1:key', 1)
    lose(READ, () => cli(port, 'del', 'dpop:v1:key'))
    expect([await store.add('key', 60), proxy.lost]).toEqual([false, 1])
    expect(Number(cli(port, 'ttl', 'dpop:v1:key'))).toBeGreaterThan(0)
  })

  test('a client that reads from a stale replica still finds its own write', async () => {
    const primary = await startPrimary()
    const replica = await startReplica(primary)
    const { proxy, lose, call } = await setUp(async (port) => {
      const node = { host, port: await startSentinel(port) }
      await eventually(() =>
        expect(cli(node.port, 'sentinel', 'replicas', 'main')).toContain('flags\nslave\n'),
      )
      const client = await open(
        createSentinel({ name: 'main', sentinelRootNodes: [node], replicaPoolSize: 1 }),
      )
      expect(client.getReplicaNodes().size).toBe(1)
      return client
    }, primary)
    cli(replica, 'replicaof', 'no', 'one')
    lose(SET)
    expect([await call(), proxy.lost, cli(replica, 'dbsize')]).toEqual(['ok', 1, '0'])
  })

  test.for([
    { connect: RESENDING.ioredis, acl: ['-get'], honest: 'ok' },
    { connect: RESENDING.ioredis, acl: ['resetkeys', '%W~dpop:*'], honest: 'proof_replayed' },
    { connect: beforeRedis7, acl: ['+get'], honest: 'ok' },
    { connect: beforeRedis7, acl: ['-get'], honest: 'proof_replayed' },
  ])(
    'with $connect.name and ACL $acl a replay is refused, and a resent first use is $honest',
    async (row) => {
      const { port, proxy, lose, call } = await setUp(row.connect)
      const connecting = ['+info', '+hello', '+client']
      const rules = ['resetkeys', '~dpop:*', '-@all', '+set', ...connecting, ...row.acl]
      expect(cli(port, 'acl', 'setuser', 'default', ...rules)).toBe('OK')
      const headers = credentials()
      expect([await call(headers), await call(headers)]).toEqual(['ok', 'proof_replayed'])
      lose(SET)
      expect([await call(), proxy.lost]).toEqual([row.honest, 1])
    },
  )
})
