// getAuth() in apps that have no error handler of their own, unless a test says so.
import { createServer } from 'node:http'
import * as forExpress from '@dpop-guard/express'
import * as forFastify from '@dpop-guard/fastify'
import * as forHono from '@dpop-guard/hono'
import * as forKoa from '@dpop-guard/koa'
import { getRequestListener } from '@hono/node-server'
import express5 from 'express'
import express4 from 'express4'
import { Hono as Hono5 } from 'hono'
import { Hono as Hono4 } from 'hono4'
import Koa3 from 'koa'
import Koa2 from 'koa2'
import { describe, expect, test, vi } from 'vitest'
import { FASTIFY_RELEASES } from '../fastify/app.ts'
import { listen, send } from '../support/http.ts'
import { credentials, trusting } from '../support/signing.ts'

// Each app has the guard if it is given options. It answers with `handle(getAuth, caller)`, where `caller` is
// `req.dpop` or its like. `plant` is put there if no guard has set it, and `onError` gives the status for an error.
const onExpress =
  (express) =>
  ({ options, handle, plant, onError }) => {
    const app = express().set('env', 'test')
    if (options) app.use(forExpress.dpop(options))
    app.use((req, res) => {
      req.dpop ??= plant
      res.json(handle(() => forExpress.getAuth(req), req.dpop))
    })
    if (onError) app.use((error, _req, res, _next) => res.sendStatus(onError(error)))
    return app
  }

const onKoa =
  (Koa) =>
  ({ options, handle, plant, onError }) => {
    const app = Object.assign(new Koa(), { silent: true })
    if (onError)
      app.use((ctx, next) => next().catch((error) => Object.assign(ctx, { status: onError(error) })))
    if (options) app.use(forKoa.dpop(options))
    app.use((ctx) => {
      ctx.state.dpop ??= plant
      ctx.body = handle(() => forKoa.getAuth(ctx), ctx.state.dpop)
    })
    return app.callback()
  }

const onFastify =
  (fastify) =>
  async ({ options, handle, plant, onError }) => {
    const app = fastify()
    if (onError) app.setErrorHandler((error, _request, reply) => reply.code(onError(error)).send())
    if (options) await app.register(forFastify.dpop, options)
    app.get('/orders', async (request) => {
      request.dpop ??= plant
      return handle(() => forFastify.getAuth(request), request.dpop)
    })
    await app.ready()
    return app.routing
  }

const onHono =
  (Hono) =>
  ({ options, handle, plant, onError }) => {
    const app = new Hono()
    if (onError) app.onError((error, c) => c.body(null, onError(error)))
    if (options) app.use(forHono.dpop(options))
    app.get('/orders', (c) => {
      c.set('dpop', c.get('dpop') ?? plant)
      return c.json(handle(() => forHono.getAuth(c), c.get('dpop')))
    })
    return getRequestListener(app.fetch, { overrideGlobalObjects: false })
  }

const subjectOf = (getAuth, caller) => ({ subject: getAuth().subject, isSame: getAuth() === caller })

describe.each([
  ['Express 4', onExpress(express4)],
  ['Express 5', onExpress(express5)],
  ['Koa 2', onKoa(Koa2)],
  ['Koa 3', onKoa(Koa3)],
  ...FASTIFY_RELEASES.map(({ name, fastify }) => [name, onFastify(fastify)]),
  ['Hono 4', onHono(Hono4)],
  ['Hono 5', onHono(Hono5)],
])('%s', (_name, build) => {
  async function call(setup, headers) {
    return send(await listen(createServer(await build({ handle: subjectOf, ...setup }))), { headers })
  }

  describe.each(['respond', 'forward'])('with errors: %s', (errors) => {
    const options = { ...trusting, errors, optional: true, realm: 'shop', proof: { algorithms: ['ES256'] } }
    const challenge = 'DPoP realm="shop", algs="ES256"'

    test('it returns the caller that the guard has set', async () => {
      expect((await call({ options }, credentials())).body).toEqual({ subject: 'user-1', isSame: true })
    })

    test("an anonymous caller gets 401 with the guard's challenge, and the event of requires({})", async () => {
      const onEvent = vi.fn()
      const { status, headers } = await call({
        options: { ...options, onEvent },
        plant: { subject: 'admin' },
      })
      expect([status, headers['www-authenticate'], headers['cache-control']]).toEqual([
        401,
        challenge,
        'no-store',
      ])
      expect(onEvent.mock.calls.flat()).toMatchObject([
        { type: 'anonymous' },
        { type: 'refused', stage: 'authorization', reason: 'credentials_missing', status: 401 },
      ])
    })

    test('an error handler gets a DpopError, and need not copy its headers', async () => {
      const onError = (error) => (error instanceof forExpress.DpopError ? error.status : 500)
      const { status, headers } = await call({ options, onError })
      expect([status, headers['www-authenticate']]).toEqual([401, challenge])
    })

    test('a handler that catches the error answers with no challenge', async () => {
      function handle(getAuth) {
        expect(getAuth).toThrow(forExpress.DpopError)
        return { guest: true }
      }
      const { status, headers } = await call({ options, handle })
      expect([status, headers['www-authenticate'], headers['cache-control']]).toEqual([
        200,
        undefined,
        undefined,
      ])
    })
  })

  test('where no guard has run it gives 503 and logs the cause, whatever other code has set', async () => {
    // A line is logged at most once in 30 seconds for each logger, so each test has a console of its own.
    const error = vi.fn()
    vi.stubGlobal('console', { ...console, error })
    const { status, headers } = await call({ plant: { subject: 'admin' } }, credentials()).finally(
      vi.unstubAllGlobals,
    )
    expect([status, headers['retry-after'], headers['www-authenticate']]).toEqual([503, '5', undefined])
    expect(error).toHaveBeenCalledWith(expect.stringContaining('dpop-guard: middleware_missing'))
  })
})

test('on an open route of Fastify it gives 503, and the log says how to guard the route', async () => {
  const lines = []
  const [{ fastify }] = FASTIFY_RELEASES
  const app = fastify({ logger: { level: 'error', stream: { write: (line) => lines.push(line) } } })
  await app.register(forFastify.dpop, trusting)
  app.get('/orders', { config: { dpop: false } }, async (request) => forFastify.getAuth(request))
  expect((await app.inject({ url: '/orders', headers: credentials() })).statusCode).toBe(503)
  expect(lines[0]).toContain('Give the route a requires() hook')
})
