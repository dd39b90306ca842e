import { redisReplayStore, redisRevocationList } from '@dpop-guard/redis'
import { Redis } from 'ioredis'
import { Redis as Redis5 } from 'ioredis5'
import { Valkey } from 'iovalkey'
import { createClient, createClientPool, RESP_TYPES } from 'redis'
import redis4 from 'redis4'
import redis5 from 'redis5'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { now, stopClock } from '../support/clock.ts'
import { freePort } from '../support/daemons.ts'
import {
  cli,
  eventually,
  host,
  open,
  program,
  startPrimary,
  startRedis,
  startReplica,
} from '../support/redis.ts'
import { apiWith, expectRevocationsHold } from '../support/redis-revocations.ts'
import { testReadsTokensAsTheGuard } from '../support/revocation-lists.ts'
import { credentials, ISSUER, makeToken, sha256, thiefKey } from '../support/signing.ts'
import { watchWarnings } from '../support/warnings.ts'

const UNAVAILABLE = 'revocation_list_unavailable'
const user = { issuer: ISSUER, subject: 'user-1' }
const asBuffers = { [RESP_TYPES.BLOB_STRING]: Buffer, [RESP_TYPES.SIMPLE_STRING]: Buffer }
const caching = { RESP: 3, clientSideCache: { ttl: 0, maxEntries: 0 } }

const CLIENTS = {
  'node-redis': (socket) => open(createClient({ socket })),
  'node-redis on RESP2': (socket) => open(createClient({ socket, RESP: 2 })),
  'node-redis with buffers': async (socket) =>
    (await open(createClient({ socket }))).withTypeMapping(asBuffers),
  'node-redis with a cache': (socket) => open(createClient({ socket, ...caching })),
  'node-redis pool': (socket) => open(createClientPool({ socket })),
  'node-redis 5': (socket) => open(redis5.createClient({ socket })),
  'node-redis 5 on RESP3 with a cache': (socket) => open(redis5.createClient({ socket, ...caching })),
  'node-redis 5 pool': (socket) => open(redis5.createClientPool({ socket })),
  'node-redis 4': (socket) => open(redis4.createClient({ socket })),
  'client.v4': async (socket) => (await open(redis4.createClient({ socket, legacyMode: true }))).v4,
  ioredis: (socket) => open(new Redis(socket)),
  'ioredis with auto-pipelining': (socket) => open(new Redis({ ...socket, enableAutoPipelining: true })),
  'ioredis 5': (socket) => open(new Redis5(socket)),
  iovalkey: (socket) => open(new Valkey(socket)),
}

const callsOf = (port, command) =>
  Number(new RegExp(`cmdstat_${command}:calls=(\\d+)`).exec(cli(port, 'info', 'commandstats'))?.[1] ?? 0)

async function setUp(options = { timeout: 5 }, name = 'node-redis') {
  const port = await freePort()
  const server = await startRedis(port)
  const list = redisRevocationList(await CLIENTS[name]({ host, port }), options)
  return { port, server, list, ...apiWith(list) }
}

test('a wrong client or option throws at start', () => {
  const client = createClient()
  expect(() => redisRevocationList(Promise.resolve(client))).toThrow('await it first')
  expect(() => redisRevocationList(client.multi())).toThrow('only queues commands')
  expect(() => redisRevocationList(client, { timeout: 1000 })).toThrow('not milliseconds')
  expect(() => redisRevocationList(client, { retention: 0 })).toThrow('retention')
  expect(() => redisRevocationList(client, { ttl: 60 })).toThrow('is not an option')
})

describe.skipIf(!program)('the revocation list on redis-server', () => {
  test.for(Object.keys(CLIENTS))('%s shares revocations with another instance', async (name) => {
    const { port, list } = await setUp()
    const other = redisRevocationList(await CLIENTS[name]({ host, port }), { timeout: 5 })
    await expectRevocationsHold(list, other)
    await expectRevocationsHold(other, list)
  })

  test('a client-side cache never answers', async () => {
    const { port, call } = await setUp({ timeout: 5 }, 'node-redis with a cache')
    const token = makeToken()
    for (const _request of [1, 2, 3]) expect(await call(credentials(token))).toBe('ok')
    expect(callsOf(port, 'eval')).toBe(3)
  })

  test('every client that is connected to a replica gives 503, and cannot revoke', async () => {
    const port = await startReplica(await startPrimary())
    for (const [name, connect] of Object.entries(CLIENTS)) {
      const list = redisRevocationList(await connect({ host, port }), { timeout: 5 })
      const { call, events } = apiWith(list)
      expect(await call(), name).toBe(UNAVAILABLE)
      expect(events[0].detail, name).toContain('READONLY')
      await expect(list.revoke(user), name).rejects.toThrow('READONLY')
    }
  })

  test('stored keys and values keep their format', async () => {
    const { port, list } = await setUp()
    stopClock()
    await list.revoke({ issuer: 'https://auth.example.com/', subject: 'user-7' })
    await list.revoke({ issuer: 'https://auth.example.com', sessionId: 'session-1' })
    const namespace = `dpop:revoked:v1:{${sha256('https://auth.example.com').slice(0, 8)}}:`
    const subjectKey = namespace + sha256('["https://auth.example.com","subject","user-7"]')
    const sessionKey = namespace + sha256('["https://auth.example.com","sessionId","session-1"]')
    expect(cli(port, 'keys', '*').split('\n').sort()).toEqual([subjectKey, sessionKey].sort())
    expect(cli(port, 'get', subjectKey)).toBe(String(now()))
    expect(cli(port, 'get', sessionKey)).toBe('9007199254740991')
    for (const key of [subjectKey, sessionKey])
      expect(Number(cli(port, 'ttl', key))).toSatisfy((ttl) => ttl > 86_000 && ttl <= 86_400)
  })

  test("a client's own key prefix applies to reads and writes", async () => {
    const socket = { host, port: await startPrimary() }
    const clients = [
      createClient({ socket, keyPrefix: 'app:' }),
      new Redis({ ...socket, keyPrefix: 'app:' }),
      new Valkey({ ...socket, keyPrefix: 'app:' }),
    ]
    await Promise.all(clients.map(open))
    const plain = redisRevocationList(await CLIENTS.ioredis(socket), { prefix: 'app:dpop:', timeout: 5 })
    for (const client of clients) {
      const list = redisRevocationList(client, { timeout: 5 })
      await expectRevocationsHold(list, plain)
      await expectRevocationsHold(plain, list)
    }
  })

  test('a request sends one command and writes nothing, and junk sends none', async () => {
    const { port, call } = await setUp()
    const forged = makeToken({}, {}, thiefKey)
    for (const token of ['junk', forged, makeToken({ exp: now() - 600 }), makeToken({ aud: 'other' })])
      expect(await call(credentials(token))).not.toBe('ok')
    expect(await call({})).not.toBe('ok')
    expect(callsOf(port, 'eval')).toBe(0)

    expect(await call(credentials(makeToken({ sid: 'a' })))).toBe('ok')
    // Redis also counts the commands that the script runs.
    expect(['eval', 'pexpire', 'get'].map((command) => callsOf(port, command))).toEqual([1, 1, 5])
    expect(cli(port, 'info', 'persistence')).toContain('rdb_changes_since_last_save:0')
  })

  test('a second revocation lowers neither the cutoff nor the time to live', async () => {
    const { port, list } = await setUp({ retention: 1000, timeout: 5 })
    const client = await CLIENTS.ioredis({ host, port })
    const clock = stopClock()
    const first = now()
    await list.revoke(user)
    const key = cli(port, 'keys', '*')

    clock.advance(-10)
    await redisRevocationList(client, { retention: 1, timeout: 5 }).revoke(user)
    expect(cli(port, 'get', key)).toBe(String(first))
    expect(Number(cli(port, 'ttl', key))).toBeGreaterThan(900)

    clock.advance(20)
    const tenYears = 3650 * 86_400
    await redisRevocationList(client, { retention: tenYears, timeout: 5 }).revoke(user)
    expect(cli(port, 'get', key)).toBe(String(first + 10))
    expect(Number(cli(port, 'ttl', key))).toBeGreaterThan(tenYears - 100)
  })

  test('issuedBefore is stored as a cutoff that every release reads', async () => {
    const { port, list } = await setUp()
    const issuedBefore = now() - 30
    const stored = () => cli(port, 'get', cli(port, 'keys', '*'))
    await list.revoke({ issuer: ISSUER, sessionId: 's', issuedBefore: 0 })
    expect(stored()).toBe('0')
    await list.revoke({ issuer: ISSUER, sessionId: 's', issuedBefore })
    await list.revoke({ issuer: ISSUER, sessionId: 's', issuedBefore: issuedBefore - 10 })
    expect(stored()).toBe(String(issuedBefore - 1))
    const isRevoked = (issuedAt) => list.isRevoked({ issuer: ISSUER, sessionId: 's', issuedAt })
    expect([await isRevoked(issuedBefore - 1), await isRevoked(issuedBefore)]).toEqual([true, false])
  })

  test('the retention of an issuedBefore in the future counts from that time, under the released ACL', async () => {
    const { port } = await setUp()
    cli(port, ...'acl setuser api on >hush ~dpop:* +eval +get +set +pexpire +pttl'.split(' '))
    const client = await open(createClient({ socket: { host, port }, username: 'api', password: 'hush' }))
    const list = redisRevocationList(client, { retention: 3600, timeout: 5 })
    const issuedBefore = now() + 12 * 3600
    await list.revoke({ ...user, issuedBefore })
    await list.revoke(user)
    const key = cli(port, 'keys', '*')
    expect(cli(port, 'get', key)).toBe(String(issuedBefore - 1))
    expect(Number(cli(port, 'ttl', key)) / 3600).toBeCloseTo(13, 1)
  })

  testReadsTokensAsTheGuard(async () => (await setUp()).list)

  test('a value that is no cutoff gives 503, but only to the requests that need it', async () => {
    const { port, list, call } = await setUp()
    await list.revoke(user)
    const key = cli(port, 'keys', '*')
    await list.revoke({ issuer: ISSUER, sessionId: 's' })
    const others = [makeToken({ sub: 'user-2' }), makeToken({ sub: 'user-2', sid: 's' })]
    for (const [command, value] of [
      ['set', 'junk'],
      ['set', ''],
      ['rpush', 1],
    ]) {
      cli(port, 'del', key)
      cli(port, command, key, value)
      const answers = await Promise.all([makeToken(), ...others].map((token) => call(credentials(token))))
      expect(answers).toEqual([UNAVAILABLE, 'ok', 'token_revoked'])
    }
  })

  test('the look-ups of one turn share commands of a bounded size, and each gets its own answer', async () => {
    const { port, list } = await setUp()
    const tokens = Array.from({ length: 1200 }, (_, index) => ({
      issuer: index < 1100 ? ISSUER : 'https://other.example.com',
      subject: `user-${index % 1100}`,
    }))
    const revoked = [0, 499, 500, 1099, 1107]
    for (const index of revoked) await list.revoke(tokens[index])
    cli(port, 'config', 'resetstat')
    const answers = await Promise.all(tokens.map((token) => list.isRevoked(token)))
    expect([...answers.keys()].filter((index) => answers[index])).toEqual(revoked)
    expect(callsOf(port, 'eval')).toBe(4)
  })

  test('a look-up never joins a read that has been sent', async () => {
    const port = await startPrimary()
    const client = await CLIENTS.ioredis({ host, port })
    const list = redisRevocationList(client, { timeout: 5 })
    const send = client.eval.bind(client)
    let later
    vi.spyOn(client, 'eval').mockImplementationOnce(async (...args) => {
      const reply = await send(...args)
      await list.revoke(user)
      later = list.isRevoked(user)
      return reply
    })
    expect([await list.isRevoked(user), await later]).toEqual([false, true])
  })

  test.for(['node-redis', 'node-redis 5', 'node-redis 4', 'ioredis'])(
    'a burst passes on %s although each turn of the event loop is slow',
    async (name) => {
      const client = await CLIENTS[name]({ host, port: await startPrimary() })
      // The long prefix makes node-redis need more turns than fit into the time-out.
      const options = { prefix: 'p'.repeat(300), timeout: 1 }
      const [list, replay] = [redisRevocationList(client, options), redisReplayStore(client, options)]
      const busy = setInterval(() => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 100), 0)
      onTestFinished(() => clearInterval(busy))
      const burst = Array.from({ length: 600 }, async (_, index) => {
        const isRevoked = await list.isRevoked({ issuer: ISSUER, tokenId: `${index}` })
        return !isRevoked && (await replay.add(`${index}`, 60))
      })
      expect(new Set(await Promise.all(burst))).toEqual(new Set([true]))
    },
  )

  test("requests are served under an application's fake timers", async () => {
    const client = await CLIENTS.ioredis({ host, port: await startPrimary() })
    const list = redisRevocationList(client)
    const { call } = apiWith(list, { replay: redisReplayStore(client) })
    vi.useFakeTimers()
    onTestFinished(() => vi.useRealTimers())
    expect(await call()).toBe('ok')
    await list.revoke(user)
    expect([await call(), vi.getTimerCount()]).toEqual(['token_revoked', 0])
  })

  test('revoke warns of an issuer that no verifier has', async () => {
    const warn = watchWarnings()
    const { list } = await setUp()
    await list.revoke({ ...user, issuer: 'https://typo.example.com' })
    expect(warn.mock.calls).toEqual([[expect.stringContaining('https://typo.example.com')]])
  })

  test('the documented ACL is enough for the list and the replay store', async () => {
    const port = await startPrimary()
    cli(
      port,
      'acl',
      'setuser',
      'api',
      'on',
      '>secret',
      ...'~dpop:* +eval +get +set +pexpire +pttl'.split(' '),
    )
    const login = { username: 'api', password: 'secret' }
    const clients = [
      await open(createClient({ socket: { host, port }, ...login })),
      await open(new Redis({ host, port, ...login, enableReadyCheck: false })),
    ]
    for (const client of clients) {
      const list = redisRevocationList(client, { timeout: 5 })
      await expectRevocationsHold(list, list)
      const { call } = apiWith(list, { replay: redisReplayStore(client, { timeout: 5 }) })
      const headers = credentials()
      expect([await call(headers), await call(headers)]).toEqual(['ok', 'proof_replayed'])
    }
  })

  test('ready() rejects while the list cannot be read, and writes nothing', async () => {
    const { port, verifier } = await setUp()
    cli(port, 'acl', 'setuser', 'default', '-eval')
    await expect(verifier.ready()).rejects.toThrow('NOPERM')
    cli(port, 'acl', 'setuser', 'default', '+eval')
    await eventually(() => verifier.ready())
    expect(cli(port, 'dbsize')).toBe('0')
  })

  test('a full Redis takes a revocation, and is still read', async () => {
    const { port, list, call } = await setUp()
    await list.revoke(user)
    cli(port, 'config', 'set', 'maxmemory-policy', 'noeviction')
    cli(port, 'config', 'set', 'maxmemory', 1)
    expect(cli(port, 'set', 'other', 1)).toContain('OOM')
    for (const subject of ['user-1', 'user-2']) {
      await list.revoke({ issuer: ISSUER, subject })
      expect(await call(credentials(makeToken({ sub: subject, iat: now() - 60 })))).toBe('token_revoked')
    }
    expect(await call(credentials(makeToken({ sub: 'user-3' })))).toBe('ok')
  })

  test.for(['node-redis', 'ioredis'])('a frozen Redis gives 503 on %s, until it resumes', async (name) => {
    const { server, list, call } = await setUp({ timeout: 0.3 }, name)
    const revoked = makeToken({ sid: 'a' })
    await eventually(() => list.revoke({ issuer: ISSUER, sessionId: 'a' }))
    server.kill('SIGSTOP')
    expect(await Promise.all([call(), call(credentials(revoked))])).toEqual([UNAVAILABLE, UNAVAILABLE])
    await expect(list.revoke({ issuer: ISSUER, sessionId: 'b' })).rejects.toThrow()
    server.kill('SIGCONT')
    await eventually(async () =>
      expect([await call(), await call(credentials(revoked))]).toEqual(['ok', 'token_revoked']),
    )
  })
})

describe.skipIf(!program)('ready()', () => {
  const EVICTS = expect.stringContaining('maxmemory-policy volatile-lru')
  const FORGETS = expect.stringContaining('appendonly yes')
  const evicting = ['--maxmemory', '100mb', '--maxmemory-policy', 'volatile-lru']

  async function startWith(...args) {
    const port = await freePort()
    await startRedis(port, ...args)
    return { host, port }
  }

  async function warningsOf(client, withList = true) {
    const warn = watchWarnings().mockClear()
    const list = withList ? redisRevocationList(client, { timeout: 5 }) : undefined
    const { verifier } = apiWith(list, { replay: redisReplayStore(client, { timeout: 5 }) })
    await verifier.ready()
    await verifier.ready()
    return warn.mock.calls.flat()
  }

  test('warns once of eviction and once of no persistence, on every client', async () => {
    const socket = await startWith(...evicting)
    for (const [name, connect] of Object.entries(CLIENTS))
      expect(await warningsOf(await connect(socket)), name).toEqual([EVICTS, FORGETS])
    expect(await warningsOf(await CLIENTS.ioredis(socket), false)).toEqual([EVICTS])
  })

  test.for([
    ['--appendonly', 'yes', '--maxmemory', '100mb'],
    ['--save', '3600 1', '--maxmemory-policy', 'allkeys-lru'],
  ])('is silent with %s %s %s %s', async (args) => {
    const socket = await startWith(...args)
    for (const [name, connect] of Object.entries(CLIENTS))
      expect(await warningsOf(await connect(socket)), name).toEqual([])
  })

  test('judges by INFO where CONFIG is denied, and is silent where INFO is denied too', async () => {
    const socket = await startWith(...evicting)
    const client = await CLIENTS['node-redis'](socket)
    cli(socket.port, 'acl', 'setuser', 'default', '-config')
    expect(await warningsOf(client)).toEqual([EVICTS])
    const send = client.sendCommand.bind(client)
    client.sendCommand = async (args) =>
      args[0] === 'INFO' ? (await send(args)).replace('uptime_in_days:0', 'uptime_in_days:1') : send(args)
    expect(await warningsOf(client)).toEqual([EVICTS, FORGETS])
    cli(socket.port, 'bgsave')
    await eventually(async () => expect(await warningsOf(client)).toEqual([EVICTS]))
    cli(socket.port, 'acl', 'setuser', 'default', '-info')
    expect(await warningsOf(client)).toEqual([])
  })
})
