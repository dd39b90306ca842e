// Runs the samples of docs/express.md, docs/koa.md and docs/fastify.md as they stand on the page.
// usage-page.test.ts tries more credentials on each first sample, and test/examples/own-tokens runs the login samples.
import { createServer } from 'node:http'
import cors from '@fastify/cors'
import Fastify from 'fastify'
import fastifyPlugin from 'fastify-plugin'
import { describe, expect, test, vi } from 'vitest'
import { issuerInEnvironment } from '../support/callers.ts'
import { listen, send } from '../support/http.ts'
import { importSample } from '../support/samples.ts'
import { SECRET } from '../support/signing.ts'

const ORIGIN = 'https://shop.example.com'
const PREFLIGHT = {
  origin: ORIGIN,
  'access-control-request-method': 'DELETE',
  'access-control-request-headers': 'authorization,dpop',
}

/** Serves an app. `call(path)` is anonymous, and `call(path, claims)` sends a token with those claims, and its proof. */
async function serve(app, issuer) {
  await app.ready?.()
  const url = await listen(app.server ?? createServer(app.callback?.() ?? app))
  const call = (path, claims, { method = 'GET', headers } = {}) =>
    send(url, { method, path, headers: { ...(claims && issuer.signed(claims, path, method)), ...headers } })
  return { call, status: async (...request) => (await call(...request)).status }
}

async function serveSample(page, heading, replace) {
  const issuer = await issuerInEnvironment()
  return serve((await importSample(page, heading, { replace, expose: ['app'] })).app, issuer)
}

describe.each(['docs/express.md', 'docs/koa.md', 'docs/fastify.md'])('%s', (page) => {
  test('the first sample guards the orders with a scope, and leaves the health check public', async () => {
    const { call, status } = await serveSample(page, 'Guard the app', { 'app.listen(': 'void (' })
    expect(await call('/health')).toMatchObject({ status: 200, text: 'ok' })
    expect(await call('/orders', {})).toMatchObject({ status: 200, body: { user: 'user-1' } })
    expect(await status('/orders', { scope: 'profile' })).toBe(403)
    expect(await status('/orders')).toBe(401)
  })

  test('a public route is open, and an optional one refuses only bad credentials', async () => {
    const { call, status } = await serveSample(page, 'Public routes')
    expect(await status('/health')).toBe(200)
    expect((await call('/catalogue')).body).toEqual({ signedIn: false })
    expect((await call('/catalogue', {})).body).toEqual({ signedIn: true })
    expect(await status('/catalogue', { exp: 1 })).toBe(401)
    expect(await status('/orders')).toBe(401)
  })

  test('a route and a group each need their own scope, however the path is spelt', async () => {
    const { status } = await serveSample(page, 'Require a scope')
    const [reader, admin] = [{ scope: 'orders:read' }, { scope: 'admin' }]
    expect([await status('/orders', reader), await status('/orders', admin)]).toEqual([200, 403])
    expect([await status('/admin/users', admin), await status('/admin/users', reader)]).toEqual([200, 403])
    expect(await status('/admin/users')).toBe(401)
    for (const path of ['/ADMIN/users', '/admin/USERS', '/admin/users/', '/%61dmin/users'])
      expect(await status(path, reader), path).toBeOneOf([403, 404])
  })

  test('a handler reads the caller, and refuses a token with no subject', async () => {
    const { call, status } = await serveSample(page, 'Read the caller')
    expect((await call('/me', {})).body).toEqual({ user: 'user-1', scopes: ['orders:read'] })
    expect(await status('/me', { sub: undefined })).toBe(403)
  })

  test('a preflight passes, and the page can read an answer and a challenge', async () => {
    const { call } = await serveSample(page, 'CORS')
    const preflight = await call('/orders', undefined, { method: 'OPTIONS', headers: PREFLIGHT })
    expect(preflight).toMatchObject({
      status: 204,
      headers: {
        'access-control-allow-origin': ORIGIN,
        'access-control-allow-headers': expect.stringMatching(/Authorization, ?DPoP/),
        'access-control-allow-methods': expect.stringContaining('DELETE'),
      },
    })
    const fromPage = { headers: { origin: ORIGIN } }
    const readable = { 'access-control-allow-origin': ORIGIN }
    expect(await call('/orders', {}, fromPage)).toMatchObject({ status: 200, headers: readable })
    const refusal = await call('/orders', undefined, fromPage)
    expect(refusal).toMatchObject({ status: 401, headers: readable })
    expect(refusal.headers['access-control-expose-headers']).toContain('WWW-Authenticate')
  })

  test('the page can read a nonce', async () => {
    vi.stubEnv('DPOP_NONCE_SECRET', SECRET)
    const { call } = await serveSample(page, 'CORS')
    const { headers } = await call('/orders', {}, { headers: { origin: ORIGIN } })
    expect(headers['access-control-expose-headers']).toContain('DPoP-Nonce')
  })

  test('the error body replaces each refusal, and keeps `error` and the challenge', async () => {
    const { call, status } = await serveSample(page, 'Your own error body')
    expect(await status('/orders', {})).toBe(200)
    for (const [claims, expected, error] of [
      [{ exp: 1 }, 401, 'invalid_token'],
      [{ scope: 'profile' }, 403, 'insufficient_scope'],
    ]) {
      const refusal = await call('/orders', claims)
      expect([refusal.status, refusal.body]).toEqual([expected, { title: expect.any(String), error }])
      expect(refusal.headers['www-authenticate']).toContain(`DPoP error="${error}"`)
    }
  })

  test('the error body keeps a nonce', async () => {
    vi.stubEnv('DPOP_NONCE_SECRET', SECRET)
    const { call } = await serveSample(page, 'Your own error body')
    expect(await call('/orders', {})).toMatchObject({
      status: 401,
      headers: { 'dpop-nonce': expect.stringMatching(/^1\./) },
      body: { title: expect.any(String), error: 'use_dpop_nonce' },
    })
  })
})

test("Express's static files are public, and a missing one gets 404", async () => {
  const { status } = await serveSample('docs/express.md', 'Public routes', { 'public/docs': 'docs' })
  expect([await status('/docs/express.md'), await status('/docs/missing.md')]).toEqual([200, 404])
})

describe('docs/fastify.md', () => {
  test("Swagger UI's routes are public", async () => {
    const { call } = await serveSample('docs/fastify.md', 'Public routes')
    expect((await call('/docs/json')).body.paths).toHaveProperty(['/orders'])
  })

  test('with `global: false`, only the route with the hook is guarded', async () => {
    const { call, status } = await serveSample('docs/fastify.md', 'Guard only some routes')
    expect([await status('/health'), await status('/me')]).toEqual([200, 401])
    expect((await call('/me', {})).body).toEqual({ user: 'user-1' })
  })

  test('the wrapped plugin guards the routes outside it, and has the name that the page gives', async () => {
    const issuer = await issuerInEnvironment()
    const { default: auth } = await importSample('docs/fastify.md', 'In a plugin of your own')
    const namedCors = fastifyPlugin(async (app) => void (await app.register(cors)), { name: 'cors' })
    const routes = fastifyPlugin(async (app) => void app.get('/orders', async () => []), {
      dependencies: ['@dpop-guard/fastify'],
    })
    const { status } = await serve(Fastify().register(namedCors).register(auth).register(routes), issuer)
    expect([await status('/orders'), await status('/orders', {})]).toEqual([401, 200])
    await expect(Fastify().register(routes).ready()).rejects.toThrow('@dpop-guard/fastify')
  })
})

test.for(['In Koa', 'In Fastify'])(
  'the check under "%s" admits only the user in the path',
  async (heading) => {
    const { status } = await serveSample('docs/requirements.md', heading)
    const pay = (user) => status(`/users/${user}/payments`, {}, { method: 'POST' })
    expect([await pay('user-1'), await pay('user-2')]).toEqual([201, 403])
  },
)
