import { dpop as expressDpop, requires as expressRequires } from '@dpop-guard/express'
import { requires as koaRequires } from '@dpop-guard/koa'
import express from 'express'
import Koa from 'koa'
import supertest from 'supertest'
import { describe, expect, test, vi } from 'vitest'
import { credentials, trusting } from '../support/signing.ts'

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
