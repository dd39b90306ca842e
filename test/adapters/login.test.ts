// verifyProof at a login route, in every adapter.
import { createServer } from 'node:http'
import * as forExpress from '@dpop-guard/express'
import * as forFastify from '@dpop-guard/fastify'
import * as forHono from '@dpop-guard/hono'
import * as forKoa from '@dpop-guard/koa'
import { createTestClient } from '@dpop-guard/testing'
import { createProofVerifier, createVerifier, memoryReplayStore } from '@dpop-guard/verifier'
import { getRequestListener } from '@hono/node-server'
import express from 'express'
import fastify5 from 'fastify'
import fastify4 from 'fastify4'
import { Hono } from 'hono4'
import jwt from 'jsonwebtoken'
import Koa from 'koa'
import { describe, expect, test, vi } from 'vitest'
import { listen, send } from '../support/http.ts'
import { API, clientKey, makeProof, SECRET, thiefKey } from '../support/signing.ts'
import { watchWarnings } from '../support/warnings.ts'

const verifyToken = (token) => jwt.verify(token, SECRET, { algorithms: ['HS256'] })
const answer = (proof) =>
  proof.ok
    ? {
        status: 200,
        headers: proof.headers,
        body: { token: jwt.sign({ sub: 'u', cnf: proof.cnf }, SECRET, { expiresIn: 60 }) },
      }
    : proof.error

const fastifyApp = (fastify) => async (options) => {
  const app = fastify()
  await app.register(forFastify.dpop, { ...options, global: false })
  app.post('/login', async (request, reply) => {
    const { status, headers, body } = answer(await app.dpop.verifyProof(request))
    return reply.code(status).headers(headers).send(body)
  })
  app.get('/orders', { config: { dpop: true } }, async () => [])
  await app.ready()
  return app.routing
}

const APPS = {
  Express(options) {
    const guard = forExpress.dpop(options)
    const login = express.Router().post('/', async (req, res) => {
      const { status, headers, body } = answer(await guard.verifyProof(req))
      res.status(status).set(headers).json(body)
    })
    return express()
      .use('/login', login)
      .use(guard, (_req, res) => res.json([]))
  },
  Koa(options) {
    const guard = forKoa.dpop(options)
    const login = async (ctx, next) => {
      if (ctx.path !== '/login') return next()
      const { status, headers, body } = answer(await guard.verifyProof(ctx))
      Object.assign(ctx, { status, body }).set(headers)
    }
    return new Koa()
      .use(login)
      .use(guard)
      .use((ctx) => Object.assign(ctx, { body: [] }))
      .callback()
  },
  'Fastify 4': fastifyApp(fastify4),
  'Fastify 5': fastifyApp(fastify5),
  Hono(options) {
    const guard = forHono.dpop(options)
    const app = new Hono().post('/login', async (c) => {
      const { status, headers, body } = answer(await guard.verifyProof(c))
      return c.json(body, status, headers)
    })
    app.use(guard).get('/orders', (c) => c.json([]))
    return getRequestListener(app.fetch, { overrideGlobalObjects: false })
  },
  Fetch(options) {
    const verifier = createVerifier(options)
    const api = verifier.protect(() => Response.json([]))
    const handle = async (request) => {
      if (request.method !== 'POST') return api(request)
      const { status, headers, body } = answer(await verifier.verifyProof(request))
      return Response.json(body, { status, headers })
    }
    return getRequestListener(handle, { overrideGlobalObjects: false })
  },
}

const loginProof = (claims) => makeProof(undefined, { htm: 'POST', htu: `${API}/login`, ...claims })
const logIn = (url, dpop) => send(url, { method: 'POST', path: '/login', headers: { dpop } })

describe.for(Object.entries(APPS))('%s', ([, build]) => {
  const serve = async (options) =>
    listen(createServer(await build({ verifyToken, publicUrl: API, onEvent() {}, ...options })))

  test("the token is bound to the login's key", async () => {
    const url = await serve()
    const client = createTestClient({ publicUrl: API })
    const { token } = await (await client.fetch(`${url}/login`, { method: 'POST' })).json()
    expect(jwt.decode(token).cnf).toEqual({ jkt: client.jkt })
    const owner = client.withToken(token)
    expect((await owner.fetch(`${url}/orders`)).status).toBe(200)
    for (const headers of [owner.stolen('GET', '/orders'), owner.stolenAsBearer()])
      expect((await send(url, { headers })).status).toBe(401)
  })

  test('a proof is required, unless the guard allows Bearer', async () => {
    expect((await logIn(await serve())).body.error).toBe('invalid_dpop_proof')
    const url = await serve({ allowBearer: true })
    const { token } = (await logIn(url)).body
    expect((await send(url, { headers: { authorization: `Bearer ${token}` } })).status).toBe(200)
    expect((await logIn(url, 'junk')).status).toBe(400)
  })

  test('DPOP_PUBLIC_URL and onEvent hold for the login too', async () => {
    vi.stubEnv('DPOP_PUBLIC_URL', API)
    const onEvent = vi.fn()
    const url = await serve({ publicUrl: undefined, onEvent })
    expect((await logIn(url, loginProof())).status).toBe(200)
    expect((await logIn(url, loginProof({ htu: `${url}/login` }))).status).toBe(400)
    expect(onEvent.mock.calls.map(([{ type, reason }]) => reason ?? type)).toEqual([
      'accepted',
      'proof_htu_mismatch',
    ])
  })

  test('instances that share a store accept a login proof once', async () => {
    const replay = memoryReplayStore()
    const proof = loginProof()
    expect((await logIn(await serve({ replay }), proof)).status).toBe(200)
    expect((await logIn(await serve({ replay }), proof)).status).toBe(400)
  })

  test('a client with one nonce for the origin retries each step at most once, on any instance', async () => {
    const urls = [
      await serve({ nonce: { secrets: [SECRET] } }),
      await serve({ nonce: { secrets: [SECRET] } }),
    ]
    let nonce
    let sent = 0
    async function call(method, path, token) {
      for (const _ of [1, 2]) {
        const dpop = makeProof(token, { htm: method, htu: API + path, nonce })
        const headers = { dpop, authorization: token && `DPoP ${token}` }
        const response = await send(urls[sent++ % 2], { method, path, headers })
        nonce = response.headers['dpop-nonce'] ?? nonce
        if (response.status === 200) return response.body
      }
    }
    for (const _ of ['login', 'refresh']) {
      const { token } = await call('POST', '/login')
      expect(await call('GET', '/orders', token)).toEqual([])
    }
  })

  test('the rules about access tokens do not apply', async () => {
    const refuse = () => false
    const proof = { check: refuse, covers: { query: true, headers: ['x-tenant'], body: true }, rateLimit: 1 }
    const url = await serve({ proof, token: { check: refuse } })
    for (const _ of [1, 2]) expect((await logIn(url, loginProof())).status).toBe(200)
  })
})

test("a refresh must be signed by the refresh token's key, even where Bearer is allowed", async () => {
  const verifier = createVerifier({ verifyToken, publicUrl: API, allowBearer: true })
  const refresh = (dpop, dpopJkt) =>
    verifier.verifyProof({ method: 'POST', url: '/login', headers: { dpop } }, { dpopJkt })
  expect((await refresh(loginProof(), clientKey.jkt)).cnf).toEqual({ jkt: clientKey.jkt })
  expect((await refresh(loginProof(), thiefKey.jkt)).ok).toBe(false)
  expect((await refresh(undefined, clientKey.jkt)).ok).toBe(false)
})

test('createProofVerifier reads no environment variable, and its warnings name none', async () => {
  vi.stubEnv('DPOP_PUBLIC_URL', API)
  const warn = watchWarnings()
  const request = new Request('http://inner.example/login', {
    method: 'POST',
    headers: { dpop: loginProof() },
  })
  expect((await createProofVerifier({ nonce: true }).verify(request)).ok).toBe(false)
  expect(warn.mock.calls.join()).toContain('publicUrl')
  expect(warn.mock.calls.join()).not.toContain('DPOP_')
})

describe.for([
  [4, fastify4],
  [5, fastify5],
])('Fastify %i', ([, fastify]) => {
  test('with global: false, only a route that has config.dpop is guarded', async () => {
    const app = fastify()
    app.get('/early', { config: { dpop: true } }, async () => [])
    app.get('/misspelt', { config: { DPoP: { scopes: ['admin'] } } }, async () => [])
    await app.register(forFastify.dpop, { verifyToken, publicUrl: API, global: false })
    app.get('/open', async () => [])
    app.get('/maybe', { config: { dpop: { optional: true } } }, async () => [])
    app.get('/admin', { config: { dpop: { scopes: ['admin'] } } }, async () => [])
    const statuses = (headers) =>
      Promise.all(
        ['/early', '/misspelt', '/open', '/maybe', '/admin', '/unknown'].map(
          async (url) => (await app.inject({ url, headers })).statusCode,
        ),
      )
    expect(await statuses()).toEqual([401, 503, 200, 200, 401, 404])
    expect(await statuses({ authorization: 'Bearer stale' })).toEqual([401, 503, 200, 401, 401, 404])
  })

  test('a misspelt config.dpop that was added before the plugin does not drop its scopes', async () => {
    const app = fastify()
    app.get('/admin', { config: { DPoP: { scopes: ['admin'] } } }, async () => [])
    await app.register(forFastify.dpop, { verifyToken, publicUrl: API })
    expect((await app.inject({ url: '/admin' })).statusCode).toBe(503)
  })

  test('global must be a boolean', async () => {
    await expect(
      fastify().register(forFastify.dpop, { verifyToken, global: 'false' }).ready(),
    ).rejects.toThrow('global')
  })

  test("with several plugins, the root's verifyProof says to use the scope's", async () => {
    const app = fastify()
    for (const prefix of ['/a', '/b']) {
      const routes = async (scope) => {
        await scope.register(forFastify.dpop, { verifyToken, allowBearer: true, global: false })
        scope.post('/scope', (request) => scope.dpop.verifyProof(request))
        scope.post('/root', (request) => app.dpop.verifyProof(request))
      }
      await app.register(routes, { prefix })
    }
    expect((await app.inject({ method: 'POST', url: '/b/scope' })).json().ok).toBe(true)
    expect((await app.inject({ method: 'POST', url: '/b/root' })).json().message).toContain(
      'scope.dpop.verifyProof',
    )
  })
})
