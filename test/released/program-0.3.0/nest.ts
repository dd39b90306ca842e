import { equal } from 'node:assert/strict'
import type { IncomingMessage, ServerResponse } from 'node:http'
import { test } from 'node:test'
import { Controller, Get, Module } from '@nestjs/common'
import { ExpressAdapter } from '@nestjs/platform-express'
import { FastifyAdapter } from '@nestjs/platform-fastify'
import { Test } from '@nestjs/testing'
import { memoryRevocationList } from 'dpop-guard'
import { type Auth, Caller, DPOP_OPTIONS, DpopModule, DpopService, Requires } from 'dpop-guard/nest'
import { ISSUER, issuer, summary } from './world.js'

@Controller('shop')
class OrdersController {
  @Get('orders')
  @Requires({ scopes: ['read'] })
  list(@Caller() caller: Auth): string {
    return caller.claims.org_id
  }
}

@Module({ imports: [DpopModule.forRoot()], controllers: [OrdersController] })
class AppModule {}

// An app's own tests make this by hand.
export const service: Pick<DpopService, 'ready' | 'middleware'> = { async ready() {}, middleware() {} }

for (const Platform of [ExpressAdapter, FastifyAdapter]) {
  test(`NestJS takes DPOP_OPTIONS, and its middleware guards a path, with ${Platform.name}`, async (t) => {
    const revocations = memoryRevocationList()
    const module = await Test.createTestingModule({ imports: [AppModule] })
      .overrideProvider(DPOP_OPTIONS)
      .useValue({ ...issuer.options, revocations, onEvent() {} })
      .compile()
    const app = module.createNestApplication(new Platform(), { logger: false })
    t.after(() => app.close())
    const { middleware } = app.get(DpopService)
    app.use('/shop', middleware)
    app.use('/shop/files', (request: IncomingMessage & { dpop?: Auth }, response: ServerResponse) => {
      response.end(request.dpop?.subject)
    })
    await app.listen(0, '127.0.0.1')
    const url = await app.getUrl()

    const client = issuer.client({ scope: 'read', org_id: 'north' })
    equal(await summary(client.fetch(`${url}/shop/files`)), '200 test-user')
    equal(await summary(client.fetch(`${url}/shop/orders`)), '200 north')
    equal((await fetch(`${url}/shop/files`)).status, 401)
    equal((await issuer.client().fetch(`${url}/shop/orders`)).status, 403)
    await revocations.revoke({ issuer: ISSUER, subject: 'test-user' })
    equal((await client.fetch(`${url}/shop/files`)).status, 401)
  })
}
