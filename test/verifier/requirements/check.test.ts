import { beforeEach, describe, expect, test } from 'vitest'
import { now, stopClock } from '../../support/clock.ts'
import { bearer, credentials, makeToken } from '../../support/signing.ts'
import { verifyOnce } from '../../support/verify.ts'

const holding = (claims, requires) => verifyOnce({ headers: credentials(makeToken(claims)), requires })
const parameter = ({ error }, name) => error.headers['WWW-Authenticate'].match(`${name}="(.*?)"`)?.[1]

beforeEach(() => void stopClock())

test.for([
  [{ scopes: ['read', 'write'] }, 'ok'],
  [{ scopes: ['read', 'admin'] }, 'scope_missing'],
  [{ anyScope: ['admin', 'read'] }, 'ok'],
  [{ anyScope: ['admin', 'root'] }, 'scope_missing'],
  [{ scopes: ['read'], anyScope: ['admin'] }, 'scope_missing'],
  [{ claims: { roles: ['a', 'b'], level: 1, isStaff: false, manager: null } }, 'ok'],
  [{ claims: { roles: ['a', 'c'] } }, 'claim_mismatch'],
  [{ claims: { level: 1, isStaff: true } }, 'claim_mismatch'],
  [{ acr: 'mfa' }, 'ok'],
  [{ acr: ['hardware', 'mfa'] }, 'ok'],
  [{ acr: ['hardware'] }, 'acr_insufficient'],
  [{ bound: true }, 'ok'],
])('%j gives %s', async ([requires, expected]) => {
  const claims = { roles: ['a', 'b'], level: 1, isStaff: false, manager: null, acr: 'mfa' }
  expect((await holding(claims, requires)).verdict).toBe(expected)
})

test.for([
  [true, 'ok'],
  [false, 'check_failed'],
  [1, 'check_failed'],
  [undefined, 'check_failed'],
])('a check that returns %s gives %s', async ([answer, expected]) => {
  expect((await holding({}, { check: async () => answer })).verdict).toBe(expected)
})

test('only a bound route refuses a Bearer token that is otherwise allowed', async () => {
  const asBearer = (requires) => verifyOnce({ options: { allowBearer: true }, headers: bearer(), requires })
  expect((await asBearer({ scopes: ['read'] })).verdict).toBe('ok')
  expect((await asBearer({ bound: true })).verdict).toBe('bearer_not_allowed')
})

test.for([
  [65, 'ok'],
  [66, 'authentication_too_old'],
  [-5, 'ok'],
  [-6, 'authentication_too_old'],
])('with a maxAge of 60, a sign-in %i s ago gives %s', async ([age, expected]) => {
  expect((await holding({ auth_time: now() - age }, { maxAge: 60 })).verdict).toBe(expected)
})

test('auth_time must be there, and be a number', async () => {
  for (const auth_time of [undefined, String(now())])
    expect((await holding({ auth_time }, { maxAge: 60 })).verdict).toBe('authentication_too_old')
})

describe('the challenge tells the client what to ask for', () => {
  test.for([
    [{ scopes: ['read', 'admin'], anyScope: ['read', 'root'] }, 'read admin root'],
    [{ anyScope: ['admin', 'root'] }, 'admin root'],
    [{ scopes: ['read'], check: () => false }, 'read'],
    [{ claims: { level: 1 } }, undefined],
  ])('%j names the scope %s', async ([requires, scope]) => {
    expect(parameter(await holding({}, requires), 'scope')).toBe(scope)
  })

  test.for([
    [{ acr: ['a', 'b'] }, 'a b', undefined],
    [{ acr: ['a', 'b'], maxAge: 60 }, 'a b', '60'],
    [{ maxAge: 0 }, undefined, '0'],
  ])('%j names the acr_values %s and the max_age %s', async ([requires, acr, maxAge]) => {
    const result = await holding({}, requires)
    expect([parameter(result, 'acr_values'), parameter(result, 'max_age')]).toEqual([acr, maxAge])
  })
})
