// A script that drives the command. COMMAND is the path of the package's `bin`, and FREE_PORT a port that it may take.
import { deepEqual, equal, ok } from 'node:assert/strict'
import { type ChildProcess, spawn } from 'node:child_process'
import { once } from 'node:events'
import { createServer } from 'node:http'
import type { Readable } from 'node:stream'
import { text } from 'node:stream/consumers'
import { after, before, describe, type TestContext, test } from 'node:test'
import { dpop, requires } from 'dpop-guard/express'
import express from 'express'
import { type Fields, listen, summary } from './world.js'

interface Running {
  child: ChildProcess
  /** Waits until the command has printed a match on either stream, and returns its first group. */
  printed(pattern: RegExp): Promise<string>
  finished: Promise<{ code: number; stdout: string }>
}

interface Report {
  ok: boolean
  checks: { name: string; ok: boolean }[]
}

const LINK = /^(http\S+)\n/m
/** The variables that the development issuer prints. */
const variables: Fields = {}

function start(args: string[], env: Fields = variables): Running {
  const child = spawn(process.execPath, [String(process.env.COMMAND), ...args], { env })
  const output = { stdout: '', stderr: '' }
  function collect(stream: Readable, name: keyof typeof output): void {
    stream.on('data', (chunk: Buffer) => {
      output[name] += chunk
      child.emit('printed')
    })
  }
  collect(child.stdout, 'stdout')
  collect(child.stderr, 'stderr')
  const finished = once(child, 'close').then(([code]) => ({ code, stdout: output.stdout }))

  async function printed(pattern: RegExp): Promise<string> {
    for (;;) {
      const found = pattern.exec(output.stdout) ?? pattern.exec(output.stderr)
      if (found) return found[1] ?? ''
      const event = await Promise.race([once(child, 'printed'), finished])
      ok(Array.isArray(event), `the command ended before it printed ${pattern}: ${output.stderr}`)
    }
  }
  return { child, printed, finished }
}

/** Starts an API that trusts the development issuer, and returns its origin. */
async function startApi(t: TestContext): Promise<string> {
  const app = express()
  const publicUrl = await listen(t, createServer(app))
  const { DPOP_ISSUER: issuer, DPOP_AUDIENCE: audience } = variables
  app.use(dpop({ issuer, audience, publicUrl, issuerTimeout: 30, onEvent() {} }))
  app.all('/orders', requires({ scopes: ['read'], claims: { roles: 'admin' } }), async (req, res) => {
    res.send(`${req.method} ${req.dpop?.subject} ${req.get('x-shop')} ${await text(req)}`)
  })
  return publicUrl
}

describe('the command', { concurrency: 2 }, () => {
  let developmentIssuer: Running

  before(async () => {
    const flags = ['--port', '0', '--subject', 'user-7', '--claims', '{"roles":["admin"]}']
    developmentIssuer = start(['issuer', ...flags], {})
    for (const name of ['DPOP_ISSUER', 'DPOP_AUDIENCE'])
      variables[name] = await developmentIssuer.printed(new RegExp(`^export ${name}=(.+)\n`, 'm'))
  })

  after(() => void developmentIssuer.child.kill())

  test('the issuer offers the code flow and refresh tokens', async () => {
    const response = await fetch(`${variables.DPOP_ISSUER}/.well-known/oauth-authorization-server`)
    const metadata = (await response.json()) as { grant_types_supported: string[] }
    for (const grant of ['authorization_code', 'refresh_token'])
      ok(metadata.grant_types_supported.includes(grant), grant)
  })

  test('proxy signs a user in by the code flow, and forwards requests', async (t) => {
    const redirectPort = String(process.env.FREE_PORT)
    const proxy = start([
      ...['proxy', await startApi(t), '--port', '0', '--scope', 'read', '--timeout', '30'],
      ...['--login', 'code', '--redirect-port', redirectPort],
      ...['--allow-origin', 'http://localhost:5173', '-H', 'X-Shop: north'],
    ])
    t.after(() => void proxy.child.kill())
    const link = new URL(await proxy.printed(LINK))
    equal(link.searchParams.get('redirect_uri'), `http://127.0.0.1:${redirectPort}/callback`)
    equal((await fetch(link)).status, 200)

    const url = `${await proxy.printed(/^Call (\S+) /m)}/orders`
    equal(await summary(fetch(url, { method: 'PUT', body: 'tea' })), '200 PUT user-7 north tea')
    equal((await fetch(url, { headers: { origin: 'http://localhost:5173' } })).status, 200)
    equal((await fetch(url, { headers: { origin: 'https://other.test' } })).status, 403)
    proxy.child.kill('SIGTERM')
    equal((await proxy.finished).code, 0)
  })

  test('request signs a user in by the device flow', async (t) => {
    const app = express().use(express.urlencoded())
    const origin = await listen(t, createServer(app))
    const endpoints = { token_endpoint: `${origin}/token`, device_authorization_endpoint: `${origin}/device` }
    app.get('/.well-known/:name', (_req, res) => res.json({ issuer: origin, ...endpoints }))
    app.post('/device', (_req, res) => {
      const codes = { device_code: 'device-code', user_code: 'ABCD' }
      res.json({ ...codes, verification_uri: `${origin}/approve`, expires_in: 300, interval: 1 })
    })
    app.post('/token', (req, res) => {
      if (req.body.device_code !== 'device-code') return res.status(400).json({ error: 'invalid_grant' })
      return res.json({ access_token: 'opaque-token', token_type: 'DPoP' })
    })
    app.get('/orders', (req, res) => res.json(req.get('authorization') === 'DPoP opaque-token'))

    const flags = ['--issuer', origin, '--login', 'device', '--timeout', '30']
    const request = start(['request', `${origin}/orders`, ...flags], {})
    equal(await request.printed(LINK), `${origin}/approve`)
    const { code, stdout } = await request.finished
    deepEqual([code, JSON.parse(stdout)], [0, true])
  })

  test('check takes a method and a body, and has the rows that 0.3.0 added', async (t) => {
    const flags = ['--scope', 'read', '-X', 'PUT', '-d', 'tea', '--json', '--timeout', '30']
    const { code, stdout } = await start(['check', `${await startApi(t)}/orders`, ...flags]).finished
    const report: Report = JSON.parse(stdout)
    deepEqual([code, report.ok], [0, true])
    for (const name of ['WebSocket upgrade', 'Another audience', 'Private key in jwk'])
      equal(report.checks.find((check) => check.name === name)?.ok, true, name)
  })
})
