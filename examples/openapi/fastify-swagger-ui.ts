// Import `app` and call `app.listen`, after setting DPOP_ISSUER and DPOP_AUDIENCE.
// The routes of @fastify/swagger-ui are public, and all others are guarded. The same works for any plugin that
// adds routes of its own.
//
// The trap: a route of yours at `/docs/*` with `dpop: false` opens only itself. The plugin's routes are more
// specific, and have no `config.dpop`. So give them one, in a scope that holds nothing else.

import swagger from '@fastify/swagger'
import swaggerUi from '@fastify/swagger-ui'
import { dpop } from 'dpop-guard/fastify'
import Fastify from 'fastify'

export const app = Fastify()
await app.register(dpop)
await app.register(swagger, { openapi: { info: { title: 'Orders', version: '1.0.0' } } })

await app.register(async (publicScope) => {
  publicScope.addHook('onRoute', (route) => {
    route.config = { ...route.config, dpop: false }
  })
  await publicScope.register(swaggerUi, { routePrefix: '/docs' })
})

app.get('/orders', { config: { dpop: { scopes: ['orders:read'] } } }, async () => ({ orders: [] }))
