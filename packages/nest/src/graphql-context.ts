import type { ModulesContainer } from '@nestjs/core'
import { type GraphqlOptions, graphqlOptionsOf } from './graphql-options.js'

/**
 * Before Nest 12, a driver sets `req` on a GraphQL context that has none, and never replaces it. If the application
 * gives every request the same context object, all callers would then be taken for the first one.
 * So each later request gets a copy without `req`. This must be called before the driver starts.
 */
export function isolateGraphqlContexts(modules: ModulesContainer): void {
  for (const options of graphqlOptionsOf(modules)) {
    if (!options.context) continue
    // Frozen options stay as they are. `findHttpContext` then refuses a shared context once its first request has ended.
    Reflect.set(options, 'context', createContextFactory(options))
  }
}

function createContextFactory(options: GraphqlOptions): (...args: unknown[]) => Promise<unknown> {
  const original = options.context
  const usedContexts = new WeakSet<object>()
  return async (...args) => {
    const context: unknown = typeof original === 'function' ? await original.apply(options, args) : original
    if (typeof context !== 'object' || context === null) return context
    if (usedContexts.has(context)) return copyWithoutRequest(context)
    const driverWillSetRequest = !Reflect.get(context, 'req')
    if (driverWillSetRequest) usedContexts.add(context)
    return context
  }
}

function copyWithoutRequest(context: { req?: unknown }): object {
  const { req: _earlierRequest, ...members } = context
  return Object.assign(Object.create(Object.getPrototypeOf(context)), members)
}
