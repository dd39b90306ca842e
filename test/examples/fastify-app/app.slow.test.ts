import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Validator } from '@seriousme/openapi-schema-validator'
import { expect, test } from 'vitest'
import { sharedIssuer } from '../../cli/run.ts'
import { checkApp, copyApp, runOwnTests, startApp, WEB_ORIGIN } from '../../support/example-apps.ts'

const issuer = sharedIssuer()
const JSON_POST = { method: 'POST', headers: { 'content-type': 'application/json' } }

function edit(project, file, text, replacement) {
  const source = readFileSync(join(project, file), 'utf8')
  expect(source).toMatch(text)
  writeFileSync(join(project, file), source.replace(text, replacement))
}

/** Renames the plugins so that they sort in the opposite order. Routes import orders.ts by its name. */
function reversePluginNames(project) {
  const folder = join(project, 'plugins')
  const names = readdirSync(folder).filter((name) => name !== 'orders.ts')
  for (const [index, name] of names.sort().reverse().entries()) {
    renameSync(join(folder, name), join(folder, `${index}.ts`))
  }
}

test("the app's own tests pass, although auth.ts sorts before cors.ts", async () => {
  const { passed, failed, stdout } = await runOwnTests(copyApp('fastify-app'))
  expect({ passed, failed }, stdout).toEqual({ passed: 7, failed: 0 })
})

test('they also pass when the plugin files are named in the opposite order', async () => {
  const project = copyApp('fastify-app')
  reversePluginNames(project)
  const { passed, failed, stdout } = await runOwnTests(project)
  expect({ passed, failed }, stdout).toEqual({ passed: 7, failed: 0 })
})

test('it passes every row of dpop-guard check', async () => {
  expect(await checkApp(copyApp('fastify-app'), issuer)).toEqual({ code: 0, notPassed: [] })
})

test('a scope that is changed in one place changes both the guard and the OpenAPI document', async () => {
  const project = copyApp('fastify-app')
  edit(project, 'routes/orders.ts', "'orders:read'", "'changed:route'")
  edit(project, 'routes/admin/autohooks.ts', "'orders:admin'", "'changed:folder'")
  mkdirSync(join(project, 'routes/admin/reports'))
  writeFileSync(
    join(project, 'routes/admin/reports/daily.ts'),
    `import { requireScopes } from '../../../scopes.ts'
    export default async (app) => { app.get('/daily', { onRequest: [requireScopes('reports')] }, async () => 'ok') }`,
  )
  const { call } = await startApp(project)
  const { body: document } = await call('/docs/json')
  expect(await new Validator().validate(document)).toEqual({ valid: true })

  for (const [path, scopes] of [
    ['/orders', ['changed:route']],
    ['/admin/orders', ['changed:folder']],
    ['/admin/reports/daily', ['changed:folder', 'reports']],
  ]) {
    expect(document.paths[path].get.security).toEqual([{ token: scopes, proof: [] }])
    for (const method of ['GET', 'HEAD']) {
      const statusWith = async (granted) =>
        (await call(path, { scope: granted.join(' ') }, { method })).status
      expect(await statusWith(scopes), `${method} ${path}`).toBe(200)
      for (const missing of scopes) {
        const others = ['orders:read', 'orders:admin', ...scopes.filter((scope) => scope !== missing)]
        expect(await statusWith(others), `${method} ${path} without ${missing}`).toBe(403)
      }
    }
  }
})

test("Swagger UI's routes are public, and a route that is added with no thought for the guard is not", async () => {
  const project = copyApp('fastify-app')
  const route = "export default async (app) => { app.get('/docs/internal', async () => 'ok') }"
  writeFileSync(join(project, 'routes/internal.ts'), route)
  const { origin, call } = await startApp(project)
  const status = async (path, method = 'GET') => (await fetch(origin + path, { method })).status

  for (const path of ['/docs', '/docs/', '/docs/json', '/docs/yaml', '/docs/static/swagger-ui.css']) {
    expect([await status(path), await status(path, 'HEAD')], path).toEqual([200, 200])
  }
  expect(await status('/docs/internal')).toBe(401)
  const { paths } = (await call('/docs/json')).body
  expect(paths['/docs/internal'].get.security).toEqual([{ token: [], proof: [] }])
})

test('every kind of error has problem details, security headers and CORS', async () => {
  const project = copyApp('fastify-app')
  const route =
    "export default async (app) => { app.get('/bug', async () => { throw new Error('a secret') }) }"
  writeFileSync(join(project, 'routes/bug.ts'), route)
  edit(project, 'main.ts', "level: 'warn'", "level: 'silent'")
  edit(project, 'main.ts', 'webOrigin:', 'requestsPerMinute: 8, webOrigin:')
  const { call } = await startApp(project)
  const writer = { scope: 'orders:write' }

  for (const [status, path, claims, request] of [
    [401, '/orders'],
    [403, '/orders', writer],
    [403, '/orders', { scope: 'orders:read', sub: undefined }],
    [400, '/orders', writer, { ...JSON_POST, body: '{' }],
    [400, '/orders', writer, { ...JSON_POST, body: '{"item":""}' }],
    [404, '/nothing', writer],
    [404, '/admin/orders/7', { scope: 'orders:admin' }, { method: 'DELETE' }],
    [500, '/bug', writer],
    [429, '/orders'],
  ]) {
    const answer = await call(path, claims, {
      ...request,
      headers: { ...request?.headers, origin: WEB_ORIGIN },
    })
    expect(answer).toMatchObject({
      status,
      body: { type: 'about:blank', status },
      headers: {
        'content-type': expect.stringContaining('application/problem+json'),
        'x-content-type-options': 'nosniff',
        'access-control-allow-origin': WEB_ORIGIN,
      },
    })
    expect(JSON.stringify(answer.body)).not.toContain('a secret')
  }
  expect((await call('/health')).status).toBe(200)
})

test('without the auth plugin, no route that needs a scope is open', async () => {
  const project = copyApp('fastify-app')
  rmSync(join(project, 'plugins/auth.ts'))
  edit(project, 'plugins/swagger.ts', "['auth']", '[]')
  const { call } = await startApp(project)
  expect([(await call('/orders')).status, (await call('/admin/orders')).status]).toEqual([503, 503])
})
