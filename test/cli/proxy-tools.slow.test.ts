import { createServer } from 'node:http'
import { createRequire } from 'node:module'
import { dirname } from 'node:path'
import { promisify } from 'node:util'
import { dpop } from '@dpop-guard/express'
import express from 'express'
import newman from 'newman'
import { chromium } from 'playwright-core'
import { expect, onTestFinished, test } from 'vitest'
import { listen } from '../support/http.ts'
import { findProgram } from '../support/programs.ts'
import { execute } from '../support/swagger-ui.ts'
import { start } from './background.ts'
import { sharedIssuer } from './run.ts'

const issuer = sharedIssuer()
const executablePath = findProgram('chromium', 'chromium')
const SWAGGER_UI = dirname(
  createRequire(new URL('../../examples/', import.meta.url)).resolve('swagger-ui-dist'),
)
const PAGE = `<!doctype html><div id="ui"></div><script src="/docs/swagger-ui-bundle.js"></script>
<script>SwaggerUIBundle({ url: '/openapi.json', dom_id: '#ui', validatorUrl: null })</script>`
const responses = { 200: { description: 'Done' } }
const requestBody = { content: { 'application/json': { example: { item: 'tea' } } } }
const DOCUMENT = {
  openapi: '3.0.0',
  info: { title: 'Orders', version: '1' },
  paths: {
    '/orders': {
      get: { operationId: 'list', responses },
      post: { operationId: 'place', requestBody, responses },
    },
  },
}

/** An API that demands nonces, even for a Swagger UI that knows nothing of DPoP, and a proxy before it. */
async function setUp(...flags) {
  const calls = []
  const app = express().use(dpop({ ...issuer.options, nonce: true }), express.json())
  app.get('/docs', (_req, res) => res.send(PAGE))
  app.use('/docs', express.static(SWAGGER_UI))
  app.get('/openapi.json', (_req, res) => res.json(DOCUMENT))
  app.get('/old', (_req, res) => res.redirect(`${api}/orders`))
  app.all('/orders', (req, res) => {
    calls.push(req.method)
    res.json({ user: req.dpop.subject, item: req.body?.item })
  })
  const api = await listen(createServer(app))
  return { calls, proxy: start(['proxy', api, '--port', '0', '--login', 'code', ...flags], issuer.env) }
}

async function openBrowser() {
  const browser = await chromium.launch({
    executablePath,
    // No other name resolves, so the browser can reach loopback only.
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--host-resolver-rules=MAP localhost 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    ],
  })
  onTestFinished(() => browser.close())
  const page = await browser.newPage()
  page.setDefaultTimeout(60_000)
  return page
}

test("Postman's runner runs a collection that still has its Bearer token, and follows a redirect", async () => {
  const { proxy } = await setUp()
  await fetch(await proxy.link())
  const url = await proxy.address()
  const header = [{ key: 'Content-Type', value: 'application/json' }]
  const collection = {
    auth: { type: 'bearer', bearer: [{ key: 'token', value: 'old' }] },
    item: [
      {
        request: {
          method: 'POST',
          url: `${url}/orders`,
          header,
          body: { mode: 'raw', raw: '{"item":"tea"}' },
        },
      },
      { request: { method: 'GET', url: `${url}/old` } },
    ],
  }
  const { run } = await promisify(newman.run)({ collection, iterationCount: 2 })
  const answers = [{ user: 'dev-user', item: 'tea' }, { user: 'dev-user' }]
  expect(run.executions.map(({ response }) => response.json())).toEqual([...answers, ...answers])
})

test.skipIf(!executablePath)(
  'in Chromium, a user signs in and Swagger UI works through the proxy',
  async () => {
    const [{ proxy }, page] = [await setUp(), await openBrowser()]
    await page.goto((await proxy.link()).href)
    expect(await page.innerText('body')).toContain('You can close this page')
    await page.goto(`${await proxy.address()}/docs`)

    expect(await execute(page, 'list')).toMatch(/^200.*"user": "dev-user"/s)
    expect(await execute(page, 'place')).toMatch(/^200.*"item": "tea"/s)
  },
)

test.skipIf(!executablePath)('in Chromium, only the page of --allow-origin reaches the API', async () => {
  const site = await listen(
    createServer((_req, res) => res.setHeader('content-type', 'text/html').end('<p>A page')),
  )
  const otherSite = await listen(
    createServer((_req, res) => res.setHeader('content-type', 'text/html').end('<p>A page')),
  )
  const allowed = site.replace('127.0.0.1', 'localhost')
  const [{ proxy, calls }, page] = [await setUp('--allow-origin', allowed), await openBrowser()]
  await fetch(await proxy.link())
  const url = `${await proxy.address()}/orders`
  const put = { method: 'PUT', headers: { 'content-type': 'application/json' }, body: '{"item":"tea"}' }
  const call = (init) =>
    page.evaluate(
      ([url, init]) =>
        fetch(url, init).then(
          (response) => response.text(),
          () => 'blocked',
        ),
      [url, init],
    )

  for (const origin of [otherSite, otherSite.replace('127.0.0.1', 'localhost')]) {
    await page.goto(origin)
    expect(await call(put)).toBe('blocked')
    await call({ mode: 'no-cors' })
    await call({ mode: 'no-cors', method: 'POST' })
  }
  expect(calls).toEqual([])
  await expect
    .poll(() => proxy.printed.stdout.match(/ 403 from the proxy/g), { timeout: 60_000 })
    .toHaveLength(6)

  await page.goto(allowed)
  expect(JSON.parse(await call(put))).toEqual({ user: 'dev-user', item: 'tea' })
})
