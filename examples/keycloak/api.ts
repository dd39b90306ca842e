// Run this with `npx tsx api.ts`, after setting DPOP_ISSUER and DPOP_AUDIENCE.
// It is an Express API for the realm in realm.json. The issuer is <Keycloak's URL>/realms/shop, and the audience
// is orders-api. In production set DPOP_PUBLIC_URL too, as this audience is not a URL.
//
// The trap: Keycloak puts `orders-api` in `aud` for any user who has one of its roles, whichever client
// asked for the token. So require a scope that only your own clients have, as well as the role.
import type { AddressInfo } from 'node:net'
import cors from 'cors'
import { memoryRevocationList } from 'dpop-guard'
import { dpop, getAuth, requires } from 'dpop-guard/express'
import express from 'express'
import { backchannelLogout } from '../issuers/backchannel-logout.ts'

const issuer = process.env.DPOP_ISSUER
if (!issuer) throw new Error("Set DPOP_ISSUER to the realm's URL.")

const app = express()

// Keycloak calls this when a user of shop-web signs out. With several instances, use redisRevocationList.
const revocations = memoryRevocationList()
const jwksUri = `${issuer}/protocol/openid-connect/certs`
app.use('/backchannel-logout', backchannelLogout({ issuer, jwksUri, clientIds: ['shop-web'], revocations }))

// CORS comes before dpop(), because a browser's preflight has no credentials.
app.use(cors({ origin: process.env.WEB_ORIGIN ?? false }))
app.use(dpop({ revocations, onEvent: (event) => console.log(JSON.stringify(event)) }))
app.use(requires({ scopes: ['orders'] }))

// A role of the client orders-api.
const viewer = requires({ claims: { resource_access: { 'orders-api': { roles: 'viewer' } } } })
app.get('/orders', viewer, (req, res) => {
  res.json({ caller: getAuth(req).subject, client: getAuth(req).clientId, orders: [] })
})

// A role of the realm.
const manager = requires({ claims: { realm_access: { roles: 'manager' } } })
app.get('/reports', manager, (_req, res) => {
  res.json({ reports: [] })
})

export const server = app.listen(Number(process.env.PORT ?? 3000), '127.0.0.1', () => {
  console.log(`http://127.0.0.1:${(server.address() as AddressInfo).port}`)
})
