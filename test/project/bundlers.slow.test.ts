import { execFileSync, spawnSync } from 'node:child_process'
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { build } from 'esbuild'
import { expect, test } from 'vitest'
import { tempFolder } from '../support/daemons.ts'

const routes = (scope) => `
const { requires } = require('${scope}/express')
module.exports = [requires({ scopes: ['orders:read'] }), (req, res) => res.send(req.dpop.subject)]`

const app = (scope) => `
import { dpop } from '${scope}/express'
import { createTestIssuer } from '${scope}/testing'
import express from 'express'
import orders from './routes.cjs'

const issuer = createTestIssuer()
const server = express().use(dpop(issuer.options)).get('/orders', orders).listen(0, '127.0.0.1', async () => {
  const url = 'http://127.0.0.1:' + server.address().port + '/orders'
  for (const scope of ['orders:read', 'other']) console.log((await issuer.client({ scope }).fetch(url)).status)
  process.exit()
})`

function project(scope, files) {
  const folder = tempFolder()
  mkdirSync(join(folder, 'node_modules'))
  symlinkSync(resolve(scope === 'dpop-guard' ? '.' : 'packages'), join(folder, 'node_modules', scope))
  for (const name of ['express', 'hono']) {
    symlinkSync(resolve('test/node_modules', name), join(folder, 'node_modules', name))
  }
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text)
  return folder
}

test.for([
  ['dpop-guard', 'esm'],
  ['dpop-guard', 'cjs'],
  ['@dpop-guard', 'esm'],
  ['@dpop-guard', 'cjs'],
])('esbuild bundles one copy of %s that is both imported and required, as %s', async ([scope, format]) => {
  const folder = project(scope, { 'app.mjs': app(scope), 'routes.cjs': routes(scope) })

  const outfile = join(folder, format === 'esm' ? 'bundle.mjs' : 'bundle.cjs')
  const { metafile } = await build({
    entryPoints: [join(folder, 'app.mjs')],
    outfile,
    format,
    bundle: true,
    platform: 'node',
    external: ['express'],
    metafile: true,
  })

  expect(execFileSync(process.execPath, [outfile], { encoding: 'utf8', timeout: 50_000 })).toBe('200\n403\n')
  expect(Object.keys(metafile.inputs).filter((file) => file.includes('/cjs/'))).toEqual([])
})

const REQUIRED = `
exports.express = require('dpop-guard/express')
exports.hono = require('dpop-guard/hono')`

const MIXED_APP = `
import * as forExpress from 'dpop-guard/express'
import * as forHono from 'dpop-guard/hono'
import { createTestIssuer } from 'dpop-guard/testing'
import express from 'express'
import { Hono } from 'hono'
import required from './required.cjs'

const issuer = createTestIssuer()
const needs = { scopes: ['orders:read'] }
const ok = (req, res) => res.end()

const app = express().use(forExpress.dpop(issuer.options))
app.get('/imported', forExpress.requires(needs), ok)
app.get('/required', required.express.requires(needs), ok)
app.get('/authorize', (req, res) =>
  required.express.authorize(req.dpop, needs).then(() => res.end(), (error) => res.status(error.status).end()),
)

const hono = new Hono().use(forHono.dpop(issuer.options), (c, next) => {
  // As bodyLimit does.
  c.req.raw = new Request(c.req.raw)
  return next()
})
hono.get('/hono', required.hono.requires(needs), (c) => c.text('ok'))

const server = app.listen(0, '127.0.0.1', async () => {
  const path = process.argv[2]
  for (const scope of ['orders:read', 'other']) {
    const client = issuer.client({ scope })
    const response = path === '/hono'
      ? await hono.request(path, { headers: client.headers('GET', path) })
      : await client.fetch('http://127.0.0.1:' + server.address().port + path)
    console.log(response.status)
  }
  process.exit()
})`

// ncc keeps V8 code caches in its own folder, and one that Node 20.20 wrote crashes Node 20.19.
// It neither reads nor writes them when `process.pkg` is set.
const WITHOUT_CODE_CACHE = '--import=data:text/javascript,process.pkg={}'

// ncc knows neither the `module` nor the `module-sync` condition, so `require` gives it the CommonJS build.
test('ncc bundles two copies: a guard from the second stays closed, and the log says why', () => {
  const folder = project('dpop-guard', { 'app.mjs': MIXED_APP, 'required.cjs': REQUIRED })
  const ncc = resolve('test/node_modules/@vercel/ncc/dist/ncc/cli.js')
  const flags = ['--quiet', '--no-cache', '--external', 'express', '--external', 'hono']
  execFileSync(process.execPath, [WITHOUT_CODE_CACHE, ncc, 'build', 'app.mjs', ...flags], { cwd: folder })
  const call = (path) =>
    spawnSync(process.execPath, ['dist/index.mjs', path], { cwd: folder, encoding: 'utf8', timeout: 50_000 })
  const twoCopies = /two copies of dpop-guard are loaded.*ncc/i

  expect(call('/imported')).toMatchObject({
    stdout: '200\n403\n',
    stderr: expect.not.stringMatching(twoCopies),
  })
  for (const [path, stdout] of [
    ['/required', '503\n503\n'],
    ['/hono', '503\n503\n'],
    ['/authorize', '401\n401\n'],
  ]) {
    expect(call(path), path).toMatchObject({ stdout, stderr: expect.stringMatching(twoCopies) })
  }
}, 120_000)
