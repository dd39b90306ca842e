// Import requireScopes() wherever a route needs a scope. The scopes are then written once: the hook enforces them,
// and plugins/swagger.ts reads them back for the OpenAPI document.
//
// Do not write `schema.security` by hand. Fastify does not enforce it, and plugins/swagger.ts replaces it.
import { requires } from 'dpop-guard/fastify'
import type { FastifyInstance, RouteOptions } from 'fastify'

const scopesByHook = new WeakMap<object, string[]>()

/** Returns a hook for a route's `onRequest`. It refuses a caller who lacks any of the scopes. */
export function requireScopes(...scopes: string[]): ReturnType<typeof requires> {
  const hook = requires({ scopes })
  scopesByHook.set(hook, scopes)
  return hook
}

/** Gives that hook to every route that is added to `folder` from now on. */
export function requireScopesInFolder(folder: FastifyInstance, ...scopes: string[]): void {
  const hook = requireScopes(...scopes)
  folder.addHook('onRoute', (route) => {
    route.onRequest = [hook, ...[route.onRequest ?? []].flat()]
  })
}

/** Returns all the scopes that a route requires, its folder's included. */
export function scopesOf(route: RouteOptions): string[] {
  return [route.onRequest ?? []].flat().flatMap((hook) => scopesByHook.get(hook) ?? [])
}
