import { deepEqual, equal } from 'node:assert/strict'
import { createServer } from 'node:http'
import { test } from 'node:test'
import * as forExpress from 'dpop-guard/express'
import * as forFastify from 'dpop-guard/fastify'
import * as forHono from 'dpop-guard/hono'
import * as forKoa from 'dpop-guard/koa'
import express from 'express'
import Fastify from 'fastify'
import { Hono, type MiddlewareHandler } from 'hono'
import Koa from 'koa'
import { API, type Claims, credentials, fetchRequest, issuer, listen, summary } from './world.js'

const reader = { scopes: ['read'] }

/** Each app calls `authorize` in its handler, and answers with the subject. */
async function exercise(url: string): Promise<void> {
  equal(await summary(issuer.client({ scope: 'read' }).fetch(`${url}/orders`)), '200 test-user')
  equal((await issuer.client().fetch(`${url}/orders`)).status, 403)
}

test('Express has ready, authorize and the request in events', async (t) => {
  const paths: (string | undefined)[] = []
  const guard = forExpress.dpop({ ...issuer.options, onEvent: (event) => paths.push(event.request?.path) })
  await guard.ready()
  const app = express().use(guard)
  app.get('/orders', async (req, res) => {
    await forExpress.authorize(req.dpop, reader)
    res.send(req.dpop?.subject)
  })
  await exercise(await listen(t, createServer(app)))
  equal(paths[0], '/orders')
})

test('Koa has ready, authorize and the request in events', async (t) => {
  const paths: (string | undefined)[] = []
  const guard = forKoa.dpop({ ...issuer.options, onEvent: (event) => paths.push(event.request?.path) })
  await guard.ready()
  const app = new Koa().use(guard).use(async (ctx) => {
    await forKoa.authorize(ctx.state.dpop, reader)
    ctx.body = ctx.state.dpop?.subject
  })
  await exercise(await listen(t, createServer(app.callback())))
  equal(paths[0], '/orders')
})

test('Fastify has ready, authorize and the request in events', async (t) => {
  const paths: (string | undefined)[] = []
  const options: forFastify.DpopOptions = {
    ...issuer.options,
    onEvent: (event) => paths.push(event.request?.routeOptions.url),
  }
  const app = Fastify({ forceCloseConnections: true })
  t.after(() => app.close())
  await app.register(forFastify.dpop, options)
  app.get('/orders', async (request) => {
    await forFastify.authorize(request.dpop, reader)
    return request.dpop?.subject
  })
  await app.dpop.ready()
  await exercise(await app.listen({ host: '127.0.0.1', port: 0 }))
  equal(paths[0], '/orders')
})

test('Hono', async () => {
  const options: forHono.DpopOptions = { ...issuer.options, publicUrl: (c) => API + c.req.path }
  const requirements: forHono.Requirements = { ...reader, check: (_auth, c) => c.req.path === '/orders' }
  const guard = forHono.dpop(options)
  await guard.ready()
  const app = new Hono().use(guard satisfies MiddlewareHandler)
  app.get('/:name', forHono.requires(requirements), async (c) => {
    const auth: forHono.Auth | undefined = c.get('dpop')
    await forHono.authorize(auth, { claims: { sub: 'test-user' } })
    return c.text(`${c.req.param('name') satisfies string} ${c.var.dpop?.subject}`)
  })
  const call = async (claims: Claims): Promise<Response> => app.fetch(fetchRequest(credentials(claims)))

  equal(await summary(call({ scope: 'read' })), '200 orders test-user')
  const refusals = [await call({}), await call({ scope: 'read', sub: 'other' }), await app.request('/orders')]
  deepEqual(
    refusals.map(({ status }) => status),
    [403, 403, 401],
  )
})

test('Hono forwards refusals to onError', async () => {
  const app = new Hono().use(forHono.dpop({ ...issuer.options, errors: 'forward' }))
  app.onError((error, c) => c.text(error instanceof forHono.DpopError ? error.reason : 'other', 401))
  equal(await summary(app.request('/orders')), '401 credentials_missing')
})
