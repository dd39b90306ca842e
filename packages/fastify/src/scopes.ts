// Which `dpop` plugins each scope has, for `requires()` and `app.dpop`.
import { type Authenticator, optionError } from '@dpop-guard/verifier/adapter'
import type { FastifyInstance, FastifyRequest } from 'fastify'
import { parseFastifyRequest } from './exchange.js'
import { parentOf, rootOf } from './instance.js'

type Plugin = Authenticator<FastifyRequest>

interface ScopePlugins {
  /** The plugins that were registered on this very scope. */
  own: Plugin[]
  /** On the root, the plugins of all other scopes. */
  nested: Plugin[]
}

const pluginsByScope = new WeakMap<FastifyInstance, ScopePlugins>()

export function addPlugin(scope: FastifyInstance, plugin: Plugin): void {
  pluginsOf(scope).own.push(plugin)
  const root = rootOf(scope)
  if (root !== scope) pluginsOf(root).nested.push(plugin)
}

/** Returns the latest plugin of `scope`, or else of the nearest enclosing scope that has one. */
export function nearestPlugin(scope: FastifyInstance | undefined): Plugin | undefined {
  if (!scope) return undefined
  return pluginsByScope.get(scope)?.own.at(-1) ?? nearestPlugin(parentOf(scope))
}

/** The first call for a scope adds `scope.dpop`, unless the application has put a `dpop` of its own there. */
function pluginsOf(scope: FastifyInstance): ScopePlugins {
  const known = pluginsByScope.get(scope)
  if (known) return known
  const plugins: ScopePlugins = { own: [], nested: [] }
  pluginsByScope.set(scope, plugins)
  if (!Object.hasOwn(scope, 'dpop')) scope.decorate('dpop', createDecorator(plugins))
  return plugins
}

function createDecorator({ own, nested }: ScopePlugins): FastifyInstance['dpop'] {
  return {
    async ready() {
      await Promise.all([...own, ...nested].map(({ ready }) => ready()))
    },
    async verifyProof(request, context) {
      const [plugin, another] = own.length > 0 ? own : nested
      if (plugin && !another) return plugin.verifyProof(() => parseFastifyRequest(request), context)
      throw optionError(
        'verifyProof',
        "cannot tell which of several dpop plugins is meant. Use the scope's: scope.dpop.verifyProof(request), in a scope that has one",
      )
    },
  }
}
