// What is particular to Hono, in both of its majors.
import { createServer } from 'node:http'
import { authorize, DpopError, dpop, requires } from '@dpop-guard/hono'
import { getRequestListener } from '@hono/node-server'
import { RESPONSE_ALREADY_SENT } from '@hono/node-server/utils/response'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { stopClock } from '../support/clock.ts'
import { listen } from '../support/http.ts'
import { API, credentials, makeToken, sha256, trusting } from '../support/signing.ts'

const admin = { scopes: ['admin'] }
const guard = (options = {}) => dpop({ ...trusting, onEvent() {}, ...options })
const caller = (c) => c.json(c.get('dpop')?.subject ?? null)
const signed = (path, claims = {}) => credentials(makeToken(), { htu: API + path, ...claims })
const call = (app, path = '/orders', claims = {}) =>
  app.request(API + path, { headers: signed(path, claims) })

/** A nonce that is old enough for the next response to bring a new one. */
async function ageingNonce(app) {
  const clock = stopClock()
  const nonce = (await call(app)).headers.get('dpop-nonce')
  clock.advance(200)
  return nonce
}

describe.each(['hono4', 'hono'])('Hono as %s', async (name) => {
  const [{ Hono }, { cors }, { bodyLimit }, { streamSSE }, { some }, { bearerAuth }] = await Promise.all(
    ['', '/cors', '/body-limit', '/streaming', '/combine', '/bearer-auth'].map((path) => import(name + path)),
  )
  const mount =
    name === 'hono4'
      ? (app, path, ...rest) => app.mount(path, ...rest)
      : await import('hono/mount').then(
          (module) =>
            (app, path, ...rest) =>
              app.all(`${path}/*`, module.mount(...rest)),
        )
  const HANDLERS = {
    'the default handler': undefined,
    'c.json': (error, c) => c.json({ reason: error.reason }, error.status),
    'a Response of its own': (error) =>
      new Response('no', {
        status: error.status,
        headers: { 'cache-control': 'public', 'www-authenticate': 'Basic' },
      }),
    'getResponse()': (error) => error.getResponse(),
  }

  describe.each(Object.entries(HANDLERS))('with %s', (_name, handler) => {
    test.for([
      ['requires()', requires(admin)],
      ['authorize()', (c) => authorize(c.get('dpop'), admin)],
    ])('a refusal by %s keeps its status, challenge and nonce', async ([, refusing]) => {
      const logged = vi.spyOn(console, 'error')
      const app = new Hono().use(
        cors({ exposeHeaders: ['X-Total'] }),
        guard({ errors: 'forward', nonce: true }),
      )
      if (handler) app.onError(handler)
      app.get('/orders', refusing, caller)
      const first = await call(app)
      expect([first.status, first.headers.get('www-authenticate')]).toEqual([
        401,
        expect.stringContaining('use_dpop_nonce'),
      ])
      const response = await call(app, '/orders', { nonce: await ageingNonce(app) })
      expect(response.status).toBe(403)
      expect(Object.fromEntries(response.headers)).toMatchObject({
        'www-authenticate': expect.stringMatching(/^DPoP error="insufficient_scope".*scope="admin"/),
        'dpop-nonce': expect.any(String),
        'cache-control': 'no-store',
        'access-control-allow-origin': '*',
      })
      expect(response.headers.get('access-control-expose-headers').split(', ').sort()).toEqual([
        'DPoP-Nonce',
        'WWW-Authenticate',
        'X-Total',
      ])
      expect(logged).not.toHaveBeenCalled()
    })
  })

  test('a forwarded refusal that some() overrules leaves no header, and one that stands keeps them', async () => {
    const forwarding = guard({ errors: 'forward', nonce: true })
    const app = new Hono().use(some(forwarding, bearerAuth({ token: 'key' }))).get('/orders', caller)
    const url = await listen(createServer(getRequestListener(app.fetch, { overrideGlobalObjects: false })))
    for (const ask of [app.request, fetch]) {
      const passed = await ask(`${url}/orders`, { headers: { authorization: 'Bearer key' } })
      expect(passed.status).toBe(200)
      expect([...passed.headers.keys()].join()).not.toMatch(/authenticate|nonce|cache|expose/)
      const refused = await ask(`${url}/orders`, { headers: signed('/orders') })
      expect(refused.headers.get('www-authenticate')).toContain('use_dpop_nonce')
    }
  })

  test('a requirement that some() overrules is not named by a later refusal', async () => {
    const app = new Hono().use(guard({ errors: 'forward' }), some(requires(admin), requires({})))
    app.get('/orders', (c) => authorize(c.get('dpop'), { scopes: ['audit'] }))
    const url = await listen(createServer(getRequestListener(app.fetch, { overrideGlobalObjects: false })))
    const response = await fetch(`${url}/orders`, { headers: signed('/orders') })
    expect(response.headers.get('www-authenticate')).toContain('scope="audit"')
  })

  test('a forwarded refusal keeps its challenge where no route matches', async () => {
    const app = new Hono().use(guard({ errors: 'forward' })).onError(HANDLERS['c.json'])
    expect((await app.request('/unknown')).headers.has('www-authenticate')).toBe(true)
  })

  test('onError gets a DpopError only if errors are forwarded', async () => {
    const seen = []
    for (const errors of ['respond', 'forward']) {
      const app = new Hono().use(guard({ errors })).get('/orders', caller)
      app.onError((error, c) => c.json(seen.push([errors, error instanceof DpopError]), error.status))
      expect((await app.request('/orders')).status).toBe(401)
    }
    expect(seen).toEqual([['forward', true]])
  })

  test('authorize() answers 401 on a route that no dpop() guards', async () => {
    const app = new Hono().get('/orders', (c) => authorize(c.get('dpop'), admin))
    const response = await call(app)
    expect([response.status, response.headers.has('www-authenticate')]).toEqual([401, true])
  })

  test('requires() believes no variable that other middleware has set', async () => {
    vi.spyOn(console, 'error').mockImplementation(() => {})
    const forge = (c, next) => c.set('dpop', { scopes: ['admin'], claims: {} }) ?? next()
    expect((await call(new Hono().get('/orders', forge, requires(admin), caller))).status).toBe(503)
    expect((await call(new Hono().get('/orders', guard(), forge, requires(admin), caller))).status).toBe(403)
  })

  test('the next nonce is added to an immutable response, and to no later use of a shared one', async () => {
    const shared = new Response(null, { status: 204 })
    const app = new Hono().use(guard({ nonce: true }))
    app.get('/moved', () => fetch('data:,text')).get('/shared', () => shared)
    const nonce = await ageingNonce(app)
    for (const [path, text] of [
      ['/moved', 'text'],
      ['/shared', ''],
      ['/unknown', '404 Not Found'],
    ]) {
      const response = await call(app, path, { nonce })
      expect([await response.text(), response.headers.has('dpop-nonce')]).toEqual([text, true])
    }
    expect([...shared.headers]).toEqual([])
  })

  test('a stream starts with the next nonce, before it has ended', async () => {
    const app = new Hono().use(guard({ nonce: true })).get('/events', (c) =>
      streamSSE(c, async (stream) => {
        await stream.writeSSE({ data: 'first' })
        await new Promise((resolve) => stream.onAbort(resolve))
      }),
    )
    const response = await call(app, '/events', { nonce: await ageingNonce(app) })
    const reader = response.body.getReader()
    expect(Buffer.from((await reader.read()).value).toString()).toBe('data: first\n\n')
    expect(response.headers.has('dpop-nonce')).toBe(true)
    await reader.cancel()
  })

  test('a handler that forgets to answer is still an error', async () => {
    vi.spyOn(console, 'error').mockImplementation(() => {})
    const app = new Hono().use(guard({ nonce: true })).get('/orders', () => {})
    const response = await call(app, '/orders', { nonce: await ageingNonce(app) })
    expect([response.status, response.headers.has('dpop-nonce')]).toEqual([500, true])
  })

  test('a refusal keeps the headers of earlier middleware', async () => {
    const app = new Hono().use((c, next) => c.header('x-request-id', '7') ?? next(), guard())
    expect((await app.request('/orders')).headers.get('x-request-id')).toBe('7')
  })

  test('under route, basePath and mount, a proof names the whole path', async () => {
    const inner = (options) => new Hono().use(guard(options)).get('*', requires({ scopes: ['read'] }), caller)
    const apps = Array.from({ length: 4 }, () => new Hono())
    apps[0].route('/v1', inner())
    apps[1].basePath('/v1').route('/', inner())
    mount(apps[2].use(guard()), '/v1', () => Response.json('user-1'))
    mount(apps[3], '/v1', inner({ publicUrl: `${API}/v1` }).fetch)
    for (const app of apps) {
      expect(await (await call(app, '/v1/orders')).json()).toBe('user-1')
      expect((await call(app, '/v1/orders', { htu: `${API}/orders` })).status).toBe(401)
    }
  })

  test('callbacks and events get the context', async () => {
    const seen = []
    const check = (_auth, c) => seen.push(c.req.param('id')) > 0
    const app = new Hono().use(guard({ onEvent: (event) => seen.push(event.request.req.path) }))
    await call(app.get('/orders/:id', requires({ check }), caller), '/orders/7')
    expect(seen).toEqual(['/orders/7', '7'])
  })

  test('a request that bodyLimit has replaced is neither unseen nor a replay', async () => {
    const covering = guard({ proof: { covers: { body: true } } })
    const app = new Hono().use(covering, bodyLimit({ maxSize: 9 }), covering)
    app.post('/orders', requires({ scopes: ['read'] }), async (c) => c.text(await c.req.text()))
    const headers = signed('/orders', { htm: 'POST', req: { b: sha256('abc') } })
    const response = await app.request(`${API}/orders`, { method: 'POST', headers, body: 'abc' })
    expect(await response.text()).toBe('abc')
  })

  test('a proof for HEAD opens a GET route, and ready() is there', async () => {
    const mounted = guard()
    await mounted.ready()
    const app = new Hono().use(mounted).get('/orders', caller)
    const head = (htm) =>
      app.request(`${API}/orders`, { method: 'HEAD', headers: signed('/orders', { htm }) })
    expect([(await head('HEAD')).status, (await head('GET')).status]).toEqual([200, 401])
  })

  test('on Node, the next nonce goes with an answer that the handler writes itself, and with a 304', async () => {
    const { etag } = await import(`${name}/etag`)
    const app = new Hono()
      .use('/orders', etag())
      .use(guard({ nonce: true }))
      .get('/orders', caller)
    app.get('/raw', ({ env: { outgoing } }) => {
      setTimeout(() => outgoing.writeHead(200).end('onetwo'), 20)
      return RESPONSE_ALREADY_SENT
    })
    const nonce = await ageingNonce(app)
    const { Request, Response } = globalThis
    onTestFinished(() => void Object.assign(globalThis, { Request, Response }))
    const url = await listen(createServer(getRequestListener(app.fetch)))
    for (const [path, status, text] of [
      ['/raw', 200, 'onetwo'],
      ['/orders', 304, ''],
    ]) {
      const response = await fetch(url + path, {
        headers: { ...signed(path, { nonce }), 'if-none-match': '*' },
      })
      expect([response.status, await response.text(), response.headers.has('dpop-nonce')]).toEqual([
        status,
        text,
        true,
      ])
    }
  })

  test("it works with the Node server's own Request and Response", async () => {
    const { Request, Response } = globalThis
    onTestFinished(() => void Object.assign(globalThis, { Request, Response }))
    const app = new Hono().use(guard({ nonce: true, errors: 'forward', proof: { covers: { body: true } } }))
    app.post('/orders', async (c) => c.text(await c.req.text())).onError(HANDLERS['a Response of its own'])
    const url = await listen(createServer(getRequestListener(app.fetch)))
    const post = (path, nonce) => {
      const headers = signed(path, { htm: 'POST', nonce, req: { b: sha256('abc') } })
      return fetch(url + path, { method: 'POST', headers, body: 'abc' })
    }
    const clock = stopClock()
    const nonce = (await post('/unknown')).headers.get('dpop-nonce')
    clock.advance(200)
    const response = await post('/orders', nonce)
    expect([await response.text(), response.headers.has('dpop-nonce')]).toEqual(['abc', true])
  })
})
