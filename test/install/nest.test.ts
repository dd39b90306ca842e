// Each major release of NestJS, on each platform with nothing of the other installed.
import { expect, test } from 'vitest'
import { project, TARBALL, tarballs } from './consumer.ts'

const TSC =
  'node_modules/.bin/tsc --strict --target es2023 --types node --module nodenext --experimentalDecorators'

const app = (scope, platform) => `
import { once } from 'node:events'
import { Body, Controller, Get, Module, Post } from '@nestjs/common'
import { NestFactory } from '@nestjs/core'
import { MessagePattern, ClientProxyFactory } from '@nestjs/microservices'
import { ${platform}Adapter } from '@nestjs/platform-${platform.toLowerCase()}'
import { WsAdapter } from '@nestjs/platform-ws'
import { SubscribeMessage, WebSocketGateway } from '@nestjs/websockets'
import { firstValueFrom } from 'rxjs'
import WebSocket from 'ws'
import { type Auth, authorize, Caller, DpopModule, DpopService, Public, Requires } from '${scope}/nest'
import { createTestIssuer } from '${scope}/testing'

const issuer = createTestIssuer()
const ran: string[] = []

@Controller('orders')
class Orders {
  constructor(private readonly dpop: DpopService) {}
  @Get() @Requires({ scopes: ['read'], check: (_auth, request) => request.method === 'GET' })
  list(@Caller() auth: Auth) { return auth.subject }
  @Get('audit') audit(@Caller() auth: Auth) { return authorize(auth, { scopes: ['admin'] }) }
  @Get('ready') @Public() ready() { return this.dpop.ready() }
  @Post() create(@Body() body: object) { return body }
  @MessagePattern('message') message() { return ran.push('message') }
}
@WebSocketGateway()
class Chat {
  @SubscribeMessage('closed') closed() { ran.push('gateway') }
  @SubscribeMessage('open') @Public() open() { return 'pong' }
}
const options = { ...issuer.options, nonce: true, resourceMetadata: true }
@Module({ imports: [DpopModule.forRootAsync({ useFactory: async () => options })], controllers: [Orders], providers: [Chat] })
class App {}

// @ts-expect-error: the types are real ones
const misspelt = () => Requires({ scope: ['read'] })

async function main() {
  const logged: string[] = []
  const keep = (line: unknown) => logged.push(String(line))
  const app = await NestFactory.create(App, new ${platform}Adapter(), { logger: { log() {}, warn: keep, error: keep } })
  app.useWebSocketAdapter(new WsAdapter(app))
  const service = Object(app.connectMicroservice({ options: { host: '127.0.0.1', port: 0 } }))
  await app.startAllMicroservices()
  await app.listen(0, '127.0.0.1')
  const url = await app.getUrl()

  const client = issuer.client({ scope: 'read' })
  const good = await client.fetch(url + '/orders')
  const audit = await client.fetch(url + '/orders/audit')
  const created = await client.fetch(url + '/orders', { method: 'POST', headers: { 'content-type': 'application/json' }, body: '[1]' })
  console.log(good.status, await good.text(), audit.status, audit.headers.has('www-authenticate'), await created.text())
  const paths = ['/orders', '/orders/ready', '/.well-known/oauth-protected-resource']
  console.log(...(await Promise.all(paths.map(async (path) => (await fetch(url + path)).status))), logged.length)

  const { port } = (service.serverInstance ?? service.server).server.address()
  await firstValueFrom(ClientProxyFactory.create({ options: { host: '127.0.0.1', port } }).send('message', {})).catch(() => {})
  const socket = new WebSocket(url)
  await once(socket, 'open')
  for (const event of ['closed', 'open']) socket.send(JSON.stringify({ event }))
  await new Promise((resolve) => socket.on('message', (data) => String(data).includes('pong') && resolve(data)))
  console.log(ran.length, logged.filter((line) => line.includes('is closed')).length)
  process.exit()
}
main()`

const jestTest = `
const { Controller, Get } = require('@nestjs/common')
const { Test } = require('@nestjs/testing')
const { DpopModule } = require('dpop-guard/nest')
const { createTestIssuer } = require('dpop-guard/testing')

test('a guarded route', async () => {
  class Orders { list() {} }
  Get()(Orders.prototype, 'list', { value: Orders.prototype.list })
  Controller()(Orders)
  const issuer = createTestIssuer()
  const imports = [DpopModule.forRoot({ ...issuer.options, resourceMetadata: true })]
  const app = (await Test.createTestingModule({ imports, controllers: [Orders] }).compile()).createNestApplication()
  await app.listen(0, '127.0.0.1')
  const url = await app.getUrl()
  const answers = await Promise.all([issuer.client().fetch(url), fetch(url), fetch(url + '/.well-known/oauth-protected-resource')])
  await app.close()
  expect(answers.map(({ status }) => status)).toEqual([200, 401, 200])
})`

// One object is every request's context. A request with no credentials overlaps the first, and another follows it.
const graphql = (platform) => `
import { ApolloDriver } from '@nestjs/apollo'
import { NestFactory } from '@nestjs/core'
import { GraphQLModule, Query, Resolver } from '@nestjs/graphql'
import { ${platform}Adapter } from '@nestjs/platform-${platform.toLowerCase()}'
import { Caller, DpopModule } from 'dpop-guard/nest'
import { createTestIssuer } from 'dpop-guard/testing'

const issuer = createTestIssuer()
const init = { method: 'POST', headers: { 'content-type': 'application/json' }, body: '{"query":"{ me }"}' }
let duringFirst
class Me {
  async me(auth) {
    await duringFirst?.()
    return auth.subject
  }
}
Caller()(Me.prototype, 'me', 0)
Query('me')(Me.prototype, 'me', { value: Me.prototype.me })
Resolver()(Me)

for (const [shared, wrap] of [[{}, (it) => it], [{}, (it) => () => it]]) {
  const imports = [
    GraphQLModule.forRoot({ driver: ApolloDriver, typeDefs: 'type Query { me: String }', context: wrap(shared) }),
    DpopModule.forRoot(issuer.options),
  ]
  const app = await NestFactory.create({ module: class {}, imports, providers: [Me] }, new ${platform}Adapter(), { logger: false })
  await app.listen(0, '127.0.0.1')
  const url = (await app.getUrl()) + '/graphql'
  const ask = async (sub) => (await (await (sub ? issuer.client({ sub }) : globalThis).fetch(url, init)).json()).data.me
  const answers = []
  duringFirst = async () => {
    duringFirst = undefined
    answers.push(await ask())
  }
  answers.push(await ask('first'), await ask(), await ask('second'))
  console.log(...answers)
}
process.exit()`

// @apollo/gateway is not installed, so the gateway could not start even if the module let it.
const federation = `
import { ApolloFederationDriver, ApolloGatewayDriver } from '@nestjs/apollo'
import { NestFactory } from '@nestjs/core'
import { GraphQLModule, ResolveField, Resolver } from '@nestjs/graphql'
import { DpopModule } from 'dpop-guard/nest'
import { createTestIssuer } from 'dpop-guard/testing'

class Users { posts() { return 'open' } }
ResolveField('posts')(Users.prototype, 'posts', { value: Users.prototype.posts })
Resolver('User')(Users)
const subgraph = { driver: ApolloFederationDriver, typePaths: ['schema.graphql'] }
const gateway = { driver: ApolloGatewayDriver, gateway: { supergraphSdl: async () => { throw new Error('it started') } } }
const query = '{ _entities(representations: [{ __typename: "User", id: 7 }]) { ... on User { posts } } }'

for (const options of [subgraph, { ...subgraph, fieldResolverEnhancers: ['guards'] }, gateway]) {
  const imports = [DpopModule.forRoot(createTestIssuer().options), GraphQLModule.forRoot(options)]
  const app = await NestFactory.create({ module: class {}, imports, providers: [Users] }, { logger: false })
  const init = { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify({ query }) }
  const ask = async () => (await fetch((await app.getUrl()) + '/graphql', init)).status
  console.log(await app.listen(0, '127.0.0.1').then(ask, String))
}
process.exit()`

/** The releases of Nest's GraphQL packages, and of Apollo's, that go with each of its own. */
const APOLLO = {
  10: '@nestjs/graphql@12 @nestjs/apollo@12 @apollo/server@4 @as-integrations/fastify@2',
  11: '@nestjs/graphql@13 @nestjs/apollo@13 @apollo/server@5 @as-integrations/fastify@3 @as-integrations/express5@1',
}

const plugin = `
import type { NestFastifyApplication } from '@nestjs/platform-fastify'
import { dpop } from 'dpop-guard/fastify'

export async function register(app: NestFastifyApplication) {
  await app.register(dpop, { issuer: 'https://login.example.com', token: { validate: (_token, request) => request.id } })
  // @ts-expect-error: the options are still checked
  await app.register(dpop, { issuer: 7 })
}`

test.for([10, 11, 12].flatMap((major) => ['Express', 'Fastify'].map((platform) => [major, platform])))(
  'NestJS %i on %s compiles strictly, and serves by import and require',
  async ([major, platform]) => {
    const run = project({
      'app.mts': app('@dpop-guard', platform),
      'app.cts': app('dpop-guard', platform),
      'plugin.mts': plugin,
      'a.test.js': jestTest,
    })
    // Nest 12 has no CommonJS build for Jest to load.
    const withJest = major < 12 && platform === 'Express'
    const parts = `common core microservices websockets platform-ws platform-${platform.toLowerCase()} testing`
    const nest = parts.replace(/\S+/g, `@nestjs/$&@${major}`)
    // The application's own Fastify is a second copy beside Nest's.
    const more = withJest ? 'jest' : platform === 'Fastify' ? 'fastify' : ''
    await run(
      `npm install ${TARBALL} ${tarballs('verifier', 'testing', 'nest')} ${nest} ${more} reflect-metadata rxjs ws @types/ws typescript @types/node@20`,
    )
    await run(
      `${TSC} --skipLibCheck --emitDecoratorMetadata app.mts app.cts ${platform === 'Fastify' ? 'plugin.mts' : ''}`,
    )
    for (const file of ['app.mjs', 'app.cjs'])
      expect(await run(`node ${file}`), file).toContain('200 test-user 403 true [1]\n401 200 200 0\n0 2\n')
    if (withJest) expect(await run('node_modules/.bin/jest')).toMatch(/Tests: +1 passed, 1 total/)
  },
)

test.for([10, 11])('NestJS %i keeps the callers of a shared GraphQL context apart', async (major) => {
  const run = project({ 'Express.mjs': graphql('Express'), 'Fastify.mjs': graphql('Fastify') })
  const nest = 'common core platform-express platform-fastify'.replace(/\S+/g, `@nestjs/$&@${major}`)
  await run(
    `npm install --legacy-peer-deps ${TARBALL} ${nest} ${APOLLO[major]} graphql@16 reflect-metadata rxjs`,
  )
  for (const file of ['Express.mjs', 'Fastify.mjs'])
    expect(await run(`node ${file}`), file).toContain('null first null second\n'.repeat(2))
})

test('a federated subgraph starts only with guards on its fields, and a gateway not at all', async () => {
  const schema = 'type User @key(fields: "id") { id: ID!, posts: String }'
  const run = project({ 'main.mjs': federation, 'schema.graphql': schema })
  const nest = 'common core platform-express'.replace(/\S+/g, '@nestjs/$&@11')
  await run(
    `npm install --legacy-peer-deps ${TARBALL} ${nest} ${APOLLO[11]} @apollo/subgraph@2 graphql@16 reflect-metadata rxjs`,
  )
  expect(await run('node main.mjs')).toMatch(/"Users.posts" would be left open.*\n401\n.*is a gateway/s)
})
