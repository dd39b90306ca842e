// The command, used on an app that signs its own tokens: HS256, with no iss, aud or exp.
import { createServer } from 'node:http'
import { dpop } from '@dpop-guard/express'
import express from 'express'
import jwt from 'jsonwebtoken'
import { expect, test } from 'vitest'
import { listen, send } from '../support/http.ts'
import { clientKey, SECRET, trusting } from '../support/signing.ts'
import { startProxy } from './background.ts'
import { closedPort, file, run } from './run.ts'

async function startApp(options, { binds = true, guardsLogin = false } = {}) {
  const guard = dpop({ verifyToken: (token) => jwt.verify(token, SECRET), ...options })
  const app = express()
  if (guardsLogin) app.use(guard)
  app.post('/login', express.json(), async (req, res) => {
    const proof = await guard.verifyProof(req)
    if (!proof.ok) return res.status(proof.error.status).set(proof.error.headers).json(proof.error.body)
    const token = jwt.sign({ id: req.body.name, cnf: binds ? proof.cnf : undefined }, SECRET)
    res.set(proof.headers).json({ user: { token } })
  })
  app.get('/me', guard, (req, res) => res.json({ id: req.dpop.claims.id }))
  return listen(createServer(app))
}

/** An issuer in the environment, as the quick start leaves one, has no say in a login. */
async function logIn(url) {
  const key = ['--key-file', file(clientKey.pem)]
  const env = { DPOP_ISSUER: await closedPort() }
  const result = await run(['request', `${url}/login`, ...key, '-d', '{"name":"ada"}'], { env })
  return { ...result, flags: [...key, '--token-file', file(result.stdout)] }
}

test.for([false, true])('check and proxy take the answer of a login, with nonce: %s', async (nonce) => {
  const url = await startApp({ nonce })
  const { code, stderr, flags } = await logIn(url)
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' })

  const checked = await run(['check', `${url}/me`, ...flags])
  expect([checked.code, checked.stdout]).toEqual([0, expect.stringContaining(' 0 failed')])
  const proxy = await startProxy(url, flags)
  expect(await send(proxy.url, { path: '/me' })).toMatchObject({ status: 200, body: { id: 'ada' } })
})

test('a login route behind the guard is named as the fault', async () => {
  const { code, stderr } = await logIn(await startApp({}, { guardsLogin: true }))
  expect([code, stderr]).toEqual([1, expect.stringContaining('mount it before dpop()')])
})

test.for([
  ['A login route must put cnf in it', {}, { binds: false }],
  ['needs verifyToken', { verifyToken: undefined, ...trusting }, {}],
])('a refusal after the login says: %s', async ([said, options, shape]) => {
  const url = await startApp(options, shape)
  const { code, stderr } = await run(['request', `${url}/me`, ...(await logIn(url)).flags])
  expect([code, stderr]).toEqual([1, expect.stringContaining(said)])
})
