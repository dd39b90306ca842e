// @koa/router 14 and 15 (seen in 14.0 and 15.7) match a route in upper or lower case, but match `router.use` under a
// prefix or path only in the case that was given. So /API/orders reaches the route and skips the guard. A guard cannot
// refuse a request that it never sees, so it warns when it sees an ordinary one. Release 13 does not have this fault.
import type { Context } from 'koa'

interface Layer {
  path: unknown
  /** Empty for a layer that `router.use` added. */
  methods: string[]
  stack: unknown[]
}

interface RoutedContext {
  router?: { match?(path: string, method: string): { route: boolean; pathAndMethod?: Layer[] } }
  /** The layers whose path has matched, in this router and in earlier ones. */
  matched?: Layer[]
  /** The path of the layer that is running. */
  routerPath?: unknown
}

/** Returns a function that asks the request's router whether it could run the route without `guard`, and warns once if so. */
export function createRouterCheck(name: string): (ctx: Context, guard: unknown) => void {
  let hasWarned = false
  // Each question scans the router's whole table, so it is asked only at a route's first request.
  const checkedRoutes = new WeakSet<Layer>()
  return (ctx, guard) => {
    const { matched } = ctx as RoutedContext
    if (hasWarned || !Array.isArray(matched)) return
    const newRoutes = matched.filter(
      (layer) => !checkedRoutes.has(layer) && layer.methods?.includes(ctx.method),
    )
    if (newRoutes.length === 0) return
    for (const route of newRoutes) checkedRoutes.add(route)
    if (!canSkip(ctx, guard)) return
    hasWarned = true
    console.warn(
      `dpop-guard: @koa/router skips ${name} when a path is spelt in another case, so its routes are open. ` +
        `Make the router, and any that it is nested in, with { sensitive: true }. Or move ${name} to the app or to each route.`,
    )
  }
}

function canSkip(ctx: Context, guard: unknown): boolean {
  const { router, routerPath } = ctx as RoutedContext
  if (typeof router?.match !== 'function') return false
  const layers = router.match(ctx.path, ctx.method).pathAndMethod ?? []
  let ours = layers.filter(({ stack }) => stack.includes(guard))
  // The application may have wrapped the guard in middleware of its own.
  if (ours.length === 0)
    ours = layers.filter(({ path, methods }) => path === routerPath && methods.length === 0)
  const routes = layers.filter(({ methods }) => methods.length > 0)
  if (ours.length === 0) return false

  return [ctx.path.toUpperCase(), ctx.path.toLowerCase()].some((spelling) => {
    const reached = router.match?.(spelling, ctx.method).pathAndMethod ?? []
    return routes.some((route) => reached.includes(route)) && !ours.some((layer) => reached.includes(layer))
  })
}
