// What the plugin needs of a Fastify instance, alike in releases 4 and 5.
import type { Ready } from '@dpop-guard/verifier/adapter'
import type { FastifyBaseLogger, FastifyInstance, RouteOptions } from 'fastify'

const authenticatorsByScope = new WeakMap<FastifyInstance, Ready[]>()

/** Each of Fastify's scopes has the enclosing one as its prototype. */
export function rootOf(app: FastifyInstance): FastifyInstance {
  const parent = Object.getPrototypeOf(app) as Partial<FastifyInstance> | null
  return parent?.route ? rootOf(parent as FastifyInstance) : app
}

/** `hasRoute` cannot tell: in Fastify 4 it is also true of a path that a wildcard matches. */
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

/** Makes `app.dpop.ready()` wait for this authenticator too. A `dpop` that the application has put there stays. */
export function addToReady(app: FastifyInstance, authenticator: Ready): void {
  const known = authenticatorsByScope.get(app)
  const authenticators = known ?? []
  authenticators.push(authenticator)
  authenticatorsByScope.set(app, authenticators)
  if (known || Object.hasOwn(app, 'dpop')) return
  app.decorate('dpop', {
    async ready() {
      await Promise.all(authenticators.map(({ ready }) => ready()))
    },
  })
}
