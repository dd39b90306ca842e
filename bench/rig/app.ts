// Each API loads only the libraries that it uses, so that none has another's on its heap.
import type { RequestListener } from 'node:http'
import { pathToFileURL } from 'node:url'
import type { VerifierOptions } from '@dpop-guard/verifier'
import type { ErrorRequestHandler } from 'express'
import type { ApiSettings } from './api.ts'
import { API } from './credentials.ts'
import { oneSignatureCheck } from './limit.ts'
import { MIDDLEWARE, type Middleware, redisChecks } from './peers.ts'

interface Packages {
  express: typeof import('@dpop-guard/express')
  fastify: typeof import('@dpop-guard/fastify')
  koa: typeof import('@dpop-guard/koa')
  redis: typeof import('@dpop-guard/redis')
}

const BODY = { orders: [] }
const ignore = (): void => undefined
const refuse: ErrorRequestHandler = (error, _req, res, _next) => res.status(401).json(String(error))

type Stores = Pick<VerifierOptions, 'replay' | 'revocations'>

function ours<Name extends keyof Packages>(name: Name, { checkout }: ApiSettings): Promise<Packages[Name]> {
  return import(
    checkout ? pathToFileURL(`${checkout}/packages/${name}/dist/index.js`).href : `@dpop-guard/${name}`
  )
}

async function connectRedis(url: string, framework: ApiSettings['framework']) {
  if (framework === 'Koa') return new (await import('ioredis')).Redis(url).on('error', ignore)
  return (await import('redis')).createClient({ url }).on('error', ignore).connect()
}

async function connectCluster(url: string, framework: ApiSettings['framework']) {
  if (framework === 'Koa') return new (await import('ioredis')).Cluster([url]).on('error', ignore)
  return (await import('redis'))
    .createCluster({ rootNodes: [{ url }] })
    .on('error', ignore)
    .connect()
}

export async function connectStores(settings: ApiSettings): Promise<Stores> {
  const { framework, guard, redis: url, cluster, revocations } = settings
  const stores: Stores = {}
  if (!url || guard !== 'dpop-guard') return stores
  const { redisReplayStore, redisRevocationList } = await ours('redis', settings)
  const client = await (cluster ? connectCluster : connectRedis)(url, framework)
  stores.replay = redisReplayStore(client)
  if (revocations === 'redis') stores.revocations = redisRevocationList(client)
  return stores
}

/** Returns the guard, if it is not dpop-guard. */
async function otherGuard({ guard, issuer }: ApiSettings): Promise<Middleware | undefined> {
  if (guard === undefined || guard === 'dpop-guard') return undefined
  return guard === 'the limit' ? oneSignatureCheck() : MIDDLEWARE[guard](issuer)
}

export async function buildApp(settings: ApiSettings, stores: Stores): Promise<RequestListener> {
  const { framework, guard, issuer, redis, secrets, rateLimit } = settings
  const limit = rateLimit === undefined ? {} : { proof: { rateLimit } }
  const options = { issuer, audience: API, ...stores, ...limit, nonce: secrets && { secrets } }
  const other = await otherGuard(settings)

  if (framework === 'Koa') {
    const app = new (await import('koa')).default()
    if (guard === 'dpop-guard') app.use((await ours('koa', settings)).dpop(options))
    if (other) {
      app.use(async (ctx, next) => {
        const error = await new Promise((resolve) => other(ctx.req, ctx.res, resolve))
        return error ? ctx.throw(401, String(error)) : next()
      })
    }
    return app.use((ctx) => Object.assign(ctx, { body: BODY })).callback()
  }
  if (framework === 'Fastify') {
    const app = (await import('fastify')).default()
    if (guard === 'dpop-guard') await app.register((await ours('fastify', settings)).dpop, options)
    if (other) {
      app.addHook('onRequest', (request, reply, done) => {
        other(request.raw, reply.raw, (error) => (error ? reply.code(401).send(String(error)) : done()))
      })
    }
    await app.get('/orders', async () => BODY).ready()
    return app.routing
  }
  const app = (await import('express')).default()
  if (guard === 'dpop-guard') app.use((await ours('express', settings)).dpop(options))
  if (other) app.use(other)
  if (other && redis) app.use(await redisChecks(redis))
  app.get('/orders', (_req, res) => res.json(BODY))
  return other ? app.use(refuse) : app
}
