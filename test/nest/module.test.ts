import { dpop, requires } from '@dpop-guard/express'
import fastifyDpop from '@dpop-guard/fastify'
import { Caller, DPOP_OPTIONS, DpopModule, DpopService, Public, Requires } from '@dpop-guard/nest'
import { memoryReplayStore } from '@dpop-guard/verifier'
import { Body, Controller, Get, Inject, Module, Post, Req, Version } from '@nestjs/common'
import { APP_GUARD, REQUEST } from '@nestjs/core'
import { Test } from '@nestjs/testing'
import { describe, expect, onTestFinished, test } from 'vitest'
import { send } from '../support/http.ts'
import { FAULTS, startIssuer } from '../support/issuer.ts'
import { API, clientKey, credentials, makeProof, sha256, trusting } from '../support/signing.ts'
import { guarded, PLATFORMS, signed, start } from './app.ts'

const WELL_KNOWN = '/.well-known/oauth-protected-resource'

@Controller()
class Orders {
  @Get('orders') @Version('1') @Requires({ scopes: ['read'] }) list(@Caller() auth) {
    return auth.subject
  }
  @Post('orders') create(@Body() body) {
    return body
  }
  @Post('hook') @Public() hook(@Body() body) {
    return body
  }
}
const controllers = [Orders]

const post = (path, signedBody, body = signedBody) => ({
  method: 'POST',
  path,
  body,
  headers: {
    'content-type': 'application/json',
    ...signed(path, 'read', { htm: 'POST', req: { b: sha256(signedBody) } }),
  },
})
const withMiddleware = (...middleware) =>
  class {
    configure = (consumer) => consumer.apply(...middleware).forRoutes('orders')
  }

describe.each(PLATFORMS)('on $name', (platform) => {
  test('a wrong option, or the module without forRoot, stops the start', async () => {
    await expect(start(platform, { imports: [guarded({ nonces: true })] })).rejects.toThrow(
      'Did you mean "nonce"',
    )
    await expect(start(platform, { imports: [DpopModule] })).rejects.toThrow('import DpopModule.forRoot()')
    expect(() => DpopModule.forRootAsync(trusting)).toThrow('"forRootAsync.issuer" is not an option')
  })

  test('forRootAsync takes providers, and any module can inject DpopService', async () => {
    const issuer = await startIssuer()
    @Module({ providers: [{ provide: 'config', useValue: issuer.options }], exports: ['config'] })
    class Config {}
    @Controller('ready')
    class Health {
      constructor(@Inject(DpopService) private dpop) {}
      @Get() @Public() ready() {
        return this.dpop.ready().then(() => 'ready', String)
      }
    }
    const imports = [
      DpopModule.forRootAsync({
        imports: [Config],
        inject: ['config'],
        useFactory: async (config) => config,
      }),
      { module: class {}, controllers: [Health] },
    ]
    const up = await start(platform, { imports, controllers })
    expect((await up.get('/ready')).text).toBe('ready')
    expect((await up.send({ headers: credentials(issuer.token({ scope: 'read' })) })).text).toBe('user-1')

    issuer.fault = FAULTS['answers 500']
    const down = await start(platform, { imports, controllers })
    expect((await down.get('/ready')).text).toContain('500')
    expect((await down.send({ headers: credentials(issuer.token()) })).status).toBe(503)
    expect(down.logged).toEqual([expect.stringContaining('keys_unavailable')])
  })

  test('a request-scoped provider among them stops the start', async () => {
    const imports = [DpopModule.forRootAsync({ inject: [REQUEST], useFactory: () => trusting })]
    await expect(start(platform, { imports, controllers })).rejects.toThrow('request-scoped')
  })

  test('a prefix and a version are part of the URL, and the metadata stays at the root', async () => {
    const root = { imports: [guarded({ resourceMetadata: true })], controllers }
    const app = await start(platform, root, (app) => app.setGlobalPrefix('api').enableVersioning())
    expect((await app.get('/api/v1/orders', 'read')).text).toBe('user-1')
    expect((await app.get('/api/v1/orders', 'read', { htu: `${API}/orders` })).status).toBe(401)
    expect(await app.get(WELL_KNOWN)).toMatchObject({ status: 200, body: { resource: API } })
  })

  test("the application's global guards see the caller", async () => {
    const useValue = { canActivate: (context) => context.getArgByIndex(0).dpop.scopes.includes('staff') }
    const providers = [{ provide: APP_GUARD, useValue }]
    const app = await start(platform, { imports: [guarded()], controllers, providers })
    expect(await app.statuses('/orders', undefined, 'read', 'read staff')).toEqual([401, 403, 200])
  })

  test('a covered body is checked in a testing module too, and a public route keeps a large one', async () => {
    const imports = [guarded({ proof: { covers: { body: true, bodyLimit: 7 } } })]
    const compiled = await Test.createTestingModule({ imports, controllers }).compile()
    const app = compiled.createNestApplication(new platform.Adapter())
    onTestFinished(() => app.close())
    await app.listen(0, '127.0.0.1')
    const url = await app.getUrl()
    expect((await send(url, post('/orders', '{"a":1}'))).body).toEqual({ a: 1 })
    expect((await send(url, post('/orders', '{"a":1}', '{"a":2}'))).status).toBe(401)
    expect((await send(url, post('/hook', '{"a":1000}'))).body).toEqual({ a: 1000 })
  })

  test('a test can replace the options of an application, for the guard and the middleware', async () => {
    const useFactory = () => {
      throw new Error('The real options were read')
    }
    @Module({ imports: [DpopModule.forRootAsync({ useFactory })], controllers })
    class AppModule {}
    const compiled = await Test.createTestingModule({ imports: [AppModule] })
      .overrideProvider(DPOP_OPTIONS)
      .useValue(trusting)
      .compile()
    const app = compiled.createNestApplication(new platform.Adapter())
    onTestFinished(() => app.close())
    app.use('/hook', app.get(DpopService).middleware)
    await app.listen(0, '127.0.0.1')
    const url = await app.getUrl()
    expect((await send(url, { headers: signed('/orders') })).text).toBe('user-1')
    expect((await send(url, post('/hook', '{"a":1}'))).body).toEqual({ a: 1 })
    expect((await send(url, { method: 'POST', path: '/hook' })).status).toBe(401)
  })

  test.for([
    ['default stores', {}],
    ['one store', { replay: memoryReplayStore() }],
  ])("beside Express's dpop() with %s, one request is no replay but a second is", async ([, options]) => {
    const module = withMiddleware(dpop({ ...trusting, ...options }))
    const app = await start(platform, { module, imports: [guarded(options)], controllers })
    const headers = signed('/orders')
    expect((await app.send({ headers })).text).toBe('user-1')
    expect((await app.send({ headers })).status).toBe(401)
  })

  test.for(['respond', 'forward'])("Express's dpop() works by itself, with %s", async (errors) => {
    const module = withMiddleware(
      dpop({ ...trusting, errors, nonce: true, trustHost: true }),
      requires({ scopes: ['a'] }),
    )
    const app = await start(platform, { module, controllers })
    const htu = `${app.url}/orders`
    const challenged = await app.get('/orders', 'a read', { htu })
    expect([challenged.status, challenged.headers['www-authenticate']]).toEqual([
      401,
      expect.stringContaining('use_dpop_nonce'),
    ])
    const claims = { htu, nonce: challenged.headers['dpop-nonce'] }
    expect((await app.get('/orders', 'a read', claims)).text).toBe('user-1')
    for (const scope of ['a', 'read']) expect((await app.get('/orders', scope, claims)).status).toBe(403)
  })
})

test('the Fastify plugin guards a Nest application on Fastify', async () => {
  @Controller('orders')
  class Plain {
    @Get() list(@Req() request) {
      return request.dpop.subject
    }
  }
  const app = await start(PLATFORMS[1], { controllers: [Plain] }, (app) =>
    app.register(fastifyDpop, trusting),
  )
  expect((await app.get('/orders', 'read')).text).toBe('user-1')
  expect((await app.get('/orders')).status).toBe(401)
})

test.for(PLATFORMS)(
  "on $name, DpopService checks a login's proof with the module's settings",
  async (platform) => {
    @Controller()
    class Login {
      constructor(@Inject(DpopService) private readonly dpop) {}
      @Public()
      @Get('login')
      async login(@Req() request) {
        const proof = await this.dpop.verifyProof(request)
        return proof.cnf ?? { reason: proof.error.reason }
      }
    }
    const api = await start(platform, { imports: [guarded()], controllers: [Login] })
    const request = { path: '/login', headers: { dpop: makeProof(undefined, { htu: `${API}/login` }) } }
    expect((await api.send(request)).body).toEqual({ jkt: clientKey.jkt })
    expect((await api.send(request)).body).toEqual({ reason: 'proof_replayed' })
  },
)
