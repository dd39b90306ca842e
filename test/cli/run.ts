import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { buffer, text } from 'node:stream/consumers'
import { afterAll, beforeAll, onTestFinished } from 'vitest'
import { listen } from '../support/http.ts'
import { freePort } from '../support/ports.ts'
import { API, clientKey, makeToken } from '../support/signing.ts'

export const BIN = resolve('dist/cli/main.js')
// The oldest releases of Node that we support print a warning when WebCrypto uses Ed25519.
const QUIET = '--disable-warning=ExperimentalWarning'
const AS_TERMINAL = ['--import', 'data:text/javascript,process.stdout.isTTY=true;process.stdout.columns=90']

/** Runs the built command. */
export async function run(args, { env = {}, input = '', terminal = false } = {}) {
  const child = spawn(process.execPath, [QUIET, ...(terminal ? AS_TERMINAL : []), BIN, ...args], {
    env: { PATH: process.env.PATH, ...env },
    timeout: 50_000,
  })
  child.stdin.on('error', () => {}).end(input)
  const [bytes, stderr, [code]] = await Promise.all([
    buffer(child.stdout),
    text(child.stderr),
    once(child, 'close'),
  ])
  return { code, bytes, stdout: bytes.toString(), stderr, all: `${bytes}${stderr}` }
}

export async function startIssuer() {
  const child = spawn(process.execPath, [BIN, 'issuer', '--port', '0'], {
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  const issuer = { child, output: '' }
  child.stdout.on('data', (chunk) => {
    issuer.output += chunk
  })
  while (!/DPOP_AUDIENCE=.*\n/.test(issuer.output)) await once(child.stdout, 'data')
  const env = Object.fromEntries(
    [...issuer.output.matchAll(/(DPOP_\w+)="?([^"\s]+)/g)].map((match) => match.slice(1)),
  )
  return Object.assign(issuer, {
    env,
    url: env.DPOP_ISSUER,
    options: { issuer: env.DPOP_ISSUER, audience: API, jwks: undefined },
  })
}

/** One `dpop-guard issuer` for all the tests of a file. */
export function sharedIssuer() {
  const shared = {}
  beforeAll(async () => void Object.assign(shared, await startIssuer()))
  afterAll(() => void shared.child.kill())
  return shared
}

export function file(content) {
  const folder = mkdtempSync(join(tmpdir(), 'dpop-cli-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  writeFileSync(join(folder, 'file'), content)
  return join(folder, 'file')
}

/** The flags for a token that the tests' own issuer key signed. */
export const own = (token = makeToken(), key = clientKey.pem) => [
  '--token-file',
  file(token),
  '--key-file',
  file(key),
]

/** A server that keeps what it is sent. */
export async function record(respond = (_req, res) => res.end('ok')) {
  const requests = []
  const server = createServer(async (req, res) => {
    const body = await buffer(req)
    requests.push({
      method: req.method,
      url: req.url,
      headers: req.headers,
      body,
      port: req.socket.remotePort,
    })
    respond(req, res)
  })
  return { url: await listen(server), requests }
}

/** An address at which nothing listens. */
export async function closedPort() {
  return `http://127.0.0.1:${await freePort()}`
}
