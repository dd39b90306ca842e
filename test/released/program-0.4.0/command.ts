// A script that drives the command. COMMAND is the path of the package's `bin`.
import { deepEqual, equal, ok } from 'node:assert/strict'
import { execFile, spawn } from 'node:child_process'
import { generateKeyPairSync } from 'node:crypto'
import { writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { createInterface } from 'node:readline'
import { test } from 'node:test'
import { promisify } from 'node:util'
import { dpop } from 'dpop-guard/express'
import express from 'express'
import { listen, ownTokens, signToken } from './world.js'

interface Report {
  ok: boolean
  checks: { name: string; ok: boolean }[]
}

const COMMAND = String(process.env.COMMAND)

/** Returns what the command prints. Rejects if its exit code is not 0. */
async function run(...args: string[]): Promise<string> {
  const { stdout } = await promisify(execFile)(process.execPath, [COMMAND, ...args, '--timeout', '30'])
  return stdout
}

test('request logs in with --key-file alone, and check has the row that 0.4.0 added', async (t) => {
  const app = express()
  const origin = await listen(t, createServer(app))
  const guard = dpop({ ...ownTokens, publicUrl: origin })
  app.post('/login', express.json(), async (req, res) => {
    const proof = await guard.verifyProof(req)
    if (!proof.ok) return res.status(proof.error.status).set(proof.error.headers).json(proof.error.body)
    return res.json({ token: signToken({ sub: req.body.name, cnf: proof.cnf }) })
  })
  app.use(guard).get('/me', (req, res) => res.json(req.dpop?.subject))

  const { privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' })
  writeFileSync('key.pem', privateKey.export({ type: 'sec1', format: 'pem' }))
  writeFileSync('login.json', '{"name":"user-8"}')
  writeFileSync(
    'token.json',
    await run('request', `${origin}/login`, '--key-file', 'key.pem', '-d', '@login.json'),
  )

  const files = ['--key-file', 'key.pem', '--token-file', 'token.json']
  equal(JSON.parse(await run('request', `${origin}/me`, ...files)), 'user-8')
  const report: Report = JSON.parse(await run('check', `${origin}/me`, ...files, '--json'))
  deepEqual([report.ok, report.checks.find(({ name }) => name === 'Other path spellings')?.ok], [true, true])
})

test('the development issuer answers web pages on loopback origins only', async (t) => {
  const child = spawn(process.execPath, [COMMAND, 'issuer', '--port', '0'], { env: {} })
  t.after(() => void child.kill())
  let issuer: string | undefined
  for await (const line of createInterface(child.stdout)) {
    issuer = /^export DPOP_ISSUER=(.+)/.exec(line)?.[1]
    if (issuer) break
  }
  ok(issuer, 'the issuer ended before it printed its URL')

  async function allowed(origin: string): Promise<string | null> {
    const response = await fetch(`${issuer}/.well-known/oauth-authorization-server`, { headers: { origin } })
    return response.headers.get('access-control-allow-origin')
  }
  equal(await allowed('http://localhost:5173'), 'http://localhost:5173')
  equal(await allowed('https://other.test'), null)
})
