// Load this with @fastify/autoload. It serves the OpenAPI document at /docs/json and Swagger UI at /docs, to anyone.
// Each operation's `security` comes from the requireScopes() hooks that guard its route, so the two cannot disagree.
import swagger from '@fastify/swagger'
import swaggerUi from '@fastify/swagger-ui'
import type { RouteOptions } from 'fastify'
import fastifyPlugin from 'fastify-plugin'
import { scopesOf } from '../scopes.ts'

function securityOf(route: RouteOptions): Record<string, string[]>[] {
  const scopes = scopesOf(route)
  if (route.config?.dpop === false && scopes.length === 0) return []
  // The two schemes are in one entry, so both are required.
  return [{ token: scopes, proof: [] }]
}

export default fastifyPlugin(
  async (app) => {
    await app.register(swagger, {
      openapi: {
        openapi: '3.1.0',
        info: { title: 'Orders', version: '1.0.0' },
        components: {
          securitySchemes: {
            token: { type: 'http', scheme: 'DPoP', description: 'An access token that is bound to a key.' },
            proof: {
              type: 'apiKey',
              in: 'header',
              name: 'DPoP',
              description: 'A new proof for each request.',
            },
          },
        },
      },
      transform: ({ schema, url, route }) => ({ url, schema: { ...schema, security: securityOf(route) } }),
    })

    // @fastify/swagger-ui adds routes of its own, which have no `config.dpop`. This hook opens them, in a scope that
    // holds nothing else. The same works for any plugin whose routes must be public.
    await app.register(async (publicScope) => {
      publicScope.addHook('onRoute', (route) => {
        route.config = { ...route.config, dpop: false }
      })
      // "Try it out" is off, because this page cannot sign a proof. examples/openapi/swagger-ui.ts has one that can.
      await publicScope.register(swaggerUi, {
        routePrefix: '/docs',
        uiConfig: { supportedSubmitMethods: [] },
      })
    })
  },
  { name: 'swagger', dependencies: ['auth'] },
)
