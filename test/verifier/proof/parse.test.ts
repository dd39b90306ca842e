import { createProofVerifier } from '@dpop-guard/verifier'
import { expect, test } from 'vitest'
import {
  API,
  clientKey,
  credentials,
  encode,
  makeProof,
  makeToken,
  sha256,
  thiefKey,
} from '../../support/signing.ts'
import { verifyOnce } from '../../support/verify.ts'

const token = makeToken()
const verdictOf = async (dpop) => (await verifyOnce({ headers: { ...credentials(token), dpop } })).verdict

test('an honest proof passes, and the application gets its thumbprint and claims', async () => {
  const { auth } = await verifyOnce({ headers: credentials(token, { device: 'a' }) })
  expect(auth.proof).toMatchObject({ jkt: clientKey.jkt, claims: { device: 'a' } })
})

test.for([
  ['two segments', ([header, payload]) => [header, payload]],
  ['a header that is no object', ([, payload, signature]) => [encode('[]'), payload, signature]],
  ['a payload that is no object', ([header, , signature]) => [header, encode('[]'), signature]],
  ['a signature that is not base64url', ([header, payload]) => [header, payload, 'A']],
])('a proof with %s is malformed', async ([, change]) => {
  expect(await verdictOf(change(makeProof(token).split('.')).join('.'))).toBe('proof_malformed')
})

test.for([
  { jti: '' },
  { htm: 7 },
  { htu: null },
  { iat: undefined },
  { iat: '1' },
  { exp: '1' },
  { nbf: '1' },
])('a proof with %o has an invalid claim', async (claims) =>
  expect(await verdictOf(makeProof(token, claims))).toBe('proof_claim_invalid'),
)

test('a proof must be for this token, and by the key that the token is bound to', async () => {
  expect(await verdictOf(makeProof(token, { ath: undefined }))).toBe('proof_ath_mismatch')
  expect(await verdictOf(makeProof(token, { ath: sha256('other') }))).toBe('proof_ath_mismatch')
  expect(await verdictOf(makeProof(token, {}, {}, thiefKey))).toBe('token_key_mismatch')
})

test('a proof with a Bearer token may be by any key', async () => {
  const unbound = makeToken({ cnf: undefined })
  const headers = { authorization: `Bearer ${unbound}`, dpop: makeProof(unbound, {}, {}, thiefKey) }
  expect((await verifyOnce({ options: { allowBearer: true }, headers })).verdict).toBe('ok')
})

test('at a token endpoint, a proof must be by the key that the grant is bound to', async () => {
  const request = { method: 'GET', url: '/orders', headers: { dpop: makeProof() } }
  const { error } = await createProofVerifier({ publicUrl: API }).verify(request, { dpopJkt: thiefKey.jkt })
  expect(error.reason).toBe('proof_jkt_mismatch')
})
