import { authorize, Caller, DpopError, DpopService, Public, Requires } from '@dpop-guard/nest'
import { memoryReplayStore } from '@dpop-guard/verifier'
import { Body, Catch, Controller, Get, Inject, Post } from '@nestjs/common'
import { APP_FILTER } from '@nestjs/core'
import { describe, expect, test, vi } from 'vitest'
import { stopClock } from '../support/clock.ts'
import { sha256 } from '../support/signing.ts'
import { guarded, PLATFORMS, signed, start } from './app.ts'

@Controller('orders')
class Orders {
  @Get() @Requires({ scopes: ['read'] }) list(@Caller() auth) {
    return auth.subject
  }
  @Get('audit') audit(@Caller() auth) {
    return authorize(auth, { scopes: ['admin'] })
  }
  @Get('own/:id') @Requires({ check: (auth, request) => request.params.id === auth.subject }) own() {}
  @Get('prices') @Public() prices() {}
  @Post() create(@Body() body) {
    return body
  }
}

/** What a module might mount. No guard runs for it. */
const dashboard = (request, response) => response.end(`secret of ${request.dpop?.subject}`)

function mountAll(app) {
  const { middleware } = app.get(DpopService)
  app.use('/orders', middleware)
  app.use('/dashboard', middleware)
  app.use('/dashboard', dashboard)
}

describe.each(PLATFORMS)('on $name', (platform) => {
  const serve = (options, root = {}, prepare = mountAll) =>
    start(platform, { imports: [guarded(options)], controllers: [Orders], ...root }, prepare)

  test('it protects what no guard sees, and gives that the caller', async () => {
    const app = await serve()
    expect(await app.get('/dashboard/jobs')).toMatchObject({
      status: 401,
      headers: { 'www-authenticate': expect.stringMatching(/^DPoP/) },
    })
    const stolen = { authorization: signed('/dashboard').authorization }
    expect((await app.send({ path: '/dashboard', headers: stolen })).body.error).toBe('invalid_dpop_proof')
    expect((await app.get('/dashboard/jobs', 'read')).text).toBe('secret of user-1')
    expect(app.logged).toEqual([])
  })

  test('a request that meets it twice and then the guard has one event and one replay record', async () => {
    const events = []
    const replay = memoryReplayStore()
    const add = vi.spyOn(replay, 'add')
    const onEvent = (event) => events.push(event.reason ?? event.type)
    const app = await serve({ replay, onEvent }, {}, (app) => {
      app.use(app.get(DpopService).middleware)
      mountAll(app)
    })
    const headers = signed('/orders')
    expect((await app.send({ headers })).text).toBe('user-1')
    expect([events, add.mock.calls.length]).toEqual([['accepted'], 1])
    expect((await app.send({ headers })).status).toBe(401)
    expect(events).toEqual(['accepted', 'proof_replayed'])
  })

  test('requirements and authorize hold behind it, and @Public opens nothing there', async () => {
    const app = await serve()
    expect(await app.statuses('/orders', undefined, 'other', 'read')).toEqual([401, 403, 200])
    expect(await app.statuses('/orders/audit', 'read', 'admin')).toEqual([403, 200])
    expect(await app.statuses('/orders/own/user-1', 'read')).toEqual([200])
    expect(await app.statuses('/orders/own/user-2', 'read')).toEqual([403])
    expect(await app.statuses('/orders/prices', undefined, 'read')).toEqual([401, 200])
  })

  test('with optional, an anonymous request passes it but no requirement', async () => {
    const app = await serve({ optional: true })
    expect((await app.get('/dashboard')).text).toBe('secret of undefined')
    expect((await app.get('/orders')).status).toBe(401)
  })

  test.for(['respond', 'forward'])('with %s, a nonce is asked for, taken and renewed', async (errors) => {
    const clock = stopClock()
    const app = await serve({ errors, nonce: true })
    const challenged = await app.get('/orders', 'read')
    expect([challenged.status, challenged.body.error]).toEqual([401, 'use_dpop_nonce'])
    const nonce = challenged.headers['dpop-nonce']
    clock.advance(200)
    for (const path of ['/orders', '/dashboard']) {
      const { status, headers } = await app.get(path, 'read', { nonce })
      expect([status, headers['dpop-nonce']]).toEqual([200, expect.stringMatching(/^1\.[^,]+$/)])
    }
    expect(app.logged).toEqual([])
  })

  test('it answers by itself, as a filter that was written for GraphQL sends no response', async () => {
    @Catch()
    class GraphqlFilter {
      catch = (error) => error
    }
    const app = await serve({}, { providers: [{ provide: APP_FILTER, useClass: GraphqlFilter }] })
    expect((await app.get('/dashboard')).status).toBe(401)
  })

  test('with forward, a filter gets the DpopError, outside the global prefix too', async () => {
    @Catch(DpopError)
    class Filter {
      catch(error, host) {
        host.getArgByIndex(1).status(error.status).send({ caught: error.reason })
      }
    }
    const root = { providers: [{ provide: APP_FILTER, useClass: Filter }] }
    const app = await serve({ errors: 'forward' }, root, (app) => mountAll(app.setGlobalPrefix('api')))
    expect(await app.get('/dashboard')).toMatchObject({
      status: 401,
      headers: { 'www-authenticate': expect.stringMatching(/^DPoP/) },
      body: { caught: new DpopError('credentials_missing').reason },
    })
  })

  test('a covered body is checked once, and still reaches the parser', async () => {
    const events = []
    const onEvent = (event) => events.push(event.type)
    const app = await serve({ proof: { covers: { body: true, bodyLimit: 10 } }, onEvent })
    const post = (signedBody, body = signedBody) => {
      const proof = signed('/orders', 'read', { htm: 'POST', req: { b: sha256(signedBody) } })
      return app.send({ method: 'POST', body, headers: { 'content-type': 'application/json', ...proof } })
    }
    expect((await post('{"a":1}')).body).toEqual({ a: 1 })
    expect((await post('{"a":1}', '{"a":2}')).status).toBe(401)
    expect((await post('{"a":1000000}')).status).toBe(413)
    expect(events).toHaveLength(3)
  })

  test('mounted on every path, it leaves the resource metadata open', async () => {
    const app = await serve({ resourceMetadata: true }, {}, (app) => app.use(app.get(DpopService).middleware))
    expect((await app.get('/.well-known/oauth-protected-resource')).status).toBe(200)
    expect((await app.get('/nowhere')).status).toBe(401)
  })

  test('a module can apply it, under a global prefix', async () => {
    class Dashboard {
      constructor(@Inject(DpopService) private dpop) {}
      configure(consumer) {
        consumer.apply(this.dpop.middleware, dashboard).forRoutes('dashboard')
      }
    }
    const app = await serve({}, { module: Dashboard }, (app) => app.setGlobalPrefix('api'))
    expect((await app.get('/api/dashboard')).status).toBe(401)
    expect((await app.get('/api/dashboard', 'read')).text).toBe('secret of user-1')
  })

  test('mounting it after the routes throws, and other middleware is left alone', async () => {
    const { app } = await serve({}, {}, (app) => app.init())
    const { middleware } = app.get(DpopService)
    for (const args of [[middleware], ['/orders', middleware], ['/orders', [middleware]]])
      expect(() => app.use(...args)).toThrow('Call app.use() before app.init()')
    expect(() => app.use('/dashboard', dashboard)).not.toThrow()
  })

  test("callbacks get the platform's request, and its trust in a proxy counts", async () => {
    class Trusting extends platform.Adapter {
      constructor() {
        super(platform.name === 'Fastify' ? { trustProxy: true } : undefined)
        if (platform.name === 'Express') this.set('trust proxy', true)
      }
    }
    const seen = []
    const validate = (_token, request) => seen.push('params' in request) > 0
    const imports = [guarded({ trustHost: true, token: { validate } })]
    const app = await start({ Adapter: Trusting }, { imports }, mountAll)
    const headers = {
      ...signed('/dashboard', 'read', { htu: 'https://edge.example.com:8443/dashboard' }),
      'x-forwarded-host': 'edge.example.com:8443',
      'x-forwarded-proto': 'https',
    }
    expect((await app.send({ path: '/dashboard', headers })).status).toBe(200)
    expect(seen).toEqual([true])
  })

  test("CORS that is enabled on the adapter answers a preflight, and marks the middleware's refusal", async () => {
    const origin = 'https://app.example.com'
    class WithCors extends platform.Adapter {
      constructor() {
        super()
        this.enableCors({ origin })
      }
    }
    const app = await start({ Adapter: WithCors }, { imports: [guarded()] }, mountAll)
    const preflight = { origin, 'access-control-request-method': 'GET' }
    expect((await app.send({ method: 'OPTIONS', path: '/dashboard', headers: preflight })).status).toBe(204)
    expect(await app.send({ path: '/dashboard', headers: { origin } })).toMatchObject({
      status: 401,
      headers: {
        'access-control-allow-origin': origin,
        'access-control-expose-headers': expect.stringMatching(/www-authenticate/i),
      },
    })
  })
})
