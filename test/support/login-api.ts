// An API with a login route and nonces, for the tests of examples/client/dpop-fetch.mjs.
import { createServer } from 'node:http'
import { dpop } from '@dpop-guard/express'
import { createProofVerifier } from '@dpop-guard/verifier'
import cors from 'cors'
import express from 'express'
import { listen } from './http.ts'
import { makeToken, SECRET, trusting } from './signing.ts'

/** `calls` fills with each request's method, path and status. `/echo` answers with the body that it got. */
export async function startLoginApi(secret = SECRET) {
  const calls = []
  const nonce = { secrets: [secret] }
  const proofs = createProofVerifier({ nonce })
  const app = express().use(cors({ exposedHeaders: ['DPoP-Nonce'] }))
  app.use((req, res, next) => {
    res.on('finish', () => calls.push(`${req.method} ${req.path} ${res.statusCode}`))
    next()
  })
  app.post('/login', express.json(), async (req, res) => {
    const proof = await proofs.verify(req, { required: true })
    if (!proof.ok) return res.status(proof.error.status).set(proof.error.headers).json(proof.error.body)
    res.set(proof.headers)
    if (!req.body?.user) return res.status(400).json({ error: 'user_missing' })
    res.json({ token: makeToken({ sub: req.body.user, cnf: { jkt: proof.jkt } }) })
  })
  app.get('/redirect', (req, res) => res.redirect(307, req.query.to))
  app.use(dpop({ ...trusting, nonce }))
  app.get('/me', (req, res) => res.json({ user: req.dpop.subject }))
  app.all('/echo', express.text({ type: () => true, limit: '2mb' }), (req, res) =>
    res.json({ type: req.get('content-type'), body: req.body }),
  )
  return { origin: await listen(createServer(app)), calls }
}
