// Run this with `npx tsx readiness-probe.ts`, after setting DPOP_ISSUER and DPOP_AUDIENCE.
// It serves a readiness probe at /ready, which fails until requests can be checked.
//
// The trap: nothing is fetched at start, so a wrong issuer would first show in your users' requests.
//
// ready() resolves once each listed issuer's keys, or its introspection endpoint, are known and a shared
// replay store has answered. Otherwise it rejects with the cause and the fix. Each call to an issuer may
// take `issuerTimeout` seconds, and ready() is cheap to call again. To fail at start instead, await it
// before you listen.
//
// Koa's and Hono's middleware, createVerifier() and NestJS's DpopService have the same method. Fastify has
// app.dpop.ready() once `register` is awaited.
//
// What it cannot find:
// - It introspects no token, so it misses a wrong secret or a dead `introspection.endpoint`.
// - With `introspection`, it checks the keys only if you set `always`, `jwks` or `jwksUri`.
// - With `jwks` or `jwksUri` it reads no metadata, so it misses a wrong trailing slash in `issuer`.
import type { AddressInfo } from 'node:net'
import { dpop } from 'dpop-guard/express'
import express from 'express'

const guard = dpop()
const app = express()

// The probe comes before the guard, because it has no token.
app.get('/ready', async (_req, res) => {
  try {
    await guard.ready()
    res.sendStatus(204)
  } catch (error) {
    console.error(error)
    res.sendStatus(503)
  }
})
app.use(guard)

export const server = app.listen(Number(process.env.PORT ?? 3000), '127.0.0.1', () => {
  console.log(`http://127.0.0.1:${(server.address() as AddressInfo).port}/ready`)
})
