// challengeScopes and token.impliedScopes.
import { createVerifier } from '@dpop-guard/verifier'
import { describe, expect, test } from 'vitest'
import { parseChallenges } from '../../support/http.ts'
import { credentials, makeToken, SECRET, trusting } from '../../support/signing.ts'

const verify = (options, headers, requirements) =>
  createVerifier({ ...trusting, ...options }).verify({ method: 'GET', url: '/orders', headers }, requirements)

describe('challengeScopes', () => {
  const scopesInChallenges = async (options, headers, requirements) => {
    const { error } = await verify({ challengeScopes: ['read', 'write'], ...options }, headers, requirements)
    return (await parseChallenges(error.headers['WWW-Authenticate'])).map(
      ({ parameters }) => parameters.scope,
    )
  }

  test('are in each challenge of a 401', async () => {
    expect(await scopesInChallenges({}, {})).toEqual(['read write'])
    const expired = credentials(makeToken({ exp: 1 }))
    expect(await scopesInChallenges({ allowBearer: true }, expired)).toEqual(['read write', 'read write'])
  })

  test("change neither a nonce challenge nor a 403's", async () => {
    expect(await scopesInChallenges({ nonce: { secrets: [SECRET] } }, credentials())).toEqual([undefined])
    expect(await scopesInChallenges({}, credentials(), { scopes: ['admin'] })).toEqual(['admin'])
  })
})

describe('token.impliedScopes', () => {
  const token = { impliedScopes: { admin: ['write'], write: ['read', 'admin'], 'files:*': ['files'] } }

  test.for([
    ['admin', ['admin', 'write', 'read']],
    ['read', ['read']],
    ['files:read constructor __proto__', ['files:read', 'constructor', '__proto__']],
  ])('%s has the scopes %j, and its claims stay as they were', async ([scope, scopes]) => {
    const { auth } = await verify({ token }, credentials(makeToken({ scope })))
    expect([auth.scopes, auth.claims.scope]).toEqual([scopes, scope])
  })

  test('meet a requirement', async () => {
    expect(
      (await verify({ token }, credentials(makeToken({ scope: 'admin' })), { scopes: ['read'] })).ok,
    ).toBe(true)
  })
})

test.for([
  [{ challengeScopes: 'read write' }, 'challengeScopes'],
  [{ challengeScopes: ['a"b'] }, 'challengeScopes'],
  [{ token: { impliedScopes: ['read'] } }, 'token.impliedScopes'],
  [{ token: { impliedScopes: new Map() } }, 'token.impliedScopes'],
  [{ token: { impliedScopes: { admin: ['read write'] } } }, 'token.impliedScopes'],
])('%j throws at start', ([options, name]) => {
  expect(() => createVerifier({ ...trusting, ...options })).toThrow(name)
})
