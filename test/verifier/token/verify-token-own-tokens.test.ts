// A verifyToken that is one call of jsonwebtoken or fast-jwt.
import { createHmac, createPublicKey } from 'node:crypto'
import { createVerifier } from '@dpop-guard/verifier'
import fc from 'fast-check'
import * as fastJwt from 'fast-jwt'
import * as fastJwt1 from 'fast-jwt1'
import * as fastJwt4 from 'fast-jwt4'
import jwt from 'jsonwebtoken'
import { describe, expect, test } from 'vitest'
import { now } from '../../support/clock.ts'
import {
  ALGS,
  API,
  clientKey,
  credentials,
  encode,
  issuerKey,
  SECRET,
  thiefKey,
  trusting,
  verdict,
} from '../../support/signing.ts'
import { watchWarnings } from '../../support/warnings.ts'

const cnf = { jkt: clientKey.jkt }
const signed = (header, payload, secret = SECRET) => {
  const input = `${encode(header)}.${encode(payload)}`
  return `${input}.${createHmac('sha256', secret).update(input).digest('base64url')}`
}
const token = (claims, secret) =>
  signed(
    { alg: 'HS256', typ: 'JWT' },
    { sub: 'u', iss: 'app', aud: 'api', exp: now() + 60, cnf, ...claims },
    secret,
  )
const verifierWith = (verifyToken, onEvent = () => {}) =>
  createVerifier({ publicUrl: API, onEvent, verifyToken })
const publicPem = ({ pem }) => createPublicKey(pem).export({ type: 'spki', format: 'pem' })

describe.for([
  ['jsonwebtoken', (key) => (text) => jwt.verify(text, key, { issuer: 'app', audience: 'api' })],
  [
    'fast-jwt',
    (key) => (text) => fastJwt.createVerifier({ key, allowedIss: 'app', allowedAud: 'api' })(text),
  ],
  [
    'fast-jwt 4',
    (key) => (text) => fastJwt4.createVerifier({ key, allowedIss: 'app', allowedAud: 'api' })(text),
  ],
  [
    'fast-jwt 1',
    (key) => (text) => fastJwt1.createVerifier({ key, allowedIss: 'app', allowedAud: 'api' })(text),
  ],
])('%s', ([, verifyWith]) => {
  test.for([
    ['a good token', () => token(), 'ok'],
    ['an expired token', () => token({ exp: now() - 99 }), 'token_expired'],
    ['a token for later', () => token({ nbf: now() + 99 }), 'token_not_yet_valid'],
    ['a forged token', () => token({}, 'another secret'), 'token_signature_invalid'],
    ['a token with no signature', () => token().replace(/[^.]+$/, ''), 'token_signature_invalid'],
    ['another audience', () => token({ aud: 'other' }), 'token_audience_mismatch'],
    ['another issuer', () => token({ iss: 'other' }), 'token_issuer_unknown'],
    ['junk', () => 'junk', 'token_malformed'],
    ['a payload that is not JSON', () => signed({ alg: 'HS256', typ: 'JWT' }, '{'), 'token_malformed'],
  ])('%s gives its own reason', async ([, make, reason]) => {
    expect(await verdict(verifierWith(verifyWith(SECRET)), credentials(make()))).toBe(reason)
  })

  test.for([
    ['a secret', SECRET],
    ['an RSA key', publicPem(issuerKey)],
    ['an EC key', publicPem(thiefKey)],
  ])('with %s, no token is an outage', async ([, key]) => {
    const verifier = verifierWith(verifyWith(key))
    const odd = fc.oneof(fc.jsonValue({ maxDepth: 1 }), fc.constant({ toString: 1 }), fc.constant(1e300))
    const members = (names) => fc.dictionary(fc.constantFrom(...names), odd, { maxKeys: 2 })
    const header = fc
      .tuple(fc.constantFrom('none', 'HS256', 'HS512', ...ALGS), members(['alg', 'typ', 'crit', 'kid']))
      .map(([alg, more]) => ({ alg, typ: 'JWT', ...more }))
    const payload = members(['exp', 'nbf', 'iat', 'aud', 'iss'])
    const segment = (usual) => fc.oneof({ arbitrary: usual, weight: 4 }, odd, fc.string())
    const forged = fc
      .tuple(segment(header), segment(payload), fc.constantFrom(0, 3, 32, 64, 256))
      .map(([first, second, bytes]) => `${encode(first)}.${encode(second)}.${encode(Buffer.alloc(bytes, 1))}`)
    const signedOddly = fc
      .tuple(segment(header), segment(payload))
      .map(([first, second]) => signed(first, second))
    const refused = fc.asyncProperty(fc.oneof(forged, signedOddly), async (text) => {
      expect(await verdict(verifier, { authorization: `DPoP ${text}`, dpop: 'a.b.c' })).toMatch(
        /^(token|proof)_/,
      )
    })
    const examples = [['bnVsbA.e30.AA'], ['bnVsbA.W10.AA'], ['bnVsbA.e30..AA']]
    await fc.assert(refused, { seed: 9449, numRuns: 400, examples })
  })

  test.for([undefined, ''])('a secret of %j is an outage', async (secret) => {
    expect(await verdict(verifierWith(verifyWith(secret)), credentials(token()))).toBe('callback_failed')
  })

  test.for([new Error('the database is down'), new TypeError('fetch failed')])(
    '%s is an outage',
    async (error) => {
      const verifier = verifierWith((text) => verifyWith(SECRET)(text) && Promise.reject(error))
      expect(await verdict(verifier, credentials(token()))).toBe('callback_failed')
    },
  )
})

test('claims with no exp pass with one warning, and an introspection answer with none', async () => {
  const warn = watchWarnings()
  expect(
    await verdict(
      verifierWith(() => ({ active: true, sub: 'u', cnf })),
      credentials('opaque'),
    ),
  ).toBe('ok')
  expect(warn).not.toHaveBeenCalled()
  const verifier = verifierWith(() => ({ id: 7, cnf }))
  for (const _ of [1, 2]) expect(await verdict(verifier, credentials('opaque'))).toBe('ok')
  expect(warn.mock.calls).toEqual([[expect.stringContaining('no exp')]])
})

test('a JWT whose own claims say active is no introspection answer, so it gets the warning about exp', async () => {
  const warn = watchWarnings()
  const verifier = verifierWith((text) => jwt.verify(text, SECRET))
  expect(await verdict(verifier, credentials(jwt.sign({ id: 7, active: true, cnf }, SECRET)))).toBe('ok')
  expect(warn.mock.calls).toEqual([[expect.stringContaining('no exp')]])
})

test.for([
  { secret: SECRET },
  { secretOrKey: SECRET },
  { algorithms: ['HS256'] },
  { token: { secret: SECRET } },
  { ...trusting, token: { algorithms: ['HS256'] } },
  { issuer: 'my-app', audience: API },
  { ...trusting, jwks: { keys: [{ kty: 'oct', k: encode(SECRET) }] } },
  {},
])('the error for the first guess %j names verifyToken', (options) => {
  expect(() => createVerifier(options)).toThrow(/verifyToken/)
})

test('JWTs with no standard claim, bound or not, get the one warning about exp', async () => {
  const warn = watchWarnings()
  const verifier = createVerifier({
    publicUrl: API,
    allowBearer: true,
    verifyToken: (text) => jwt.verify(text, SECRET),
  })
  expect(await verdict(verifier, { authorization: `Bearer ${jwt.sign({ id: 7 }, SECRET)}` })).toBe('ok')
  expect(await verdict(verifier, credentials(jwt.sign({ id: 7, cnf }, SECRET)))).toBe('ok')
  expect(warn.mock.calls).toEqual([[expect.stringContaining('no exp')]])
})

test.for(['opaque', 'MTIz.YWJj.ZGVm', `${encode({ alg: 'dir', enc: 'A256GCM' })}..aa.bb.cc`])(
  'a failed look-up of %s is an outage',
  async (text) => {
    const verifier = verifierWith(() => Promise.reject(new TypeError('fetch failed')))
    expect(await verdict(verifier, credentials(text))).toBe('callback_failed')
  },
)
