// Mount these routers as app.ts does: the public one before the guard, and the other two after it.
import { randomUUID } from 'node:crypto'
import Router from '@koa/router'
import { getAuth, requires } from 'dpop-guard/koa'
import type { Context } from 'koa'
import { z } from 'zod'

interface Order {
  id: string
  owner: string
  item: string
}

/** The orders by their id. A real app has a database. */
export type Orders = Map<string, Order>

/** What the `param` loader gives to the routes that have `:id`. */
interface OrderState {
  order: Order
}

const NewOrder = z.object({ item: z.string().min(1).max(100) })

/**
 * Make every router here. Without `sensitive`, @koa/router 14 and 15 match a route in any case, but `router.use` only
 * in the given case. /API/admin/orders would then reach its route and skip the group's `requires()`.
 */
function createRouter(path: string): Router<OrderState> {
  return new Router<OrderState>({ prefix: `/api${path}`, sensitive: true })
}

/** A valid token need not have a subject, and callers without one must not share their orders. */
function ownerOf(ctx: Context): string {
  return getAuth(ctx).subject ?? ctx.throw(403, 'The token names no user')
}

export function createPublicRouter(): Router<OrderState> {
  const router = createRouter('')
  router.get('/health', (ctx) => {
    ctx.body = { up: true }
  })
  return router
}

export function createOrdersRouter(orders: Orders): Router<OrderState> {
  const router = createRouter('/orders')
  // A `param` loader runs before the middleware of its route. With `requires()` only there, a 403 for one id and a
  // 404 for another would show which ids exist. `router.use` runs before the loader, if it is written before the routes.
  router.use(requires({ scopes: ['orders:read'] }))

  router.param('id', (id, ctx, next) => {
    const caller = ownerOf(ctx)
    const order = orders.get(id)
    // Another user's order gets the same answer as one that does not exist.
    if (order?.owner !== caller) return ctx.throw(404)
    ctx.state.order = order
    return next()
  })

  router.get('/', (ctx) => {
    const caller = ownerOf(ctx)
    ctx.body = { caller, orders: [...orders.values()].filter(({ owner }) => owner === caller) }
  })

  router.get('/:id', (ctx) => {
    ctx.body = ctx.state.order
  })

  // This route needs its own scope as well as the group's.
  router.post('/', requires({ scopes: ['orders:write'] }), (ctx) => {
    const body = NewOrder.safeParse(ctx.request.body)
    if (!body.success) return ctx.throw(400, z.prettifyError(body.error))
    const order = { id: randomUUID(), owner: ownerOf(ctx), item: body.data.item }
    orders.set(order.id, order)
    ctx.status = 201
    ctx.body = order
  })
  return router
}

export function createAdminRouter(orders: Orders): Router<OrderState> {
  const router = createRouter('/admin')
  router.use(requires({ scopes: ['orders:admin'] }))

  router.get('/orders', (ctx) => {
    ctx.body = [...orders.values()]
  })
  return router
}
