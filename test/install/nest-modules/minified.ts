// Is bundled with its dependencies and minified, so that no class keeps its name.
import { ApolloDriver, ApolloFederationDriver, ApolloGatewayDriver } from '@nestjs/apollo'
import { Field, GraphQLModule, ObjectType, Query, ResolveField, Resolver } from '@nestjs/graphql'
import { Requires } from 'dpop-guard/nest'
import { PLATFORMS, report, serve } from './serve.ts'

@Resolver('User')
class Users {
  @ResolveField('posts') posts() {
    return 'secret'
  }
}

@ObjectType('Employee')
class Employee {
  @Field(() => String) @Requires({}) salary() {}
}

@Resolver()
class Employees {
  @Query(() => Employee) employee() {}
}

const ENTITIES = '{ _entities(representations: [{ __typename: "User", id: 7 }]) { ... on User { posts } } }'
const subgraph = { driver: ApolloFederationDriver, typePaths: ['schema.graphql'] }

function start(options, providers) {
  return serve(PLATFORMS.Express(), { imports: [GraphQLModule.forRoot(options)], providers }).then(
    ({ anonymous }) => anonymous('/graphql', ENTITIES),
    String,
  )
}

report(async () => ({
  driverName: ApolloFederationDriver.name,
  subgraph: await start(subgraph, [Users]),
  guardedSubgraph: await start({ ...subgraph, fieldResolverEnhancers: ['guards'] }, [Users]),
  // @apollo/gateway is not installed, so this could not start even if the module let it.
  gateway: await start({ driver: ApolloGatewayDriver }, []),
  model: await start({ driver: ApolloDriver, autoSchemaFile: true }, [Employees]),
}))
