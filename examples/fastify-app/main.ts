// Run this with `npx tsx main.ts`, after setting DPOP_ISSUER and DPOP_AUDIENCE.
// It serves a whole Fastify API behind DPoP, with its OpenAPI document at /docs. WEB_ORIGIN names the web page
// that may call it, DPOP_NONCE_SECRET turns nonces on, and PORT changes the port.
//
// In a project that has "type": "module" and dpop-guard, install the rest with:
//
//   npm install fastify fastify-plugin @fastify/autoload @fastify/cors @fastify/helmet @fastify/rate-limit \
//     @fastify/swagger @fastify/swagger-ui @fastify/type-provider-typebox typebox tsx @types/node
import { buildApp } from './app.ts'

const app = await buildApp({
  webOrigin: process.env.WEB_ORIGIN,
  dpop: { onEvent: (event) => console.log(JSON.stringify(event)) },
  logger: { level: 'warn', stream: process.stderr },
})

console.log(await app.listen({ port: Number(process.env.PORT ?? 3000), host: '127.0.0.1' }))
