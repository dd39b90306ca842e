import { createServer } from 'node:http'
import { dpop, requires } from '@dpop-guard/koa'
import Router15 from '@koa/router'
import Koa from 'koa'
import Router13 from 'koa-router13'
import Router14 from 'koa-router14'
import { describe, expect, test, vi } from 'vitest'
import { listen, send } from '../support/http.ts'
import { API, credentials, trusting } from '../support/signing.ts'
import { watchWarnings } from '../support/warnings.ts'

const ok = (ctx) => Object.assign(ctx, { body: 'ok' })

async function serve(app) {
  const url = await listen(createServer(app.callback()))
  return async (path, headers = credentials(undefined, { htu: API + path })) =>
    (await send(url, { path, headers })).status
}

describe.for([
  [13, Router13],
  [14, Router14],
  [15, Router15],
])('@koa/router %i', ([release, Router]) => {
  test("after a route's first request, the router matches once for each request, whatever its parameters", async () => {
    const router = new Router().get('/orders/:id', dpop(trusting), requires({ scopes: ['read'] }), ok)
    const get = await serve(new Koa().use(router.routes()))
    await get('/orders/1')
    const match = vi.spyOn(router, 'match')
    expect([await get('/orders/2'), await get('/orders/3')]).toEqual([200, 200])
    expect(match).toHaveBeenCalledTimes(2)
  })

  test('a guard that is safe on one route still warns when it first meets one that can skip it', async () => {
    const warn = watchWarnings()
    const guard = dpop(trusting)
    const safe = new Router().get('/me', guard, ok)
    const unsafe = new Router({ prefix: '/api' }).use(guard).get('/orders', ok)
    const get = await serve(new Koa().use(safe.routes()).use(unsafe.routes()))
    await get('/me')
    expect(warn).not.toHaveBeenCalled()
    await get('/api/orders')
    expect(warn).toHaveBeenCalledTimes(release === 13 ? 0 : 1)
  })

  test.for([
    ['on the route', 404],
    ['on the app', 401],
  ])('with the guard %s, a stranger gets %i from a router.param loader', async ([place, status]) => {
    const guard = dpop(trusting)
    const router = new Router().param('id', (_id, ctx) => ctx.throw(404))
    router.get('/orders/:id', ...(place === 'on the route' ? [guard] : []), ok)
    const app = place === 'on the app' ? new Koa().use(guard) : new Koa()
    expect(await (await serve(app.use(router.routes())))('/orders/1', {})).toBe(status)
  })
})
