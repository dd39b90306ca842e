// Run this with `npx tsx express.ts`, after setting DPOP_ISSUER and DPOP_AUDIENCE.
// It serves a whole Express API behind DPoP. WEB_ORIGIN names the web page that may call it, DPOP_NONCE_SECRET
// turns nonces on, and PORT changes the port. examples/testing shows how to test such an app, and
// examples/rate-limits/express.ts adds a rate limit.
import { once } from 'node:events'
import { STATUS_CODES } from 'node:http'
import type { AddressInfo } from 'node:net'
import cors from 'cors'
import { DpopError, dpop, getAuth, requires } from 'dpop-guard/express'
import express, { type NextFunction, type Request, type Response } from 'express'

const app = express()

// CORS comes first, because a browser's preflight has no token.
app.use(cors({ origin: process.env.WEB_ORIGIN ?? false }))

// Routes that come before dpop() are public.
app.get('/health', (_req, res) => res.json({ up: true }))

// With 'forward', a refusal goes to the error handler below.
app.use(dpop({ errors: 'forward', onEvent: (event) => console.log(JSON.stringify(event)) }))

app.get('/orders', requires({ scopes: ['orders:read'] }), (req, res) => {
  res.json({ caller: getAuth(req).subject, orders: [] })
})

// Every route of this router needs the scope.
const admin = express.Router()
admin.use(requires({ scopes: ['orders:admin'] }))
admin.get('/orders', (_req, res) => res.json([]))
app.use('/admin', admin)

// This answers a refusal with problem details (RFC 9457). The guard has already set WWW-Authenticate and DPoP-Nonce.
app.use((error: unknown, _req: Request, res: Response, next: NextFunction) => {
  if (!(error instanceof DpopError)) return next(error)
  const { status, message, code } = error
  // Keep OAuth's `error` member, because some clients read it to learn that they must retry with a nonce.
  const problem = { type: 'about:blank', title: STATUS_CODES[status], status, detail: message, error: code }
  res.status(status).type('application/problem+json').json(problem)
})

const server = app.listen(Number(process.env.PORT ?? 3000), '127.0.0.1')
await once(server, 'listening')
console.log(`http://127.0.0.1:${(server.address() as AddressInfo).port}`)
