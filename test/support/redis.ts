import { execFileSync } from 'node:child_process'
import { once } from 'node:events'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { createVerifier } from '@dpop-guard/verifier'
import { expect, onTestFinished, vi } from 'vitest'
import { freePort, startDaemon, tempFolder } from './daemons.ts'
import { findProgram } from './programs.ts'
import { startProxy } from './proxy.ts'
import { credentials, trusting, verdict } from './signing.ts'

export const host = '127.0.0.1'
export const program = findProgram('redis-server', 'redis-server')
export const cli = (port, ...args) =>
  execFileSync('redis-cli', ['-p', port, ...args].map(String), { encoding: 'utf8' }).trim()
export const startRedis = (port, ...args) =>
  startDaemon(program, ['--port', port, '--bind', host, '--save', '', ...args], port)
export const eventually = (check) => vi.waitFor(check, { timeout: 30_000, interval: 100 })

/** Gives the new server's port. */
export async function startPrimary() {
  const port = await freePort()
  await startRedis(port, '--repl-diskless-sync-delay', 0)
  return port
}

export async function startReplica(primary) {
  const port = await startPrimary()
  cli(port, 'replicaof', host, primary)
  await eventually(() => expect(cli(port, 'info', 'replication')).toContain('master_link_status:up'))
  return port
}

/** A Sentinel that knows `primary` as `main`. */
export async function startSentinel(primary) {
  const port = await freePort()
  const config = join(tempFolder(), 'sentinel.conf')
  writeFileSync(config, `port ${port}\nbind ${host}\nsentinel monitor main ${host} ${primary} 1\n`)
  await startDaemon(program, [config, '--sentinel'], port)
  return port
}

/** Three primaries, each with `replicas` replicas. */
export async function startCluster(replicas = 0) {
  const ports = []
  while (ports.length < 3 * (1 + replicas)) {
    ports.push(await freePort())
    const cluster = ['--cluster-enabled', 'yes', '--cluster-port', await freePort()]
    // A replica is not announced to clients until it has received something, such as a ping.
    const replication = ['--repl-diskless-sync-delay', 0, '--repl-ping-replica-period', 1]
    await startRedis(ports.at(-1), ...cluster, ...replication)
  }
  const addresses = ports.map((port) => `${host}:${port}`)
  cli(ports[0], '--cluster', 'create', ...addresses, '--cluster-replicas', replicas, '--cluster-yes')
  for (const port of ports) {
    await eventually(() => {
      expect(cli(port, 'cluster', 'info')).toContain('cluster_state:ok')
      for (const other of ports) expect(cli(port, 'cluster', 'slots').split('\n')).toContain(String(other))
    })
  }
  const isPrimary = (port) => cli(port, 'role').startsWith('master')
  return { primaries: ports.filter(isPrimary), replicas: ports.filter((port) => !isPrimary(port)) }
}

export async function proxyTo(port) {
  const proxy = await startProxy(port)
  onTestFinished(proxy.close)
  return proxy
}

export function closeLater(client) {
  onTestFinished(async () => {
    try {
      await (client.destroy ? client.destroy() : client.disconnect())
    } catch {
      // It was closed already.
    }
  })
}

export async function open(client) {
  client.on('error', () => {})
  closeLater(client)
  await (client.status ? once(client, 'ready') : client.connect())
  return client
}

/** Gives a function that sends a proof, by default a new one, to an API with this store. */
export function apiOn(replay, onEvent = () => {}) {
  const verifier = createVerifier({ ...trusting, replay, onEvent })
  return (headers = credentials()) => verdict(verifier, headers)
}
