// Import `app` and call `app.listen`, after setting DPOP_ISSUER, DPOP_AUDIENCE and INTROSPECTION_SECRET.
// It limits each address to 60 requests a minute in Fastify, so that made-up tokens cannot flood your issuer with
// introspection calls.
//
// The trap: registering @fastify/rate-limit first is not enough. It adds its hook to each route, and Fastify
// runs those after the app's hooks, so it never counts a request that `dpop` refuses. Add it as a hook of
// the app, which also covers paths that have no route.
//
// - Count by address. The token is not verified yet, so a caller could pick a new key for every request.
// - Behind a proxy, set Fastify's `trustProxy`. Otherwise all callers share the proxy's address.
// - The counters are per process. The plugin can keep them in Redis.
// - The plugin counts a request only once, so this hook overrides a route's own `config.rateLimit`. To keep
//   those limits, register the plugin a second time, after `dpop`, with `{ global: false }`.
// - Register @fastify/websocket before this hook. Otherwise an upgrade that gets 429 keeps its socket open.

import rateLimit from '@fastify/rate-limit'
import { dpop } from 'dpop-guard/fastify'
import Fastify from 'fastify'

export const app = Fastify()
await app.register(rateLimit, { global: false, max: 60, timeWindow: 60_000 })
app.addHook('onRequest', app.rateLimit())
await app.register(dpop, {
  introspection: { clientId: 'orders-api', clientSecret: process.env.INTROSPECTION_SECRET },
})
