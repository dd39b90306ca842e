import { deepEqual, equal, match, ok } from 'node:assert/strict'
import { createServer } from 'node:http'
import { test } from 'node:test'
import {
  createVerifier,
  type DpopEvent,
  type MemoryReplayStoreOptions,
  type MemoryRevocationListOptions,
  memoryReplayStore,
  memoryRevocationList,
  type Reason,
  type RequestLike,
  type Verifier,
  type VerifierOptions,
} from 'dpop-guard'
import { dpop, requires } from 'dpop-guard/express'
import { createTestClient } from 'dpop-guard/testing'
import express from 'express'
import { credentials, get, ISSUER, issuer, listen, login, NOW, stopClock, verdict } from './world.js'

function verifierWith(options: Omit<VerifierOptions<RequestLike>, 'optional'>): Verifier {
  return createVerifier({ ...issuer.options, onEvent() {}, ...options })
}

test('proof.rateLimit gives 429 to one caller, and serves the others', async () => {
  const verifier = verifierWith({ proof: { rateLimit: 2 } })
  const first = credentials({ sub: 'busy' })
  equal(await verdict(verifier, first), 'ok')
  // A replay uses up none of the owner's quota.
  equal(await verdict(verifier, first), 'proof_replayed')
  equal(await verdict(verifier, credentials({ sub: 'busy' })), 'ok')

  const result = await verifier.verify(get(credentials({ sub: 'busy' })))
  ok(!result.ok)
  const reason: Reason = 'proof_rate_exceeded'
  deepEqual([result.error.status, result.error.reason], [429, reason])
  const retryAfter = Number(new Headers(result.error.headers).get('retry-after'))
  ok(retryAfter >= 1 && retryAfter <= 60, `Retry-After is ${retryAfter}`)
  equal(await verdict(verifier, credentials({ sub: 'quiet' })), 'ok')
})

test('proof.rateLimit counts a token with no subject by its client', async () => {
  const verifier = verifierWith({ proof: { rateLimit: 1 } })
  const service = (name: string) => verdict(verifier, credentials({ sub: undefined, client_id: name }))
  deepEqual([await service('a'), await service('a'), await service('b')], ['ok', 'proof_rate_exceeded', 'ok'])
})

test('challengeScopes', async () => {
  const result = await verifierWith({ challengeScopes: ['read', 'write'] }).verify(get({}))
  ok(!result.ok)
  match(new Headers(result.error.headers).get('www-authenticate') ?? '', /^DPoP .*scope="read write"/)
})

test('token.impliedScopes', async () => {
  const verifier = verifierWith({ token: { impliedScopes: { admin: ['write'], write: ['read'] } } })
  const admin = await verifier.verify(get(credentials({ scope: 'admin' })), { scopes: ['read'] })
  ok(admin.ok)
  deepEqual(admin.auth.scopes.toSorted(), ['admin', 'read', 'write'])
  equal(admin.auth.claims.scope, 'admin')
  const reader = await verifier.verify(get(credentials({ scope: 'read' })), { scopes: ['write'] })
  equal(reader.ok || reader.error.reason, 'scope_missing')
})

test('events have a stage', async (t) => {
  const seen: [DpopEvent['type'], 'authentication' | 'authorization' | undefined][] = []
  const guard = dpop({ ...issuer.options, onEvent: ({ type, stage }) => seen.push([type, stage]) })
  const app = express()
  app.get('/orders', guard, requires({ scopes: ['read'] }), (_req, res) => res.end())
  const url = `${await listen(t, createServer(app))}/orders`
  await fetch(url)
  await issuer.client().fetch(url)
  deepEqual(seen, [
    ['refused', 'authentication'],
    ['accepted', 'authentication'],
    ['refused', 'authorization'],
  ])
})

test('verifyProof tells the onEvent of the guard', async () => {
  const events: DpopEvent[] = []
  const key = createTestClient()
  const verifier = verifierWith({ onEvent: (event) => events.push(event) })
  await verifier.verifyProof(login(key.headers('POST', '/login')))
  deepEqual(
    events.map(({ type, jkt, path }) => [type, jkt, path]),
    [['accepted', key.jkt, '/login']],
  )
})

test('issuedBefore lets a user sign straight back in', async (t) => {
  stopClock(t)
  const options: MemoryRevocationListOptions = { retention: 7200 }
  const revocations = memoryRevocationList(options)
  const verifier = verifierWith({ revocations })
  const issuedAt = (iat: number) => verdict(verifier, credentials({ sub: 'user-7', iat }))
  await revocations.revoke({ issuer: ISSUER, subject: 'user-7', issuedBefore: NOW })
  deepEqual([await issuedAt(NOW - 1), await issuedAt(NOW)], ['token_revoked', 'ok'])
  await revocations.revoke({ issuer: ISSUER, subject: 'user-7', issuedBefore: NOW - 100 })
  equal(await issuedAt(NOW - 1), 'token_revoked')
})

test('the options of the memory store have a type', async () => {
  const options: MemoryReplayStoreOptions = { capacity: 1 }
  const verifier = verifierWith({ replay: memoryReplayStore(options) })
  deepEqual([await verdict(verifier), await verdict(verifier)], ['ok', 'replay_store_unavailable'])
})

test('an optional option takes undefined, under exactOptionalPropertyTypes', async () => {
  const verifier = verifierWith({
    allowBearer: undefined,
    challengeScopes: undefined,
    nonce: undefined,
    replay: memoryReplayStore({ capacity: undefined }),
    revocations: memoryRevocationList({ retention: undefined }),
    proof: { rateLimit: undefined, maxAge: undefined },
    token: { impliedScopes: undefined, schema: undefined },
  })
  equal(await verdict(verifier), 'ok')
})

test('what a JWT library throws for a bad token gives 401 with its true reason', async () => {
  const throwing = (members: object) =>
    verifierWith({
      issuer: undefined,
      jwks: undefined,
      verifyToken() {
        throw Object.assign(new Error('jwt expired'), members)
      },
    })
  equal(await verdict(throwing({ name: 'TokenExpiredError', expiredAt: new Date(0) })), 'token_expired')
  equal(await verdict(throwing({ code: 'FAST_JWT_EXPIRED' })), 'token_expired')
  equal(await verdict(throwing({ code: 'ECONNRESET' })), 'callback_failed')
})
