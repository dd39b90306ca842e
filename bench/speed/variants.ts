// What dpop-guard costs with other settings, and what it costs to refuse.
import { randomBytes } from 'node:crypto'
import { Redis } from 'ioredis'
import { type Api, type ApiSettings, startApi } from '../rig/api.ts'
import { openConnection, wire } from '../rig/connection.ts'
import { type Credentials, credentialsOf, times } from '../rig/credentials.ts'
import { type Issuer, startIssuer } from '../rig/issuer.ts'
import { junkMakers } from '../rig/junk.ts'
import { median, printTable } from '../rig/measure.ts'
import { startRedis } from '../rig/redis.ts'
import { type Load, returningLoad } from './loads.ts'
import { printResults } from './report.ts'
import { type Contender, OURS, runRounds } from './rounds.ts'

const SIZE = 600

const ours = (issuer: Issuer, settings: Partial<ApiSettings> = {}): Promise<Api> =>
  startApi({ framework: 'Express', guard: OURS, issuer: issuer.url, ...settings })

/** `load`, with the nonce that `api` asks for at the start of each round. */
function withNonce(load: Load, api: Api): Load {
  return async (count) => {
    const connection = openConnection(api.port)
    const { head } = await connection.send((await load(1))[0] as Buffer)
    connection.close()
    return load(count, /^dpop-nonce: (\S+)/im.exec(head)?.[1])
  }
}

async function redisUsage(url: string): Promise<{ bytes: number; commands: number; keys: number }> {
  const client = new Redis(url)
  const [info, keys] = await Promise.all([client.info('all'), client.dbsize()])
  client.disconnect()
  const figure = (name: string): number => Number(new RegExp(`^${name}:(\\d+)`, 'm').exec(info)?.[1])
  return { bytes: figure('used_memory'), commands: figure('total_commands_processed'), keys }
}

export async function variants(): Promise<void> {
  const issuer = await startIssuer()
  const load = returningLoad(issuer)
  const nonces = await ours(issuer, { secrets: [randomBytes(32).toString('base64')] })
  const contenders: Contender[] = [
    { name: OURS, api: await ours(issuer), load },
    { name: 'with nonces', api: nonces, load: withNonce(load, nonces) },
    { name: 'with Ed25519 proofs', api: await ours(issuer), load: returningLoad(issuer, 'EdDSA') },
    { name: 'with PS256 proofs', api: await ours(issuer), load: returningLoad(issuer, 'PS256', 5) },
    { name: 'on Koa', api: await ours(issuer, { framework: 'Koa' }), load },
    { name: 'with the memory revocation list', api: await ours(issuer, { revocations: 'memory' }), load },
  ]
  const redis = await startRedis().catch(() =>
    console.log('\nRedis is left out: redis-server did not start.'),
  )
  // This row has a Redis of its own, so that the figures below are the replay store's alone.
  const secondRedis = redis && (await startRedis())
  if (redis && secondRedis) {
    const revoking = await ours(issuer, { redis: secondRedis.url, revocations: 'redis' })
    contenders.push(
      { name: 'with Redis', api: await ours(issuer, { redis: redis.url }), load },
      { name: 'with Redis and revocations', api: revoking, load },
    )
  }
  const before = redis && (await redisUsage(redis.url))
  printResults(
    'Express, returning clients, one thing changed',
    await runRounds('variants', SIZE, contenders),
    false,
  )
  if (!redis || !before) return

  const { bytes, commands, keys } = await redisUsage(redis.url)
  redis.server.kill()
  secondRedis?.server.kill()
  const perKey = Math.round((bytes - before.bytes) / keys)
  const perProof = ((commands - before.commands) / keys).toFixed(2)
  console.log(`\nRedis got ${perProof} commands for each proof, and held ${perKey} bytes per key.`)
}

export async function junk(): Promise<void> {
  const issuer = await startIssuer()
  const api = await ours(issuer, { framework: 'Fastify' })
  const client = issuer.client()
  const token = client.token.replace(/[^.]+$/, issuer.client().token.split('.')[2] as string)
  const forged = credentialsOf({ ...client, token })
  const makers = { ...junkMakers(issuer.url, client), 'forged token': (): Credentials => forged }
  const refused = Object.entries(makers).map(([name, make]): Contender => {
    return { name, api, status: 401, load: async (count) => times(count, () => wire(make())) }
  })
  const results = await runRounds('junk', 400, [
    { name: 'honest', api, load: returningLoad(issuer) },
    ...refused,
  ])
  printTable('Fastify, refusals', [
    ['request', 'CPU, µs'],
    ...Object.entries(results).map(([name, { cpu }]) => [name, median(cpu)]),
  ])
}
