// A production build of a real Next.js app. Set NEXT_VERSION to try another release.
import { execFile } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { promisify } from 'node:util'
import { afterAll, beforeAll, expect, test, vi } from 'vitest'
import { freePort, startDaemon } from '../../support/daemons.ts'
import { startIssuer } from '../../support/issuer.ts'
import { API, credentials, jwksOf, makeKey, SECRET, sha256, tokenClaims } from '../../support/signing.ts'

const VERSION = process.env.NEXT_VERSION ?? '16'
const MAJOR = Number.parseInt(VERSION, 10)
const NEXT = 'node_modules/next/dist/bin/next'
const folder = mkdtempSync(join(tmpdir(), 'dpop-guard-next-'))
const env = { ...process.env, NODE_ENV: 'production', NEXT_TELEMETRY_DISABLED: '1' }

const FETCH_OPTIONS = { global: 'undefined', given: 'fetch', wrapped: '(url, init) => fetch(url, init)' }
const CACHING_ROUTES = ['default-cache', 'force-cache'].flatMap((mode) =>
  Object.keys(FETCH_OPTIONS).map((option) => `/${mode}/${option}`),
)

const cachingRoute = (mode, option) => `
import { createVerifier } from 'dpop-guard'

export const fetchCache = '${mode}'
const introspection = { clientId: 'api', clientSecret: process.env.CLIENT_SECRET }
const verifier = createVerifier({ introspection, fetch: ${FETCH_OPTIONS[option]} })

export const GET = verifier.protect(async () => {
  // Next caches this call, which shows that its cache is at work in this route.
  await (await fetch(process.env.DPOP_ISSUER + '/.well-known/openid-configuration', {
    headers: { 'x-caller': 'handler' },
  })).text()
  return new Response('ok')
})`

const REPLACING_ROUTE = `
import { createVerifier } from 'dpop-guard'

export const fetchCache = 'force-cache'
const orders = createVerifier().protect(() => new Response('ok'))

export function GET(request) {
  const original = globalThis.fetch
  globalThis.fetch = (url, init) => original(url, { ...init, headers: { ...init.headers, 'x-caller': 'replacement' } })
  return orders(request)
}`

const COVERING_ROUTE = `
import { createVerifier } from 'dpop-guard'

export const GET = createVerifier({ proof: { covers: { query: true } } }).protect(() => new Response('ok'))`

function write(path, text) {
  mkdirSync(dirname(join(folder, path)), { recursive: true })
  writeFileSync(join(folder, path), text)
}

const settingsFor = (issuer) => ({ ...env, DPOP_ISSUER: issuer, DPOP_AUDIENCE: API, CLIENT_SECRET: SECRET })
const run = (program, args) =>
  promisify(execFile)(program, args, { cwd: folder, env: settingsFor('https://login.example.com') })

beforeAll(async () => {
  // Next is large, so it is installed here and not in the workspace.
  write('package.json', '{ "private": true }')
  const react = MAJOR < 15 ? 18 : 19
  const packages = [`next@${VERSION}`, `react@${react}`, `react-dom@${react}`]
  await run('npm', ['install', '--ignore-scripts', '--no-audit', '--no-update-notifier', ...packages])
  for (const name of ['package.json', 'dist', 'node_modules/jose', 'node_modules/lru-cache']) {
    cpSync(name, join(folder, 'node_modules/dpop-guard', name), { recursive: true, dereference: true })
  }

  write('next.config.js', 'module.exports = { experimental: { cpus: 1 } }')
  for (const path of CACHING_ROUTES) write(`app${path}/route.js`, cachingRoute(...path.split('/').slice(1)))
  write('app/replacing/route.js', REPLACING_ROUTE)
  write('app/covering/route.js', COVERING_ROUTE)
  await run(process.execPath, [NEXT, 'build'])
})

afterAll(() => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }))

async function startNext(issuer) {
  const port = await freePort()
  const args = [NEXT, 'start', '--hostname', '127.0.0.1', '--port', port]
  const server = await startDaemon(process.execPath, args, port, {
    cwd: folder,
    env: settingsFor(issuer.url),
  })
  return {
    async status(target, token, claims) {
      const headers = credentials(token, { htu: API + target.split('?')[0], ...claims })
      return (await fetch(`http://127.0.0.1:${port}${target}`, { headers })).status
    },
    async stop() {
      server.kill('SIGKILL')
      await once(server, 'exit')
    },
  }
}

/** The URLs at `issuer` whose answers Next has stored on disk. */
function storedAnswers(issuer) {
  const cache = join(folder, '.next/cache/fetch-cache')
  const entries = readdirSync(cache).map((name) => JSON.parse(readFileSync(join(cache, name), 'utf8')))
  return entries.map(({ data }) => data.url).filter((url) => url.startsWith(`${issuer.url}/`))
}

test('a revoked token and a withdrawn key are refused after a restart, in routes that cache', async () => {
  const issuer = await startIssuer()
  const oldKeyToken = issuer.token()
  issuer.answers.set('opaque', { active: true, ...tokenClaims({ iss: issuer.url }) })

  const before = await startNext(issuer)
  for (const path of CACHING_ROUTES) {
    const statuses = [await before.status(path, 'opaque'), await before.status(path, oldKeyToken)]
    expect(statuses, path).toEqual([200, 200])
  }
  await vi.waitFor(() => expect(storedAnswers(issuer)).not.toEqual([]), 20_000)
  await before.stop()

  const newKey = makeKey()
  issuer.answers.delete('opaque')
  issuer.jwks = jwksOf(newKey)
  issuer.requests.length = 0

  const after = await startNext(issuer)
  for (const path of CACHING_ROUTES) {
    const statuses = []
    for (const token of ['opaque', oldKeyToken, issuer.token({}, newKey)]) {
      statuses.push(await after.status(path, token))
    }
    expect.soft(statuses, path).toEqual([401, 401, 200])
  }

  // Each route's verifier asks for the metadata again. The handlers' own call is the only one that Next stored.
  const metadata = '/.well-known/openid-configuration'
  expect.soft(issuer.count(metadata)).toBeGreaterThanOrEqual(CACHING_ROUTES.length)
  expect.soft(issuer.requests.filter(({ headers }) => headers['x-caller'] === 'handler')).toEqual([])
  expect.soft(storedAnswers(issuer)).toEqual([issuer.url + metadata])
})

test('a global fetch that the application has replaced is used', async () => {
  const issuer = await startIssuer()
  const app = await startNext(issuer)
  expect(await app.status('/replacing', issuer.token())).toBe(200)
  expect(issuer.requests.map(({ headers }) => headers['x-caller'])).toEqual(['replacement', 'replacement'])
})

test('from Next 15 on, a covered query passes only as URLSearchParams writes it', async () => {
  const issuer = await startIssuer()
  const app = await startNext(issuer)
  const send = (query) => app.status(`/covering?${query}`, issuer.token(), { req: { q: sha256(query) } })

  for (const query of ['ids=1,2', 'q=a%20b', 'flag']) {
    expect.soft(await send(query), query).toBe(MAJOR < 15 ? 200 : 401)
    expect.soft(await send(String(new URLSearchParams(query))), `${query}, encoded`).toBe(200)
  }
  // Next also brings a repeated name's values together, and puts names that are integers first.
  expect.soft(await send('a=1&a=3&b=2')).toBe(200)
  for (const query of ['a=1&b=2&a=3', 'b=1&2=x']) {
    expect.soft(await send(query), query).toBe(MAJOR < 15 ? 200 : 401)
  }
})
