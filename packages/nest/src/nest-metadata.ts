// The keys under which Nest's decorators store metadata. They are not a public API, and most belong to
// packages that may not be installed, so they cannot be imported.
export const NEST_METADATA = {
  /** `@Controller()` */
  controller: '__controller__',
  /** `@Resolver()` */
  entryProvider: '__entryProvider__',
  /** `@Get()`, `@Post()` and the like */
  routePath: 'path',
  /** `@Query()`, `@Mutation()`, `@Subscription()` and `@Resolver(type)`. The value is the name of a GraphQL type. */
  resolverType: 'graphql:resolver_type',
  /** `@ResolveField()` */
  fieldResolver: 'graphql:resolve_property',
  /** `@ResolveReference()` */
  referenceResolver: 'graphql:resolve_reference',
  /** `@WebSocketGateway()` */
  gateway: 'websockets:is_gateway',
  /** `@WebSocketServer()` */
  gatewayServer: 'websockets:is_socket',
  /** `@SubscribeMessage()` */
  gatewayMessage: 'websockets:message_mapping',
  /** `@MessagePattern()` and `@EventPattern()` */
  microserviceMessage: 'microservices:pattern',
} as const
