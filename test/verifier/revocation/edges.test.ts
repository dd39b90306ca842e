import { createVerifier, memoryRevocationList } from '@dpop-guard/verifier'
import { expect, test } from 'vitest'
import { now, stopClock } from '../../support/clock.ts'
import { credentials, ISSUER, makeToken, tokenClaims, trusting } from '../../support/signing.ts'
import { verifyOnce } from '../../support/verify.ts'
import { watchWarnings } from '../../support/warnings.ts'

const user = { issuer: ISSUER, subject: 'user-1' }

test('a revocation holds where verifyToken returns the claims of a JWT unchanged, and the list is read once', async () => {
  const list = memoryRevocationList()
  await list.revoke(user)
  let reads = 0
  const revocations = { isRevoked: (token) => ++reads > 0 && list.isRevoked(token) }
  const claims = tokenClaims({ iat: now() - 10 })
  const options = { issuer: undefined, jwks: undefined, verifyToken: () => claims, revocations }
  const { verdict } = await verifyOnce({ options, headers: credentials(makeToken(claims)) })
  expect([verdict, reads]).toEqual(['token_revoked', 1])
})

test('a verifier needs no list', async () => {
  expect((await verifyOnce()).verdict).toBe('ok')
})

test('an issuedBefore of 0 is a time, and an id that cannot be read is in no entry', async () => {
  const list = memoryRevocationList()
  await list.revoke({ ...user, issuedBefore: 0 })
  expect(list.isRevoked({ ...user, issuedAt: now(), sessionId: 1.5 })).toBe(false)
})

// A token is good for 5 seconds after its exp, and an issuer's clock may be 5 seconds ahead.
test.for([
  [100, { exp: 95 }, 0],
  [100, { exp: 96 }, 1],
  [undefined, { exp: 96 }, 0],
  [undefined, { iat: 5 }, 0],
  [undefined, { iat: 6 }, 1],
])(
  'with a retention of %s, a token with %j from now gives %i warnings',
  async ([retention, offsets, count]) => {
    stopClock()
    const warnings = watchWarnings()
    const claims = Object.fromEntries(Object.entries(offsets).map(([name, offset]) => [name, now() + offset]))
    const options = { revocations: { isRevoked: () => false, retention } }
    await verifyOnce({ options, headers: credentials(makeToken(claims)) })
    expect(warnings).toHaveBeenCalledTimes(count)
  },
)

test('a shared list, or none, with a shared replay store gives no warning at start', () => {
  const warnings = watchWarnings()
  for (const revocations of [{ isRevoked: () => false }, undefined])
    createVerifier({ ...trusting, replay: { add: () => true }, revocations })
  expect(warnings).not.toHaveBeenCalled()
})
