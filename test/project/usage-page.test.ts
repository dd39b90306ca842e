// Runs the examples of docs/usage.md, and the first one of each framework's page, as they stand.
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { dpop, requires } from '@dpop-guard/express'
import express from 'express'
import { describe, expect, test, vi } from 'vitest'
import { fetchRequest, issuerInEnvironment } from '../support/callers.ts'
import { now, stopClock } from '../support/clock.ts'
import { listen, send } from '../support/http.ts'
import { importSample, runModule } from '../support/samples.ts'
import { API, credentials, SECRET, thiefKey } from '../support/signing.ts'

const FRAMEWORK_PAGES = { Express: 'docs/express.md', Koa: 'docs/koa.md', Fastify: 'docs/fastify.md' }

function example(heading, ...expose) {
  const page = FRAMEWORK_PAGES[heading]
  if (page) return importSample(page, 'Guard the app', { expose, replace: { 'app.listen(': 'void (' } })
  return importSample('docs/usage.md', heading, { expose })
}

async function overHttp(server) {
  const url = await listen(server)
  return (headers, path = '/orders') => fetch(url + path, { headers })
}
const direct = (handler, path, init) => (headers) => handler(fetchRequest(headers, init, path))
const QUERY = JSON.stringify({ query: '{ user }' })

const STACKS = [
  { heading: 'Express', name: 'app', start: (app) => overHttp(createServer(app)) },
  { heading: 'Koa', name: 'app', start: (app) => overHttp(createServer(app.callback())) },
  {
    heading: 'Fastify',
    name: 'app',
    start: async (app) => overHttp(createServer((await app.ready()).routing)),
  },
  { heading: 'Hono', name: 'app', start: (app) => direct(app.fetch) },
  { heading: 'node:http', name: 'server', start: overHttp },
  { heading: 'Fetch handlers', name: 'GET', start: (GET) => direct(GET) },
  {
    heading: 'GraphQL',
    name: 'POST',
    path: '/graphql',
    method: 'POST',
    start: (POST) => (headers) =>
      POST(
        fetchRequest(
          { ...headers, 'content-type': 'application/json' },
          { method: 'POST', body: QUERY },
          '/graphql',
        ),
      ),
  },
]

describe.each(STACKS)(
  'the example for $heading',
  ({ heading, name, start, path = '/orders', method = 'GET' }) => {
    async function run() {
      const issuer = await issuerInEnvironment()
      const call = await start((await example(heading, `${name} as entry`)).entry)
      const signed = (proof = {}, claims = {}, key = undefined) =>
        credentials(
          issuer.token({ scope: 'orders:read', ...claims }),
          { htm: method, htu: API + path, ...proof },
          {},
          key,
        )
      return { call, signed }
    }
    const answer = (response) => `${response.status} ${response.headers.get('www-authenticate')}`

    test('lets in an honest caller once, and challenges the rest', async () => {
      const { call, signed } = await run()
      const headers = signed()
      const response = await call(headers)
      expect([response.status, await response.text()]).toEqual([200, expect.stringContaining('user-1')])
      expect(answer(await call(headers))).toMatch(/^401 DPoP error="invalid_dpop_proof"/)
      expect(answer(await call({}))).toMatch(/^401 DPoP algs=/)
      expect(answer(await call(signed({}, {}, thiefKey)))).toMatch(/^401 DPoP error="invalid_token"/)
      const refused = await call(signed({}, { scope: 'other' }))
      expect(answer(refused)).toMatch(/^403 DPoP error="insufficient_scope".* scope="orders:read"/)
      expect(await refused.text()).not.toContain('user-1')
    })

    test('hands out the first nonce and the next', async () => {
      vi.stubEnv('DPOP_NONCE_SECRET', SECRET)
      const clock = stopClock()
      const { call, signed } = await run()
      const nonce = (await call(signed())).headers.get('dpop-nonce')
      clock.advance(200)
      const response = await call(signed({ nonce }))
      expect([response.status, await response.text()]).toEqual([200, expect.stringContaining('user-1')])
      expect(response.headers.get('dpop-nonce')).toMatch(/^1\./)
      expect(response.headers.get('dpop-nonce')).not.toBe(nonce)
    })
  },
)

describe('authorize behind a middleware', () => {
  const GRAPHQL = {
    heading: 'GraphQL',
    path: '/graphql',
    query: '?query={user}',
    expose: ['yoga'],
    serve: ({ yoga }, auth, req, res) => yoga.handle(req, res, { auth }),
  }

  test.for([GRAPHQL])('in $heading refuses anonymous, copied and expired callers', async (stack) => {
    const clock = stopClock()
    const issuer = await issuerInEnvironment()
    const sample = await example(stack.heading, ...stack.expose)
    const events = []
    let meddle
    const app = express()
      .use(dpop({ optional: true, onEvent: (event) => events.push(event) }))
      .use((req, res) => stack.serve(sample, meddle(req.dpop), req, res))
    const url = await listen(createServer(app))
    const signed = (claims) => issuer.signed({ exp: now() + 60, ...claims }, stack.path)
    async function call(headers, change = (auth) => auth) {
      meddle = change
      const response = await send(url, { path: stack.path + stack.query, headers })
      expect(response.text.includes('user-1')).toBe(response.status === 200)
      return `${response.status} ${response.headers['www-authenticate']}`
    }

    expect(await call(signed())).toBe('200 undefined')
    expect(await call({})).toMatch(/^401 DPoP algs=/)
    expect(await call(signed(), (auth) => ({ ...auth }))).toMatch(/^401 DPoP algs=/)
    const promote = (auth) => Object.assign(auth, { scopes: ['orders:read'] })
    expect(await call(signed({ scope: 'other' }), promote)).toMatch(/^403 DPoP error="insufficient_scope"/)
    const dawdle = (auth) => {
      clock.advance(100)
      return auth
    }
    expect(await call(signed(), dawdle)).toMatch(/^401 DPoP error="invalid_token"/)
    expect(events.flatMap(({ reason }) => reason ?? [])).toEqual(['scope_missing', 'token_expired'])
  })
})

test('the example of requirements needs its nested role, its own user and a fresh sign-in', async () => {
  const issuer = await issuerInEnvironment()
  const { app } = await importSample('docs/requirements.md', 'Requirements', { expose: ['app'] })
  const [url, path] = [await listen(createServer(app)), '/users/user-1/payments']
  const payer = { realm_access: { roles: ['payer'] }, acr: 'mfa', auth_time: now() }
  const pay = async (claims) =>
    (await send(url, { method: 'POST', path, headers: issuer.signed({ ...payer, ...claims }, path, 'POST') }))
      .status
  const dotted = { realm_access: undefined, 'realm_access.roles': ['payer'] }
  expect(await Promise.all([{}, dotted, { sub: 'other' }, { auth_time: 1 }].map(pay))).toEqual([
    201, 403, 403, 401,
  ])
})

test('the example for Koa leaves /health public, and guards /orders in any spelling', async () => {
  await issuerInEnvironment()
  const call = await overHttp(createServer((await example('Koa', 'app')).app.callback()))
  const status = async (path) => (await call({}, path)).status
  expect(await Promise.all(['/health', '/orders', '/ORDERS', '/orders/'].map(status))).toEqual([
    200, 401, 401, 401,
  ])
})

test("the requirement for an agent's act claim admits that agent alone", async () => {
  const issuer = await issuerInEnvironment()
  const [, requirement] = readFileSync('docs/requirements.md', 'utf8').match(/`(claims: \{ act: .*?)`/)
  const { default: requirements } = await runModule(`export default { ${requirement} }`)
  const url = await listen(
    createServer(express().use(dpop(), requires(requirements), (_req, res) => res.end())),
  )
  const status = async (act) => (await send(url, { headers: issuer.signed({ act }) })).status
  const earlierActor = { sub: 'other', act: { sub: 'billing-agent' } }
  expect(await Promise.all([{ sub: 'billing-agent' }, undefined, earlierActor].map(status))).toEqual([
    200, 403, 403,
  ])
})

test('the example of metrics counts each request once', async () => {
  const issuer = await issuerInEnvironment()
  const { app, metricsApp } = await importSample('docs/troubleshooting.md', 'Metrics', {
    replace: { 'app.listen(': 'void (', 'metricsApp.listen(': 'void (' },
    expose: ['app', 'metricsApp'],
  })
  app.get('/orders', requires({ scopes: ['orders:read'] }), (_req, res) => res.end())
  const url = await listen(createServer(app))
  const statuses = []
  for (const headers of [issuer.signed({ scope: 'orders:read' }), issuer.signed({ scope: 'other' }), {}])
    statuses.push((await send(url, { headers })).status)
  expect(statuses).toEqual([200, 403, 401])
  const { text } = await send(await listen(createServer(metricsApp)), { path: '/metrics' })
  expect(text.match(/^dpop_.*/gm)).toEqual([
    'dpop_requests_total{type="accepted",reason=""} 2',
    'dpop_requests_total{type="refused",reason="credentials_missing"} 1',
  ])
})
