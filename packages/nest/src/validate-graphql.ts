// Makes the application fail at start if it has a GraphQL set-up in which a query is known to reach code that no guard
// runs for. Mounting the middleware does not remove the error, because it may be on another path, and it never sees
// queries over a socket.
import { optionError } from '@dpop-guard/verifier/adapter'
import type { ModulesContainer } from '@nestjs/core'
import { accessPolicyOf } from './access-policy.js'
import { graphqlOptionsOf, ROOT_TYPES } from './graphql-options.js'
import { NEST_METADATA } from './nest-metadata.js'
import { type Class, classesOf, methodsOf, providersOf } from './reflection.js'

interface Schema {
  getQueryType(): { getFields(): Record<string, unknown> } | null | undefined
}

interface Driver {
  generateSchema(options: unknown): Promise<Schema | null | undefined> | null
}

export function validateGraphqlResolvers(modules: ModulesContainer): void {
  const resolverMaps = graphqlOptionsOf(modules).flatMap(({ resolvers }) => resolvers ?? [])
  for (const resolverMap of resolverMaps) {
    const rootType = ROOT_TYPES.find((name) => Object(resolverMap)[name])
    if (rootType) {
      throw optionError(
        `resolvers.${rootType}`,
        'would be left open, as Nest runs no guard for it. Move it to a @Resolver() class',
      )
    }
  }
  validateFieldResolvers(modules, { inSubgraph: false })
}

/**
 * Looks at each driver's schema after it is built and before it is served. The schema tells a gateway and a
 * subgraph from other servers, which a driver's class name cannot do in a minified bundle.
 */
export function validateSchemasWhenBuilt(modules: ModulesContainer): void {
  for (const { instance } of providersOf(modules)) {
    if (!isDriver(instance)) continue
    const { generateSchema } = instance
    instance.generateSchema = async (options) => {
      const schema = await generateSchema.call(instance, options)
      if (isGateway(schema)) {
        throw optionError(
          'GraphQLModule',
          "is a gateway, for which Nest runs no guard. Use the platform's own dpop() in place of DpopModule",
        )
      }
      if (isSubgraph(schema)) validateFieldResolvers(modules, { inSubgraph: true })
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

/** By default Nest runs no guard for the resolver of a field, nor for that of a federated reference. */
function validateFieldResolvers(modules: ModulesContainer, { inSubgraph }: { inSubgraph: boolean }): void {
  if (graphqlOptionsOf(modules).every((options) => options.fieldResolverEnhancers?.includes('guards'))) return
  for (const type of classesOf(modules)) {
    for (const [name, method] of methodsOf(type)) {
      if (!needsFieldGuard(type, method, inSubgraph)) continue
      throw optionError(
        `${type.name}.${name}`,
        "would be left open: give GraphQLModule fieldResolverEnhancers: ['guards']",
      )
    }
  }
}

function needsFieldGuard(type: Class, method: object, inSubgraph: boolean): boolean {
  const resolvesReference = Reflect.getMetadata(NEST_METADATA.referenceResolver, method)
  const resolvesField = Reflect.getMetadata(NEST_METADATA.fieldResolver, method)
  if (!resolvesReference && !resolvesField) return false
  const policy = accessPolicyOf(type, method)
  if (policy.isPublic) return false
  // In a subgraph, `_entities` leads to references and fields with no guarded query on the way.
  if (resolvesReference || inSubgraph) return true
  // Elsewhere a field is reached through a query, whose guard does not know the field's requirements.
  return policy.requirements.length > 0
}
