import { equal, ok } from 'node:assert/strict'
import type { ServerResponse } from 'node:http'
import { type TestContext, test } from 'node:test'
import {
  type ArgumentsHost,
  Catch,
  Controller,
  type DynamicModule,
  type ExceptionFilter,
  Get,
  Inject,
  Module,
} from '@nestjs/common'
import { type AbstractHttpAdapter, NestFactory } from '@nestjs/core'
import { ExpressAdapter } from '@nestjs/platform-express'
import { FastifyAdapter } from '@nestjs/platform-fastify'
import {
  type Auth,
  authorize,
  Caller,
  DpopError,
  DpopModule,
  type DpopOptions,
  DpopService,
  Public,
  type Requirements,
  Requires,
} from 'dpop-guard/nest'
import type { Request } from 'express'
import { API, issuer, summary } from './world.js'

const reader: Requirements = { scopes: ['read'] }

@Controller()
@Requires(reader)
class OrdersController {
  constructor(@Inject(DpopService) private readonly dpop: DpopService) {}

  @Get('orders')
  @Requires<Request>({ check: (_auth, request) => request.query.deny === undefined })
  async list(@Caller() caller: Auth): Promise<string | undefined> {
    await authorize(caller, { claims: { sub: 'test-user' } })
    return caller.subject
  }

  @Get('ready')
  @Public()
  async ready(@Caller() caller: Auth | undefined): Promise<string> {
    await this.dpop.ready()
    return `ready ${caller}`
  }
}

class Settings {
  readonly options: DpopOptions = issuer.options
}

@Module({ providers: [Settings], exports: [Settings] })
class SettingsModule {}

@Catch(DpopError)
class ReasonFilter implements ExceptionFilter {
  catch(error: DpopError, host: ArgumentsHost): void {
    host.switchToHttp().getResponse<ServerResponse>().writeHead(error.status).end(error.reason)
  }
}

async function start(
  t: TestContext,
  dpopModule: DynamicModule,
  platform: AbstractHttpAdapter,
  filters: ExceptionFilter[] = [],
): Promise<string> {
  @Module({ imports: [dpopModule], controllers: [OrdersController] })
  class AppModule {}

  const app = await NestFactory.create(AppModule, platform, { logger: false, abortOnError: false })
  t.after(() => app.close())
  await app.useGlobalFilters(...filters).listen(0, '127.0.0.1')
  return app.getUrl()
}

async function exercise(url: string): Promise<void> {
  const client = issuer.client({ scope: 'read' })
  equal(await summary(client.fetch(`${url}/orders`)), '200 test-user')
  equal(await summary(client.fetch(`${url}/ready`)), '200 ready undefined')
  equal((await client.fetch(`${url}/orders?deny`)).status, 403)
  equal((await issuer.client().fetch(`${url}/orders`)).status, 403)
  equal((await issuer.client({ scope: 'read', sub: 'other' }).fetch(`${url}/orders`)).status, 403)
  const anonymous = await fetch(`${url}/orders`)
  equal(anonymous.status, 401)
  ok(anonymous.headers.get('www-authenticate')?.startsWith('DPoP '))
}

test('NestJS on Express, with forRoot', async (t) => {
  const options: DpopOptions<Request> = { ...issuer.options, publicUrl: (req) => API + req.originalUrl }
  await exercise(await start(t, DpopModule.forRoot<Request>(options), new ExpressAdapter()))
})

test('NestJS on Fastify, with forRootAsync', async (t) => {
  const dpopModule = DpopModule.forRootAsync({
    imports: [SettingsModule],
    inject: [Settings],
    useFactory: async (settings: Settings) => settings.options,
  })
  await exercise(await start(t, dpopModule, new FastifyAdapter()))
})

test('NestJS forwards refusals to a filter', async (t) => {
  const dpopModule = DpopModule.forRoot({ ...issuer.options, errors: 'forward' })
  const url = await start(t, dpopModule, new ExpressAdapter(), [new ReasonFilter()])
  equal(await summary(fetch(`${url}/orders`)), '401 credentials_missing')
})
