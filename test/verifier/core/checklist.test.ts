// The checklist calls every check, and in an order that matters. Each feature's folder tests the checks themselves.
import { setImmediate as nextTurn } from 'node:timers/promises'
import v8 from 'node:v8'
import { createProofVerifier, createVerifier } from '@dpop-guard/verifier'
import { expect, test, vi } from 'vitest'
import { z } from 'zod'
import { stopClock } from '../../support/clock.ts'
import {
  API,
  bearer,
  clientKey,
  credentials,
  makeKey,
  makeProof,
  makeToken,
  SECRET,
  thiefKey,
  trusting,
  verdict,
} from '../../support/signing.ts'
import { verifyOnce } from '../../support/verify.ts'

const token = makeToken()
const no = () => false

test.for([
  ['credentials_missing', () => ({})],
  ['token_expired', () => credentials(makeToken({ exp: 1 }))],
  [
    'token_audience_mismatch',
    () => credentials(makeToken({ aud: undefined })),
    { token: { allowMissingAudience: no } },
  ],
  ['token_revoked', credentials, { revocations: { isRevoked: () => true } }],
  ['token_claim_invalid', credentials, { token: { schema: z.object({ org: z.string() }) } }],
  ['token_rejected', credentials, { token: { validate: no } }],
  ['token_rejected', credentials, { token: { check: no } }],
  ['bearer_not_allowed', bearer],
  ['proof_missing', () => ({ authorization: `DPoP ${token}` })],
  ['proof_claim_invalid', () => credentials(token, { jti: undefined })],
  ['proof_signature_invalid', () => credentials(token, {}, { jwk: clientKey.jwk }, thiefKey)],
  ['token_key_mismatch', () => credentials(token, {}, {}, thiefKey)],
  ['proof_ath_mismatch', () => credentials(token, { ath: 'other' })],
  ['proof_htm_mismatch', () => credentials(token, { htm: 'POST' })],
  ['proof_htu_mismatch', () => credentials(token, { htu: API })],
  ['proof_expired', () => credentials(token, { iat: 1 })],
  ['proof_req_invalid', credentials, { proof: { covers: { query: true } } }],
  ['proof_rejected', credentials, { proof: { validate: no } }],
  ['proof_rejected', credentials, { proof: { check: no } }],
  ['proof_rate_exceeded', credentials, { proof: { rateLimit: () => 0 } }],
])('%s is found before the proof is used up (%#)', async ([expected, makeHeaders, options]) => {
  const replay = { add: vi.fn(() => true) }
  const result = await verifyOnce({ options: { replay, ...options }, headers: makeHeaders() })
  expect([result.verdict, replay.add.mock.calls]).toEqual([expected, []])
})

test.for([undefined, 10])(
  'with every check on and a rateLimit of %s, a proof passes once',
  async (rateLimit) => {
    const hooks = { validate: () => true, check: () => true }
    const verifier = createVerifier({
      ...trusting,
      revocations: { isRevoked: no },
      token: { ...hooks, schema: z.object({ sub: z.string() }), allowMissingAudience: no },
      proof: { ...hooks, rateLimit },
    })
    const headers = credentials()
    expect([await verdict(verifier, headers), await verdict(verifier, headers)]).toEqual([
      'ok',
      'proof_replayed',
    ])
  },
)

test('a request that is checked twice counts once against the rate limit', async () => {
  const verifier = createVerifier({ ...trusting, proof: { rateLimit: 1 } })
  const request = new Request(`${API}/orders`, { headers: credentials() })
  expect([(await verifier.verify(request)).ok, (await verifier.verify(request)).ok]).toEqual([true, true])
  expect(await verdict(verifier, credentials())).toBe('proof_rate_exceeded')
})

test('a Bearer token needs no proof, but one that it comes with is checked', async () => {
  const options = { allowBearer: true }
  expect((await verifyOnce({ options, headers: bearer() })).verdict).toBe('ok')
  expect((await verifyOnce({ options, headers: { ...bearer(), dpop: 'junk' } })).verdict).toBe(
    'proof_malformed',
  )
})

test('a token endpoint runs the same checks of a proof', async () => {
  const verifier = createProofVerifier({ publicUrl: API })
  const headers = { dpop: makeProof() }
  expect([await verdict(verifier, headers), await verdict(verifier, headers)]).toEqual([
    'ok',
    'proof_replayed',
  ])
  const forged = { dpop: makeProof(undefined, {}, { jwk: clientKey.jwk }, thiefKey) }
  expect(await verdict(verifier, forged)).toBe('proof_signature_invalid')
})

test('no event holds the token or the proof, even if a callback throws them', async () => {
  const headers = credentials(token)
  function check() {
    throw new Error(`${token} ${headers.dpop}`)
  }
  const { event } = await verifyOnce({ options: { proof: { check } }, headers })
  expect(event.reason).toBe('callback_failed')
  for (const secret of [token, headers.dpop]) expect(event.detail).not.toContain(secret.slice(0, 60))
})

test('no event holds a token that is refused before its proof is read', async () => {
  function verifyToken(text) {
    throw new Error(`cannot look up ${text}`)
  }
  const options = { issuer: undefined, jwks: undefined, verifyToken }
  const { event } = await verifyOnce({ options, headers: credentials('an-opaque-secret') })
  expect(event.detail).toContain('cannot look up')
  expect(event.detail).not.toContain('an-opaque-secret')
})

test('nonce.required decides who is challenged, and an accepted request brings the next nonce', async () => {
  const clock = stopClock()
  const options = { nonce: { secrets: [SECRET], required: ({ clientId }) => clientId !== 'old' } }
  const exempt = await verifyOnce({ options, headers: credentials(makeToken({ client_id: 'old' })) })
  expect([exempt.verdict, exempt.auth.proof.jkt]).toEqual(['ok', clientKey.jkt])
  const nonce = (await verifyOnce({ options })).error.headers['DPoP-Nonce']
  clock.advance(150)
  expect((await verifyOnce({ options, headers: credentials(token, { nonce }) })).headers).toHaveProperty(
    'DPoP-Nonce',
  )
})

test('a caller with no subject or client is rate-limited by its bound key, or else by its token', async () => {
  const verifier = createVerifier({ ...trusting, allowBearer: true, proof: { rateLimit: 1 } })
  const nameless = (claims) => makeToken({ sub: undefined, client_id: undefined, ...claims })
  const unbound = nameless({ cnf: undefined })
  const asBearer = (key) => ({ authorization: `Bearer ${unbound}`, dpop: makeProof(unbound, {}, {}, key) })
  const verdicts = []
  for (const headers of [
    credentials(nameless()),
    credentials(nameless()),
    asBearer(thiefKey),
    asBearer(makeKey()),
  ])
    verdicts.push(await verdict(verifier, headers))
  expect(verdicts).toEqual(['ok', 'proof_rate_exceeded', 'ok', 'proof_rate_exceeded'])
})

test('logins that wait for the store are bounded, and leave room for requests with a valid token', async () => {
  vi.spyOn(v8, 'getHeapStatistics').mockReturnValue({ heap_size_limit: 0 })
  let answer
  const waiting = new Promise((resolve) => {
    answer = resolve
  })
  const endpoint = createProofVerifier({ publicUrl: API, replay: { add: () => waiting }, onEvent() {} })
  const padding = { padding: 'x'.repeat(11_000) }
  const login = { dpop: makeProof(undefined, padding) }
  const refused = []
  const logins = []
  try {
    while (refused.length === 0 && logins.length < 1000) {
      logins.push(verdict(endpoint, login).then((reason) => refused.push(reason)))
      await nextTurn()
    }
    expect(refused[0]).toBe('internal_error')
    expect((await verifyOnce({ headers: credentials(token, padding) })).verdict).toBe('ok')
  } finally {
    answer(true)
    await Promise.all(logins)
  }
})
