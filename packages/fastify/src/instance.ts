// What the plugin needs of a Fastify instance, alike in releases 4 and 5.
import { optionError } from '@dpop-guard/verifier/adapter'
import type { FastifyBaseLogger, FastifyInstance, RouteOptions } from 'fastify'

type Decorator = FastifyInstance['dpop']

const pluginsByScope = new WeakMap<FastifyInstance, Decorator[]>()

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

/** Makes `app.dpop` speak for this plugin too. A `dpop` that the application has put there stays. */
export function addToDecorator(app: FastifyInstance, plugin: Decorator): void {
  const known = pluginsByScope.get(app)
  const plugins = known ?? []
  plugins.push(plugin)
  pluginsByScope.set(app, plugins)
  if (known || Object.hasOwn(app, 'dpop')) return
  app.decorate<Decorator>('dpop', {
    async ready() {
      await Promise.all(plugins.map(({ ready }) => ready()))
    },
    async verifyProof(request, context) {
      if (plugins.length === 1) return plugin.verifyProof(request, context)
      throw optionError(
        'verifyProof',
        "cannot tell which of several dpop plugins is meant. Use the scope's: scope.dpop.verifyProof(request), in a scope that has one",
      )
    },
  })
}
