// Run this with `npx tsx koa.ts`, after setting DPOP_ISSUER and DPOP_AUDIENCE.
// It is a Koa API behind DPoP. DPOP_NONCE_SECRET turns nonces on.
import type { AddressInfo } from 'node:net'
import cors from '@koa/cors'
import Router from '@koa/router'
import { dpop, requires } from 'dpop-guard/koa'
import Koa from 'koa'

const app = new Koa()
const router = new Router()

// CORS comes first, because a browser's preflight has no credentials.
if (process.env.WEB_ORIGIN) app.use(cors({ origin: process.env.WEB_ORIGIN }))
app.use(dpop({ onEvent: (event) => console.log(JSON.stringify(event)) }))

router.get('/orders', requires({ scopes: ['orders:read'] }), (ctx) => {
  ctx.body = { caller: ctx.state.dpop?.subject, orders: [] }
})
app.use(router.routes())

const server = app.listen(Number(process.env.PORT ?? 3000), '127.0.0.1', () => {
  console.log(`http://127.0.0.1:${(server.address() as AddressInfo).port}`)
})
