// The revocation list on Cluster and Sentinel, with clients that are told to read from replicas.
import { redisRevocationList } from '@dpop-guard/redis'
import { Cluster, Redis } from 'ioredis'
import { Cluster as Cluster5 } from 'ioredis5'
import { Cluster as ValkeyCluster } from 'iovalkey'
import { createCluster, createSentinel } from 'redis'
import redis4 from 'redis4'
import redis5 from 'redis5'
import { describe, expect, test } from 'vitest'
import {
  cli,
  eventually,
  host,
  open,
  program,
  startCluster,
  startPrimary,
  startReplica,
  startSentinel,
} from '../support/redis.ts'
import { apiWith, expectRevocationsHold } from '../support/redis-revocations.ts'
import { credentials, ISSUER, makeToken } from '../support/signing.ts'

const caching = { RESP: 3, clientSideCache: { ttl: 0, maxEntries: 0 } }
const listOn = async (client) => redisRevocationList(await open(client), { timeout: 5 })

function expectNoScriptReached(replica) {
  expect(cli(replica, 'info', 'commandstats')).not.toContain('cmdstat_eval')
}

describe.skipIf(!program)('the revocation list', () => {
  test('on Redis Cluster, every client reads from the primary, and issuers spread over the nodes', async () => {
    const { primaries, replicas } = await startCluster(1)
    const node = { host, port: primaries[0] }
    const options = { rootNodes: [{ socket: node }], useReplicas: true }
    const lists = [
      await listOn(createCluster({ rootNodes: options.rootNodes })),
      await listOn(createCluster(options)),
      await listOn(createCluster({ ...options, ...caching })),
      await listOn(redis5.createCluster(options)),
      await listOn(redis4.createCluster({ rootNodes: options.rootNodes })),
      await listOn(redis4.createCluster(options)),
      await listOn(new Cluster([node])),
      await listOn(new Cluster([node], { scaleReads: 'slave' })),
      await listOn(new Cluster([node], { scaleReads: 'all', enableAutoPipelining: true })),
      await listOn(new Cluster5([node], { scaleReads: 'slave' })),
      await listOn(new ValkeyCluster([node], { scaleReads: 'slave' })),
    ]
    for (const [index, list] of lists.entries()) await expectRevocationsHold(lists.at(index - 1), list)

    for (let tenant = 0; tenant < 30; tenant++) {
      const target = { issuer: `https://tenant-${tenant}.example.com`, sessionId: 'a' }
      await lists[tenant % lists.length].revoke(target)
      for (const list of lists) expect(await list.isRevoked({ ...target, subject: 'b' })).toBe(true)
    }
    for (const port of primaries) {
      expect(Number(cli(port, 'dbsize'))).toBeGreaterThan(0)
      // A command that was sent to the wrong node would have cost a second round trip.
      expect(cli(port, 'info', 'errorstats')).not.toContain('MOVED')
    }
    for (const port of replicas) expectNoScriptReached(port)
  })

  test('on Redis Cluster, a reader leaves a primary that has become a replica, and can return to it', async () => {
    const { primaries, replicas } = await startCluster(1)
    const node = { host, port: primaries[0] }
    const options = { rootNodes: [{ socket: node }], useReplicas: true }
    const clients = {
      'node-redis': createCluster(options),
      'node-redis 5': redis5.createCluster(options),
      'node-redis 4': redis4.createCluster(options),
      ioredis: new Cluster([node], { scaleReads: 'slave' }),
      'ioredis 5': new Cluster5([node], { scaleReads: 'slave' }),
      iovalkey: new ValkeyCluster([node], { scaleReads: 'slave' }),
    }
    const lists = await Promise.all(Object.values(clients).map(listOn))
    const revoked = { issuer: ISSUER, sessionId: 'a' }
    await lists[0].revoke(revoked)

    const hasEntry = (port) => cli(port, 'dbsize') === '1'
    await eventually(() => expect(replicas.some(hasEntry)).toBe(true))
    const [first, second] = [primaries.find(hasEntry), replicas.find(hasEntry)]

    for (const [promoted, demoted] of [
      [second, first],
      [first, second],
    ]) {
      await eventually(() => expect(cli(promoted, 'info', 'replication')).toContain('master_link_status:up'))
      cli(promoted, 'cluster', 'failover', 'takeover')
      await eventually(() => expect(cli(demoted, 'role')).toMatch(/^slave/))
      for (const [index, name] of Object.keys(clients).entries()) {
        const isRevoked = (token) => lists[index].isRevoked(token).catch(String)
        await eventually(async () => expect(await isRevoked(revoked), name).toBe(true))
        expect(await isRevoked({ ...revoked, sessionId: 'b' }), name).toBe(false)
      }
    }
  })

  test('on Sentinel, clients read from the primary, and follow a failover', async () => {
    const first = await startPrimary()
    const second = await startReplica(first)
    const node = { host, port: await startSentinel(first) }
    await eventually(() => expect(cli(node.port, 'sentinel', 'replicas', 'main')).toContain(String(second)))
    const options = { name: 'main', sentinelRootNodes: [node], replicaPoolSize: 1 }
    const lists = [
      await listOn(createSentinel(options)),
      await listOn(createSentinel({ ...options, ...caching })),
      await listOn(redis5.createSentinel(options)),
      await listOn(new Redis({ name: 'main', sentinels: [node], failoverDetector: true })),
    ]
    for (const [index, list] of lists.entries()) await expectRevocationsHold(lists.at(index - 1), list)
    expectNoScriptReached(second)

    const onReplica = await listOn(new Redis({ name: 'main', sentinels: [node], role: 'slave' }))
    expect(await apiWith(onReplica).call()).toBe('revocation_list_unavailable')

    await lists[0].revoke({ issuer: ISSUER, sessionId: 'before' })
    await eventually(() => expect(cli(second, 'dbsize')).toBe(cli(first, 'dbsize')))
    await eventually(() => expect(cli(node.port, 'sentinel', 'failover', 'main')).toBe('OK'))
    await eventually(() => expect(cli(second, 'role')).toMatch(/^master/))
    // Only the new primary has this entry.
    const direct = await listOn(new Redis(second, host))
    await direct.revoke({ issuer: ISSUER, sessionId: 'after' })
    for (const list of lists) {
      const { call } = apiWith(list)
      const callWith = (sid) => call(credentials(makeToken({ sid })))
      await eventually(async () => expect(await callWith('after')).toBe('token_revoked'))
      expect([await callWith('before'), await callWith('other')]).toEqual(['token_revoked', 'ok'])
    }
  })
})
