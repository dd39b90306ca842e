// The requires() hook. The table of cases runs through it in test/adapters/answers-fastify.test.ts.
import { DpopError, dpop, getAuth, requires } from '@dpop-guard/fastify'
import { memoryReplayStore } from '@dpop-guard/verifier'
import { coverRequest } from '@dpop-guard/verifier/cover'
import fastifyPlugin from 'fastify-plugin'
import { describe, expect, test, vi } from 'vitest'
import { API, credentials, makeToken, SECRET, trusting } from '../support/signing.ts'
import { FASTIFY_RELEASES, get, setUp, whoIsCalling, withScope } from './app.ts'

describe.each(FASTIFY_RELEASES)('$name', (release) => {
  const start = (options) => setUp(release, options)

  describe.each(['onRequest', 'preValidation', 'preHandler'])('in %s', (stage) => {
    test.for(['route', 'scope'])('on a %s it authenticates, and then checks requirements', async (place) => {
      const { app, events } = await start()
      const hook = requires({ scopes: ['admin'] })
      app.get('/open', async () => 'open')
      app.register(async (scope) => {
        if (place === 'scope') scope.addHook(stage, hook)
        scope.get('/orders', place === 'route' ? { [stage]: [hook] } : {}, whoIsCalling)
      })

      expect(await get(app, withScope('admin'))).toMatchObject({ status: 200, text: 'user-1' })
      expect(events).toEqual(['accepted'])
      expect(await get(app, withScope('read'))).toMatchObject({
        status: 403,
        challenge: expect.stringMatching(/^DPoP error="insufficient_scope".* scope="admin"/),
      })
      expect(await get(app)).toMatchObject({ status: 401, challenge: expect.stringMatching(/^DPoP algs=/) })
      expect(await get(app, {}, '/open')).toMatchObject({ status: 200, challenge: undefined })
    })

    test('a proof that covers the body is checked against the bytes as sent', async () => {
      const covers = { body: true }
      const { app } = await start({ proof: { covers } })
      app.post('/orders', { [stage]: requires() }, async (request) => request.body)
      const signed = '{"total": 1}'
      const req = await coverRequest({ url: `${API}/orders`, body: signed }, covers)
      const post = (payload) => {
        const headers = {
          ...credentials(makeToken(), { htm: 'POST', req }),
          'content-type': 'application/json',
        }
        return app.inject({ method: 'POST', url: '/orders', headers, payload })
      }
      expect((await post(signed)).json()).toEqual({ total: 1 })
      expect((await post('{"total": 9}')).statusCode).toBe(401)
    })

    test('a covered body may be sent in chunks, up to its limit', async () => {
      const covers = { body: true }
      const { app } = await start({ proof: { covers: { ...covers, bodyLimit: 4 } } })
      app.post('/orders', { [stage]: requires() }, async (request) => request.body)
      const url = await app.listen({ host: '127.0.0.1', port: 0 })
      const post = async (signed, sent = signed) => {
        const req = await coverRequest({ url: `${API}/orders`, body: signed }, covers)
        const headers = { ...credentials(makeToken(), { htm: 'POST', req }), 'content-type': 'text/plain' }
        const body = new Blob([sent]).stream()
        return fetch(`${url}/orders`, { method: 'POST', headers, body, duplex: 'half' })
      }
      expect(await (await post('abc')).text()).toBe('abc')
      expect((await post('abc', 'abd')).status).toBe(401)
      expect((await post('a'.repeat(300_000))).status).toBe(413)
    })
  })

  test('with covers.body, an open route still takes a body of any size', async () => {
    const { app } = await start({ proof: { covers: { body: true, bodyLimit: 4 } } })
    app.post('/upload', async (request) => request.body)
    const url = await app.listen({ host: '127.0.0.1', port: 0 })
    for (const body of ['abc', 'abcdefgh', new Blob(['abcdefgh']).stream()]) {
      const headers = { dpop: 'any', 'content-type': 'text/plain' }
      const response = await fetch(`${url}/upload`, { method: 'POST', headers, body, duplex: 'half' })
      expect(await response.text()).toBe(body === 'abc' ? 'abc' : 'abcdefgh')
    }
  })

  test('in preHandler, check sees validated params and the body', async () => {
    const { app } = await start()
    const check = (auth, { params, body }) => params.id === 7 && body.owner === auth.subject
    const schema = { params: { type: 'object', properties: { id: { type: 'integer' } } } }
    app.put('/orders/:id', { schema, preHandler: requires({ check }) }, whoIsCalling)
    const put = async (owner) => {
      const headers = credentials(makeToken(), { htm: 'PUT', htu: `${API}/orders/7` })
      return (await app.inject({ method: 'PUT', url: '/orders/7', headers, payload: { owner } })).statusCode
    }
    expect([await put('user-1'), await put('user-2')]).toEqual([200, 403])
  })

  test('it serves as the authenticate decorator, and sets request.dpop', async () => {
    const { app } = await start()
    app.decorate('authenticate', requires())
    app.get(
      '/orders',
      { onRequest: [app.authenticate] },
      async (request) => request.dpop === getAuth(request),
    )
    const headers = credentials()
    expect(await get(app, headers)).toMatchObject({ status: 200, text: 'true' })
    expect(await get(app, headers)).toMatchObject({
      status: 401,
      text: expect.stringContaining('invalid_dpop_proof'),
    })
  })

  test.for([
    ['global: true', { global: true }, undefined],
    ['config.dpop: false', { global: true }, false],
    ['config.dpop: true', {}, true],
    ['an optional route', {}, { optional: true }],
    ['an optional plugin', { global: true, optional: true }, undefined],
    ['an optional plugin that is not global', { optional: true }, undefined],
  ])('with %s it authenticates once, and an anonymous caller gets 401', async ([, options, config]) => {
    const { app, events } = await start(options)
    app.get('/orders', { config: { dpop: config }, onRequest: requires() }, whoIsCalling)
    expect(await get(app, credentials())).toMatchObject({ status: 200, text: 'user-1' })
    expect(events).toEqual(['accepted'])
    expect(await get(app)).toMatchObject({ status: 401, challenge: expect.stringMatching(/^DPoP algs=/) })
  })

  test.for(['before', 'after'])(
    'several hooks and config.dpop must all hold, with one event and one record, if a hook is added %s the plugin',
    async (order) => {
      const store = memoryReplayStore()
      const records = []
      const replay = { add: (key, ttl) => records.push(key) && store.add(key, ttl) }
      const addHook = (app) => app.addHook('onRequest', requires({ scopes: ['a'] }))
      const { app, events } = await setUp(release, { replay }, order === 'before' ? addHook : undefined)
      if (order === 'after') addHook(app)
      const hooks = {
        preValidation: requires({ scopes: ['b'] }),
        preHandler: [requires({ scopes: ['c'] }), requires()],
      }
      app.get('/orders', { ...hooks, config: { dpop: { scopes: ['d'] } } }, whoIsCalling)

      expect((await get(app, withScope('a b c d'))).status).toBe(200)
      expect([events, records.length]).toEqual([['accepted'], 1])
      for (const scope of ['b c d', 'a c d', 'a b d', 'a b c'])
        expect((await get(app, withScope(scope))).status).toBe(403)
    },
  )

  test('hooks that run side by side share one authentication', async () => {
    const { app, events } = await start()
    const onRequest = (request, reply) =>
      Promise.all([requires(), requires()].map((hook) => hook(request, reply)))
    app.get('/orders', { onRequest }, whoIsCalling)
    expect([(await get(app, credentials())).status, events]).toEqual([200, ['accepted']])
  })

  describe('which plugin authenticates', () => {
    const onlyFor = (subject) => ({
      ...trusting,
      global: false,
      token: { check: (token) => token.subject === subject },
    })
    const statusFor = async (app, sub, path) =>
      (await get(app, credentials(makeToken({ sub }), { htu: API + path }), path)).status

    test('the nearest one does, among nested and sibling scopes', async () => {
      const { app } = await start(onlyFor('root'))
      app.addHook('onRequest', requires())
      app.get('/root', whoIsCalling)
      for (const name of ['left', 'right']) {
        app.register(async (scope) => {
          await scope.register(dpop, onlyFor(name))
          scope.register(async (inner) => inner.get(`/${name}`, whoIsCalling))
        })
      }
      const names = ['root', 'left', 'right']
      for (const route of names) {
        for (const sub of names)
          expect(await statusFor(app, sub, `/${route}`)).toBe(sub === route ? 200 : 401)
      }
    })

    test("an outer plugin's approval does not stand in for the nearest one's", async () => {
      const { app } = await start({ global: true })
      app.register(async (scope) => {
        await scope.register(dpop, onlyFor('admin'))
        scope.get('/admin', { onRequest: requires() }, whoIsCalling)
      })
      expect([await statusFor(app, 'admin', '/admin'), await statusFor(app, 'user', '/admin')]).toEqual([
        200, 401,
      ])
    })

    test.for([
      ['after the route', (app, addRoute) => addRoute(app).register(dpop, onlyFor('user-1'))],
      ['without await', (app, addRoute) => addRoute(app.register(dpop, onlyFor('user-1')))],
      [
        "after the route's scope",
        (app, addRoute) =>
          app.register(async (scope) => void addRoute(scope)).register(dpop, onlyFor('user-1')),
      ],
      [
        'inside fastify-plugin',
        (app, addRoute) =>
          addRoute(app.register(fastifyPlugin(async (same) => void same.register(dpop, onlyFor('user-1'))))),
      ],
    ])('one that is registered %s does', async ([, build]) => {
      const app = release.fastify()
      build(app, (scope) => scope.get('/orders', { onRequest: requires() }, whoIsCalling))
      expect([(await get(app, credentials())).status, (await get(app)).status]).toEqual([200, 401])
    })

    test.for([
      ['there is no plugin', () => undefined],
      [
        'the plugin is in a sibling scope',
        (app) => app.register(async (scope) => void scope.register(dpop, trusting)),
      ],
    ])('if %s, the route is closed, and the log names fastify-plugin', async ([, register]) => {
      const lines = []
      const app = release.fastify({
        logger: { level: 'error', stream: { write: (line) => lines.push(line) } },
      })
      register(app)
      app.setErrorHandler((error, _request, reply) => reply.code(error.status).send(error.reason))
      app.get('/orders', { onRequest: requires() }, async () => 'the orders')
      expect(await get(app, credentials())).toMatchObject({ status: 503, text: 'middleware_missing' })
      expect(lines).toEqual([expect.stringMatching(/middleware_missing.*fastify-plugin/)])
    })
  })

  describe('how it refuses', () => {
    const nonce = { secrets: [SECRET] }

    test.for(['respond', 'forward'])('it rejects with the DpopError when errors is %s', async (errors) => {
      const { app } = await start({ errors })
      app.setErrorHandler(async (error) => ({ isOurs: error instanceof DpopError, reason: error.reason }))
      app.get('/orders', { onRequest: requires() }, whoIsCalling)
      expect(JSON.parse((await get(app)).text)).toEqual({ isOurs: true, reason: 'credentials_missing' })
    })

    test.for([
      ['answers 401', 401, (_error, _request, reply) => reply.code(401).send('no')],
      ['answers 500', 500, (_error, _request, reply) => reply.code(500).send('no')],
      ['answers 200', 200, (_error, _request, reply) => reply.code(200).send('no')],
      ['throws another error', 500, () => Promise.reject(new Error('no'))],
      [
        'replaces the headers',
        401,
        (_error, _request, reply) =>
          reply.code(401).header('www-authenticate', 'Basic').removeHeader('dpop-nonce').send(),
      ],
    ])('the challenge and nonce reach the client if the error handler %s', async ([, status, onError]) => {
      const { app } = await start({ nonce })
      app.setErrorHandler(onError)
      app.get('/orders', { onRequest: requires() }, whoIsCalling)
      const refused = await get(app, credentials())
      expect(refused).toMatchObject({
        status,
        challenge: expect.stringMatching(/^DPoP error="use_dpop_nonce"/),
      })
      expect((await get(app, credentials(makeToken(), { nonce: refused.nonce }))).text).toBe('user-1')
    })

    test.for([
      ['lets it through', (error) => Promise.reject(error)],
      ['sends the error', (error, reply) => reply.send(error)],
      ['sends its own 401', (_error, reply) => reply.code(401).send('no')],
      ['throws its own 401', () => Promise.reject(Object.assign(new Error('no'), { statusCode: 401 }))],
    ])("they also do if the application's own hook awaits ours, and %s", async ([, onRefusal]) => {
      const { app } = await start({ nonce })
      app.decorate('authenticate', requires())
      const onRequest = async (request, reply) => {
        await app.authenticate(request, reply).catch((error) => onRefusal(error, reply))
      }
      app.get('/orders', { onRequest }, whoIsCalling)
      const refused = await get(app, credentials())
      expect(refused).toMatchObject({ status: 401, challenge: expect.stringContaining('use_dpop_nonce') })
      expect((await get(app, credentials(makeToken(), { nonce: refused.nonce }))).text).toBe('user-1')
    })

    test("the handler does not run after the application's hook has sent the error without waiting", async () => {
      const { app } = await start()
      const handler = vi.fn(async () => 'the orders')
      async function onRequest(request, reply) {
        try {
          await requires()(request, reply)
        } catch (error) {
          reply.send(error)
        }
      }
      app.get('/orders', { onRequest }, handler)
      expect(await get(app)).toMatchObject({ status: 401, challenge: expect.stringMatching(/^DPoP algs=/) })
      expect(handler).not.toHaveBeenCalled()
    })

    test('if the application swallows the refusal, getAuth throws it again', async () => {
      const { app } = await start()
      app.get(
        '/orders',
        { onRequest: (request, reply) => requires()(request, reply).catch(() => {}) },
        whoIsCalling,
      )
      expect(await get(app, { ...credentials(), dpop: undefined })).toMatchObject({
        status: 401,
        challenge: expect.stringContaining('invalid_dpop_proof'),
      })
    })

    test('it rejects if the client has disconnected, so that code which awaits it stops', async () => {
      let socket
      const { app } = await start({ token: { check: () => Boolean(socket.destroy()) } })
      app.server.on('connection', (accepted) => {
        socket = accepted
      })
      const outcome = new Promise((resolve) => {
        app.get('/orders', (request, reply) =>
          requires()(request, reply).then(() => resolve('went on'), resolve),
        )
      })
      const url = await app.listen({ host: '127.0.0.1', port: 0 })
      await expect(fetch(`${url}/orders`, { headers: credentials() })).rejects.toThrow()
      expect(await outcome).toMatchObject({ name: 'DpopError', status: 499 })
    })
  })

  test('a hook on the root leaves the resource metadata open, and nothing else', async () => {
    const { app } = await start({ resourceMetadata: true })
    app.addHook('onRequest', requires())
    const metadata = await get(app, {}, '/.well-known/oauth-protected-resource')
    expect([metadata.status, JSON.parse(metadata.text).resource]).toEqual([200, API])
    expect((await get(app, {}, '/unknown')).status).toBe(401)
  })

  test("it guards an application's own route at the metadata's path", async () => {
    const path = '/.well-known/oauth-protected-resource'
    const addRoute = (app) => app.get(path, { onRequest: requires() }, async () => 'private')
    const { app } = await setUp(release, { resourceMetadata: true }, addRoute)
    expect((await get(app, {}, path)).status).toBe(401)
  })

  test.for([
    ['requires is not called', requires, 'was mounted without being called'],
    ['the reply is left out', async (request) => requires()(request), 'needs both of its arguments'],
  ])('if %s, the route is closed, and the error says so', async ([, onRequest, message]) => {
    const { app } = await start()
    app.get('/orders', { onRequest }, async () => 'the orders')
    expect(await get(app, credentials())).toMatchObject({
      status: 500,
      text: expect.stringContaining(message),
    })
  })

  test('the application does not start if the hook is registered as a plugin, or given as config.dpop', async () => {
    await expect(release.fastify().register(requires()).ready()).rejects.toThrow('is a hook')
    const { app } = await start()
    expect(() => app.get('/orders', { config: { dpop: requires() } }, whoIsCalling)).toThrow('config.dpop')
  })
})

test.for([{ scope: ['a'] }, { scopes: undefined }, { optional: true }, ['a'], 'a', null])(
  'requires(%j) throws at once',
  (requirements) => {
    expect(() => requires(requirements)).toThrow(/^dpop-guard: /)
  },
)
