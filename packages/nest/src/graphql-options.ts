import type { ModulesContainer } from '@nestjs/core'
import { providersOf } from './reflection.js'

/** @nestjs/graphql may not be installed, so its injection token cannot be imported. */
const GRAPHQL_OPTIONS_TOKEN = 'GqlModuleOptions'

export const ROOT_TYPES: readonly string[] = ['Query', 'Mutation', 'Subscription']

/** The options of `GraphQLModule` that are read here. */
export interface GraphqlOptions {
  context?: unknown
  fieldResolverEnhancers?: string[]
  resolvers?: unknown
}

/** The options of each `GraphQLModule` in the application. */
export function graphqlOptionsOf(modules: ModulesContainer): GraphqlOptions[] {
  return providersOf(modules)
    .filter(({ token }) => token === GRAPHQL_OPTIONS_TOKEN)
    .map(({ instance }) => Object(instance))
}
