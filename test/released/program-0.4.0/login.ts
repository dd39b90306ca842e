// An app that signs its own tokens.
import { deepEqual, equal, ok } from 'node:assert/strict'
import { createServer } from 'node:http'
import { test } from 'node:test'
import { createProofVerifier, createVerifier, type ProofContext, type ProofResult } from 'dpop-guard'
import { dpop as expressDpop } from 'dpop-guard/express'
import { type DpopOptions, dpop as fastifyDpop } from 'dpop-guard/fastify'
import { dpop as honoDpop } from 'dpop-guard/hono'
import { dpop as koaDpop } from 'dpop-guard/koa'
import { createTestClient } from 'dpop-guard/testing'
import express from 'express'
import Fastify from 'fastify'
import { Hono } from 'hono'
import Koa from 'koa'
import { logInAndCall, overHttp } from './own-client.js'
import { API, listen, login, ownTokens, signToken, summary } from './world.js'

const outcome = (result: ProofResult): string => (result.ok ? 'ok' : result.error.reason)

for (const nonce of [false, true]) {
  test(`a login in Express, with nonce: ${nonce}`, async (t) => {
    const guard = expressDpop({ ...ownTokens, nonce })
    const app = express()
    app.post('/login', async (req, res) => {
      const proof = await guard.verifyProof(req)
      if (!proof.ok) return res.status(proof.error.status).set(proof.error.headers).json(proof.error.body)
      return res.set(proof.headers).send(signToken({ cnf: proof.cnf }))
    })
    app.get('/me', guard, (req, res) => res.send(req.dpop?.subject))
    await logInAndCall(overHttp(await listen(t, createServer(app))))
  })

  test(`a login in Koa, with nonce: ${nonce}`, async (t) => {
    const guard = koaDpop({ ...ownTokens, nonce })
    const app = new Koa()
    app.use(async (ctx, next) => {
      if (ctx.path !== '/login') return next()
      const proof = await guard.verifyProof(ctx)
      ctx.set(proof.ok ? proof.headers : proof.error.headers)
      ctx.status = proof.ok ? 200 : proof.error.status
      ctx.body = proof.ok ? signToken({ cnf: proof.cnf }) : proof.error.body
    })
    app.use(guard).use((ctx) => {
      ctx.body = ctx.state.dpop?.subject
    })
    await logInAndCall(overHttp(await listen(t, createServer(app.callback()))))
  })

  test(`a login in Fastify under global: false, with nonce: ${nonce}`, async (t) => {
    const options: DpopOptions = { ...ownTokens, nonce, global: false }
    const app = Fastify({ forceCloseConnections: true })
    t.after(() => app.close())
    await app.register(fastifyDpop, options)
    app.post('/login', async (request, reply) => {
      const proof = await app.dpop.verifyProof(request)
      if (!proof.ok) return reply.code(proof.error.status).headers(proof.error.headers).send(proof.error.body)
      return reply.headers(proof.headers).send(signToken({ cnf: proof.cnf }))
    })
    app.get('/me', { config: { dpop: true } }, async (request) => request.dpop?.subject)
    app.get('/health', async () => 'up')
    const origin = await app.listen({ port: 0, host: '127.0.0.1' })
    await logInAndCall(overHttp(origin))
    equal(await summary(fetch(`${origin}/health`)), '200 up')
    equal((await fetch(`${origin}/unknown`)).status, 404)
  })

  test(`a login in Hono, with nonce: ${nonce}`, async () => {
    const guard = honoDpop({ ...ownTokens, nonce })
    const app = new Hono()
    app.post('/login', async (c) => {
      const proof = await guard.verifyProof(c)
      return proof.ok ? c.text(signToken({ cnf: proof.cnf }), 200, proof.headers) : proof.error.getResponse()
    })
    app.get('/me', guard, (c) => c.text(c.get('dpop')?.subject ?? ''))
    await logInAndCall(async (method, path, headers) => app.request(API + path, { method, headers }))
  })
}

test('a refresh route demands the key of the login', async () => {
  const verifier = createVerifier(ownTokens)
  const owner = createTestClient()
  const context: ProofContext = { clientId: 'shop', dpopJkt: owner.jkt, required: true }
  const refresh = async (headers = {}) => outcome(await verifier.verifyProof(login(headers), context))
  const headers = owner.headers('POST', '/login')
  equal(await refresh(headers), 'ok')
  equal(await refresh(headers), 'proof_replayed')
  equal(await refresh(createTestClient().headers('POST', '/login')), 'proof_jkt_mismatch')
  equal(await refresh(), 'proof_missing')
})

test('with allowBearer, an old client logs in with no proof and gets an unbound token', async () => {
  const verifier = createVerifier({ ...ownTokens, allowBearer: true })
  const proof = await verifier.verifyProof(login({}))
  ok(proof.ok)
  deepEqual([proof.jkt, proof.cnf], [undefined, undefined])
  const headers = { authorization: `Bearer ${signToken({ cnf: proof.cnf })}` }
  ok((await verifier.verify({ method: 'GET', url: '/me', headers })).ok)
  equal(outcome(await verifier.verifyProof(login({}), { required: true })), 'proof_missing')
})

test('createProofVerifier gives cnf too', async () => {
  const key = createTestClient()
  const proof = await createProofVerifier({ publicUrl: API }).verify(login(key.headers('POST', '/login')))
  ok(proof.ok)
  const cnf: { jkt: string } | undefined = proof.cnf
  deepEqual(cnf, { jkt: key.jkt })
})
