// The samples of docs/express.md, docs/koa.md and docs/fastify.md that need a process of their own, or Redis.
import { execFile } from 'node:child_process'
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { promisify } from 'node:util'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { importLoginSample, LOGIN, serve } from '../examples/own-tokens/support.ts'
import { issuerInEnvironment } from '../support/callers.ts'
import { send } from '../support/http.ts'
import { host, program as redisServer, startPrimary } from '../support/redis.ts'
import { importSample } from '../support/samples.ts'

/** Saves the files that a page says to save, with this repository as the package dpop-guard. */
function saveFiles(page) {
  // The folder is inside test/, so that the files find its dependencies.
  const folder = resolve(mkdtempSync('test/samples-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  mkdirSync(join(folder, 'node_modules'))
  symlinkSync(resolve('.'), join(folder, 'node_modules/dpop-guard'))
  const files = readFileSync(page, 'utf8').matchAll(/Save this as `(.+?)`:\n\n```js\n(.*?)```/gs)
  for (const [, name, code] of files) writeFileSync(join(folder, name), code)
  return folder
}

function runTests(cwd, flags = []) {
  const run = promisify(execFile)(process.execPath, [...flags, '--test', '--test-reporter=tap'], { cwd })
  return run.catch((failure) => failure).then(({ stdout }) => stdout)
}

describe.each(['Express', 'Koa', 'Fastify'])('the page for %s', (framework) => {
  const page = `docs/${framework.toLowerCase()}.md`

  test('has tests that pass, and that notice a route which has lost its scope', async () => {
    const folder = saveFiles(page)
    expect(await runTests(folder)).toContain('# pass 3\n# fail 0\n')

    const app = join(folder, 'app.mjs')
    writeFileSync(app, readFileSync(app, 'utf8').replace("{ scopes: ['orders:read'] }", '{ bound: true }'))
    expect(await runTests(folder)).toContain('# pass 2\n# fail 1\n')
  })

  test('has a set-up file with which an app that takes no options passes those tests', async () => {
    const folder = saveFiles(page)
    function rewrite(name, firstLine, text, replacement) {
      const file = join(folder, name)
      writeFileSync(file, `${firstLine}\n${readFileSync(file, 'utf8').replace(text, replacement)}`)
    }
    rewrite('app.mjs', "import { dpopOptions } from './dpop-options.mjs'", 'App(dpopOptions)', 'App()')
    rewrite('app.test.mjs', "import { issuer } from './setup-dpop.mjs'", /^const issuer.*/m, '')
    expect(await runTests(folder, ['--import', './setup-dpop.mjs'])).toContain('# pass 3\n# fail 0\n')
  })

  test('has a login that passes the sample test of docs/testing.md', async () => {
    vi.stubEnv('DPOP_PUBLIC_URL', 'https://api.test')
    const { testLogin } = await importSample('docs/testing.md', 'An app that signs its own tokens')
    const { app } = await importLoginSample(framework)
    await app.ready?.()
    const server = app.server ?? app.callback?.() ?? app
    await testLogin(server, LOGIN)
    await expect(testLogin(server, { ...LOGIN, password: 'wrong' })).rejects.toThrow()
  })

  describe.skipIf(!redisServer)('in production', () => {
    async function startInstance(issuer, changes) {
      const { app, redis } = await importSample(page, 'Production', {
        replace: { 'https://login.example.com': issuer.url, 'app.listen(': 'void (', ...changes },
        expose: ['app', 'redis'],
      })
      onTestFinished(() => redis.destroy())
      if (app.log) app.log.level = 'silent'
      return serve(app)
    }
    async function startServices() {
      vi.stubEnv('REDIS_URL', `redis://${host}:${await startPrimary()}`)
      return issuerInEnvironment()
    }

    test('refuses at one instance a proof that another has accepted', async () => {
      const issuer = await startServices()
      const [first, second] = [await startInstance(issuer), await startInstance(issuer)]
      const headers = issuer.signed()
      expect((await send(first, { headers })).status).toBe(200)
      expect((await send(second, { headers })).body.error).toBe('invalid_dpop_proof')
    })

    // Koa's page links to the example app's rate limit, which has its own tests.
    test.skipIf(framework === 'Koa')('counts refused requests, and not the health check', async () => {
      const url = await startInstance(await startServices(), { ': 300,': ': 2,' })
      const statuses = []
      for (const path of ['/health', '/orders', '/orders', '/orders', '/health'])
        statuses.push((await send(url, { path })).status)
      expect(statuses).toEqual([200, 401, 401, 429, 200])
    })
  })
})
