// Redis with replicas in each topology, and the ways in which its primary is lost.
import { setTimeout as sleep } from 'node:timers/promises'
import { Redis } from 'ioredis'
import { startProxy } from '../../../test/support/proxy.ts'
import { times } from '../../rig/credentials.ts'
import { type RedisServer, redisCli, startClusterNode, startRedis, startSentinel } from '../../rig/redis.ts'

/** How long a primary is silent before it is replaced. The production checklist asks for this value. */
const DOWN_AFTER_MS = 5000
/** The pause of writes that docs/redis.md advises before a planned failover under Sentinel. */
const PAUSE_MS = 10_000
/** A replica is not announced to clients until it has received something, such as a ping. */
const QUICK_SYNC = ['--repl-diskless-sync-delay', '0', '--repl-ping-replica-period', '1']

export interface Deployment {
  env: Record<string, string>
  primary: RedisServer
  /** Resolves when a replica has taken over from a primary that was killed or frozen. */
  takeOver(): Promise<void>
  replaceOnPurpose(): Promise<void>
  stop(): void
}

/** Gives the reply or the error as text. Starting redis-cli this often would delay the load. */
async function ask({ url }: RedisServer, name: string, ...args: string[]): Promise<string> {
  const client = new Redis(url, { enableReadyCheck: false, protocol: 2 })
  const reply = await client.call(name, ...args).catch(String)
  client.disconnect()
  return String(reply)
}

async function until(pattern: RegExp, server: RedisServer, name: string, ...args: string[]): Promise<void> {
  while (!pattern.test(await ask(server, name, ...args))) await sleep(250)
}

async function startReplica(primary: RedisServer, ...args: string[]): Promise<RedisServer> {
  const replica = await startRedis(...QUICK_SYNC, '--replicaof', '127.0.0.1', String(primary.port), ...args)
  await until(/master_link_status:up/, replica, 'info', 'replication')
  return replica
}

function stopAll(servers: RedisServer[]): void {
  for (const { server } of servers) server.kill('SIGKILL')
}

const urlsOf = (servers: RedisServer[]): string => servers.map(({ url }) => url).join(',')

/** As at a hosted service: new connections follow the address, and open ones stay where they are. */
export async function startOneAddress(): Promise<Deployment> {
  const primary = await startRedis(...QUICK_SYNC)
  const replica = await startReplica(primary)
  const address = await startProxy(primary.port)
  return {
    env: { REDIS_URL: `redis://127.0.0.1:${address.port}` },
    primary,
    async takeOver() {
      await sleep(DOWN_AFTER_MS)
      await ask(replica, 'replicaof', 'no', 'one')
      address.target = replica.port
    },
    async replaceOnPurpose() {
      await ask(primary, 'failover')
      await until(/^master/, replica, 'role')
      address.target = replica.port
    },
    stop() {
      address.close()
      stopAll([primary, replica])
    },
  }
}

interface SentinelSettings {
  /** Sets `min-replicas-to-write 1`, and starts the second replica that this needs. */
  needsReplica?: boolean
  skipsPause?: boolean
}

export async function startSentinels({
  needsReplica,
  skipsPause,
}: SentinelSettings = {}): Promise<Deployment> {
  const args = needsReplica ? ['--min-replicas-to-write', '1'] : []
  const primary = await startRedis(...QUICK_SYNC, ...args)
  const replicas = await Promise.all(times(needsReplica ? 2 : 1, () => startReplica(primary, ...args)))
  const sentinels = await Promise.all(times(3, () => startSentinel(primary, DOWN_AFTER_MS)))
  const knowsAll = new RegExp(`slaves=${replicas.length},sentinels=3`)
  for (const sentinel of sentinels) await until(knowsAll, sentinel, 'info', 'sentinel')
  const first = sentinels[0] as RedisServer
  const newPrimary = new RegExp(`address=127.0.0.1:(?!${primary.port})`)
  const takeOver = (): Promise<void> => until(newPrimary, first, 'info', 'sentinel')
  return {
    env: { REDIS_SENTINELS: urlsOf(sentinels) },
    primary,
    takeOver,
    async replaceOnPurpose() {
      if (!skipsPause) await ask(primary, 'client', 'pause', String(PAUSE_MS), 'write')
      await until(/^OK/, first, 'sentinel', 'failover', 'main')
      await takeOver()
    },
    stop: () => stopAll([primary, ...replicas, ...sentinels]),
  }
}

/** Three primaries with a replica each. The one that is lost holds `key`. */
export async function startReplicatedCluster(key: string): Promise<Deployment> {
  const args = [...QUICK_SYNC, '--cluster-node-timeout', String(DOWN_AFTER_MS)]
  const nodes = await Promise.all(times(6, () => startClusterNode(...args)))
  const first = nodes[0] as RedisServer
  const addresses = nodes.map(({ url }) => new URL(url).host)
  await redisCli(first.url, '--cluster', 'create', ...addresses, '--cluster-replicas', '1', '--cluster-yes')
  for (const node of nodes) {
    await until(/cluster_state:ok/, node, 'cluster', 'info')
    await until(/(127\.0\.0\.1.*){6}/s, node, 'cluster', 'slots')
  }
  const nodeNamedBy = (pattern: RegExp, text: string): RedisServer | undefined =>
    nodes.find(({ port }) => String(port) === pattern.exec(text)?.[1])
  const primary = nodeNamedBy(/MOVED .*:(\d+)/, await ask(first, 'get', key)) ?? first
  const replica = nodeNamedBy(/port=(\d+)/, await ask(primary, 'info', 'replication')) as RedisServer
  const takeOver = (): Promise<void> => until(/^master/, replica, 'role')
  return {
    env: { REDIS_NODES: urlsOf(nodes) },
    primary,
    takeOver,
    async replaceOnPurpose() {
      await ask(replica, 'cluster', 'failover')
      await takeOver()
    },
    stop: () => stopAll(nodes),
  }
}
