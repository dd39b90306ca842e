import { memoryRevocationList } from '@dpop-guard/verifier'
import { expect, test, vi } from 'vitest'
import { now, stopClock } from '../../support/clock.ts'
import { testReadsTokensAsTheGuard } from '../../support/revocation-lists.ts'
import { ISSUER } from '../../support/signing.ts'

const HOUR = 3600
const user = { issuer: ISSUER, subject: 'user-1' }

testReadsTokensAsTheGuard(memoryRevocationList)

test('the retention of an issuedBefore in the future counts from that time', async () => {
  const clock = stopClock()
  const list = memoryRevocationList({ retention: HOUR })
  const issuedBefore = now() + 12 * HOUR
  await list.revoke({ ...user, issuedBefore })
  // A later revocation with a shorter life must not shorten it.
  await list.revoke(user)
  const lastToken = { ...user, issuedAt: issuedBefore - 1 }
  clock.advance(13 * HOUR - 1)
  expect(list.isRevoked(lastToken)).toBe(true)
  expect(list.isRevoked({ ...user, issuedAt: issuedBefore })).toBe(false)
  clock.advance(1)
  expect(list.isRevoked(lastToken)).toBe(false)
})

test('an issuedBefore in the past is kept for the whole retention', async () => {
  const clock = stopClock()
  const list = memoryRevocationList({ retention: HOUR })
  await list.revoke({ ...user, issuedBefore: now() - 12 * HOUR })
  clock.advance(HOUR - 1)
  expect(list.isRevoked(user)).toBe(true)
})

test('a sweep keeps an entry that lives longer, and frees the entries behind it', async () => {
  const clock = stopClock()
  const list = memoryRevocationList({ retention: HOUR })
  const other = { issuer: ISSUER, subject: 'user-2' }
  await list.revoke({ ...user, issuedBefore: now() + 12 * HOUR })
  await list.revoke(other)
  /** An expired entry that has not been freed comes back to life when the clock is set back. */
  function isKept(token) {
    clock.advance(-HOUR)
    const isRevoked = list.isRevoked(token)
    clock.advance(HOUR)
    return isRevoked
  }
  clock.advance(HOUR)
  expect(isKept(other)).toBe(true)
  await vi.waitFor(() => expect(isKept(other)).toBe(false), 30_000)
  expect(list.isRevoked(user)).toBe(true)
})
