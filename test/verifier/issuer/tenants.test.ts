// The memory that tenants' keys take. A tenant that was evicted shows in a second fetch of its keys.
import { createVerifier } from '@dpop-guard/verifier'
import { expect, test } from 'vitest'
import { API, credentials, issuerKey, jwksOf, makeKey, makeToken, verdict } from '../../support/signing.ts'

const forger = { ...makeKey(), kid: issuerKey.kid }
const [signingJwk] = jwksOf(issuerKey).keys
const manyKeys = [signingJwk, ...Array.from({ length: 400 }, (_, kid) => ({ ...signingJwk, kid: `${kid}` }))]

function setUp(keys) {
  const fetched = []
  const verifier = createVerifier({
    audience: API,
    issuer: (iss) => ({ issuer: iss, jwksUri: `${iss}/jwks` }),
    fetch: async (url) => {
      fetched.push(url)
      return Response.json({ keys })
    },
  })
  const iss = (tenant) => `https://${tenant}.example.com`
  return {
    call: (tenant, key) => verdict(verifier, credentials(makeToken({ iss: iss(tenant) }, {}, key))),
    fetches: (tenant) => fetched.filter((url) => url === `${iss(tenant)}/jwks`).length,
  }
}

test('large key sets evict the oldest tenant, which is then fetched again', async () => {
  const { call, fetches } = setUp(manyKeys)
  for (let tenant = 0; tenant < 50; tenant++) expect(await call(tenant)).toBe('ok')
  expect([await call(49), await call(0)]).toEqual(['ok', 'ok'])
  expect([fetches(49), fetches(0)]).toEqual([1, 2])
})

test('tenants that only strangers name have less room, and evict no tenant that has had a valid token', async () => {
  const { call, fetches } = setUp(manyKeys)
  expect(await call('honest')).toBe('ok')
  for (let tenant = 0; tenant < 20; tenant++) expect(await call(tenant, forger)).toBe('token_key_unknown')
  expect([await call('honest'), await call(0)]).toEqual(['ok', 'ok'])
  expect([fetches('honest'), fetches(0)]).toEqual([1, 2])
})

test('certificates in a key set take no room', async () => {
  const { call, fetches } = setUp([{ ...signingJwk, x5c: ['A'.repeat(400_000)] }])
  for (let tenant = 0; tenant < 70; tenant++) expect(await call(tenant)).toBe('ok')
  expect([await call(0), fetches(0)]).toEqual(['ok', 1])
})
