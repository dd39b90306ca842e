// Run this with `node --import tsx --test app.test.ts`.
// It tests the app through `inject`, with no port and no network. The guard is not mocked: it trusts a test
// issuer, and makes every check that it makes in production.
import assert from 'node:assert/strict'
import { type TestContext, test } from 'node:test'
import { createTestIssuer, type TestClient } from 'dpop-guard/testing'
import type { FastifyInstance, LightMyRequestResponse } from 'fastify'
import { type AppOptions, buildApp } from './app.ts'

const WEB_ORIGIN = 'https://app.example.com'
const issuer = createTestIssuer()
const customer = issuer.client({ sub: 'user-7', scope: 'orders:read orders:write' })
const admin = issuer.client({ sub: 'user-1', scope: 'orders:admin' })

async function start(t: TestContext, options: AppOptions = {}): Promise<FastifyInstance> {
  const app = await buildApp({ webOrigin: WEB_ORIGIN, dpop: issuer.options, ...options })
  t.after(() => app.close())
  return app
}

/** Sends a request with the client's token and a new proof. `send` retries once if the app asks for a nonce. */
function call(
  app: FastifyInstance,
  client: TestClient,
  method: 'GET' | 'POST' | 'DELETE',
  url: string,
  payload?: object,
): Promise<LightMyRequestResponse> {
  return client.send(method, url, (headers) =>
    app.inject({ method, url, headers, ...(payload && { payload }) }),
  )
}

test('callers see their own orders, and no others', async (t) => {
  const app = await start(t)
  const placed = await call(app, customer, 'POST', '/orders', { item: 'tea' })
  assert.equal(placed.statusCode, 201)
  assert.deepEqual((await call(app, customer, 'GET', '/orders')).json().orders, [placed.json()])

  const neighbour = issuer.client({ sub: 'user-8', scope: 'orders:read' })
  assert.deepEqual((await call(app, neighbour, 'GET', '/orders')).json().orders, [])
})

test('a stolen, expired or missing token gets 401, and so does a replayed proof', async (t) => {
  const app = await start(t)
  const getOrders = (headers: Record<string, string>) => app.inject({ url: '/orders', headers })
  assert.equal((await getOrders(customer.stolen('GET', '/orders'))).statusCode, 401)
  assert.equal((await getOrders(customer.stolenAsBearer())).statusCode, 401)
  assert.equal((await getOrders(customer.expired('GET', '/orders'))).statusCode, 401)
  assert.equal((await getOrders({})).statusCode, 401)
  assert.equal((await customer.replayed('GET', '/orders', getOrders)).statusCode, 401)
})

test('a missing scope gets 403, with problem details and a challenge that names the scope', async (t) => {
  const app = await start(t)
  const response = await call(app, issuer.client({ scope: 'orders:read' }), 'POST', '/orders', {
    item: 'tea',
  })
  assert.match(String(response.headers['content-type']), /^application\/problem\+json/)
  assert.match(String(response.headers['www-authenticate']), /scope="orders:write"/)
  const { status, title, error } = response.json()
  assert.deepEqual([response.statusCode, status, title, error], [403, 403, 'Forbidden', 'insufficient_scope'])
})

test('the admin folder needs its scope', async (t) => {
  const app = await start(t)
  const { id } = (await call(app, customer, 'POST', '/orders', { item: 'tea' })).json()
  assert.equal((await call(app, customer, 'GET', '/admin/orders')).statusCode, 403)
  assert.equal((await call(app, customer, 'DELETE', `/admin/orders/${id}`)).statusCode, 403)
  assert.equal((await call(app, admin, 'DELETE', `/admin/orders/${id}`)).statusCode, 204)
  assert.deepEqual((await call(app, admin, 'GET', '/admin/orders')).json(), [])
})

test('the public OpenAPI document lists the scopes that are enforced', async (t) => {
  const { paths } = (await (await start(t)).inject('/docs/json')).json()
  assert.deepEqual(paths['/health'].get.security, [])
  assert.deepEqual(paths['/orders'].post.security, [{ token: ['orders:write'], proof: [] }])
  assert.deepEqual(paths['/admin/orders'].get.security, [{ token: ['orders:admin'], proof: [] }])
})

test('the rate limit counts refused requests, and spares /health', async (t) => {
  const app = await start(t, { requestsPerMinute: 2 })
  const statuses: number[] = []
  for (const url of ['/health', '/orders', '/orders', '/orders', '/health']) {
    statuses.push((await app.inject(url)).statusCode)
  }
  assert.deepEqual(statuses, [200, 401, 401, 429, 200])
})

test('a preflight passes, and the page can read the challenge and the nonce', async (t) => {
  const app = await start(t, { dpop: { ...issuer.options, nonce: true } })
  const preflight = await app.inject({
    method: 'OPTIONS',
    url: '/orders',
    headers: {
      origin: WEB_ORIGIN,
      'access-control-request-method': 'GET',
      'access-control-request-headers': 'authorization,dpop',
    },
  })
  assert.equal(preflight.statusCode, 204)
  assert.equal(preflight.headers['access-control-allow-headers'], 'authorization,dpop')

  const withoutNonce = issuer.client().headers('GET', '/orders')
  const { headers } = await app.inject({ url: '/orders', headers: { ...withoutNonce, origin: WEB_ORIGIN } })
  assert.match(String(headers['www-authenticate']), /use_dpop_nonce/)
  assert.ok(headers['dpop-nonce'])
  assert.equal(headers['access-control-allow-origin'], WEB_ORIGIN)
  assert.match(String(headers['access-control-expose-headers']), /WWW-Authenticate/)
  assert.match(String(headers['access-control-expose-headers']), /DPoP-Nonce/)
})
