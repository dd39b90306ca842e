// Handles two cases in which `app.use(path, service.middleware)` would silently leave the path open.
import type { IncomingMessage, ServerResponse } from 'node:http'
import { optionError } from '@dpop-guard/verifier/adapter'
import type { HttpServer } from '@nestjs/common'
import type { Middleware } from './middleware.js'

interface FastifyRequest {
  raw: IncomingMessage
  /** `url` is the pattern of the route that the router chose, such as `/trpc/:path`. */
  routeOptions: { url?: string }
}

/** Wraps the adapter's `use`, which `app.use` calls. Calls with other middleware are passed on unchanged. */
export function watchAppUse(adapter: HttpServer, middleware: Middleware, isInitialized: () => boolean): void {
  const { use } = adapter
  adapter.use = (...args: unknown[]): unknown => {
    const values = args.flat()
    if (values.includes(middleware)) {
      if (isInitialized()) {
        throw optionError(
          'DpopService.middleware',
          'was mounted after the routes, so it would not protect them. Call app.use() before app.init() and app.listen()',
        )
      }
      const paths = values.filter((value) => typeof value === 'string')
      if (adapter.getType() === 'fastify') protectFastifyRoutes(adapter, paths, middleware)
    }
    return Reflect.apply(use, adapter, args)
  }
}

/**
 * On Fastify, Nest runs middleware with @fastify/middie, whose older releases disagree with the router about paths.
 * They skip `/trpc` middleware inside a plugin with that prefix (https://github.com/nestjs/nest/pull/17350),
 * and for a spelling such as `/%74rpc` (https://github.com/fastify/middie/pull/245).
 * So the middleware also runs for each route that is declared under its path. A request is still verified once.
 */
function protectFastifyRoutes(adapter: HttpServer, paths: string[], middleware: Middleware): void {
  if (paths.length === 0) return
  const prefixes = paths.map(withOuterSlashes)

  function hook(
    request: FastifyRequest,
    reply: { raw: ServerResponse },
    _body: unknown,
    next: () => void,
  ): void {
    const route = withOuterSlashes(request.routeOptions.url ?? '')
    if (prefixes.some((prefix) => route.startsWith(prefix))) middleware(request.raw, reply.raw, next)
    else next()
  }
  // This comes after all middleware, so that a rate limit or CORS that was mounted earlier still runs earlier.
  adapter.getInstance().addHook('preParsing', hook)
}

/** `trpc`, `/trpc` and `/trpc/` all become `/trpc/`. */
function withOuterSlashes(path: string): string {
  return `/${path}/`.replace(/\/+/g, '/')
}
