import { type ChildProcess, execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { setTimeout as sleep } from 'node:timers/promises'
import { promisify } from 'node:util'
import { freePort } from '../../test/support/ports.ts'

interface RedisServer {
  url: string
  server: ChildProcess
}

/** A redis-server of our own on loopback, which ends with this process. Rejects if it is not installed. */
export async function startRedis(...args: string[]): Promise<RedisServer> {
  const port = String(await freePort())
  const cwd = mkdtempSync(join(tmpdir(), 'redis-'))
  const server = spawn('redis-server', ['--port', port, '--bind', '127.0.0.1', '--save', '', ...args], {
    cwd,
  })
  process.once('exit', () => {
    server.kill('SIGKILL')
    rmSync(cwd, { recursive: true, force: true })
  })
  await once(server, 'spawn')
  for await (const line of createInterface(server.stdout)) {
    if (line.includes('Ready to accept')) return { url: `redis://127.0.0.1:${port}`, server }
  }
  throw new Error('redis-server did not start')
}

async function startClusterNode(): Promise<RedisServer> {
  return startRedis('--cluster-enabled', 'yes', '--cluster-port', String(await freePort()))
}

/** Three primaries that share the slots, the lowest on the first, and a fourth that has none yet. */
export async function startCluster(): Promise<RedisServer[]> {
  const nodes = [await startClusterNode(), await startClusterNode(), await startClusterNode()] as const
  const spare = await startClusterNode()
  const [{ url }] = nodes
  const addresses = nodes.map((node) => new URL(node.url).host)
  await redisCli(url, '--cluster', 'create', ...addresses, '--cluster-yes')
  const [, port, busPort] = /:(\d+)@(\d+)/.exec(await redisCli(spare.url, 'cluster', 'nodes')) as string[]
  await redisCli(url, 'cluster', 'meet', '127.0.0.1', String(port), String(busPort))
  for (const node of [...nodes, spare]) {
    while (!/state:ok.*known_nodes:4/s.test(await redisCli(node.url, 'cluster', 'info'))) await sleep(100)
  }
  return [...nodes, spare]
}

export async function redisCli(url: string, ...args: string[]): Promise<string> {
  return (await promisify(execFile)('redis-cli', ['-u', url, ...args])).stdout.trim()
}
