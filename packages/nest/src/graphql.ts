// What `GraphQLModule` would leave open. Its keys and token are those of a package that may not be installed.
import { invalid } from '@dpop-guard/verifier/adapter'
import type { ModulesContainer } from '@nestjs/core'
import { methodsOf, rulesOf } from './marks.js'
import { classesOf, wrappersOf } from './providers.js'

interface GraphqlOptions {
  context?: unknown
  fieldResolverEnhancers?: string[]
  resolvers?: unknown
}

interface Schema {
  getQueryType(): { getFields(): Record<string, unknown> } | null | undefined
}

interface Driver {
  generateSchema(options: unknown): Promise<Schema | null | undefined> | null
}

function graphqlOptions(modules: ModulesContainer): GraphqlOptions[] {
  return wrappersOf(modules).flatMap(({ token, instance }) =>
    token === 'GqlModuleOptions' ? [Object(instance)] : [],
  )
}

/**
 * Before Nest 12, a driver puts `req` on a context that has none and never replaces it. Every request to
 * a shared context would then pass for the first, so later ones get a copy. Must run before the driver starts.
 */
export function separateContexts(modules: ModulesContainer): void {
  for (const options of graphqlOptions(modules)) {
    const { context } = options
    if (!context) continue
    const used = new WeakSet<object>()
    // Frozen options stay as they are, and `exchangeOf` closes their shared context after its first request.
    Reflect.set(options, 'context', async (...args: unknown[]): Promise<unknown> => {
      const made: unknown = typeof context === 'function' ? await context.apply(options, args) : context
      if (typeof made !== 'object' || made === null) return made
      if (used.has(made)) {
        const { req: _first, ...members } = made as { req?: unknown }
        return Object.assign(Object.create(Object.getPrototypeOf(made)), members)
      }
      if (!Object(made).req) used.add(made)
      return made
    })
  }
}

/** Throws for a set-up in which a query reaches code that no guard comes before. */
export function checkGraphql(modules: ModulesContainer): void {
  const all = graphqlOptions(modules)
  if (all.length === 0) return
  for (const map of all.flatMap(({ resolvers }) => resolvers ?? [])) {
    const root = ['Query', 'Mutation', 'Subscription'].find((name) => Object(map)[name])
    if (root)
      throw invalid(
        `resolvers.${root}`,
        'would be left open, as Nest runs no guard for it. Move it to a @Resolver() class',
      )
  }
  checkFieldResolvers(modules, false)
}

/**
 * Looks at each driver's schema after it is built and before it is served. The schema tells a gateway and a
 * subgraph from other servers, which a driver's class name cannot do in a minified bundle.
 */
export function checkSchemasWhenBuilt(modules: ModulesContainer): void {
  for (const { instance } of wrappersOf(modules)) {
    if (!isDriver(instance)) continue
    const { generateSchema } = instance
    instance.generateSchema = async (options) => {
      const schema = await generateSchema.call(instance, options)
      if (isGateway(schema)) {
        throw invalid(
          'GraphQLModule',
          "is a gateway, for which Nest runs no guard. Use the platform's own dpop() in place of DpopModule",
        )
      }
      if (isSubgraph(schema)) checkFieldResolvers(modules, true)
      return schema
    }
  }
}

/** Only the prototype is read, as a provider may be a proxy that throws outside a request. */
function isDriver(instance: unknown): instance is Driver {
  const prototype: object = Object(Object.getPrototypeOf(Object(instance)))
  return 'mergeDefaultOptions' in prototype && 'generateSchema' in prototype
}

/** A gateway gets its schema from its subgraphs, so its driver builds null or an empty schema. */
function isGateway(schema: Schema | null | undefined): boolean {
  if (schema === undefined) return false
  return !schema?.getQueryType()
}

/** Apollo's federation specification gives every subgraph the query `_service`. */
function isSubgraph(schema: Schema | null | undefined): boolean {
  return schema?.getQueryType()?.getFields()._service !== undefined
}

/** By default Nest runs no guard for a field's resolver, nor for that of a federated reference. */
function checkFieldResolvers(modules: ModulesContainer, subgraph: boolean): void {
  if (graphqlOptions(modules).every((options) => options.fieldResolverEnhancers?.includes('guards'))) return
  // In a subgraph, `_entities` leads to an entity's fields with no guarded query on the way.
  for (const type of classesOf(modules)) {
    for (const [name, method] of methodsOf(type)) {
      const isReference = Reflect.getMetadata('graphql:resolve_reference', method)
      if (!isReference && !Reflect.getMetadata('graphql:resolve_property', method)) continue
      const rules = rulesOf(type, method)
      if (rules === 'public' || (!isReference && !subgraph && rules.length === 0)) continue
      throw invalid(
        `${type.name}.${name}`,
        "would be left open: give GraphQLModule fieldResolverEnhancers: ['guards']",
      )
    }
  }
}
