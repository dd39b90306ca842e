// One instance with the production checklist's options, started by instance.ts. It has a port for each Redis client.
import { createServer, type RequestListener } from 'node:http'
import { json } from 'node:stream/consumers'
import { redisRevocationList } from '@dpop-guard/redis'
import type { VerifierOptions } from '@dpop-guard/verifier'
import { listen } from '../../../demo/local/listen.ts'
import { API } from '../../rig/credentials.ts'
import type { ProcessSettings } from './instance.ts'

type Options = Pick<VerifierOptions, 'issuer' | 'audience' | 'replay' | 'revocations'>

const { framework, issuer, optionsModule, clientModules, hasRevocations } = JSON.parse(
  process.argv[2] ?? '',
) as ProcessSettings
const BODY = { orders: [] }

async function fastifyApp(options: Options): Promise<RequestListener> {
  const app = (await import('fastify')).default()
  await app.register((await import('@dpop-guard/fastify')).dpop, options)
  app.post('/login', { config: { dpop: false } }, async (request) => {
    const result = await app.dpop.verifyProof(request, { required: true })
    if (!result.ok) throw result.error
    return { cnf: result.cnf }
  })
  app.route({ method: ['GET', 'POST'], url: '/orders', handler: async () => BODY })
  await app.ready()
  await app.dpop.ready()
  return app.routing
}

async function koaApp(options: Options): Promise<RequestListener> {
  const app = new (await import('koa')).default()
  const guard = (await import('@dpop-guard/koa')).dpop(options)
  app.use(async (ctx, next) => {
    if (ctx.method === 'POST') ctx.state.body = await json(ctx.req)
    if (ctx.path !== '/login') return next()
    const result = await guard.verifyProof(ctx, { required: true })
    if (!result.ok) throw result.error
    ctx.body = { cnf: result.cnf }
  })
  app.use(guard)
  app.use((ctx) => {
    ctx.body = BODY
  })
  await guard.ready()
  return app.callback()
}

async function serve(clientModule: string): Promise<number> {
  const { redis } = await import(clientModule)
  const { dpopOptions } = await import(optionsModule)
  const revocations = hasRevocations ? redisRevocationList(redis) : undefined
  const options = { ...dpopOptions(redis), issuer, audience: API, publicUrl: API, revocations }
  const app = await (framework === 'Koa' ? koaApp : fastifyApp)(options)
  const { url } = await listen(createServer({ keepAliveTimeout: 600_000 }, app))
  return Number(new URL(url).port)
}

let peakHeap = 0
setInterval(() => {
  peakHeap = Math.max(peakHeap, process.memoryUsage().heapUsed)
}, 100)

process.on('disconnect', () => process.exit())
process.on('message', () => {
  process.send?.(peakHeap)
  peakHeap = 0
})
const ports: number[] = []
for (const clientModule of clientModules) ports.push(await serve(clientModule))
process.send?.(ports)
