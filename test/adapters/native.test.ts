// What is particular to one framework.
import { dpop as expressDpop, requires as expressRequires } from '@dpop-guard/express'
import dpop from '@dpop-guard/fastify'
import { requires as koaRequires } from '@dpop-guard/koa'
import express from 'express'
import fastify5 from 'fastify'
import fastify4 from 'fastify4'
import Koa from 'koa'
import supertest from 'supertest'
import { describe, expect, test, vi } from 'vitest'
import { API, credentials, makeToken, trusting } from '../support/signing.ts'

const admin = { scopes: ['admin'] }

describe('requires()', () => {
  const get = (app, ...middleware) =>
    supertest(app.use(...middleware, (_req, res) => res.end())).get('/orders')
  const forge = (req, _res, next) => {
    req.dpop ??= { scheme: 'DPoP', claims: {}, scopes: [] }
    req.dpop.scopes.push('admin')
    req.dpop.claims.scope = 'admin'
    next()
  }

  test('with no dpop() before it, it fails closed and says so', async () => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
    const koa = supertest(new Koa().use(koaRequires(admin)).callback()).get('/')
    for (const { status, body } of [await get(express(), forge, expressRequires(admin)), await koa]) {
      expect([status, body.error_description]).toEqual([503, expect.stringContaining('mount dpop() first')])
    }
    expect(logged.mock.calls).toEqual([[expect.stringContaining('middleware_missing')]])
  })

  test('it believes neither a forged nor an altered Auth', async () => {
    const guarded = () =>
      get(express(), expressDpop({ ...trusting, optional: true }), forge, expressRequires(admin))
    expect((await guarded()).status).toBe(401)
    expect((await guarded().set(credentials())).status).toBe(403)
  })

  test('it stays closed if an error handler swallows the refusal of a second mount', async () => {
    vi.spyOn(console, 'error').mockImplementation(() => {})
    const second = expressDpop({ ...trusting, audience: 'other', errors: 'forward' })
    const swallow = (_error, _req, _res, next) => next()
    expect(
      (await get(express(), expressDpop(trusting), second, swallow, expressRequires({})).set(credentials()))
        .status,
    ).toBe(503)
  })

  test.for(
    [
      undefined,
      'admin',
      ['admin'],
      { Scopes: ['a'] },
      { scopes: undefined },
      { scopes: [] },
      { scopes: 'a' },
      { scopes: ['a b'] },
      { anyScope: ['"'] },
      { claims: {} },
      { claims: { a: undefined } },
      { claims: { a: [] } },
      { claims: { a: /x/ } },
      { check: true },
      { acr: [] },
      { maxAge: '60' },
      { maxAge: -1 },
      { bound: 'true' },
    ].map((value) => [value]),
  )('%j throws at start', ([requirements]) => {
    expect(() => expressRequires(requirements)).toThrow(/^dpop-guard: "requires/)
  })
})

test('Express: req.auth and req.user are left alone, and a rewritten URL does not count', async () => {
  const rewrite = (req, _res, next) => {
    req.url = '/rewritten'
    next()
  }
  const app = express().use(rewrite, expressDpop(trusting), (req, res) =>
    res.json(['auth' in req, 'user' in req]),
  )
  expect((await supertest(app).get('/orders').set(credentials())).body).toEqual([false, false])
})

describe.each([
  ['Fastify 4', fastify4],
  ['Fastify 5', fastify5],
])('%s', (_name, fastify) => {
  const caller = async (request) => ({ subject: request.dpop?.subject ?? null })

  test.for([
    [false, {}, [200, 200, 200]],
    [{ optional: true }, {}, [200, 'user-1', 401]],
    [{ optional: false }, { optional: true }, [401, 'user-1', 401]],
    [true, { optional: true }, [401, 'user-1', 401]],
    [undefined, { optional: true }, [200, 'user-1', 401]],
    [{ optional: true, ...admin }, {}, [401, 403, 401]],
  ])(
    'config.dpop %j with options %j answers no, good and bad credentials with %j',
    async ([config, options, expected]) => {
      const app = fastify()
      await app.register(dpop, { ...trusting, ...options })
      app.get('/orders', { config: { dpop: config } }, caller)
      const answers = []
      for (const headers of [{}, credentials(), credentials(makeToken({ exp: 1 }))]) {
        const response = await app.inject({ url: '/orders', headers })
        answers.push(response.json().subject ?? response.statusCode)
      }
      expect(answers).toEqual(expected)
    },
  )

  test('a route with requirements never reports an anonymous caller as let in', async () => {
    const onEvent = vi.fn()
    const app = fastify()
    await app.register(dpop, { ...trusting, onEvent })
    await app.get('/orders', { config: { dpop: { optional: true, ...admin } } }, caller).inject('/orders')
    expect(onEvent.mock.calls.map(([{ type }]) => type)).toEqual(['refused'])
  })

  test('routes are guarded when register is not awaited, and a misspelt one is closed', async () => {
    vi.spyOn(console, 'error').mockImplementation(() => {})
    const app = fastify()
    app.register(dpop, trusting)
    app.get('/open', caller)
    app.get('/orders', { config: { dpop: admin } }, caller)
    app.get('/typo', { config: { dpop: { scope: ['admin'] } } }, caller)
    const status = async (url, headers) => (await app.inject({ url, headers })).statusCode
    expect([await status('/open'), await status('/unknown'), await status('/orders', credentials())]).toEqual(
      [401, 401, 403],
    )
    expect(await status('/typo', credentials(makeToken(), { htu: `${API}/typo` }))).toBe(503)
  })

  test('the plugin guards its own scope only, and may be nested', async () => {
    const app = fastify().get('/health', caller)
    await app.register(async (outer) => {
      await outer.register(dpop, trusting)
      await outer.register(async (inner) => {
        await inner.register(dpop, trusting)
        inner.get('/orders', caller)
      })
    })
    expect((await app.inject('/health')).statusCode).toBe(200)
    expect((await app.inject({ url: '/orders', headers: credentials() })).json()).toEqual({
      subject: 'user-1',
    })
  })

  test('a route with config.dpop outside the scope is closed', async () => {
    vi.spyOn(console, 'error').mockImplementation(() => {})
    const guarded = { config: { dpop: { scopes: ['read'] } } }
    const app = fastify().get('/before', guarded, caller)
    app.register(async (scope) => scope.get('/sibling', guarded, caller))
    await app.register(async (scope) => {
      await scope.register(dpop, trusting)
      scope.get('/orders', guarded, caller)
    })
    app.get('/after', guarded, caller)
    for (const url of ['/before', '/sibling', '/after']) expect((await app.inject(url)).statusCode).toBe(503)
    expect((await app.inject({ url: '/orders', headers: credentials() })).statusCode).toBe(200)
  })

  test.for([{ config: { DPoP: admin } }, { dpop: admin }])('the route options %j throw', async (options) => {
    const app = fastify()
    await app.register(dpop, trusting)
    expect(() => app.get('/', options, caller)).toThrow('would be ignored')
  })

  test('the path is taken before rewriteUrl', async () => {
    const app = fastify({ rewriteUrl: () => '/rewritten' })
    await app.register(dpop, trusting)
    app.get('/rewritten', caller)
    expect((await app.inject({ url: '/orders', headers: credentials() })).statusCode).toBe(200)
  })
})
