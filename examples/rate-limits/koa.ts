// Import `app` and call `app.listen`, after setting DPOP_ISSUER, DPOP_AUDIENCE and INTROSPECTION_SECRET.
// It limits each address to 60 requests a minute in Koa, so that made-up tokens cannot flood your issuer with
// introspection calls.
//
// The trap: a refused request goes no further, so a limit that comes after dpop() never counts it.
//
// - Count by address. The token is not verified yet, so a caller could pick a new key for every request.
// - Behind a proxy, set `app.proxy`. Otherwise all callers share the proxy's address.
// - The counters are per process, and koa-ratelimit never removes an address from its Map. On a public
//   API, give it `driver: 'redis'` and an ioredis client as `db`.
import { dpop } from 'dpop-guard/koa'
import Koa from 'koa'
import rateLimit from 'koa-ratelimit'

export const app = new Koa()
app.use(rateLimit({ driver: 'memory', db: new Map(), max: 60, duration: 60_000 }))
app.use(dpop({ introspection: { clientId: 'orders-api', clientSecret: process.env.INTROSPECTION_SECRET } }))
