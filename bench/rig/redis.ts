import { type ChildProcess, execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { setTimeout as sleep } from 'node:timers/promises'
import { promisify } from 'node:util'
import { freePort } from '../../test/support/ports.ts'

export interface RedisServer {
  url: string
  port: number
  server: ChildProcess
}

const running = new Map<ChildProcess, string>()
process.once('exit', () => {
  for (const [server, folder] of running) {
    server.kill('SIGKILL')
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 })
  }
})

async function startServer(config: string, args: string[]): Promise<RedisServer> {
  const port = await freePort()
  const cwd = mkdtempSync(join(tmpdir(), 'redis-'))
  writeFileSync(join(cwd, 'redis.conf'), `port ${port}\nbind 127.0.0.1\n${config}\n`)
  const server = spawn('redis-server', ['redis.conf', ...args], { cwd })
  running.set(server, cwd)
  await once(server, 'spawn')
  for await (const line of createInterface(server.stdout)) {
    if (!/Ready to accept|\+monitor/.test(line)) continue
    // A server whose log is not read would stop once the pipe is full.
    setImmediate(() => server.stdout.resume())
    return { url: `redis://127.0.0.1:${port}`, port, server }
  }
  throw new Error('redis-server did not start')
}

/** A redis-server of our own on loopback, which ends with this process. Rejects if it is not installed. */
export function startRedis(...args: string[]): Promise<RedisServer> {
  return startServer('save ""', args)
}

/** One of three Sentinels that know `primary` as `main`. */
export function startSentinel(primary: RedisServer, downAfterMs: number): Promise<RedisServer> {
  const monitor = `sentinel monitor main 127.0.0.1 ${primary.port} 2`
  return startServer(`${monitor}\nsentinel down-after-milliseconds main ${downAfterMs}`, ['--sentinel'])
}

export async function startClusterNode(...args: string[]): Promise<RedisServer> {
  return startRedis('--cluster-enabled', 'yes', '--cluster-port', String(await freePort()), ...args)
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
