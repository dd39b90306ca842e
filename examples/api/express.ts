// Run this with `npx tsx express.ts`, after setting DPOP_ISSUER and DPOP_AUDIENCE.
// It is an Express API behind DPoP. DPOP_NONCE_SECRET turns nonces on.
import type { AddressInfo } from 'node:net'
import cors from 'cors'
import { dpop, requires } from 'dpop-guard/express'
import express from 'express'

const app = express()

// CORS comes first, because a browser's preflight has no credentials.
app.use(cors({ origin: process.env.WEB_ORIGIN ?? false }))
app.use(dpop({ onEvent: (event) => console.log(JSON.stringify(event)) }))

app.get('/orders', requires({ scopes: ['orders:read'] }), (req, res) => {
  res.json({ caller: req.dpop?.subject, orders: [] })
})

const server = app.listen(Number(process.env.PORT ?? 3000), '127.0.0.1', () => {
  console.log(`http://127.0.0.1:${(server.address() as AddressInfo).port}`)
})
