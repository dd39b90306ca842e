import { createPublicKey, verify } from 'node:crypto'
import { createVerifier } from '@dpop-guard/verifier'
import { expect, test, vi } from 'vitest'
import { now, stopClock } from '../../support/clock.ts'
import { bearer, credentials, makeToken, thiefKey, trusting, verdict } from '../../support/signing.ts'

vi.mock('node:crypto', async (original) => {
  const real = await original()
  return { ...real, verify: vi.fn(real.verify), createPublicKey: vi.fn(real.createPublicKey) }
})

/** The signature checks and key imports of one request. Which way a key is imported depends on the Node. */
async function costOf(verifier, headers) {
  const spies = [verify, createPublicKey, vi.spyOn(crypto.subtle, 'importKey')]
  for (const spy of spies) spy.mockClear()
  await verdict(verifier, headers)
  const [checks, byNode, byWeb] = spies.map((spy) => spy.mock.calls.length)
  return { checks, imports: byNode + byWeb }
}

test('a returning client costs one signature check and no key import', async () => {
  const verifier = createVerifier(trusting)
  const token = makeToken()
  expect(await costOf(verifier, credentials(token))).toEqual({ checks: 2, imports: 2 })
  expect(await costOf(verifier, credentials(token))).toEqual({ checks: 1, imports: 0 })
})

test("a proof's key is not imported without a valid token, nor kept if it is not the token's", async () => {
  const verifier = createVerifier(trusting)
  await verdict(verifier, credentials())
  const imports = async (claims) =>
    (await costOf(verifier, credentials(makeToken(claims), {}, {}, thiefKey))).imports
  expect([await imports({ exp: 1 }), await imports(), await imports()]).toEqual([0, 1, 1])
})

test('a cached token expires on time, and is validated every time', async () => {
  const clock = stopClock()
  let revoked = false
  const verifier = createVerifier({ ...trusting, token: { validate: () => !revoked } })
  const token = makeToken({ exp: now() + 10 })
  expect(await verdict(verifier, credentials(token))).toBe('ok')
  revoked = true
  expect(await verdict(verifier, credentials(token))).toBe('token_rejected')
  clock.advance(15)
  expect(await verdict(verifier, credentials(token))).toBe('token_expired')
})

test("one request's handler cannot change what another sees", async () => {
  const verifier = createVerifier(trusting)
  const token = makeToken({ realm_access: { roles: ['user'] } })
  const call = async () =>
    (await verifier.verify({ method: 'GET', url: '/orders', headers: credentials(token) })).auth
  const first = await call()
  first.scopes.push('admin')
  first.claims.realm_access.roles.push('admin')
  first.claims.cnf.jkt = thiefKey.jkt
  expect(await call()).toMatchObject({
    scopes: ['read', 'write'],
    claims: { realm_access: { roles: ['user'] } },
  })
})

test('claims that take much memory once they are parsed evict other tokens sooner', async () => {
  const verifier = createVerifier({ ...trusting, allowBearer: true })
  const heavy = Array.from({ length: 130 }, () => bearer({ objects: Array(3000).fill({}) }))
  for (const headers of heavy) expect(await verdict(verifier, headers)).toBe('ok')
  expect((await costOf(verifier, heavy.at(-1))).checks).toBe(0)
  expect((await costOf(verifier, heavy[0])).checks).toBe(1)
})
