// Run this with `npx tsx fastify.ts`, after setting DPOP_ISSUER and DPOP_AUDIENCE.
// It is a Fastify API behind DPoP. DPOP_NONCE_SECRET turns nonces on.

import cors from '@fastify/cors'
import { dpop } from 'dpop-guard/fastify'
import Fastify from 'fastify'

const app = Fastify()

// CORS comes first, because a browser's preflight has no credentials.
await app.register(cors, { origin: process.env.WEB_ORIGIN ?? false })
await app.register(dpop, { onEvent: (event) => console.log(JSON.stringify(event)) })

app.get('/orders', { config: { dpop: { scopes: ['orders:read'] } } }, async (request) => {
  return { caller: request.dpop?.subject, orders: [] }
})

console.log(await app.listen({ port: Number(process.env.PORT ?? 3000), host: '127.0.0.1' }))
