import { createServer } from 'node:http'
import { createServer as createTlsServer } from 'node:https'
import { Readable } from 'node:stream'
import { dpop } from '@dpop-guard/express'
import { dpop as koaDpop } from '@dpop-guard/koa'
import { memoryReplayStore } from '@dpop-guard/verifier'
import Router from '@koa/router'
import express from 'express'
import { auth } from 'express-oauth2-jwt-bearer'
import { decodeJwt, decodeProtectedHeader } from 'jose'
import Koa from 'koa'
import { describe, expect, test } from 'vitest'
import { WebSocketServer } from 'ws'
import { makeCertificate, openssl } from '../support/certificates.ts'
import { FRAMEWORKS, LATEST, serve } from '../support/frameworks.ts'
import { listen } from '../support/http.ts'
import { API, clientKey, makeToken, SECRET, thumbprint, trusting } from '../support/signing.ts'
import { flawedApi } from './flawed.ts'
import { closedPort, file, own, record, run, sharedIssuer } from './run.ts'

const issuer = sharedIssuer()
const [EXPRESS] = LATEST
const REPLAYS = ['Replay, in turn', 'Replay, all at once']

async function check(url, flags = own(), env = {}) {
  const result = await run(['check', `${url}/orders`, '--json', ...flags], { env })
  const { ok, checks } = JSON.parse(result.stdout)
  expect(ok).toBe(result.code === 0)
  return {
    ...result,
    checks,
    failed: checks.filter((row) => !row.ok).map(({ name }) => name),
    skipped: checks.filter((row) => row.detail.startsWith('skipped')).map(({ name }) => name),
    detail: (name) => checks.find((row) => row.name === name).detail,
  }
}

/** Our middleware, behind something that sees each request first. */
async function behind(front, ...instances) {
  const apps = await Promise.all(instances.map((options) => EXPRESS.build([{ ...trusting, ...options }], {})))
  return listen(createServer((req, res) => front(req, res, apps)))
}

function cluster(...instances) {
  let turn = 0
  return behind((req, res, apps) => apps[turn++ % apps.length](req, res), ...instances)
}

describe('our adapters', () => {
  test.for(FRAMEWORKS)(
    '$name passes, and skips only the rows for nonces and CORS, which are off',
    async (framework) => {
      const api = await serve(framework, issuer.options)
      const { code, failed, skipped, checks } = await check(api.url, [], issuer.env)
      expect({ code, failed }).toEqual({ code: 0, failed: [] })
      expect(skipped).toEqual(['Made-up nonce', 'Nonce on new connections', 'CORS'])
      for (const row of checks) expect(Object.keys(row)).toEqual(['name', 'ok', 'detail'])
    },
  )

  test('with nonces every row passes, and each request is refused for the reason that it tests', async () => {
    const api = await serve(EXPRESS, { ...issuer.options, nonce: true }, { cors: true })
    const { code, skipped } = await check(api.url, [], issuer.env)
    expect({ code, skipped }).toEqual({ code: 0, skipped: [] })
    expect(new Set(api.events.map(({ reason }) => reason))).toEqual(
      new Set([
        undefined,
        ...`nonce_missing credentials_missing bound_token_as_bearer proof_missing token_key_mismatch nonce_invalid
          proof_signature_invalid token_signature_invalid proof_htu_mismatch proof_htm_mismatch proof_ath_mismatch
          proof_replayed proof_alg_not_allowed proof_key_private token_audience_mismatch`.split(/\s+/),
      ]),
    )
  })

  test.for([
    ['/', []],
    ['/orders', ['']],
    ['/orders/7/', ['/orders']],
  ])('at %s they pass, and the proofs for a parent path name %j', async ([path, parents]) => {
    const named = new Set()
    const url = await behind((req, res, [app]) => {
      if (req.headers.dpop) named.add(decodeJwt(req.headers.dpop).htu)
      app(req, res)
    }, {})
    expect((await run(['check', url + path, ...own()])).code).toBe(0)
    const shorter = [...named].filter((htu) => htu !== url + path && (url + path).startsWith(htu))
    expect(shorter).toEqual(parents.map((parent) => url + parent))
  })

  test('an optional route fails one row, and is not told to add the middleware', async () => {
    const { failed, detail } = await check((await serve(EXPRESS, { optional: true })).url)
    expect(failed).toEqual(['No credentials'])
    expect(detail('No credentials')).toContain('check a route that requires one')
    expect((await check((await record()).url)).detail('No credentials')).toContain('Put the DPoP middleware')
  })

  test('trustHost with no proxy in front fails the Host row', async () => {
    const api = await serve(EXPRESS, { trustHost: true })
    expect((await check(api.url)).failed).toEqual(['Wrong Host'])
  })

  test.skipIf(!openssl)('over TLS a wrong Host does not change the name that is verified', async () => {
    const { key, cert } = makeCertificate('api')
    const api = await serve(
      EXPRESS,
      {},
      { protocol: 'https', server: (app) => createTlsServer({ key, cert }, app) },
    )
    expect((await check(api.url, own(), { NODE_EXTRA_CA_CERTS: file(cert) })).code).toBe(0)
    expect(await check(api.url)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('NODE_EXTRA_CA_CERTS'),
    })
  })
})

describe('other APIs', () => {
  test('express-oauth2-jwt-bearer fails for replays and for Host', async () => {
    const app = express().set('env', 'test')
    app.use(auth({ issuerBaseURL: issuer.url, audience: API, dpop: { enabled: true, required: true } }))
    app.use((_req, res) => res.end())
    const { code, failed, detail } = await check(await listen(createServer(app)), [], issuer.env)
    expect({ code, failed }).toEqual({ code: 1, failed: ['Wrong Host', ...REPLAYS] })
    expect(detail(REPLAYS[0])).toMatch(/10 times of 10.*Optional in RFC 9449.*Fix: Remember/)
  })

  test('express-oauth2-jwt-bearer with DPoP off is told to turn it on', async () => {
    const app = express().set('env', 'test')
    app.use(auth({ issuerBaseURL: issuer.url, audience: API, dpop: { enabled: false } }))
    const { detail } = await check(await listen(createServer(app)), [], issuer.env)
    expect(detail('Honest request')).toContain('Its challenge does not offer DPoP')
  })

  test('a 400 with a Bearer challenge means that DPoP is off', async () => {
    const headers = { 'www-authenticate': 'Bearer error="invalid_request"' }
    const { detail } = await check((await record((_req, res) => res.writeHead(400, headers).end())).url)
    expect(detail('Honest request')).toContain('Its challenge does not offer DPoP')
  })

  test.for([
    ['for anyone is not a DPoP fault', () => true, [], 'not a DPoP fault'],
    ['only with credentials is a fault', ({ dpop }) => dpop, ['Wrong Host'], 'must get a 4xx'],
  ])('a 500 to a foreign X-Forwarded-Host %s', async ([, crashes, rows, said]) => {
    const front = (req, res, [app]) =>
      req.headers['x-forwarded-host'] && crashes(req.headers) ? res.writeHead(500).end() : app(req, res)
    const { failed, detail } = await check(await behind(front, {}))
    expect(failed).toEqual(rows)
    expect(detail('Wrong Host')).toContain(said)
  })

  test('a HEAD that gets no answer skips its row, and the check goes on', async () => {
    const front = (req, res, [app]) => req.method === 'HEAD' || app(req, res)
    const { code, skipped } = await check(await behind(front, {}), [...own(), '--timeout', '3'])
    expect({ code, skipped }).toEqual({ code: 0, skipped: expect.arrayContaining(['Another method']) })
  })

  test('a server with no HEAD passes', async () => {
    const front = (req, res, [app]) => (req.method === 'HEAD' ? res.writeHead(501).end() : app(req, res))
    expect((await check(await behind(front, {}))).failed).toEqual([])
  })

  test("no API is sent the user's private key", async () => {
    const api = await record()
    await check(api.url)
    const sent = api.requests.flatMap(
      ({ headers }) => (headers.dpop && decodeProtectedHeader(headers.dpop).jwk.d) ?? [],
    )
    expect(sent).toHaveLength(1)
    expect(sent).not.toContain(clientKey.privateKey.export({ format: 'jwk' }).d)
  })

  test('an open API passes nothing but the honest request, and gets only a preflight and a bounded number of GETs', async () => {
    const api = await record()
    const { code, checks, failed, skipped } = await check(api.url)
    expect(code).toBe(1)
    expect([...failed, ...skipped]).toHaveLength(checks.length - 1)
    expect(failed).toHaveLength(14)
    expect(new Set(api.requests.map(({ method, url }) => `${method} ${url}`))).toEqual(
      new Set(['GET /orders', 'OPTIONS /orders']),
    )
    expect(api.requests.length).toBeLessThan(55)
    expect(api.requests.every(({ headers }) => headers.connection === 'close' || headers.upgrade)).toBe(true)
  })

  test('an API that refuses everyone stops the check at once, with the cause', async () => {
    const api = await serve(EXPRESS, { audience: 'orders' })
    const { code, checks } = await check(api.url)
    expect(code).toBe(1)
    expect(checks).toEqual([
      { name: 'Honest request', ok: false, detail: expect.stringMatching(/another audience.*aud/) },
    ])
    expect(api.events).toHaveLength(1)
  })

  test('an API that turns to refusing everyone does not pass', async () => {
    const api = await record((_req, res) =>
      res.writeHead(api.requests.length > 1 ? 401 : 200, { 'www-authenticate': 'DPoP' }).end(),
    )
    expect((await check(api.url)).failed).toEqual(REPLAYS)
  })

  test('a rate limit is not mistaken for a refusal', async () => {
    const api = await record((_req, res) => res.writeHead(api.requests.length > 1 ? 429 : 200).end())
    const { checks } = await check(api.url)
    expect(checks.filter(({ detail }) => detail.startsWith('not tested'))).toHaveLength(checks.length - 4)
  })

  test('an endless body is not read', async () => {
    const api = await record((_req, res) => res.writeHead(200).write('data: '))
    expect((await check(api.url)).code).toBe(1)
  })
})

describe('the audience', () => {
  const ROW = 'Another audience'

  /** An issuer that gives what `tokenFor` returns, or else refuses. */
  async function issuerThatGives(tokenFor) {
    const server = await record((req, res) => {
      res.setHeader('content-type', 'application/json')
      if (req.url !== '/token')
        return res.end(JSON.stringify({ issuer: server.url, token_endpoint: `${server.url}/token` }))
      const audience = new URLSearchParams(String(server.requests.at(-1).body)).get('audience')
      const access_token = tokenFor(audience, {
        jkt: thumbprint(decodeProtectedHeader(req.headers.dpop).jwk),
      })
      if (!access_token) return res.writeHead(400).end('{"error":"invalid_target"}')
      res.end(JSON.stringify({ access_token, token_type: 'DPoP' }))
    })
    return ['--issuer', server.url, '--audience', API]
  }

  test("is skipped with the user's own token, and no issuer is called", async () => {
    const unused = await record()
    const { skipped } = await check((await serve(EXPRESS)).url, own(), { DPOP_ISSUER: unused.url })
    expect(skipped).toContain(ROW)
    expect(unused.requests).toEqual([])
  })

  test('fails an API that checks none', async () => {
    const flags = await issuerThatGives((aud, cnf) => makeToken({ aud, cnf }))
    const { failed, detail } = await check((await flawedApi('has none')).url, flags)
    expect(failed).toEqual([ROW])
    expect(detail(ROW)).toMatch(/accepted a token for another audience.*Fix: Require/)
  })

  test.for([
    ['refuses another', (aud, cnf) => aud === API && makeToken({ cnf })],
    ['ignores the one that is asked for', (_aud, cnf) => makeToken({ cnf })],
    ["adds the API's to it", (aud, cnf) => makeToken({ aud: [aud, API], cnf })],
  ])('is skipped if the issuer %s', async ([, tokenFor]) => {
    const { code, skipped } = await check((await serve(EXPRESS)).url, await issuerThatGives(tokenFor))
    expect({ code, skipped }).toEqual({ code: 0, skipped: expect.arrayContaining([ROW]) })
  })

  test('is skipped if an opaque token is accepted, as its audience is unknown', async () => {
    const { detail } = await check((await record()).url, await issuerThatGives(() => 'an-opaque-token'))
    expect(detail(ROW)).toMatch(/^skipped: accepted an opaque token/)
  })
})

describe('other spellings of the path', () => {
  const ROW = 'Other path spellings'
  const orders = (ctx) => {
    ctx.body = { orders: [] }
  }
  const RENDER_TIMES = (function* () {
    for (;;) yield* [1, 3, 3]
  })()
  const CATCH_ALLS = {
    'no catch-all': undefined,
    'a catch-all page': () => '<!doctype html><p>The app',
    'a catch-all page that repeats the path': (ctx) => `<!doctype html><p>${ctx.path}`,
    'a catch-all in JSON': () => ({ message: 'Nothing is here' }),
    'a catch-all in JSON that repeats the path': (ctx) => ({ missing: ctx.path }),
    "a catch-all in JSON of nearly the route's length": () => ({ missing: 1234 }),
    'a catch-all page whose length varies': () =>
      `<!doctype html><p>Made in ${'1'.repeat(RENDER_TIMES.next().value)} ms`,
  }

  async function koaApi(routerOptions, catchAll, handler = orders) {
    const router = new Router({ prefix: '/api', ...routerOptions })
      .use(koaDpop(trusting))
      .get('/orders', handler)
    const app = new Koa().use(router.routes()).on('error', () => {})
    if (catchAll) app.use((ctx) => Object.assign(ctx, { body: catchAll(ctx) }))
    return `${await listen(createServer(app.callback()))}/api`
  }

  test.for(Object.keys(CATCH_ALLS))(
    "find the route that @koa/router's prefix leaves open, beside %s",
    async (name) => {
      const { failed, detail } = await check(await koaApi({}, CATCH_ALLS[name]))
      expect(failed).toEqual([ROW])
      expect(detail(ROW)).toMatch(/answered 200 to \/API\/orders with no token.*sensitive: true/)
    },
  )

  test.for(Object.keys(CATCH_ALLS))('find nothing in a case-sensitive router, beside %s', async (name) => {
    expect((await check(await koaApi({ sensitive: true }, CATCH_ALLS[name]))).failed).toEqual([])
  })

  test('are not called closed if neither the route nor the catch-all page gives its length', async () => {
    const stream = (ctx) => {
      ctx.type = 'html'
      return Readable.from([ctx.path])
    }
    const handler = (ctx) => Object.assign(ctx, { body: stream(ctx) })
    const { detail } = await check(await koaApi({}, stream, handler))
    expect(detail(ROW)).toMatch(/^skipped.*cannot tell/)
  })

  test('find an open route that a made-up name reaches too', async () => {
    const user = (req, res) => res.json({ name: req.params.name })
    const app = express()
      .set('strict routing', true)
      .get('/:name/', user)
      .get('/:name', dpop(trusting), user)
      .use((_req, res) => res.send('The app'))
    const { detail } = await check(await listen(createServer(app)))
    expect(detail(ROW)).toMatch(/answered 200 to \/orders\/ with no token/)
  })

  test('are not called closed if such a route answers an anonymous caller differently', async () => {
    const user = (req, res) => res.json({ user: req.dpop?.subject })
    const app = express()
      .set('strict routing', true)
      .get('/:name/', user)
      .use(dpop(trusting))
      .get('/:name', user)
    const { detail } = await check(await listen(createServer(app)))
    expect(detail(ROW)).toMatch(/^skipped.*cannot tell the answer to \/orders\//)
  })

  test('find nothing beside a public route that answers any name as the guarded one does', async () => {
    const page = (_req, res) => res.send('The app')
    const app = express().get('/orders', dpop(trusting), page).get('/:page', page)
    expect((await check(await listen(createServer(app)))).failed).toEqual([])
  })

  test('find an open route whose handler throws for want of a user', async () => {
    const handler = (ctx) => Object.assign(ctx, { body: ctx.state.dpop.subject })
    const { detail } = await check(await koaApi({}, undefined, handler))
    expect(detail(ROW)).toMatch(/answered 500 to \/API\/orders.*sensitive: true/)
  })

  test.for(['/ORDERS', '/orders/', '/%6Frders'])(
    'find %s, with the query and no credentials',
    async (open) => {
      const front = (req, res, [app]) => {
        if (req.url !== `${open}?page=2`) return app(req, res)
        res.writeHead(req.headers.authorization || req.headers.dpop ? 400 : 200).end()
      }
      const { stdout } = await run(['check', `${await behind(front, {})}/orders?page=2`, ...own()])
      expect(stdout.match(/^failed.*/gm)).toEqual([expect.stringContaining(`answered 200 to ${open} with`)])
    },
  )

  test.for([
    ['hangs up', (res) => res.destroy()],
    ['answers 502', (res) => res.writeHead(502).end()],
    ['redirects', (res) => res.writeHead(308, { location: '/orders' }).end()],
  ])('find nothing if a proxy %s for an unknown path', async ([, unknown]) => {
    const front = (req, res, [app]) => (req.url === '/orders' ? app(req, res) : unknown(res))
    expect((await check(await behind(front, {}))).failed).toEqual([])
  })
})

describe('a WebSocket upgrade', () => {
  const ROW = 'WebSocket upgrade'
  const withServer = (attach) =>
    serve(
      EXPRESS,
      {},
      {
        server: (app) => {
          const server = createServer(app)
          attach(server)
          return server
        },
      },
    )

  test.for(['GET', 'POST'])('that ws takes past the middleware fails, on a %s route', async (method) => {
    const api = await withServer((server) => new WebSocketServer({ server }))
    const { failed, detail } = await check(api.url, [...own(), '-X', method])
    expect(failed).toEqual([ROW])
    expect(detail(ROW)).toMatch(/accepted an upgrade with no token.*upgrade listener/)
  })

  test.for([
    ['closes', (ws) => ws.close(4401), []],
    ['drops', (ws) => ws.terminate(), []],
    ['greets', (ws) => ws.send('hello'), [ROW]],
  ])('that the server accepts and then %s fails only if it stays open', async ([, onConnection, rows]) => {
    const api = await withServer((server) => new WebSocketServer({ server }).on('connection', onConnection))
    expect((await check(api.url)).failed).toEqual(rows)
  })

  test.for([
    ['is refused', (socket) => socket.end('HTTP/1.1 401 Unauthorized\r\n\r\n'), /^refused with 401/],
    ['is hung up on', (socket) => socket.destroy(), /^refused by closing/],
    ['gets a 502', (socket) => socket.end('HTTP/1.1 502 Bad Gateway\r\n\r\n'), /^skipped/],
    ['gets no answer', (socket) => socket.resume().on('end', () => socket.destroy()), /^skipped/],
  ])('that %s is no fault', async ([, respond, said]) => {
    const api = await withServer((server) =>
      server.on('upgrade', (_req, socket) => respond(socket.on('error', () => {}))),
    )
    const { code, detail } = await check(api.url, [...own(), '--timeout', '3'])
    expect({ code, detail: detail(ROW) }).toEqual({ code: 0, detail: expect.stringMatching(said) })
  })
})

describe('a route that takes no GET', () => {
  const BODY = '{"jsonrpc":"2.0","id":1,"method":"ping"}'

  async function postOnly(handler) {
    const app = express().post('/orders', dpop(trusting), express.json(), handler)
    return listen(createServer(app))
  }

  test('is checked with -d, and its handler runs four times', async () => {
    const bodies = []
    const url = await postOnly((req, res) => res.json(bodies.push(req.body)))
    expect((await check(url)).detail('Honest request')).toMatch(/404.*-X, -d/)
    expect((await check(url, [...own(), '-d', BODY])).failed).toEqual([])
    expect(bodies).toEqual(Array(4).fill(JSON.parse(BODY)))
  })

  test.for(['POST', 'PUT', 'HEAD'])('fails for %s if it ignores htm', async (method) => {
    const { failed, detail } = await check((await flawedApi('ignores htm')).url, [...own(), '-X', method])
    expect(failed).toEqual(['Another method'])
    expect(detail('Another method')).toContain('accepted a proof for GET')
  })

  test('stops the check if it works only once, as its 409 would look like a refusal', async () => {
    let calls = 0
    const url = await postOnly((_req, res) => res.sendStatus(calls++ === 0 ? 201 : 409))
    const { checks } = await check(url, [...own(), '-X', 'POST'])
    expect(checks).toEqual([
      { name: 'Honest request', ok: false, detail: expect.stringMatching(/once.*409.*each time/) },
    ])
  })
})

describe('a cluster', () => {
  test('with memory stores fails, and the fix is to share one', async () => {
    const { failed, detail } = await check(await cluster({}, {}))
    expect(failed).toEqual(REPLAYS)
    expect(detail(REPLAYS[0])).toMatch(/2 times of 10.*one replay store/)
  })

  test('with one store and one nonce secret passes', async () => {
    const shared = { replay: memoryReplayStore(), nonce: { secrets: [SECRET] } }
    expect(await check(await cluster(shared, shared))).toMatchObject({
      code: 0,
      skipped: ['Another audience', 'CORS'],
    })
  })

  test('with two nonce secrets is told to share one', async () => {
    const { code, detail } = await check(await cluster({ nonce: { secrets: [SECRET] } }, { nonce: true }))
    expect(code).toBe(1)
    expect(detail('Honest request')).toContain('one nonce secret')
  })

  test.for([
    ['hangs up', (res) => res.destroy()],
    ['shows a default page', (res) => res.end('Welcome')],
    ['answers 503', (res) => res.writeHead(503).end()],
  ])('behind a proxy that %s for an unknown host passes', async ([, unknown]) => {
    const front = (req, res, [app]) => (req.headers.host.startsWith('127.') ? app(req, res) : unknown(res))
    expect((await check(await behind(front, {}))).failed).toEqual([])
  })
})

describe('an API with one flaw fails just the rows for it', () => {
  test.for([
    ['has none', []],
    ['has none', [], { nonces: true }],
    ['is open without a token', ['No credentials']],
    ['lets any upgrade past', ['WebSocket upgrade']],
    ['takes Bearer', ['Token as Bearer']],
    ['takes Bearer with any proof', ['Token as Bearer']],
    ['takes Bearer with any proof', ['Token as Bearer'], { nonces: true }],
    ["takes Bearer with its owner's proof", ['Token as Bearer']],
    ['takes a private jwk', ['Private key in jwk']],
    ['takes a private jwk', ['Private key in jwk'], { nonces: true }],
    ['takes every request for a GET', ['Another method']],
    ['takes every request for a GET', ['Another method'], { nonces: true }],
    ['takes alg none', ['Forged proof']],
    ['takes a prefix', ['Another URL']],
    ['takes a future iat', ['Old proof']],
    ['needs no proof', ['No proof']],
    ['takes any key', ['Another key']],
    ['takes any key', ['Another key'], { nonces: true }],
    ['trusts any proof', ['Forged proof', 'Private key in jwk']],
    ['trusts any token', ['Forged token']],
    ['crashes on a bad signature', ['Forged proof', 'Forged token', 'Private key in jwk']],
    ['ignores the path', ['Another URL']],
    ['ignores the origin', ['Another URL', 'Wrong Host']],
    ['ignores htm', ['Another method']],
    ['ignores ath', ['Another token hash']],
    ['needs no ath', ['Another token hash']],
    ['ignores iat', ['Old proof']],
    ['trusts Host', ['Wrong Host']],
    ['trusts X-Forwarded-Host', ['Wrong Host']],
    ['has no store', REPLAYS],
    ['reads and then writes', ['Replay, all at once']],
    ['takes any nonce', ['Made-up nonce'], { nonces: true }],
    ['has two nonce secrets', ['Nonce on new connections'], { nonces: true }],
    ['sends no challenge', ['Challenge']],
    ['breaks its challenge', ['Challenge']],
    ['offers only Bearer', ['Challenge']],
    ['refuses its preflight', ['CORS']],
    ['hides its headers', ['CORS']],
    ['hides its nonce', ['CORS'], { nonces: true }],
  ])('it %s: %j', async ([flaw, rows, options]) => {
    const { code, failed, detail } = await check((await flawedApi(flaw, options)).url)
    expect({ code, failed }).toEqual({ code: rows.length > 0 ? 1 : 0, failed: rows })
    for (const row of rows) expect(detail(row)).toContain('Fix: ')
  })
})

describe('the report', () => {
  test('is a table of passed, failed and skipped, with fixes and no token', async () => {
    const token = makeToken()
    const { stdout, all } = await run([
      'check',
      `${(await flawedApi('takes Bearer')).url}/orders`,
      ...own(token),
    ])
    expect(stdout).toMatch(/^passed +Honest request +accepted with 200$/m)
    expect(stdout).toMatch(/^failed +Token as Bearer +accepted .*\n +Fix: Refuse/m)
    expect(stdout).toMatch(/^skipped +Made-up nonce \* /m)
    expect(stdout).toMatch(/^18 passed, 1 failed, 3 skipped, in \d+ requests\.$/m)
    expect(all).not.toMatch(/eyJ/)
    expect(all).not.toContain('\x1b')
  })

  test('has colour on a terminal, unless NO_COLOR is set', async () => {
    const { url } = await record((_req, res) => res.writeHead(404).end())
    const args = ['check', url, ...own()]
    expect((await run(args, { terminal: true })).stdout).toContain('\x1b[31mfailed')
    expect((await run(args, { terminal: true, env: { NO_COLOR: '1' } })).stdout).not.toContain('\x1b')
  })

  test('is still JSON when the API is down, with exit code 2', async () => {
    expect(await check(await closedPort())).toMatchObject({ code: 2, failed: ['Honest request'] })
  })

  test('names the row at which the API went away', async () => {
    const api = await record((req, res) => (req.headers.authorization ? res.end() : res.destroy()))
    expect(await check(api.url)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('at "No credentials"'),
    })
  })
})
