// What the programs in this folder share. Each runs in a user's project, and prints its findings as JSON.
import 'reflect-metadata'
import { request } from 'node:http'
import { text } from 'node:stream/consumers'
import { NestFactory } from '@nestjs/core'
import { ExpressAdapter } from '@nestjs/platform-express'
import { FastifyAdapter } from '@nestjs/platform-fastify'
import { DpopModule, DpopService } from 'dpop-guard/nest'
import { createTestIssuer } from 'dpop-guard/testing'

const issuer = createTestIssuer()
const client = issuer.client({ scope: 'read' })
export const PLATFORMS = {
  Express: () => new ExpressAdapter(),
  Fastify: (options) => new FastifyAdapter(options),
}

/** Starts an application with the module, and with the middleware on the path `protect` if that is given. */
export async function serve(adapter, { imports = [], ...root }, protect) {
  const module = { module: class {}, imports: [DpopModule.forRoot(issuer.options), ...imports], ...root }
  const app = await NestFactory.create(module, adapter, { logger: false, abortOnError: false })
  if (protect) app.use(protect, app.get(DpopService).middleware)
  await app.listen(0, '127.0.0.1')
  const url = await app.getUrl()

  const describe = (status, body) => (body.includes('secret') ? `${status} secret` : String(status))
  const init = (query, headers) => {
    if (!query) return { headers }
    const body = JSON.stringify({ query })
    return { method: 'POST', headers: { 'content-type': 'application/json', ...headers }, body }
  }
  /** Sends the request target as it is given, which `fetch` would not. */
  function anonymous(path, query, headers) {
    const { body, ...options } = init(query, headers)
    return new Promise((resolve, reject) => {
      request(url, { ...options, path }, async (response) =>
        resolve(describe(response.statusCode, await text(response))),
      )
        .on('error', reject)
        .end(body)
    })
  }
  async function honest(path, query) {
    const response = await client.fetch(url + path, init(query))
    return describe(response.status, await response.text())
  }
  const stolen = (path, query) => anonymous(path, query, { authorization: `DPoP ${client.token}` })
  return { app, url, anonymous, honest, stolen }
}

/** The answers to an honest client, a stolen token and an anonymous caller: without the middleware, then with it. */
export async function compare(makeAdapter, makeRoot, protect, path, query) {
  const answers = []
  for (const mounted of [undefined, protect]) {
    const { honest, stolen, anonymous } = await serve(makeAdapter(), makeRoot(), mounted)
    answers.push(
      [await honest(path, query), await stolen(path, query), await anonymous(path, query)].join(', '),
    )
  }
  return answers
}

export function report(main) {
  main().then((findings) =>
    process.stdout.write(`\nFINDINGS ${JSON.stringify(findings)}\n`, () => process.exit()),
  )
}
