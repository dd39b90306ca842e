import { redisReplayStore } from '@dpop-guard/redis'
import { Cluster } from 'ioredis'
import { createCluster } from 'redis'
import { describe, expect, test } from 'vitest'
import { freePort } from '../support/daemons.ts'
import { expectOneWinnerEach } from '../support/race.ts'
import { cli, eventually, host, open, program, startRedis } from '../support/redis.ts'

describe.skipIf(!program)('with redis-server', () => {
  test('on Redis Cluster, keys spread over the nodes and each has one winner', async () => {
    const ports = []
    for (const _node of [1, 2, 3]) {
      ports.push(await freePort())
      await startRedis(ports.at(-1), '--cluster-enabled', 'yes', '--cluster-port', await freePort())
    }
    cli(ports[0], '--cluster', 'create', ...ports.map((port) => `${host}:${port}`), '--cluster-yes')
    for (const port of ports)
      await eventually(() => expect(cli(port, 'cluster', 'info')).toContain('cluster_state:ok'))
    const node = { host, port: ports[0] }
    const clients = [
      await open(createCluster({ rootNodes: [{ socket: node }] })),
      await open(new Cluster([node])),
    ]
    await expectOneWinnerEach(clients.map((client) => redisReplayStore(client, { timeout: 5 })))
    for (const port of ports) expect(Number(cli(port, 'dbsize'))).toBeGreaterThan(0)
  })
})
