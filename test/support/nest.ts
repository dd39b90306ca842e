// The small app of frameworks.ts in NestJS, on both platforms. Nest is loaded on first use, as that is slow.
import { DpopError } from '@dpop-guard/verifier'
import express from 'express'

const CORS = { origin: 'https://app.example.com', exposedHeaders: ['X-Total'] }

async function adapterFor(platform, { trustProxy = false, parse }) {
  if (platform === 'Express') {
    const { ExpressAdapter } = await import('@nestjs/platform-express')
    const instance = express().set('trust proxy', trustProxy)
    return new ExpressAdapter(parse === 'before' ? instance.use(express.json()) : instance)
  }
  const { FastifyAdapter } = await import('@nestjs/platform-fastify')
  const adapter = new FastifyAdapter({ trustProxy })
  // Without a parser, an upload gets 415 before any guard runs.
  adapter.getInstance().addContentTypeParser('*', (_request, _stream, done) => done(null))
  if (parse === 'before')
    adapter.getInstance().addHook('onRequest', async (request) => void (await request.raw.toArray()))
  return adapter
}

const nestApp = (platform) => async (mounts, setup) => {
  const { All, Controller, Get, HttpCode, Req } = await import('@nestjs/common')
  const { NestFactory } = await import('@nestjs/core')
  const { Caller, DpopModule, Requires } = await import('@dpop-guard/nest')

  function controller(route, requires) {
    class Routes {
      handle({ url, body }, auth) {
        setup.onHandle?.()
        if (url.endsWith('/throw')) throw new Error('the handler failed')
        return { auth: auth ?? null, body }
      }
    }
    Req()(Routes.prototype, 'handle', 0)
    Caller()(Routes.prototype, 'handle', 1)
    const onMethod = [route, HttpCode(200), ...(requires ? [Requires(requires)] : [])]
    Reflect.decorate(
      onMethod,
      Routes.prototype,
      'handle',
      Object.getOwnPropertyDescriptor(Routes.prototype, 'handle'),
    )
    return Reflect.decorate([Controller()], Routes)
  }

  // Fastify's CORS plugin takes OPTIONS on every other path for itself.
  const others = (setup.cors ? Get : All)(platform === 'Express' ? '{*path}' : '*')
  const root = {
    module: class {},
    imports: mounts.map((options) => DpopModule.forRoot(options)),
    controllers: [controller(All('orders'), setup.requires), controller(others)],
  }
  const logger = { log() {}, warn: (line) => console.warn(line), error: (line) => console.error(line) }
  const adapter = await adapterFor(platform, setup)
  const app = await NestFactory.create(root, adapter, { logger, abortOnError: false })
  if (setup.at) app.setGlobalPrefix(setup.at)
  if (setup.cors) app.enableCors(CORS)
  if (setup.customErrors) {
    app.useGlobalFilters({
      catch(error, host) {
        const custom = error instanceof DpopError ? error.reason : 'other'
        adapter.reply(host.getArgByIndex(1), { custom }, error.status ?? 500)
      },
    })
  }
  await app.init()
  const instance = adapter.getInstance()
  return platform === 'Express' ? instance : (await instance.ready()).routing
}

/** An app for each case is slow, so each platform takes one error mode. test/nest has the others. */
export const NEST = [
  { name: 'Nest on Express', build: nestApp('Express'), onlyMode: 'responding' },
  { name: 'Nest on Fastify', build: nestApp('Fastify'), onlyMode: 'forwarding to a custom handler' },
]
