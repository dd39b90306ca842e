// Other packages that work with the newest Nest. test/install/nest-modules.test.ts has those that need an older one.
import responseCache from '@apollo/server-plugin-response-cache'
import { Caller, DpopService, Public } from '@dpop-guard/nest'
import { ApolloDriver } from '@nestjs/apollo'
import { Controller, Get, Inject } from '@nestjs/common'
import { GraphQLModule, Query, Resolver } from '@nestjs/graphql'
import { ClsModule, ClsService } from 'nestjs-cls'
import { describe, expect, test } from 'vitest'
import { guarded, PLATFORMS, signed, start } from './app.ts'

const typeDefs = `
  directive @cacheControl(maxAge: Int) on FIELD_DEFINITION
  type Query { me: String @cacheControl(maxAge: 600), root: String }`

describe.each(PLATFORMS)('on $name', (platform) => {
  async function serveGraphql(options, prepare) {
    const calls = []
    @Resolver()
    class Queries {
      @Query() me(@Caller() auth) {
        calls.push(auth.subject)
        return `secret of ${auth.subject}`
      }
    }
    const graphql = { driver: ApolloDriver, typeDefs, rootValue: { root: () => 'secret' }, ...options }
    const imports = [guarded(), GraphQLModule.forRoot(graphql)]
    const app = await start(platform, { imports, providers: [Queries] }, prepare)
    const ask = (query, headers, path = '/graphql') =>
      app.send({ method: 'POST', path, headers, body: { query } })
    return { ask, calls }
  }
  const mount = (app, path = '/graphql') => app.use(path, app.get(DpopService).middleware)
  const honest = (path = '/graphql') => signed(path, 'read', { htm: 'POST' })

  test("Apollo's response cache answers a stolen token only where the middleware is missing", async () => {
    const stolen = { authorization: honest().authorization }
    for (const [prepare, status] of [
      [undefined, 200],
      [mount, 401],
    ]) {
      const { ask, calls } = await serveGraphql({ plugins: [responseCache()] }, prepare)
      for (const headers of [honest(), honest()])
        expect((await ask('{ me }', headers)).body.data).toEqual({ me: 'secret of user-1' })
      expect(calls).toEqual(['user-1'])
      expect([(await ask('{ me }', stolen)).status, (await ask('{ me }')).status]).toEqual([status, status])
    }
  })

  test("Apollo's rootValue is protected under a global prefix, however the path is spelt", async () => {
    const { ask } = await serveGraphql({ useGlobalPrefix: true }, (app) =>
      mount(app.setGlobalPrefix('api'), '/api/graphql'),
    )
    expect((await ask('{ root }', honest('/api/graphql'), '/api/graphql')).body.data.root).toBe('secret')
    for (const path of ['/api/graphql', '/API/GraphQL', '/api/graphql/', '/api//graphql', '/api/%67raphql'])
      expect([401, 404], path).toContain((await ask('{ root }', {}, path)).status)
  })

  @Controller()
  class Stored {
    constructor(@Inject(ClsService) private cls) {}
    @Get('public') @Public() open() {
      return this.closed()
    }
    @Get('guarded') closed() {
      this.cls.set('user', 'stored')
      return this.cls.get('user')
    }
  }

  test.for([
    ['guard', ['/public']],
    ['middleware', ['/public', '/guarded']],
    ['interceptor', ['/public', '/guarded']],
  ])('nestjs-cls as %s keeps its store on %j', async ([mode, paths]) => {
    const imports = [guarded(), ClsModule.forRoot({ global: true, [mode]: { mount: true } })]
    const app = await start(platform, { imports, controllers: [Stored] })
    for (const path of paths) expect((await app.get(path, 'read')).text).toBe('stored')
  })
})
