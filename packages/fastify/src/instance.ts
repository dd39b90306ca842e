// What the plugin needs of a Fastify instance, in a way that works in releases 4, 5 and 6.
import type { FastifyBaseLogger, FastifyInstance, RouteOptions } from 'fastify'

/** Each of Fastify's scopes has the enclosing one as its prototype. */
export function parentOf(app: FastifyInstance): FastifyInstance | undefined {
  const parent = Object.getPrototypeOf(app) as Partial<FastifyInstance> | null
  return parent?.route ? (parent as FastifyInstance) : undefined
}

export function rootOf(app: FastifyInstance): FastifyInstance {
  const parent = parentOf(app)
  return parent ? rootOf(parent) : app
}

/** Adds a route unless it exists. In Fastify 4, `hasRoute` is no help, as it is also true of a path that a wildcard matches. */
export function addUnlessTaken(app: FastifyInstance, route: RouteOptions): void {
  try {
    app.route(route)
  } catch (thrown) {
    if ((thrown as { code?: string }).code !== 'FST_ERR_DUPLICATED_ROUTE') throw thrown
  }
}

/** With logging off, `app.log` is a stand-in that has no level, and one function that drops every line. */
export function loggerOf({ log }: FastifyInstance): FastifyBaseLogger | undefined {
  return log.level === undefined && log.warn === log.error ? undefined : log
}
