import dpop from '@dpop-guard/fastify'
import fastify5 from 'fastify'
import fastify4 from 'fastify4'
import { describe, expect, test, vi } from 'vitest'
import { API, credentials, makeToken, trusting } from '../support/signing.ts'

const admin = { scopes: ['admin'] }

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
