import { deepEqual, equal, ok, rejects } from 'node:assert/strict'
import { createServer, type RequestListener } from 'node:http'
import { test } from 'node:test'
import { authorize, createVerifier, memoryRevocationList, type Reason, type RevocationList } from 'dpop-guard'
import * as forExpress from 'dpop-guard/express'
import * as forFastify from 'dpop-guard/fastify'
import * as forHono from 'dpop-guard/hono'
import * as forKoa from 'dpop-guard/koa'
import express from 'express'
import Fastify from 'fastify'
import { Hono } from 'hono'
import Koa from 'koa'
import { credentials, get, ISSUER, issuer, listen, NOW, stopClock, verdict } from './world.js'

type Target = Parameters<RevocationList['revoke']>[0]
type Token = Parameters<RevocationList['isRevoked']>[0]

const REVOKED: Reason = 'token_revoked'
const UNAVAILABLE: Reason = 'revocation_list_unavailable'

test('a user or a client loses the tokens that were issued so far', async (t) => {
  stopClock(t)
  const targets: Target[] = [
    { issuer: ISSUER, subject: 'test-user' },
    { issuer: `${ISSUER}/`, clientId: 'test-client' },
  ]
  for (const target of targets) {
    const revocations: RevocationList = memoryRevocationList()
    equal(await verdict({ revocations }), 'ok')
    const done: Promise<void> = revocations.revoke(target)
    await done
    equal(await verdict({ revocations }), REVOKED)
    equal(await verdict({ revocations }, credentials({ iat: undefined })), REVOKED)
    equal(await verdict({ revocations }, credentials({ iat: NOW + 1 })), 'ok')
    equal(await verdict({ revocations }, credentials({ sub: 'other', client_id: 'other' })), 'ok')
  }
})

test('a session, a token or a key stays revoked, whenever the token is issued', async (t) => {
  stopClock(t)
  const client = issuer.client({ sid: 'session-1', jti: 'token-1', iat: NOW + 1 })
  for (const name of [{ sessionId: 'session-1' }, { tokenId: 'token-1' }, { jkt: client.jkt }]) {
    const revocations = memoryRevocationList({ retention: 7200 })
    await revocations.revoke({ issuer: 'https://other.test', ...name })
    equal(await verdict({ revocations }, client.headers('GET', '/orders')), 'ok')
    await revocations.revoke({ issuer: ISSUER, ...name })
    equal(await verdict({ revocations }, client.headers('GET', '/orders')), REVOKED)
    equal(await verdict({ revocations }), 'ok')
  }
})

test('a list tells its retention, and takes exactly one name', async () => {
  const retentions = [memoryRevocationList(), memoryRevocationList({ retention: 60 })].map(
    (list): number | undefined => list.retention,
  )
  deepEqual(retentions, [86_400, 60])
  await rejects(memoryRevocationList().revoke({ issuer: ISSUER, subject: 'a', clientId: 'b' }), TypeError)
})

test('authorize reads the list again', async () => {
  const revocations = memoryRevocationList()
  const result = await createVerifier({ ...issuer.options, revocations }).verify(get(credentials()))
  ok(result.ok)
  await authorize(result.auth, {})
  await revocations.revoke({ issuer: ISSUER, subject: 'test-user' })
  await rejects(authorize(result.auth, {}), { status: 401, code: 'invalid_token', reason: REVOKED })
})

test('a list of our own', async (t) => {
  stopClock(t)
  class SessionList implements RevocationList {
    readonly sessions = new Set<string>()
    readonly asked: Token[] = []

    async revoke(target: Target): Promise<void> {
      if ('sessionId' in target) this.sessions.add(target.sessionId)
    }

    isRevoked(token: Token): boolean {
      this.asked.push(token)
      return this.sessions.has(token.sessionId ?? '')
    }
  }
  const revocations = new SessionList()
  const client = issuer.client({ sid: 'session-1', jti: 'token-1' })
  equal(await verdict({ revocations }, client.headers('GET', '/orders')), 'ok')
  const [token] = revocations.asked
  deepEqual(
    [token?.issuer, token?.subject, token?.clientId, token?.sessionId, token?.tokenId],
    [ISSUER, 'test-user', 'test-client', 'session-1', 'token-1'],
  )
  deepEqual([token?.jkt, token?.issuedAt], [client.jkt, NOW])
  await revocations.revoke({ issuer: ISSUER, sessionId: 'session-1' })
  equal(await verdict({ revocations }, client.headers('GET', '/orders')), REVOKED)
  await createVerifier({ ...issuer.options, revocations }).ready()

  const down: RevocationList = { async revoke() {}, isRevoked: () => Promise.reject(new Error('down')) }
  equal(await verdict({ revocations: down }), UNAVAILABLE)
  await rejects(createVerifier({ ...issuer.options, revocations: down }).ready())
})

test('every framework takes a list', async (t) => {
  const revocations = memoryRevocationList()
  const options = { ...issuer.options, revocations, onEvent() {} }
  const fastify = Fastify()
  await fastify.register(forFastify.dpop, options)
  await fastify.get('/orders', async () => 'tea').ready()
  const koa = new Koa().use(forKoa.dpop(options)).use((ctx) => {
    ctx.body = 'tea'
  })
  const listeners: RequestListener[] = [
    express().use(forExpress.dpop(options), (_req, res) => res.send('tea')),
    koa.callback(),
    fastify.routing,
  ]
  const urls = await Promise.all(listeners.map((listener) => listen(t, createServer(listener))))
  const hono = new Hono().use(forHono.dpop(options)).get('/orders', (c) => c.text('tea'))

  async function statuses(): Promise<number[]> {
    const responses = await Promise.all([
      ...urls.map((url) => fetch(`${url}/orders`, { headers: credentials() })),
      hono.request('/orders', { headers: credentials() }),
    ])
    return responses.map(({ status }) => status)
  }
  stopClock(t)
  deepEqual(await statuses(), [200, 200, 200, 200])
  await revocations.revoke({ issuer: ISSUER, subject: 'test-user' })
  deepEqual(await statuses(), [401, 401, 401, 401])
})
