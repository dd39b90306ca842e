// The same small app in every supported release of every framework. Each framework is loaded on first use.
import { createServer } from 'node:http'
import * as forExpress from '@dpop-guard/express'
import * as forFastify from '@dpop-guard/fastify'
import * as forHono from '@dpop-guard/hono'
import * as forKoa from '@dpop-guard/koa'
import { listen, send } from './http.ts'
import { NEST } from './nest.ts'
import { trusting } from './signing.ts'

const loaded = new Map()
async function load(name) {
  if (!loaded.has(name)) loaded.set(name, await import(name))
  return loaded.get(name)
}
const defaultOf = async (name) => (await load(name)).default

const CORS = { origin: 'https://app.example.com', exposeHeaders: ['X-Total'], exposedHeaders: ['X-Total'] }
const customBody = (error) => ({ custom: error instanceof forExpress.DpopError ? error.reason : 'other' })

function respond(setup, url, auth, body) {
  setup.onHandle?.()
  if (url.endsWith('/throw')) throw new Error('the handler failed')
  return { auth: auth ?? null, body }
}

const expressApp = (name) => async (mounts, setup) => {
  const express = await defaultOf(name)
  const app = express().set('env', 'test').set('trust proxy', Boolean(setup.trustProxy))
  if (setup.cors) app.use((await defaultOf('cors'))(CORS))
  if (setup.parse === 'before') app.use(express.json())
  for (const options of mounts) app.use(setup.at ?? '/', forExpress.dpop(options))
  if (setup.parse === 'after') app.use(express.json())
  const handler = (req, res) => res.json(respond(setup, req.url, req.dpop, req.body))
  if (setup.requires) app.all('/orders', forExpress.requires(setup.requires), handler)
  app.use(handler)
  if (setup.customErrors)
    app.use((error, _req, res, _next) => res.status(error.status ?? 500).json(customBody(error)))
  return app
}

const koaApp = (name) => async (mounts, setup) => {
  const [Koa, mount, { bodyParser }] = [
    await defaultOf(name),
    await defaultOf('koa-mount'),
    await load('@koa/bodyparser'),
  ]
  const app = Object.assign(new Koa({ proxy: Boolean(setup.trustProxy) }), { silent: true })
  if (setup.customErrors) {
    app.use((ctx, next) =>
      next().catch((error) => {
        ctx.status = error.status ?? 500
        ctx.body = customBody(error)
      }),
    )
  }
  if (setup.cors) app.use((await defaultOf('@koa/cors'))(CORS))
  if (setup.parse === 'before') app.use(bodyParser())
  for (const options of mounts) app.use(mount(setup.at ?? '/', forKoa.dpop(options)))
  if (setup.parse === 'after') app.use(bodyParser())
  if (setup.requires) app.use(forKoa.requires(setup.requires))
  app.use((ctx) => {
    ctx.body = respond(setup, ctx.url, ctx.state.dpop, ctx.request.body)
  })
  return app.callback()
}

const fastifyApp =
  (name, { hook } = {}) =>
  async (mounts, setup) => {
    const fastify = await defaultOf(name)
    const app = fastify({ trustProxy: Boolean(setup.trustProxy) })
    if (setup.customErrors)
      app.setErrorHandler((error, _request, reply) => reply.code(error.status ?? 500).send(customBody(error)))
    if (setup.cors)
      await app.register(await defaultOf(name === 'fastify4' ? 'fastify4-cors' : '@fastify/cors'), CORS)
    if (setup.parse === 'before')
      app.addHook('onRequest', async (request) => void (await request.raw.toArray()))
    const handler = async (request) => respond(setup, request.url, request.dpop, request.body)
    const routes = async (scope) => {
      for (const options of mounts)
        await scope.register(forFastify.dpop, hook ? { ...options, global: false } : options)
      if (hook) scope.addHook('onRequest', forFastify.requires(setup.requires))
      else if (setup.requires) scope.all('/orders', { config: { dpop: setup.requires } }, handler)
      scope.route({ method: ['GET', 'POST'], url: '/*', handler })
      scope.setNotFoundHandler(handler)
    }
    await app.register(routes, { prefix: setup.at })
    await app.ready()
    return app.routing
  }

async function honoApp(mounts, setup) {
  const [{ Hono }, { cors: honoCors }, { getRequestListener }] = [
    await load('hono4'),
    await load('hono4/cors'),
    await load('@hono/node-server'),
  ]
  const app = new Hono()
  const parse = async (c, next) => {
    c.set('body', await c.req.json().catch(() => undefined))
    await next()
  }
  if (setup.customErrors) app.onError((error, c) => c.json(customBody(error), error.status ?? 500))
  if (setup.cors) app.use(honoCors(CORS))
  if (setup.parse === 'before') app.use(parse)
  for (const options of mounts) app.use(`${setup.at ?? ''}/*`, forHono.dpop(options))
  if (setup.parse === 'after') app.use(parse)
  if (setup.requires) app.use('/orders', forHono.requires(setup.requires))
  app.all('*', (c) => c.json(respond(setup, c.req.path, c.get('dpop'), c.get('body'))))
  return getRequestListener(app.fetch, { overrideGlobalObjects: false })
}

/** A framework with `fetch` sees a Fetch `Request`: repeated lines are joined, and the URL is parsed. */
export const FRAMEWORKS = [
  { name: 'Express 4', build: expressApp('express4') },
  { name: 'Express 5', build: expressApp('express') },
  { name: 'Koa 2', build: koaApp('koa2') },
  { name: 'Koa 3', build: koaApp('koa') },
  { name: 'Fastify 4', build: fastifyApp('fastify4') },
  { name: 'Fastify 5', build: fastifyApp('fastify') },
  // Fastify 6 does not run on Node 20.
  ...(Promise.withResolvers ? [{ name: 'Fastify 6', build: fastifyApp('fastify6') }] : []),
  { name: 'Hono 4', build: honoApp, fetch: true },
  ...NEST,
]

/** Fastify with `global: false`, where only a `requires()` hook guards the routes. */
export const FASTIFY_HOOKS = [
  { name: 'Fastify 4, by a hook', build: fastifyApp('fastify4', { hook: true }), sampleOnly: true },
  { name: 'Fastify 5, by a hook', build: fastifyApp('fastify', { hook: true }) },
  ...(Promise.withResolvers
    ? [{ name: 'Fastify 6, by a hook', build: fastifyApp('fastify6', { hook: true }), sampleOnly: true }]
    : []),
]

export const LATEST = FRAMEWORKS.filter(({ name }) => ['Express 5', 'Koa 3', 'Fastify 5'].includes(name))

/** The method, target and socket of what a callback is given, which in Hono is the context. */
export const nodeRequest = (native) => native.env?.incoming ?? native

export const ERROR_MODES = [
  { mode: 'responding', errors: 'respond' },
  { mode: 'forwarding to the default handler', errors: 'forward' },
  { mode: 'forwarding to a custom handler', errors: 'forward', customErrors: true },
]

export const modesOf = ({ onlyMode }) => ERROR_MODES.filter(({ mode }) => mode === (onlyMode ?? mode))

/** Serves the app until the test ends. A list of options mounts the middleware once for each. */
export async function serve(framework, options = {}, setup = {}) {
  const events = []
  const mounts = [options]
    .flat()
    .map((given) => ({ ...trusting, onEvent: (event) => events.push(event), ...given }))
  const handler = await framework.build(mounts, setup)
  const server = setup.server?.(handler) ?? createServer({ maxHeaderSize: 128 * 1024 }, handler)
  const url = await listen(server, setup.protocol)
  return {
    url,
    events,
    async send(request) {
      const response = await send(url, request)
      return { ...response, reason: events.at(-1)?.reason }
    },
  }
}
