// Run this with `npx tsx main.ts`, after setting DPOP_ISSUER and DPOP_AUDIENCE.
// It serves a whole Koa API behind DPoP, under the prefix /api. WEB_ORIGIN names the web page that may call it,
// DPOP_NONCE_SECRET turns nonces on, and PORT changes the port.
//
// In a project that has "type": "module" and dpop-guard, install the rest with:
//
//   npm install koa @koa/router @koa/cors @koa/bodyparser rate-limiter-flexible zod supertest tsx \
//     @types/koa @types/koa__cors @types/supertest @types/node
import { once } from 'node:events'
import type { AddressInfo } from 'node:net'
import { createApp } from './app.ts'

const app = createApp({
  webOrigin: process.env.WEB_ORIGIN,
  dpop: { onEvent: (event) => console.log(JSON.stringify(event)) },
})

const server = app.listen(Number(process.env.PORT ?? 3000), '127.0.0.1')
await once(server, 'listening')
console.log(`http://127.0.0.1:${(server.address() as AddressInfo).port}/api`)
