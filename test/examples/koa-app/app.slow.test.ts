import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { sharedIssuer } from '../../cli/run.ts'
import { checkApp, copyApp, runOwnTests, startApp, WEB_ORIGIN } from '../../support/example-apps.ts'

const issuer = sharedIssuer()
const JSON_POST = { method: 'POST', headers: { 'content-type': 'application/json' } }

/** Gives the path with each segment in turn spelt in another way. */
function listSpellings(path) {
  const segments = path.split('/').slice(1)
  const respellings = [
    (segment) => segment.toUpperCase(),
    (segment) => segment[0].toUpperCase() + segment.slice(1),
    (segment) => `%${segment.charCodeAt(0).toString(16)}${segment.slice(1)}`,
    (segment) => `/${segment}`,
    (segment) => `./${segment}`,
    (segment) => `health/../${segment}`,
    (segment) => `${segment};a`,
    (segment) => `${segment}/`,
  ]
  const changed = segments.flatMap((segment, index) =>
    respellings.map((respell) => `/${segments.with(index, respell(segment)).join('/')}`),
  )
  return [path, path.toUpperCase(), ...changed]
}

test("the app's own tests pass", async () => {
  const { passed, failed, stdout } = await runOwnTests(copyApp('koa-app'))
  expect({ passed, failed }, stdout).toEqual({ passed: 7, failed: 0 })
})

test('its own tests notice a router that is not case-sensitive', async () => {
  const project = copyApp('koa-app')
  const routes = join(project, 'routes.ts')
  writeFileSync(routes, readFileSync(routes, 'utf8').replace('sensitive: true', 'sensitive: false'))
  expect((await runOwnTests(project)).stdout).toMatch(/^not ok \d+ - the admin group needs its scope/m)
})

test('it passes every row of dpop-guard check', async () => {
  expect(await checkApp(copyApp('koa-app'), issuer)).toEqual({ code: 0, notPassed: [] })
})

test('no spelling of a path gets past the guard or a scope', async () => {
  const { call } = await startApp(copyApp('koa-app'))
  for (const path of ['/api/orders', '/api/admin/orders']) {
    expect((await call(path, { scope: 'orders:read orders:admin' })).status).toBe(200)
    for (const spelling of listSpellings(path)) {
      for (const method of ['GET', 'HEAD']) {
        expect((await call(spelling, undefined, { method })).status, spelling).toBe(401)
        expect([401, 403, 404], spelling).toContain(
          (await call(spelling, { scope: 'other' }, { method })).status,
        )
      }
    }
  }
})

test('every kind of error has problem details and CORS', async () => {
  const { call } = await startApp(copyApp('koa-app'))
  const customer = { scope: 'orders:read orders:write' }
  const notGzip = { ...JSON_POST, headers: { ...JSON_POST.headers, 'content-encoding': 'gzip' }, body: '{}' }

  for (const [status, path, claims, request] of [
    [401, '/api/orders'],
    [403, '/api/admin/orders', customer],
    [403, '/api/orders', { ...customer, sub: undefined }],
    [400, '/api/orders', customer, { ...JSON_POST, body: '{' }],
    [400, '/api/orders', customer, { ...JSON_POST, body: '{"item":""}' }],
    [400, '/api/orders', customer, notGzip],
    [404, '/api/nothing', customer],
    [404, '/api/orders/7', customer],
    [405, '/api/orders', customer, { method: 'PUT' }],
  ]) {
    expect(await call(path, claims, request)).toMatchObject({
      status,
      body: { type: 'about:blank', status },
      headers: { 'content-type': 'application/problem+json', 'access-control-allow-origin': WEB_ORIGIN },
    })
  }
})
