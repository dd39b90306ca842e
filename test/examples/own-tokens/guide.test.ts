// The snippets of docs/own-tokens.md, put into the login samples of the frameworks' pages.
import assert from 'node:assert/strict'
import { dpop, requires } from '@dpop-guard/fastify'
import { createTestClient } from '@dpop-guard/testing'
import { memoryRevocationList } from '@dpop-guard/verifier'
import fastifyJwt from '@fastify/jwt'
import Fastify from 'fastify'
import fastifyJwt9 from 'fastify-jwt9'
import jwt from 'jsonwebtoken'
import request from 'supertest'
import { describe, expect, test, vi } from 'vitest'
import { createApp } from '../../../examples/own-tokens/app.ts'
import { createApp as createKoaApp } from '../../../examples/own-tokens/koa.ts'
import { sampleOf } from '../../support/samples.ts'
import { SECRET } from '../../support/signing.ts'
import { json, LOGIN, serve, serveSample, settings, snippet } from './support.ts'

const AsyncFunction = (async () => {}).constructor
/** Runs code with these variables in scope. */
const evaluate = (code, scope) => AsyncFunction(...Object.keys(scope), code)(...Object.values(scope))

test('the guide binds the tokens of a refresh and of a guarded route, if the old one was bound', async () => {
  const routes = `
      const verifyRefreshToken = (token) => jwt.verify(token, secret)
      app.post('/refresh', express.json(), async (req, res) => {
        ${snippet('verifyRefreshToken')}
        if (!proof.ok) return res.sendStatus(proof.error.status)
        res.json({ token: jwt.sign({ sub: claims.sub, cnf: proof.cnf }, secret) })
      })
      app.post('/user', guard, (req, res) => {
        ${snippet('cnf: claims.cnf')}
        res.json({ token })
      })
      app.post('/login'`
  const url = await serveSample('Express', { "app.post('/login'": routes })
  const owner = createTestClient({ publicUrl: url })
  const bound = jwt.sign({ sub: 'ada', cnf: { jkt: owner.jkt } }, SECRET)
  const unbound = jwt.sign({ sub: 'ada' }, SECRET)
  const outcome = async (call, path, init) => {
    const answer = await call(url + path, init)
    return answer.ok ? (jwt.decode((await answer.json()).token).cnf?.jkt ?? 'unbound') : answer.status
  }
  const refresh = (call, refreshToken) => outcome(call, '/refresh', json({ refreshToken }))

  expect(await refresh(owner.fetch, bound)).toBe(owner.jkt)
  expect(await refresh(createTestClient({ publicUrl: url }).fetch, bound)).toBe(400)
  expect(await refresh(fetch, bound)).toBe(400)
  expect(await refresh(fetch, unbound)).toBe('unbound')
  expect(await outcome(owner.withToken(bound).fetch, '/user', { method: 'POST' })).toBe(owner.jkt)
  const asBearer = { method: 'POST', headers: { authorization: `Bearer ${unbound}` } }
  expect(await outcome(fetch, '/user', asBearer)).toBe('unbound')
})

test('no sample starts with an empty secret', async () => {
  for (const name of ['Express', 'Koa', 'Fastify'])
    await expect(serveSample(name, { 'declare const secret: string': "const secret = ''" })).rejects.toThrow(
      'secret',
    )
  for (const create of [createApp, createKoaApp])
    expect(() => create({ ...settings, secret: '' })).toThrow('secret')
})

test('the sample test of a refresh token passes only if the route has dpopJkt', async () => {
  async function runSampleTest(verifyProof) {
    const route = `
      const verifyRefreshToken = (token) => jwt.verify(token, key)
      app.post('/refresh', express.json(), async (req, res) => {
        ${verifyProof}
        res.sendStatus(proof.ok ? 200 : proof.error.status)
      })
      app.post('/login'`
    const url = await serveSample('Express', { "app.post('/login'": route })
    const owner = createTestClient({ publicUrl: url })
    const refreshToken = jwt.sign({ sub: 'ada', cnf: { jkt: owner.jkt } }, SECRET)
    const scope = { assert, createTestClient, request, app: url, publicUrl: url, owner, refreshToken }
    await evaluate(snippet('thief'), scope)
  }
  const sound = snippet('verifyRefreshToken')
  await runSampleTest(sound)
  await expect(runSampleTest(sound.replace(/, \{ dpopJkt.*\}/, ''))).rejects.toThrow('200 !== 400')
})

test('a refresh token with a numeric sub and an issuer that ends in a slash is found on the list', async () => {
  const revocations = memoryRevocationList()
  const claims = jwt.decode(jwt.sign({ sub: 7, iss: 'https://app.example.com/' }, SECRET))
  const lookUp = () =>
    evaluate(`${snippet('isRevoked', 'docs/revocation.md')}return isRevoked`, { revocations, claims })
  expect(await lookUp()).toBe(false)
  await revocations.revoke({ issuer: claims.iss, subject: '7' })
  expect(await lookUp()).toBe(true)
})

test.for([
  ['9', fastifyJwt9],
  ['10', fastifyJwt],
])("with a key that is looked up, @fastify/jwt %s still checks the app's aud and iss", async ([, plugin]) => {
  const app = Fastify()
  const findKey = async ({ kid }) => (kid === 'current' ? SECRET : undefined)
  await app.register(plugin, {
    secret: async () => SECRET,
    verify: { allowedAud: 'orders', allowedIss: 'app' },
  })
  const options = await evaluate(`return { ${snippet('findKey', 'docs/fastify.md')} }`, { app, findKey })
  await app.register(dpop, { ...options, global: false, allowBearer: true })
  const url = await serve(app.get('/me', { onRequest: requires() }, async () => 'ok'))

  const call = async (token) =>
    (await fetch(`${url}/me`, { headers: { authorization: `Bearer ${token}` } })).status
  const sign = (changes) =>
    jwt.sign({ sub: 'ada' }, SECRET, {
      audience: 'orders',
      issuer: 'app',
      keyid: 'current',
      expiresIn: 60,
      ...changes,
    })
  expect(await call(sign())).toBe(200)
  for (const token of [
    sign({ audience: 'billing' }),
    sign({ issuer: 'other' }),
    sign({ keyid: 'old' }),
    'undefined',
  ])
    expect(await call(token)).toBe(401)
})

describe('a social login, with allowBearer and nonces', () => {
  async function logInAtProvider() {
    const routes = `
      const finishProviderLogin = async ({ query }) => ({ user: { id: 7 }, jkt: query.state })
      ${snippet('pendingLogins')}
      app.post('/login'`
    const url = await serveSample('Express', {
      'allowBearer: true,': `allowBearer: true, nonce: { secrets: ['${SECRET}'] },`,
      "app.post('/login'": routes,
    })
    const page = createTestClient({ publicUrl: url })
    const callback = await request(url).get(`/auth/callback?state=${page.jkt}`).expect(302)
    const [, code] = callback.headers.location.match(/^\/#code=([\w-]+)$/)
    return { url, page, trade: (call) => call(`${url}/auth/token`, json({ code })) }
  }

  test('gives a bound token for its code, once, and only to the key that began it', async () => {
    const { url, page, trade } = await logInAtProvider()
    expect((await trade(fetch)).status).toBe(400)
    expect((await trade(createTestClient({ publicUrl: url }).fetch)).status).toBe(400)
    const user = page.withToken((await (await trade(page.fetch)).json()).token)
    expect(await (await user.fetch(`${url}/me`)).json()).toEqual({ user: '7' })
    await request(url).get('/me').set(user.stolenAsBearer()).expect(401)
    expect(await (await trade(page.fetch)).json()).toEqual({ error: 'invalid_grant' })
  })

  test('gives no code to a login that began without a key', async () => {
    await request((await logInAtProvider()).url)
      .get('/auth/callback')
      .expect(400)
  })

  test('forgets its code after a minute', async () => {
    const timers = vi.spyOn(globalThis, 'setTimeout')
    const { page, trade } = await logInAtProvider()
    const [expire] = timers.mock.calls.find(([, delay]) => delay === 60_000)
    expire()
    expect(await (await trade(page.fetch)).json()).toEqual({ error: 'invalid_grant' })
  })
})

test('a client retries a login for a nonce behind the sample of a custom error body', async () => {
  const [handler] = sampleOf('docs/express.md', 'Your own error body').match(/const problem.*?\n}\n/s)
  const url = await serveSample('Express', {
    'import { dpop,': 'import { DpopError, dpop,',
    'allowBearer: true,': `errors: 'forward', nonce: { secrets: ['${SECRET}'] },`,
    'return res.status(proof.error.status).set(proof.error.headers).json(proof.error.body)':
      'throw proof.error',
    'void (': `${handler}app.use(problem)\nvoid (`,
  })
  expect(await (await fetch(`${url}/login`, json(LOGIN))).json()).toHaveProperty('title')
  expect((await createTestClient({ publicUrl: url }).fetch(`${url}/login`, json(LOGIN))).status).toBe(200)
})
