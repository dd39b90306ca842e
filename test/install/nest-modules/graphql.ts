import { YogaDriver } from '@graphql-yoga/nestjs'
import { useResponseCache } from '@graphql-yoga/plugin-response-cache'
import { ApolloFederationDriver } from '@nestjs/apollo'
import { GraphQLModule, Query, Resolver } from '@nestjs/graphql'
import { MercuriusDriver } from '@nestjs/mercurius'
import { Caller, Public } from 'dpop-guard/nest'
import { compare, PLATFORMS, report } from './serve.ts'

@Resolver()
class Queries {
  @Query('me') me(@Caller() auth) {
    return `secret of ${auth.subject}`
  }
  @Query('user') @Public() user() {
    return { id: 7 }
  }
}

const typeDefs = 'type User { id: ID!, posts: String } type Query { me: String, user: User }'
const server = (options) => () => ({ imports: [GraphQLModule.forRoot(options())], providers: [Queries] })

const yogaCache = server(() => ({
  driver: YogaDriver,
  typeDefs,
  plugins: [useResponseCache({ session: () => null })],
}))
const referenceMap = server(() => ({
  driver: ApolloFederationDriver,
  typePaths: ['schema.graphql'],
  fieldResolverEnhancers: ['guards'],
  resolvers: { User: { __resolveReference: ({ id }) => ({ id, posts: 'secret' }) } },
}))
const loaders = server(() => ({
  driver: MercuriusDriver,
  typeDefs,
  fieldResolverEnhancers: ['guards'],
  loaders: { User: { posts: async (queries) => queries.map(() => 'secret') } },
}))
const ENTITIES = '{ _entities(representations: [{ __typename: "User", id: 7 }]) { ... on User { posts } } }'

report(async () => {
  const ask = (adapter, root, query) => compare(adapter, root, '/graphql', '/graphql', query)
  const findings = {}
  for (const [name, adapter] of Object.entries(PLATFORMS)) {
    findings[`Yoga's cache on ${name}`] = await ask(adapter, yogaCache, '{ me }')
    findings[`a map of references on ${name}`] = await ask(adapter, referenceMap, ENTITIES)
  }
  findings["Mercurius's loaders"] = await ask(PLATFORMS.Fastify, loaders, '{ user { posts } }')
  return findings
})
