// Run this with `node --import tsx --test app.test.ts`.
// It tests the app through supertest. The guard is not mocked: it trusts a test issuer, and makes every check
// that it makes in production.
import assert from 'node:assert/strict'
import { test } from 'node:test'
import { createTestIssuer, type TestClient } from 'dpop-guard/testing'
import request, { type Agent, type Response } from 'supertest'
import { type AppOptions, createApp } from './app.ts'

const WEB_ORIGIN = 'https://app.example.com'
const issuer = createTestIssuer()
const customer = issuer.client({ sub: 'user-7', scope: 'orders:read orders:write' })
const admin = issuer.client({ sub: 'user-1', scope: 'orders:admin' })

function start(options: AppOptions = {}): Agent {
  return request(createApp({ webOrigin: WEB_ORIGIN, dpop: issuer.options, ...options }).callback())
}

/** Sends a request with the client's token and a new proof. `send` retries once if the app asks for a nonce. */
function get(api: Agent, client: TestClient, path: string): Promise<Response> {
  return client.send('GET', path, (headers) => api.get(path).set(headers))
}

function placeOrder(api: Agent, client: TestClient): Promise<Response> {
  return client.send('POST', '/api/orders', (headers) =>
    api.post('/api/orders').set(headers).send({ item: 'tea' }),
  )
}

test('a caller places an order and reads it', async () => {
  const api = start()
  const { status, body: order } = await placeOrder(api, customer)
  assert.equal(status, 201)
  assert.deepEqual((await get(api, customer, `/api/orders/${order.id}`)).body, order)
  assert.deepEqual((await get(api, customer, '/api/orders')).body, { caller: 'user-7', orders: [order] })
})

test('a stolen, expired or missing token gets 401, and so does a replayed proof', async () => {
  const api = start()
  const getOrders = (headers: Record<string, string>) => api.get('/api/orders').set(headers)
  await getOrders(customer.stolen('GET', '/api/orders')).expect(401)
  await getOrders(customer.stolenAsBearer()).expect(401)
  await getOrders(customer.expired('GET', '/api/orders')).expect(401)
  await getOrders({}).expect(401)
  assert.equal((await customer.replayed('GET', '/api/orders', getOrders)).status, 401)
})

test('a missing scope gets 403, with problem details and a challenge that names the scope', async () => {
  const { status, type, headers, body } = await placeOrder(start(), issuer.client({ scope: 'orders:read' }))
  assert.equal(type, 'application/problem+json')
  assert.match(String(headers['www-authenticate']), /scope="orders:write"/)
  assert.deepEqual(
    [status, body.status, body.title, body.error],
    [403, 403, 'Forbidden', 'insufficient_scope'],
  )
})

test('the admin group needs its scope, however its path is spelt', async () => {
  const api = start()
  assert.equal((await get(api, admin, '/api/admin/orders')).status, 200)
  assert.equal((await get(api, customer, '/api/admin/orders')).status, 403)
  for (const path of [
    '/API/admin/orders',
    '/api/ADMIN/orders',
    '/api/%61dmin/orders',
    '/api/admin/orders/',
  ]) {
    assert.ok([403, 404].includes((await get(api, customer, path)).status), path)
    await api.get(path).expect(401)
  }
})

test('a stranger cannot tell an order that exists from one that does not', async () => {
  const api = start()
  const paths = [`/api/orders/${(await placeOrder(api, customer)).body.id}`, '/api/orders/made-up']
  const strangers: [number, (path: string) => PromiseLike<Response>][] = [
    [401, (path) => api.get(path)],
    [403, (path) => get(api, issuer.client({ sub: 'user-8', scope: 'profile' }), path)],
    [404, (path) => get(api, issuer.client({ sub: 'user-8', scope: 'orders:read' }), path)],
  ]
  for (const [status, ask] of strangers) {
    const [real, madeUp] = await Promise.all(paths.map(ask))
    assert.deepEqual([real?.status, madeUp?.status], [status, status])
    assert.equal(real?.text, madeUp?.text)
  }
})

test('the rate limit counts refused requests, and spares the public route', async () => {
  const api = start({ requestsPerMinute: 2 })
  await api.get('/api/health').expect(200)
  for (const status of [401, 401, 429]) await api.get('/api/orders').expect(status)
  await api.get('/api/health').expect(200)
})

test('a preflight passes, and the page can read the challenge and the nonce', async () => {
  const api = start({ dpop: { ...issuer.options, nonce: true } })
  await api
    .options('/api/orders')
    .set('Origin', WEB_ORIGIN)
    .set('Access-Control-Request-Method', 'GET')
    .set('Access-Control-Request-Headers', 'authorization,dpop')
    .expect(204)
    .expect('Access-Control-Allow-Headers', 'authorization,dpop')

  await api
    .get('/api/orders')
    .set('Origin', WEB_ORIGIN)
    .set(issuer.client().headers('GET', '/api/orders'))
    .expect('WWW-Authenticate', /use_dpop_nonce/)
    .expect('DPoP-Nonce', /./)
    .expect('Access-Control-Allow-Origin', WEB_ORIGIN)
    .expect('Access-Control-Expose-Headers', /WWW-Authenticate/)
    .expect('Access-Control-Expose-Headers', /DPoP-Nonce/)
})
