// Pass `app` to @hono/node-server, after setting DPOP_ISSUER, DPOP_AUDIENCE and INTROSPECTION_SECRET.
// It limits each address to 60 requests a minute in Hono, so that made-up tokens cannot flood your issuer with
// introspection calls.
//
// The trap: a refused request goes no further, so a limit that comes after dpop() never counts it.
//
// - Count by address. The token is not verified yet, so a caller could pick a new key for every request.
// - Behind a proxy, read the address from the proxy's header. Otherwise all callers share one address.
// - The counters are per process. rate-limiter-flexible can keep them in Redis.

import { getConnInfo } from '@hono/node-server/conninfo'
import { dpop } from 'dpop-guard/hono'
import { Hono } from 'hono'
import { RateLimiterMemory } from 'rate-limiter-flexible'

const limiter = new RateLimiterMemory({ points: 60, duration: 60 })

export const app = new Hono()
app.use(async (c, next) => {
  try {
    await limiter.consume(getConnInfo(c).remote.address ?? '')
  } catch {
    return c.body(null, 429)
  }
  return next()
})
app.use(dpop({ introspection: { clientId: 'orders-api', clientSecret: process.env.INTROSPECTION_SECRET } }))
