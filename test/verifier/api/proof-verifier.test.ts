import { createProofVerifier } from '@dpop-guard/verifier'
import { expect, test } from 'vitest'
import { clientKey, ISSUER, makeProof, thiefKey } from '../../support/signing.ts'

const proof = (claims, key) =>
  makeProof(undefined, { htm: 'POST', htu: `${ISSUER}/token`, ...claims }, {}, key)
const endpoint = (options) => {
  const verifier = createProofVerifier({ publicUrl: ISSUER, ...options })
  return (dpop, context) =>
    verifier.verify(
      { method: 'POST', url: '/token', headers: { authorization: 'Basic dTpw', dpop } },
      context,
    )
}

test('a proof needs no ath, and gives its thumbprint', async () => {
  expect(await endpoint()(proof(), { dpopJkt: clientKey.jkt })).toEqual({
    ok: true,
    jkt: clientKey.jkt,
    cnf: { jkt: clientKey.jkt },
    headers: {},
  })
})

test('no proof is fine unless one is required', async () => {
  expect((await endpoint()(undefined, { dpopJkt: '' })).ok).toBe(true)
  expect(await endpoint({ nonce: true })(undefined, { dpopJkt: null })).toEqual({
    ok: true,
    jkt: undefined,
    headers: {},
  })
})

test.for([
  ['proof_missing', () => undefined, { required: true }],
  ['proof_missing', () => undefined, { dpopJkt: clientKey.jkt }],
  ['proof_jkt_mismatch', () => proof({}, thiefKey), { dpopJkt: clientKey.jkt }],
  ['proof_jkt_mismatch', () => proof(), { dpopJkt: [clientKey.jkt] }],
  ['proof_malformed', () => 'junk', { required: false }],
  ['proof_repeated', () => [proof(), proof()]],
  ['proof_htu_mismatch', () => proof({ htu: `${ISSUER}/par` })],
  ['proof_expired', () => proof({ iat: 1 })],
])('%s is a 400 with no challenge', async ([reason, make, context]) => {
  const { error } = await endpoint()(make(), context)
  expect(error).toMatchObject({ reason, status: 400, body: { error: 'invalid_dpop_proof' } })
  expect(error.headers).toEqual({ 'Cache-Control': 'no-store' })
})

test('a nonce is a 400, is specific to the client, and does not excuse a replay', async () => {
  const verify = endpoint({ nonce: true })
  const { error } = await verify(proof(), { clientId: 'a' })
  expect(error).toMatchObject({ status: 400, code: 'use_dpop_nonce' })
  const retry = proof({ nonce: error.headers['DPoP-Nonce'] })
  expect((await verify(retry, { clientId: 'b' })).error.reason).toBe('nonce_invalid')
  expect((await verify(retry, { clientId: 'a' })).ok).toBe(true)
  expect((await verify(retry, { clientId: 'a' })).error.reason).toBe('proof_replayed')
})

test('an outage is a 503, and a misspelt context is an error', async () => {
  expect((await endpoint({ replay: { add: () => Promise.reject() } })(proof())).error.status).toBe(503)
  await expect(endpoint()(proof(), { dpop_jkt: 'a' })).rejects.toThrow('Did you mean "dpopJkt"')
})
