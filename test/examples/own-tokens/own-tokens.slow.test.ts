// examples/own-tokens, the login samples of the frameworks' pages, and the snippets of docs/own-tokens.md.
import { execFile } from 'node:child_process'
import { createServer, request as httpRequest } from 'node:http'
import { promisify } from 'node:util'
import { redisReplayStore, redisRevocationList } from '@dpop-guard/redis'
import { createTestClient } from '@dpop-guard/testing'
import { generateKeyPair } from 'dpop'
import jwt from 'jsonwebtoken'
import { createClient } from 'redis'
import { describe, expect, test } from 'vitest'
import { createDpopFetch } from '../../../examples/client/dpop-fetch.mjs'
import { createApp } from '../../../examples/own-tokens/app.ts'
import { createApp as createFastifyApp } from '../../../examples/own-tokens/fastify.ts'
import { createApp as createKoaApp } from '../../../examples/own-tokens/koa.ts'
import { file, run } from '../../cli/run.ts'
import { listen, send } from '../../support/http.ts'
import { host, open, program as redisServer, startPrimary } from '../../support/redis.ts'
import { clientKey, makeProof, SECRET } from '../../support/signing.ts'
import { json, LOGIN, serve, serveSample, settings, snippet } from './support.ts'

/** Does what the guide says to do with the command. */
async function expectToPassCheck(url) {
  const key = ['--key-file', file(clientKey.pem)]
  const login = await run(['request', `${url}/login`, ...key, '-d', JSON.stringify(LOGIN)])
  expect(login.code, login.all).toBe(0)
  const { code, all } = await run(['check', `${url}/me`, ...key, '--token-file', file(login.stdout)])
  expect(code, all).toBe(0)
  return all
}

test("the example's own tests pass", async () => {
  const flags = ['--import', 'tsx', '--test', '--test-reporter=tap', 'app.test.ts']
  const { stdout } = await promisify(execFile)(process.execPath, flags, { cwd: 'examples/own-tokens' })
  expect(stdout).toContain('# pass 7\n# fail 0\n')
})

test.for([
  ['Express', createApp],
  ['Koa', createKoaApp],
  ['Fastify', createFastifyApp],
])(
  'the example for %s passes check, and gives no token without a password and a proof',
  async ([, create]) => {
    const url = await serve(await create(settings))
    await expectToPassCheck(url)
    const client = createTestClient({ publicUrl: url })
    const refusals = [
      await fetch(`${url}/login`, json(LOGIN)),
      await client.fetch(`${url}/login`, json({ ...LOGIN, password: 'wrong' })),
      await client.fetch(`${url}/login`, { method: 'POST' }),
    ]
    expect(
      await Promise.all(refusals.map(async (answer) => [answer.status, (await answer.json()).error])),
    ).toEqual([
      [400, 'invalid_dpop_proof'],
      [400, 'invalid_grant'],
      [400, 'invalid_grant'],
    ])
  },
)

test("the example's refresh route answers 503 while the revocation list is down", async () => {
  const revocations = { isRevoked: () => Promise.reject(new Error('Redis is down')) }
  const url = await serve(createApp({ ...settings, revocations }))
  const client = createTestClient({ publicUrl: url })
  const { refreshToken } = await (await client.fetch(`${url}/login`, json(LOGIN))).json()
  expect((await client.fetch(`${url}/refresh`, json({ refreshToken }))).status).toBe(503)
})

test("the example's logout route answers 503 if the revocation cannot be stored", async () => {
  const revocations = { isRevoked: () => false, revoke: () => Promise.reject(new Error('Redis is down')) }
  const url = await serve(createApp({ ...settings, revocations }))
  const client = createTestClient({ publicUrl: url })
  const { accessToken } = await (await client.fetch(`${url}/login`, json(LOGIN))).json()
  expect((await client.withToken(accessToken).fetch(`${url}/logout`, { method: 'POST' })).status).toBe(503)
})

describe('the guide', () => {
  const toBearer = `((req) => { ${snippet('x-access-token')} })`
  const ADDITIONS = {
    Express: ['const app = express()', `.use((req, _res, next) => { ${toBearer}(req); next() })`],
    Koa: ['new Koa()', `.use((ctx, next) => { ${toBearer}(ctx.req); return next() })`],
    Fastify: ['Fastify()', `.addHook('onRequest', async (request) => ${toBearer}(request.raw))`],
  }

  test.for(Object.keys(ADDITIONS))(
    'gives an app for %s that passes check, and still serves old clients',
    async (name) => {
      const [app, rewrite] = ADDITIONS[name]
      const url = await serveSample(name, {
        'allowBearer: true,': `allowBearer: true, ${snippet('claims.type').replace("=== 'access'", "!== 'reset'")},`,
        [app]: app + rewrite,
      })
      await expectToPassCheck(url)
      expect((await fetch(`${url}/login`, json({ ...LOGIN, password: 'wrong' }))).status).toBe(401)

      const logIn = async (call) => (await (await call(`${url}/login`, json(LOGIN))).json()).token
      const statuses = (token) =>
        Promise.all(
          [
            { authorization: `Bearer ${token}` },
            { authorization: `Token ${token}` },
            { 'x-access-token': token },
          ].map(async (headers) => (await send(url, { path: '/me', headers })).status),
        )
      expect(await statuses(await logIn(fetch))).toEqual([200, 200, 200])
      expect(await statuses(await logIn(createTestClient({ publicUrl: url }).fetch))).toEqual([401, 401, 401])
      expect(await statuses(jwt.sign({ sub: 'ada', type: 'reset' }, SECRET))).toEqual([401, 401, 401])
      expect(await statuses(jwt.sign({ sub: 'ada' }, SECRET, { expiresIn: -60 }))).toEqual([401, 401, 401])
    },
  )

  test("has a cure for an object as sub, and keeps the app's own error body", async () => {
    const url = await serveSample('Express', {
      'sub: user.id': 'sub: user',
      "jwt.verify(token, key, { algorithms: ['HS256'] }),": `
        ((claims) => ({ ...claims, sub: claims.sub.id, user: claims.sub }))(jwt.verify(token, key)),
        errors: 'forward',`,
      'void (': 'app.use((error, _req, res, _next) => res.status(error.status).json({ mine: true }))\nvoid (',
    })
    await expectToPassCheck(url)
    expect(await send(url, { path: '/me' })).toMatchObject({ status: 401, body: { mine: true } })
  })
})

describe.skipIf(!redisServer)('on two instances with Redis and nonces', () => {
  /** `url` is a load balancer that takes the instances in turn. `calls` fills with what it has passed on. */
  async function startInstances() {
    const port = await startPrimary()
    const instances = []
    const calls = []
    let turn = 0
    const balancer = createServer((req, res) => {
      const { method, url, headers } = req
      const forwarded = httpRequest(instances[turn++ % 2] + url, { method, headers }, (answer) => {
        calls.push(`${url} ${answer.statusCode}`)
        answer.pipe(res.writeHead(answer.statusCode, answer.headers))
      })
      req.pipe(forwarded)
    })
    const url = await listen(balancer)
    while (instances.length < 2) {
      const redis = await open(createClient({ socket: { host, port } }))
      const stores = { replay: redisReplayStore(redis), revocations: redisRevocationList(redis) }
      const nonce = { secrets: [`nonces ${SECRET}`] }
      instances.push(await serve(createApp({ ...settings, ...stores, publicUrl: url, nonce })))
    }
    return { url, instances, calls }
  }

  test('a client logs in, calls, refreshes and logs out, with at most one retry each', async () => {
    const { url, calls } = await startInstances()
    const client = { origin: url, keyPair: await generateKeyPair('ES256') }
    const withProof = createDpopFetch(client)
    let { accessToken, refreshToken } = await (await withProof('/login', json(LOGIN))).json()
    const api = createDpopFetch({ ...client, getAccessToken: () => accessToken })
    const getTwice = async () => [(await api('/me')).status, (await api('/me')).status]

    expect(await getTwice()).toEqual([200, 200])
    accessToken = (await (await withProof('/refresh', json({ refreshToken }))).json()).accessToken
    expect((await api('/logout', { method: 'POST' })).status).toBe(204)
    expect(calls.join(', ')).toBe(
      '/login 400, /login 200, /me 401, /me 200, /me 200, /refresh 400, /refresh 200, /logout 401, /logout 204',
    )
    expect(await getTwice()).toEqual([401, 401])
    for (const _instance of [1, 2]) {
      expect(await (await withProof('/refresh', json({ refreshToken }))).json()).toEqual({
        error: 'invalid_grant',
      })
    }
  })

  test("a login's proof is accepted once", async () => {
    const { url, instances } = await startInstances()
    const logIn = (instance, dpop) =>
      send(instance, { method: 'POST', path: '/login', headers: { dpop }, body: LOGIN })
    const sign = (nonce) => makeProof(undefined, { htm: 'POST', htu: `${url}/login`, nonce })
    const proof = sign((await logIn(instances[0], sign())).headers['dpop-nonce'])
    expect((await logIn(instances[1], proof)).status).toBe(200)
    expect((await logIn(instances[0], proof)).body.error).toBe('invalid_dpop_proof')
  })

  test('it passes check', async () => {
    expect(await expectToPassCheck((await startInstances()).url)).toMatch(
      /^passed +Nonce on new connections/m,
    )
  })
})
