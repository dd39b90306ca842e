// A script that drives the command. COMMAND is the path of the package's `bin`.
import { deepEqual, equal, match, ok } from 'node:assert/strict'
import { type ChildProcess, spawn } from 'node:child_process'
import { createHash, generateKeyPairSync } from 'node:crypto'
import { once } from 'node:events'
import { writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { text } from 'node:stream/consumers'
import { after, before, describe, type TestContext, test } from 'node:test'
import { type DpopOptions, dpop, requires } from 'dpop-guard/express'
import express from 'express'
import { API, type Fields, issuer, listen, now } from './world.js'

interface Outcome {
  code: number
  stdout: string
  stderr: string
}

interface Report {
  ok: boolean
  checks: { name: string; ok: boolean; detail: string }[]
}

/** A later release may add rows to these. */
const ROWS = [
  'Honest request',
  'No credentials',
  'Token as Bearer',
  'No proof',
  'Another key',
  'Forged proof',
  'Forged token',
  'Another URL',
  'Another method',
  'Another token hash',
  'Old proof',
  'Wrong Host',
  'Replay, in turn',
  'Replay, all at once',
  'Made-up nonce',
  'Nonce on new connections',
  'Challenge',
  'CORS',
]

const COMMAND = String(process.env.COMMAND)
/** The variables that the development issuer prints. */
const printed: Fields = {}

async function run(args: string[], env: Fields = {}, input = ''): Promise<Outcome> {
  const child = spawn(process.execPath, [COMMAND, ...args], { env })
  child.stdin.on('error', () => {}).end(input)
  const [stdout, stderr, [code]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'close'),
  ])
  return { code, stdout, stderr }
}

/** Starts an API that trusts the development issuer, and returns the URL of its route. */
async function startApi(t: TestContext, options: DpopOptions = {}): Promise<string> {
  const app = express()
  const publicUrl = await listen(t, createServer(app))
  app.use(dpop({ issuer: printed.DPOP_ISSUER, audience: printed.DPOP_AUDIENCE, publicUrl, ...options }))
  app.all('/orders', requires({ scopes: ['read'] }), async (req, res) => {
    res.json([req.method, req.dpop?.clientId, req.get('x-shop') ?? '', await text(req)])
  })
  return `${publicUrl}/orders`
}

function issuerFlags(): string[] {
  return ['--issuer', `${printed.DPOP_ISSUER}`, '--audience', `${printed.DPOP_AUDIENCE}`, '--scope', 'read']
}

function parseHeaders(lines: string): Fields {
  return Object.fromEntries(
    lines
      .trim()
      .split('\n')
      .map((line) => line.split(': ')),
  )
}

describe('the command', { concurrency: 2 }, () => {
  let developmentIssuer: ChildProcess

  before(async () => {
    const child = spawn(process.execPath, [COMMAND, 'issuer', '--port', '0'], { env: {} })
    developmentIssuer = child
    let output = ''
    child.stdout.on('data', (chunk: Buffer) => {
      output += chunk
    })
    while (!/DPOP_AUDIENCE=.*\n/.test(output)) await once(child.stdout, 'data')
    for (const [, name = '', value = ''] of output.matchAll(/^export (\w+)=(.+)$/gm)) printed[name] = value
  })

  after(async () => {
    developmentIssuer.kill('SIGTERM')
    deepEqual(await once(developmentIssuer, 'exit'), [0, null])
  })

  test('help and the version exit with 0, and a usage error with 2', async () => {
    match((await run(['--version'])).stdout, /^\d+\.\d+\.\d+\S*\n$/)
    equal((await run(['--help'])).code, 0)
    equal((await run(['check', '--help'])).code, 0)
    equal((await run(['request', '--no-such-flag'])).code, 2)
  })

  test('request takes its short flags and the variables', async (t) => {
    const url = await startApi(t, { nonce: true })
    const flags = ['--scope', 'read', '-X', 'PUT', '-d', '@-', '-H', 'X-Shop: north', '-i']
    const { code, stdout } = await run(['request', url, ...flags], printed, 'tea')
    equal(code, 0)
    match(stdout, /^HTTP\S* 200/)
    ok(stdout.includes('["PUT","dpop-guard-cli","north","tea"]'))
    equal((await run(['request', url], printed)).code, 1)
  })

  test('request takes its long flags and DPOP_CLIENT_SECRET', async (t) => {
    const authorizations: (string | undefined)[] = []
    const app = express()
    const origin = await listen(t, createServer(app))
    app.get('/.well-known/:name', (_req, res) =>
      res.json({ issuer: origin, token_endpoint: `${origin}/token` }),
    )
    app.post('/token', (req, res) => {
      authorizations.push(req.get('authorization'))
      res.json({ access_token: 'opaque-token', token_type: 'DPoP' })
    })
    app.patch('/orders', async (req, res) => res.json([req.get('x-shop'), await text(req)]))
    writeFileSync('body.txt', 'tea')
    const flags = [
      ...['--issuer', origin, '--client-id', 'shop', '--allow-insecure-http', '--timeout', '30'],
      ...['--method', 'PATCH', '--data', '@body.txt', '--header', 'X-Shop: north', '--include'],
    ]
    const { code, stdout } = await run(['request', `${origin}/orders`, ...flags], {
      DPOP_CLIENT_SECRET: 'hush',
    })
    equal(code, 0)
    ok(stdout.includes('["north","tea"]'))
    deepEqual(authorizations, [`Basic ${btoa('shop:hush')}`])
  })

  test('request prints headers for another tool', async (t) => {
    const url = await startApi(t, { nonce: true })
    const args = ['request', url, ...issuerFlags(), '--headers-only']
    const challenge = await fetch(url, { headers: parseHeaders((await run(args)).stdout) })
    const { code, stdout } = await run([...args, '--nonce', `${challenge.headers.get('dpop-nonce')}`])
    equal(code, 0)
    deepEqual(Object.keys(parseHeaders(stdout)), ['Authorization', 'DPoP'])
    equal((await fetch(url, { headers: parseHeaders(stdout) })).status, 200)
  })

  test('request takes a token and its key from files', async (t) => {
    const url = await startApi(t, { ...issuer.options, publicUrl: undefined })
    const { privateKey, publicKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' })
    const { crv, kty, x, y } = publicKey.export({ format: 'jwk' })
    const jkt = createHash('sha256').update(JSON.stringify({ crv, kty, x, y })).digest('base64url')
    writeFileSync(
      'token.json',
      JSON.stringify({ access_token: issuer.token({ cnf: { jkt }, scope: 'read' }) }),
    )
    writeFileSync('key.pem', privateKey.export({ format: 'pem', type: 'pkcs8' }))
    const { code, stdout } = await run([
      'request',
      url,
      '--token-file',
      'token.json',
      '--key-file',
      'key.pem',
    ])
    deepEqual([code, JSON.parse(stdout)], [0, ['GET', 'test-client', '', '']])
  })

  test('check passes a sound API', async (t) => {
    const flags = [...issuerFlags(), '--json', '-H', 'X-Shop: north', '--timeout', '30']
    const { code, stdout } = await run(['check', await startApi(t), ...flags])
    const report: Report = JSON.parse(stdout)
    deepEqual([code, report.ok], [0, true])
    for (const name of ROWS) {
      const row = report.checks.find((check) => check.name === name)
      deepEqual([row?.ok, typeof row?.detail], [true, 'string'], name)
    }
    match(report.checks.find(({ name }) => name === 'Made-up nonce')?.detail ?? '', /^skipped:/)
  })

  test('check exits with 1 for a fault, and with 2 for a connection error', async (t) => {
    const flawed = await run(['check', await startApi(t, { replay: false }), ...issuerFlags(), '--json'])
    const report: Report = JSON.parse(flawed.stdout)
    deepEqual([flawed.code, report.ok], [1, false])
    equal(report.checks.find(({ name }) => name === 'Replay, in turn')?.ok, false)

    const hangsUp = createServer().on('connection', (socket) => socket.destroy())
    const broken = await run(['check', await listen(t, hangsUp), ...issuerFlags(), '--json'])
    const partial: Report = JSON.parse(broken.stdout)
    deepEqual([broken.code, partial.ok, Array.isArray(partial.checks)], [2, false, true])
  })

  test('explain judges a pasted request', async (t) => {
    const url = await startApi(t)
    const headers = parseHeaders((await run(['request', url, ...issuerFlags(), '--headers-only'])).stdout)
    const curl = `curl '${url}' -H 'Authorization: ${headers.Authorization}' -H 'DPoP: ${headers.DPoP}'`
    const flags = ['--issuer', `${printed.DPOP_ISSUER}`, '--audience', `${printed.DPOP_AUDIENCE}`]
    const origin = new URL(url).origin
    const accepted = await run(
      ['explain', ...flags, '--public-url', origin, '--allow-insecure-http'],
      {},
      curl,
    )
    equal(accepted.code, 0)

    const late = await run(['explain', '--at', String(now() + 1800)], {}, curl)
    deepEqual([late.code, late.stdout.includes('proof_expired')], [1, true])
    const elsewhere = await run(['explain'], { ...printed, DPOP_PUBLIC_URL: API }, curl)
    deepEqual([elsewhere.code, elsewhere.stdout.includes('proof_htu_mismatch')], [1, true])
  })
})
