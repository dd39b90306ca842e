import { createVerifier } from '@dpop-guard/verifier'
import { expect, test } from 'vitest'
import { credentials, makeToken, trusting } from '../../support/signing.ts'

const verify = (token, claims) =>
  createVerifier(trusting).verify(
    { method: 'GET', url: '/orders', headers: credentials(makeToken(token)) },
    { claims },
  )
const admin = { realm_access: { roles: 'admin' } }

test.for([
  [{ realm_access: { roles: ['user', 'admin'] } }, admin, 200],
  ...[undefined, null, 'admin', {}, { roles: ['user'] }, [{ roles: 'admin' }]].map((realm_access) => [
    { realm_access },
    admin,
    403,
  ]),
  [{ 'realm_access.roles': 'admin' }, admin, 403],
  [{ a: { b: 1 } }, { 'a.b': 1 }, 403],
  [{ a: { 'b.c': { d: [1, 2] } } }, { a: { 'b.c': { d: [1, 2] } } }, 200],
  [{ a: 'abc' }, { a: { length: 3 } }, 403],
  [{ a: {} }, { a: { constructor: { name: 'Object' } } }, 403],
  [{}, { a: { b: null } }, 403],
])('a token with %j, held to %j, gets %i', async ([token, claims, status]) => {
  expect((await verify(token, claims)).error?.status ?? 200).toBe(status)
})

test.for([{ a: {} }, { a: { b: undefined } }, { a: [{ b: 1 }] }, { a: new Map([['b', 1]]) }])(
  '%j would require nothing, and is a mistake',
  (claims) => expect(verify({}, claims)).rejects.toThrow('"requires.claims.a'),
)
