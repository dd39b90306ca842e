// Proofs have a signature path of their own. This holds it to jose, with the key cached and not.
import { createVerifier } from '@dpop-guard/verifier'
import fc from 'fast-check'
import { EmbeddedJWK, jwtVerify } from 'jose'
import { expect, test } from 'vitest'
import { now } from '../../../support/clock.ts'
import {
  ALGS,
  encode,
  makeKey,
  makeToken,
  proofClaims,
  proofHeader,
  signSegments,
  trusting,
  verdict,
} from '../../../support/signing.ts'

const rsa = makeKey('RS256')
const same = (value) => value
const mostly = (usual, ...others) =>
  fc.oneof({ weight: 5, arbitrary: fc.constant(usual) }, { weight: 1, arbitrary: fc.constantFrom(...others) })
const reencoded = (change) => (segment) => encode(change(Buffer.from(segment, 'base64url')))

const spelling = mostly(
  same,
  (segment) => `${segment}=`,
  (segment) => `${segment}A`,
  (segment) => segment.slice(0, -1),
  (segment) => `${segment.slice(0, 9)}!${segment.slice(9)}`,
  (segment) => segment.replaceAll('-', '+').replaceAll('_', '/'),
  reencoded((bytes) => Buffer.concat([Buffer.of(0), bytes])),
  reencoded((bytes) => Buffer.concat([bytes, Buffer.of(0)])),
  reencoded((bytes) => Buffer.alloc(bytes.length)),
  reencoded((bytes) => Buffer.concat([bytes.subarray(0, -1), Buffer.from(',"a":"\xff"}', 'latin1')])),
)
const variation = fc.record({
  header: mostly(
    {},
    ...[...ALGS, 'none', 'HS256'].map((alg) => ({ alg })),
    { typ: 'application/DPoP+JWT' },
    { typ: 'dpop' },
    { crit: [] },
    { crit: ['x'], x: 1 },
    { crit: ['b64'], b64: false },
    { b64: false },
    { crit: null },
  ),
  jwk: mostly(
    {},
    { crv: 'P-384' },
    { crv: 'X25519' },
    { kty: 'oct' },
    { d: 'AQAB' },
    { x: '' },
    { n: 'AQAB' },
    { e: 'Aw' },
    { kid: 'a' },
  ),
  claims: mostly(
    {},
    { exp: 1 },
    { exp: '1' },
    { exp: now() + 9999 },
    { nbf: now() + 9999 },
    { nbf: null },
    { iat: '1' },
  ),
  signing: mostly({}, { dsaEncoding: 'der' }, { saltLength: 0 }, { saltLength: 20 }),
  signAs: mostly(undefined, 'RS256', 'PS256', 'PS512'),
  spellings: fc.tuple(spelling, spelling, spelling),
})

test.for(ALGS)('with %s, nothing is accepted that jose refuses', async (alg) => {
  const key = /^[RP]S/.test(alg) ? { ...rsa, alg } : makeKey(alg)
  // Beside a Bearer token any key may sign, so no thumbprint check hides a fault.
  const token = makeToken({ cnf: undefined })
  const options = { ...trusting, allowBearer: true, replay: false }
  const warm = createVerifier(options)
  const seen = { accepted: 0, refused: 0 }

  const property = fc.asyncProperty(
    variation,
    async ({ header, jwk, claims, signing, signAs, spellings: [first, second, third] }) => {
      const signed = `${first(encode({ ...proofHeader(key), jwk: { ...key.jwk, ...jwk }, ...header }))}.${second(encode(proofClaims(token, claims)))}`
      const signature = signSegments({ ...key, signing }, signed, key.jwk.kty === 'RSA' ? signAs : alg).slice(
        signed.length + 1,
      )
      const headers = { authorization: `Bearer ${token}`, dpop: `${signed}.${third(signature)}` }
      const ours = await verdict(warm, headers)
      expect(await verdict(createVerifier(options), headers)).toBe(ours)
      seen[ours === 'ok' ? 'accepted' : 'refused']++
      if (ours === 'ok') await jwtVerify(headers.dpop, EmbeddedJWK, { typ: 'dpop+jwt', algorithms: ALGS })
    },
  )
  await fc.assert(property, { seed: 9449, numRuns: 400 })
  expect(Math.min(seen.accepted, seen.refused)).toBeGreaterThan(50)
})
