// Import `app` and call `app.listen`, after setting DPOP_ISSUER, DPOP_AUDIENCE and INTROSPECTION_SECRET.
// It limits each address to 60 requests a minute in Express, so that made-up tokens cannot flood your issuer with
// introspection calls.
//
// The trap: a refused request goes no further, so a limit that comes after dpop() never counts it.
//
// - Count by address. The token is not verified yet, so a caller could pick a new key for every request.
// - Behind a proxy, set Express's `trust proxy`. Otherwise all callers share the proxy's address.
// - The counters are per process. express-rate-limit can keep them in Redis.
import { dpop } from 'dpop-guard/express'
import express from 'express'
import { rateLimit } from 'express-rate-limit'

export const app = express()
app.use(rateLimit({ limit: 60, windowMs: 60_000 }))
app.use(dpop({ introspection: { clientId: 'orders-api', clientSecret: process.env.INTROSPECTION_SECRET } }))
