import { createServer } from 'node:http'
import { resolve } from 'node:path'
import { DpopModule } from '@dpop-guard/nest'
import { Controller, Get } from '@nestjs/common'
import { expect, test, vi } from 'vitest'
import { PLATFORMS, start as startNest } from '../../nest/app.ts'
import { importExample, sourceOf } from '../../support/examples.ts'
import { listen } from '../../support/http.ts'
import { startIssuer } from '../../support/issuer.ts'
import { runModule } from '../../support/samples.ts'
import { API, credentials, SECRET, tokenClaims } from '../../support/signing.ts'

const example = (framework) => sourceOf(`rate-limits/${framework}.ts`)

const express = `${example('express')}export default app.get('/orders', (_req, res) => res.end())`

// The whole apps for Koa and Fastify have a file each for their limit, which these put before a guard that introspects.
const GUARD = "{ introspection: { clientId: 'api', clientSecret: process.env.INTROSPECTION_SECRET } }"
const koa = `import { dpop } from 'dpop-guard/koa'
import Koa from 'koa'
import { limitAddresses } from ${JSON.stringify(resolve('examples/koa-app/rate-limit.ts'))}
export default new Koa().use(limitAddresses(60)).use(dpop(${GUARD})).use((ctx) => { ctx.body = 'ok' }).callback()`

const fastify = `import { dpop } from 'dpop-guard/fastify'
import Fastify from 'fastify'
${sourceOf('fastify-app/plugins/rate-limit.ts').replace('export default', 'const limit =').replace("['cors']", '[]')}
const app = Fastify()
await app.register(limit, { requestsPerMinute: 60 })
await app.register(dpop, ${GUARD})
app.get('/orders', async () => 'ok')
app.get('/search', { config: { rateLimit: { max: 2 } } }, async () => 'ok')
export default (await app.ready()).routing`

const hono = `import { getRequestListener } from '@hono/node-server'
${example('hono')}export default getRequestListener(app.get('/orders', (c) => c.text('ok')).fetch, { overrideGlobalObjects: false })`

const APPS = {
  'Express 4': express.replace("'express'", "'express4'"),
  'Express 5': express,
  'Koa 2': koa.replace("'koa'", "'koa2'"),
  'Koa 3': koa,
  'Fastify 4': fastify.replace("'fastify'", "'fastify4'").replace("'@fastify/rate", "'fastify4-rate"),
  'Fastify 5': fastify,
  'Hono 4': hono.replace("'hono'", "'hono4'"),
}

/** `app` is a module that exports a request listener, or a function that serves and gives the URL. */
async function start(app) {
  const issuer = await startIssuer()
  issuer.answers.set('honest', { ...tokenClaims({ iss: issuer.url }), active: true })
  vi.stubEnv('DPOP_ISSUER', issuer.url)
  vi.stubEnv('DPOP_AUDIENCE', API)
  vi.stubEnv('INTROSPECTION_SECRET', SECRET)
  const url =
    typeof app === 'function' ? await app() : await listen(createServer((await runModule(app)).default))
  /** Sends a request for each token, all at once, and counts the statuses and the issuer's calls. */
  return async (tokens, path = '/orders') => {
    const before = issuer.count('/introspect')
    const counts = {}
    await Promise.all(
      tokens.map(async (token) => {
        const response = await fetch(url + path, { headers: credentials(token, { htu: API + path }) })
        await response.arrayBuffer()
        counts[response.status] = (counts[response.status] ?? 0) + 1
      }),
    )
    return { ...counts, asked: issuer.count('/introspect') - before }
  }
}

const junk = (count) => Array.from({ length: count }, () => crypto.randomUUID())

test.for(Object.keys(APPS))(
  'with the documented limit on %s, the excess never reaches the issuer',
  async (name) => {
    const send = await start(APPS[name])
    expect(await send(['honest'])).toEqual({ 200: 1, asked: 1 })
    expect(await send(junk(100))).toEqual({ 401: 59, 429: 41, asked: 59 })
    expect(await send(junk(5), '/no-route')).toEqual({ 429: 5, asked: 0 })
  },
)

test.for(PLATFORMS)('so it is in Nest on $name', async (platform) => {
  class Orders {
    list() {}
  }
  Get()(Orders.prototype, 'list', Object.getOwnPropertyDescriptor(Orders.prototype, 'list'))
  Controller('orders')(Orders)
  const { limitAddresses } = await importExample('rate-limits/nest.ts')
  const imports = [DpopModule.forRoot({ introspection: { clientId: 'api', clientSecret: SECRET } })]
  const send = await start(
    async () => (await startNest(platform, { imports, controllers: [Orders] }, limitAddresses)).url,
  )
  expect(await send(['honest'])).toEqual({ 200: 1, asked: 1 })
  expect(await send(junk(100))).toEqual({ 401: 59, 429: 41, asked: 59 })
})

test('@fastify/rate-limit counts no refused request without the hook of the app', async () => {
  const send = await start(fastify.replace('global: false,', '').replace(/app\.addHook.*/, ''))
  expect(await send(junk(100))).toEqual({ 401: 100, asked: 100 })
})

test("in Fastify, a route's own limit holds as well as the app's", async () => {
  const send = await start(fastify)
  expect(await send(Array(5).fill('honest'), '/search')).toEqual({ 200: 2, 429: 3, asked: 1 })
  expect(await send(junk(100))).toEqual({ 401: 55, 429: 45, asked: 55 })
})
