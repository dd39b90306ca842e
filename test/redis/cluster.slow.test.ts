import { randomUUID } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { redisReplayStore, redisRevocationList } from '@dpop-guard/redis'
import { Cluster } from 'ioredis'
import { Cluster as Cluster5 } from 'ioredis5'
import { Cluster as ValkeyCluster } from 'iovalkey'
import { createCluster } from 'redis'
import redis4 from 'redis4'
import redis5 from 'redis5'
import { describe, expect, test } from 'vitest'
import { expectOneWinnerEach } from '../support/race.ts'
import { cli, host, open, program, startCluster } from '../support/redis.ts'
import { apiWith } from '../support/redis-revocations.ts'
import { ISSUER, sha256 } from '../support/signing.ts'
import { watchWarnings } from '../support/warnings.ts'

const manual = readFileSync(new URL('../../docs/redis.md', import.meta.url), 'utf8')
const DOCUMENTED_ACL = [...manual.matchAll(/`([~+][^`]+)`/g)].flatMap(([, rules]) =>
  rules.replaceAll('\\|', '|').split(' '),
)
const login = { username: 'api', password: 'secret' }

/** Every kind of Cluster client, under the documented ACL. */
async function connectAll(ports) {
  for (const port of ports)
    expect(cli(port, 'acl', 'setuser', 'api', 'on', '>secret', ...DOCUMENTED_ACL)).toBe('OK')
  const node = { host, port: ports[0] }
  const nodeRedis = { rootNodes: [{ socket: node }], defaults: login }
  const ioredis = { redisOptions: login }
  const clients = {
    'node-redis': createCluster(nodeRedis),
    'node-redis 5': redis5.createCluster(nodeRedis),
    'node-redis 4': redis4.createCluster(nodeRedis),
    ioredis: new Cluster([node], ioredis),
    'ioredis with auto-pipelining': new Cluster([node], { ...ioredis, enableAutoPipelining: true }),
    'ioredis 5': new Cluster5([node], ioredis),
    'ioredis 5 with auto-pipelining': new Cluster5([node], { ...ioredis, enableAutoPipelining: true }),
    'ioredis 5 that waits long after TRYAGAIN': new Cluster5([node], {
      ...ioredis,
      retryDelayOnTryAgain: 6000,
      enableAutoPipelining: true,
    }),
    iovalkey: new ValkeyCluster([node], ioredis),
  }
  await Promise.all(Object.values(clients).map(open))
  return Object.entries(clients)
}

/** Begins to move the slot of `key` to another node, and gives the remaining steps. */
function beginMove(ports, key) {
  const slot = cli(ports[0], 'cluster', 'keyslot', key)
  const from = ports.find((port) => !cli(port, 'exists', key).startsWith('MOVED'))
  const to = ports.find((port) => port !== from)
  const idOf = (port) => cli(port, 'cluster', 'myid')
  expect(cli(to, 'cluster', 'setslot', slot, 'importing', idOf(from))).toBe('OK')
  expect(cli(from, 'cluster', 'setslot', slot, 'migrating', idOf(to))).toBe('OK')
  const keysLeft = () => cli(from, 'cluster', 'getkeysinslot', slot, 10_000).split('\n')
  return {
    moveKeys(share) {
      const keys = keysLeft().filter((_key, index, all) => index < all.length * share)
      expect(cli(from, 'migrate', host, to, '', 0, 5000, 'keys', ...keys)).toBe('OK')
    },
    finish() {
      for (const port of [to, from])
        expect(cli(port, 'cluster', 'setslot', slot, 'node', idOf(to))).toBe('OK')
    },
  }
}

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index))

describe.skipIf(!program)('on Redis Cluster', () => {
  test('keys spread over the nodes and each has one winner, and ready() asks every node', async () => {
    const { primaries } = await startCluster()
    const clients = await connectAll(primaries)
    await expectOneWinnerEach(clients.map(([, client]) => redisReplayStore(client, { timeout: 5 })))
    for (const port of primaries) expect(Number(cli(port, 'dbsize'))).toBeGreaterThan(0)

    cli(primaries[2], 'config', 'set', 'maxmemory', '100mb')
    cli(primaries[2], 'config', 'set', 'maxmemory-policy', 'allkeys-lru')
    for (const [name, client] of clients) {
      const warn = watchWarnings().mockClear()
      await apiWith(redisRevocationList(client, { timeout: 5 })).verifier.ready()
      expect(warn.mock.calls.flat().sort(), name).toEqual([
        expect.stringContaining('allkeys-lru'),
        expect.stringContaining('no persistence'),
      ])
    }
  })

  test('while a slot moves, both stores give every client the right answers', async () => {
    const { primaries } = await startCluster()
    const tag = `{${sha256(ISSUER).slice(0, 8)}}`
    const clients = await connectAll(primaries)
    const tokens = times(60, (index) => ({ issuer: ISSUER, subject: `user-${index}`, tokenId: `${index}` }))
    const revoked = new Set()
    const usedKeys = []

    async function expectRightAnswers(stage) {
      for (const [name, client] of clients) {
        const list = redisRevocationList(client, { timeout: 5 })
        const answers = await Promise.all(tokens.map((token) => list.isRevoked(token)))
        expect(answers, `${name}, ${stage}`).toEqual(tokens.map((token) => revoked.has(token)))
        const token = tokens[revoked.size]
        await list.revoke({ issuer: ISSUER, subject: token.subject })
        revoked.add(token)

        // Half of the replay keys are in the moving slot too.
        const store = redisReplayStore(client, { timeout: 5 })
        const newKeys = times(40, (index) => (index % 2 ? tag : '') + randomUUID())
        const oldKeys = usedKeys.filter((_key, index) => index % 21 === 0)
        const added = await Promise.all([...newKeys, ...oldKeys].map((key) => store.add(key, 60)))
        expect(added, `${name}, ${stage}`).toEqual([...newKeys.map(() => true), ...oldKeys.map(() => false)])
        usedKeys.push(...newKeys)
      }
    }

    await expectRightAnswers('before the move')
    const move = beginMove(primaries, tag)
    await expectRightAnswers('no key moved')
    move.moveKeys(0.5)
    await expectRightAnswers('half of the keys moved')
    move.moveKeys(1)
    await expectRightAnswers('all keys moved')
    move.finish()
    await expectRightAnswers('after the move')
  })

  test('a read while a slot moves changes no entry, and a bad entry fails only its own request', async () => {
    const { primaries } = await startCluster()
    const client = await open(new Cluster([{ host, port: primaries[0] }]))
    const list = redisRevocationList(client, { timeout: 5, retention: 1000 })
    const keyOf = (subject) =>
      `dpop:revoked:v1:{${sha256(ISSUER).slice(0, 8)}}:${sha256(JSON.stringify([ISSUER, 'subject', subject]))}`
    await list.revoke({ issuer: ISSUER, subject: 'expiring' })
    await client.set(keyOf('lasting'), 7)
    await client.rpush(keyOf('bad'), 7)
    beginMove(primaries, keyOf('bad'))

    const subjects = ['expiring', 'lasting', 'bad', 'absent']
    const answers = subjects.map((subject) =>
      list.isRevoked({ issuer: ISSUER, subject }).catch(() => 'outage'),
    )
    expect(await Promise.all(answers)).toEqual([true, true, 'outage', false])
    expect(await client.ttl(keyOf('expiring'))).toSatisfy((ttl) => ttl > 900 && ttl <= 1000)
    expect([await client.ttl(keyOf('lasting')), await client.get(keyOf('lasting'))]).toEqual([-1, '7'])
    expect(await client.exists(keyOf('absent'))).toBe(0)
  })
})
