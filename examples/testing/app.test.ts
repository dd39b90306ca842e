// Run this with `node --import tsx --test app.test.ts`.
// It tests an app that calls dpop() as it loads, with every check running as in production. The test serves the
// test issuer's keys on loopback, and names that address in the environment.
//
// The trap: an `import` line runs before any other code in the file, so dpop() would read the environment
// before the test has set it. Load the app with `await import()`. Do not mock dpop() instead: the tests
// would then pass on a route that has lost its guard.
import assert from 'node:assert/strict'
import { once } from 'node:events'
import type { AddressInfo } from 'node:net'
import { after, test } from 'node:test'
import { createTestIssuer } from 'dpop-guard/testing'
import express from 'express'
import request from 'supertest'

const issuerApp = express()
const issuerServer = issuerApp.listen(0, '127.0.0.1')
await once(issuerServer, 'listening')
after(() => issuerServer.close())

const issuerUrl = `http://127.0.0.1:${(issuerServer.address() as AddressInfo).port}`
const issuer = createTestIssuer({ issuer: issuerUrl })
issuerApp.get('/jwks', (_req, res) => res.json(issuer.options.jwks))
issuerApp.get('/.well-known/openid-configuration', (_req, res) => {
  res.json({ issuer: issuerUrl, jwks_uri: `${issuerUrl}/jwks` })
})

process.env.DPOP_ISSUER = issuerUrl
process.env.DPOP_AUDIENCE = issuer.options.audience
process.env.DPOP_PUBLIC_URL = issuer.options.publicUrl
const { app } = await import('./app.ts')

function getOrders(headers: Record<string, string>): request.Test {
  return request(app).get('/orders').set(headers)
}

test('a caller with the scope gets the orders', async () => {
  const client = issuer.client({ sub: 'user-7', scope: 'orders:read' })
  // `send` retries once if the app has nonces on.
  const response = await client.send('GET', '/orders', getOrders)
  assert.deepEqual(response.body, { user: 'user-7' })
})

test('a caller without the scope gets 403', async () => {
  const response = await issuer.client({ scope: 'profile' }).send('GET', '/orders', getOrders)
  assert.equal(response.status, 403)
})

test('a stolen token gets 401', async () => {
  const client = issuer.client({ scope: 'orders:read' })
  const response = await getOrders(client.stolen('GET', '/orders'))
  assert.equal(response.status, 401)
})
