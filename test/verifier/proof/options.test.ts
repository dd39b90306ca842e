import { createProofVerifier, createVerifier } from '@dpop-guard/verifier'
import { expect, test } from 'vitest'
import {
  API,
  clientKey,
  credentials,
  makeProof,
  makeToken,
  SECRET,
  trusting,
  verdict,
} from '../../support/signing.ts'
import { watchWarnings } from '../../support/warnings.ts'

test.for([
  [{ onEvent: true }, 'onEvent'],
  [{ trustHost: 1 }, 'trustHost'],
  [{ publicUrl: [] }, 'publicUrl'],
  [{ publicUrl: `${API}?a` }, 'publicUrl'],
  [{ publicUrl: 'https://*.example.com' }, 'publicUrl'],
  [{ proof: { maxage: 1 } }, 'proof.maxage'],
  [{ proof: { algorithms: [] } }, 'proof.algorithms'],
  [{ proof: { maxAge: 0 } }, 'proof.maxAge'],
  [{ proof: { clockSkew: -1 } }, 'proof.clockSkew'],
  [{ proof: { check: true } }, 'proof.check'],
  [{ proof: { validate: true } }, 'proof.validate'],
  [{ proof: { covers: { headers: [] } } }, 'proof.covers'],
  [{ proof: { covers: { query: true, path: true } } }, 'proof.covers.path'],
  [{ proof: { covers: { query: 1 } } }, 'proof.covers.query'],
  [{ proof: { covers: { body: 1 } } }, 'proof.covers.body'],
  [{ proof: { covers: { body: true, bodyLimit: 0 } } }, 'proof.covers.bodyLimit'],
  ...['', ['DPoP'], ['a b'], ['a:']].map((headers) => [
    { proof: { covers: { headers } } },
    'proof.covers.headers',
  ]),
  [{ nonce: 'true' }, 'nonce'],
  [{ nonce: { secret: SECRET } }, 'nonce.secret'],
  ...[SECRET, [], [SECRET.slice(1)], [new ArrayBuffer(32)]].map((secrets) => [
    { nonce: { secrets } },
    'nonce.secrets',
  ]),
  [{ nonce: { lifetime: 0 } }, 'nonce.lifetime'],
  [{ nonce: { required: 'no' } }, 'nonce.required'],
  [{ nonce: { checkIat: 1 } }, 'nonce.checkIat'],
])('%j throws at start, and names %s', ([options, name]) => {
  expect(() => createVerifier({ ...trusting, ...options })).toThrow(`"${name}"`)
})

test.for([
  [{ proof: { maxAge: 60_000 } }, 'proof.maxAge'],
  [{ proof: { clockSkew: 60_000 } }, 'proof.clockSkew'],
  [{ nonce: { lifetime: 60_000 } }, 'nonce.lifetime'],
])('%j looks like milliseconds, and gets a warning', ([options, name]) => {
  const warnings = watchWarnings()
  createVerifier({ ...trusting, ...options })
  expect(warnings.mock.calls.join()).toContain(name)
})

test('at a token endpoint, a nonce is good for the same public URLs in any order, and for no others', async () => {
  const other = 'https://other.example'
  const verify = (publicUrl, nonce, jkt) =>
    createProofVerifier({ publicUrl, nonce: { secrets: [SECRET] } }).verify(
      { method: 'GET', url: '/orders', headers: { dpop: makeProof(undefined, { nonce, ath: 'ignored' }) } },
      { dpopJkt: jkt },
    )
  const nonce = (await verify([API, other])).error.headers['DPoP-Nonce']
  expect((await verify([other, API], nonce, clientKey.jkt)).ok).toBe(true)
  expect((await verify([API, `${other}/v2`], nonce)).error.reason).toBe('nonce_invalid')
})

test('proof.check and proof.rateLimit are options, and take effect', async () => {
  const verifier = createVerifier({
    ...trusting,
    proof: { check: ({ claims }) => !claims.isLost, rateLimit: 1 },
  })
  expect(await verdict(verifier, credentials(makeToken(), { isLost: true }))).toBe('proof_rejected')
  expect(await verdict(verifier, credentials())).toBe('ok')
  expect(await verdict(verifier, credentials())).toBe('proof_rate_exceeded')
})
