// Mistakes in mounting the guard, and other spellings of a guarded path.
import { createServer } from 'node:http'
import * as forExpress from '@dpop-guard/express'
import * as forFastify from '@dpop-guard/fastify'
import * as forHono from '@dpop-guard/hono'
import * as forKoa from '@dpop-guard/koa'
import { getRequestListener } from '@hono/node-server'
import Router15 from '@koa/router'
import express5 from 'express'
import express4 from 'express4'
import fastify5 from 'fastify'
import fastify4 from 'fastify4'
import { Hono } from 'hono4'
import Koa from 'koa'
import Router13 from 'koa-router13'
import Router14 from 'koa-router14'
import { describe, expect, test, vi } from 'vitest'
import { listen, send } from '../support/http.ts'
import { API, credentials, trusting } from '../support/signing.ts'
import { watchWarnings } from '../support/warnings.ts'

const SPELLINGS = [
  '/api/orders',
  '/API/orders',
  '/api/ORDERS',
  '/api/orders/',
  '/%61pi/orders',
  '/api/%6Frders',
  '//api/orders',
  '/api//orders',
]
const honoListener = (app) => getRequestListener(app.fetch, { overrideGlobalObjects: false })

async function openSpellings(handler, headers) {
  const url = await listen(createServer(handler))
  const open = []
  for (const path of SPELLINGS) {
    const signed = headers?.(path)
    if ((await send(url, { path, headers: signed, raw: true })).status === 200) open.push(path)
  }
  await send(url, { path: '/api/orders', headers: credentials(undefined, { htu: `${API}/api/orders` }) })
  return open
}

describe.for([
  [13, Router13, false],
  [14, Router14, true],
  [15, Router15, true],
])('@koa/router %i', ([release, Router, skips]) => {
  const orders = (ctx) => Object.assign(ctx, { body: [] })
  const guard = () => forKoa.dpop(trusting)
  const wrapped = (inner) => (ctx, next) => inner(ctx, next)

  test.for([
    ['under a prefix', skips, () => new Router({ prefix: '/api' }).use(guard()).get('/orders', orders)],
    ['under a path', release === 14, () => new Router().use('/api', guard()).get('/api/orders', orders)],
    [
      'inside other middleware',
      skips,
      () => new Router({ prefix: '/api' }).use(wrapped(guard())).get('/orders', orders),
    ],
    [
      'in a nested router',
      skips,
      () => new Router().use('/api', new Router().use(guard()).get('/orders', orders).routes()),
    ],
    [
      'in a sensitive router',
      false,
      () => new Router({ prefix: '/api', sensitive: true }).use(guard()).get('/orders', orders),
    ],
    ['on the route', false, () => new Router({ prefix: '/api' }).get('/orders', guard(), orders)],
    ['in a router with no prefix', false, () => new Router().use(guard()).get('/api/orders', orders)],
  ])('a guard %s warns once if, and only if, it can be skipped', async ([, isOpen, makeRouter]) => {
    const warn = watchWarnings()
    const open = await openSpellings(new Koa().use(makeRouter().routes()).callback())
    expect(open.length > 0).toBe(isOpen)
    expect(warn.mock.calls).toEqual(isOpen ? [[expect.stringContaining('sensitive: true')]] : [])
  })

  test('requires() warns in the same way, and a guard on the app does not', async () => {
    const warn = watchWarnings()
    const router = new Router({ prefix: '/api' })
      .use(forKoa.requires({ scopes: ['admin'] }))
      .get('/orders', orders)
    const app = new Koa().use(guard()).use(router.routes())
    const open = await openSpellings(app.callback(), (path) => credentials(undefined, { htu: API + path }))
    expect(open.length > 0).toBe(skips)
    expect(warn.mock.calls).toEqual(skips ? [[expect.stringContaining('skips requires()')]] : [])
  })
})

const inFastifyScope = (fastify, options) => async () => {
  const app = fastify(options)
  const routes = async (scope) => {
    await scope.register(forFastify.dpop, trusting)
    scope.get('/orders', async () => [])
  }
  await app.register(routes, { prefix: '/api' }).ready()
  return app.routing
}
const lenient = { caseSensitive: false, ignoreTrailingSlash: true, ignoreDuplicateSlashes: true }
const onExpressMount = (express) => () =>
  express()
    .use('/api', forExpress.dpop(trusting))
    .get('/api/orders', (_req, res) => res.json([]))

test.for([
  ['an Express 4 mount', onExpressMount(express4)],
  ['an Express 5 mount', onExpressMount(express5)],
  ['a Fastify 4 scope', inFastifyScope(fastify4, lenient)],
  ['a Fastify 5 scope', inFastifyScope(fastify5, { routerOptions: lenient })],
  [
    'a Hono mount',
    () =>
      honoListener(
        new Hono({ strict: false })
          .use('/api/*', forHono.dpop(trusting))
          .get('/api/orders', (c) => c.json([])),
      ),
  ],
])('no spelling of a path gets past %s', async ([, build]) => {
  expect(await openSpellings(await build())).toEqual([])
  expect(await openSpellings(await build(), (path) => credentials(undefined, { htu: API + path }))).toContain(
    '/api/orders',
  )
})

describe.for([
  ['dpop', ({ dpop }) => dpop, 'app.use(dpop())'],
  ['requires', ({ requires }) => requires, 'requires({'],
])('%s, mounted without being called', ([, pick, fix]) => {
  test.for([
    [
      'Express',
      (seen) =>
        express5()
          .use(pick(forExpress))
          .use((error, _req, res, _next) => res.status(500).send(seen(error))),
    ],
    ['Koa', (seen) => new Koa().on('error', seen).use(pick(forKoa)).callback()],
    [
      'Hono',
      (seen) =>
        honoListener(new Hono().use(pick(forHono)).onError((error, c) => c.body(seen(error) ?? null, 500))),
    ],
  ])('stays closed in %s, and says how to mount it', async ([, build]) => {
    const seen = vi.fn()
    expect((await send(await listen(createServer(build(seen))), { headers: credentials() })).status).toBe(500)
    expect(seen.mock.calls[0][0].message).toContain(fix)
  })
})

test("Fastify's plugin, called or used as a hook, says how to register it", async () => {
  expect(() => forFastify.dpop(trusting)).toThrow('app.register(dpop, options)')
  const app = fastify5().get('/', { onRequest: forFastify.dpop }, async () => [])
  const response = await app.inject('/')
  expect([response.statusCode, response.json().message]).toEqual([
    500,
    expect.stringContaining('app.register'),
  ])
})

test('a Fastify route that is optional and has a requirement stays closed, with one warning', async () => {
  const warn = watchWarnings()
  const app = fastify5()
  await app.register(forFastify.dpop, trusting)
  app.get('/', { config: { dpop: { optional: true, scopes: ['read'] } } }, async () => [])
  for (const _ of [1, 2]) expect((await app.inject('/')).statusCode).toBe(401)
  expect(warn.mock.calls).toEqual([[expect.stringContaining('optional is ignored')]])
})

describe.for([
  [
    'Express',
    (status) =>
      express5()
        .use(forExpress.dpop({ ...trusting, errors: 'forward' }))
        .use((_error, _req, res, _next) => {
          res.removeHeader('www-authenticate')
          res.status(status).set('cache-control', 'max-age=5').json([])
        }),
  ],
  [
    'Koa',
    (status) => {
      const recover = (ctx, next) =>
        next().catch(() => {
          ctx.remove('www-authenticate')
          Object.assign(ctx, { status, body: [] }).set('cache-control', 'max-age=5')
        })
      return new Koa()
        .use(recover)
        .use(forKoa.dpop({ ...trusting, errors: 'forward' }))
        .callback()
    },
  ],
  ...[fastify4, fastify5].map((fastify, index) => [
    `Fastify ${index + 4}`,
    async (status) => {
      const app = fastify().setErrorHandler((_error, _request, reply) =>
        reply.removeHeader('www-authenticate').header('cache-control', 'max-age=5').code(status).send([]),
      )
      await app.register(forFastify.dpop, { ...trusting, errors: 'forward' })
      await app.get('/orders', async () => []).ready()
      return app.routing
    },
  ]),
  [
    'Hono',
    (status) => {
      const app = new Hono().use(forHono.dpop({ ...trusting, errors: 'forward' })).onError((_error, c) => {
        c.header('www-authenticate', undefined)
        c.header('cache-control', 'max-age=5')
        return c.json([], status)
      })
      return honoListener(app.get('*', (c) => c.json([])))
    },
  ],
  [
    'Hono, with a Response of its own',
    (status) => {
      const recover = () => new Response('[]', { status, headers: { 'cache-control': 'max-age=5' } })
      return honoListener(
        new Hono()
          .use(forHono.dpop({ ...trusting, errors: 'forward' }))
          .get('*', recover)
          .onError(recover),
      )
    },
  ],
])('an error handler in %s', ([, build]) => {
  test.for([
    [200, undefined, 'max-age=5'],
    [401, expect.stringContaining('DPoP'), 'no-store'],
  ])(
    "that answers %i may change a refusal's headers only below 400",
    async ([status, challenge, caching]) => {
      const { headers } = await send(await listen(createServer(await build(status))))
      expect([headers['www-authenticate'], headers['cache-control']]).toEqual([challenge, caching])
    },
  )
})
