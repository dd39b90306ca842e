// Typed claims, an application's own checks, and the set-ups that 0.3.0 began to accept.
import { deepEqual, equal, ok } from 'node:assert/strict'
import { createServer } from 'node:http'
import { test } from 'node:test'
import { createVerifier, type DpopEvent, type RequestLike, type TokenClaims } from 'dpop-guard'
import { dpop } from 'dpop-guard/express'
import { createTestIssuer } from 'dpop-guard/testing'
import express from 'express'
import { z } from 'zod'
import { credentials, get, issuer, listen, summary, verdict } from './world.js'

const schema = z.object({ org_id: z.string() })
declare module 'dpop-guard' {
  interface TokenClaims extends z.infer<typeof schema> {}
}

const organisationOf = (claims: TokenClaims): string => claims.org_id.toUpperCase()

test('token.schema checks the claims, and TokenClaims types them', async (t) => {
  const app = express().use(dpop({ ...issuer.options, token: { schema }, onEvent() {} }))
  app.get('/org', (req, res) => res.send(req.dpop?.claims.org_id.toUpperCase()))
  const url = await listen(t, createServer(app))
  equal(await summary(issuer.client({ org_id: 'north' }).fetch(`${url}/org`)), '200 NORTH')
  equal(await verdict({ token: { schema } }, credentials({ org_id: 7 })), 'token_claim_invalid')
})

test('token.schema takes any Standard Schema, and drops its output', async () => {
  const validate = async () => ({ value: { org_id: 'changed' }, issues: undefined })
  const verifier = createVerifier({ ...issuer.options, token: { schema: { '~standard': { validate } } } })
  const result = await verifier.verify(get(credentials({ org_id: 'north' })))
  ok(result.ok && result.auth)
  equal(organisationOf(result.auth.claims), 'NORTH')
})

test('token.check passes only for true', async () => {
  const headers = () => credentials({ org_id: 'north' })
  const isAllowed = await verdict(
    { token: { check: (token, request) => token.claims.org_id === 'north' && request.method === 'GET' } },
    headers(),
  )
  equal(isAllowed, 'ok')
  equal(await verdict({ token: { check: async () => false } }), 'token_rejected')
  equal(await verdict({ token: { check: () => JSON.parse('"true"') } }), 'token_rejected')
  equal(await verdict({ token: { check: () => Promise.reject(new Error('down')) } }), 'callback_failed')
})

test('proof.check passes only for true', async () => {
  const client = issuer.client()
  const isAllowed = await verdict(
    {
      proof: {
        check: async (proof, token, request) =>
          proof.jkt === client.jkt &&
          proof.claims.device === 'till' &&
          token.subject === 'test-user' &&
          request.method === 'GET',
      },
    },
    client.headers('GET', '/orders', { device: 'till' }),
  )
  equal(isAllowed, 'ok')
  equal(await verdict({ proof: { check: () => false } }), 'proof_rejected')
  equal(await verdict({ proof: { check: () => JSON.parse('1') } }), 'proof_rejected')
})

test('an event names the caller of an expired token', async () => {
  const events: DpopEvent<RequestLike>[] = []
  await verdict({ onEvent: (event) => events.push(event) }, issuer.client().expired('GET', '/orders'))
  deepEqual(
    events.map(({ reason, subject, clientId }) => [reason, subject, clientId]),
    [['token_expired', 'test-user', 'test-client']],
  )
})

test('an http issuer is accepted when its keys are given', async () => {
  const inner = createTestIssuer({ issuer: 'http://issuer.test' })
  equal(await verdict(inner.options, inner.client().headers('GET', '/orders')), 'ok')
})

test('introspection may give the audience that a JWT lacks, or answer 400 invalid_token', async (t) => {
  const client = issuer.client({ aud: undefined })
  const app = express().post('/introspect', express.urlencoded(), (req, res) => {
    if (req.body.token !== client.token) return res.status(400).json({ error: 'invalid_token' })
    return res.json({ active: true, aud: issuer.options.audience, cnf: { jkt: client.jkt } })
  })
  const url = await listen(t, createServer(app))
  const introspection = { endpoint: `${url}/introspect`, clientId: 'api', clientSecret: 'hush', always: true }
  equal(await verdict({ introspection, issuerTimeout: 30 }, client.headers('GET', '/orders')), 'ok')
  equal(await verdict({ introspection, issuerTimeout: 30 }), 'token_inactive')
})
