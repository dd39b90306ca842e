import { now } from '../../support/clock.ts'
import {
  ALGS,
  clientKey,
  credentials,
  encode,
  makeKey,
  makeProof,
  makeToken,
  proofClaims,
  proofHeader,
  SECRET,
  sha256,
  signJws,
  signSegments,
  thiefKey,
  thumbprint,
} from '../../support/signing.ts'

const sending = (make) => (token) => ({ headers: { authorization: `DPoP ${token}`, dpop: make(token) } })
const claims = (make) => sending((token) => makeProof(token, typeof make === 'function' ? make() : make))
const header = (changes) => sending((token) => makeProof(token, {}, changes))
const edited = (from, to) =>
  sending((token) => signJws(clientKey, proofHeader(), JSON.stringify(proofClaims(token)).replace(from, to)))
/** A token that is bound to this very key, so that only the key itself can be at fault. */
const withKey =
  (key, jwk = key.jwk) =>
  () => ({ headers: credentials(makeToken({ cnf: { jkt: thumbprint(jwk) } }), {}, { jwk }, key) })

const rsa = makeKey('RS256')
const keyFor = (alg) => (/^[RP]S/.test(alg) ? { ...rsa, alg } : makeKey(alg))
let zeroKey = makeKey()
while (Buffer.from(zeroKey.jwk.x, 'base64url')[0] !== 0) zeroKey = makeKey()
const point = Buffer.concat([clientKey.jwk.x, clientKey.jwk.y].map((half) => Buffer.from(half, 'base64url')))
const nonces = { nonce: { secrets: [SECRET] } }

export default [
  ...ALGS.map((alg) => [`a proof may use ${alg}`, 'ok', withKey(keyFor(alg))]),
  ['a proof is required', 'proof_missing', sending(() => undefined)],
  ['two DPoP lines are refused', 'proof_repeated', sending((token) => [makeProof(token), makeProof(token)])],
  [
    'comma-joined proofs are refused',
    'proof_repeated',
    sending((token) => `${makeProof(token)}, ${makeProof(token)}`),
  ],
  ['a proof over 16 KiB is refused', 'proof_too_large', claims({ pad: 'x'.repeat(13_000) })],
  ['an empty proof is malformed', 'proof_malformed', sending(() => '')],
  ['a fourth segment is malformed', 'proof_malformed', sending((token) => `${makeProof(token)}.`)],
  ['a padded signature is malformed', 'proof_malformed', sending((token) => `${makeProof(token)}==`)],
  [
    'a payload of null is malformed',
    'proof_malformed',
    sending(() => signJws(clientKey, proofHeader(), 'null')),
  ],
  [
    'deep nesting is malformed',
    'proof_malformed',
    edited('{', `{"a":${'['.repeat(4000)}${']'.repeat(4000)},`),
  ],
  ['brackets in a string are not nesting', 'ok', claims({ note: `\\"${'['.repeat(100)}` })],
  ['typ must be dpop+jwt', 'proof_typ_invalid', header({ typ: 'JWT' })],
  ['typ is required', 'proof_typ_invalid', header({ typ: undefined })],
  ...['none', 'HS256', 'constructor', ['ES256']].map((alg) => [
    `alg ${JSON.stringify(alg)} is refused`,
    'proof_alg_not_allowed',
    header({ alg }),
  ]),
  [
    'proof.algorithms narrows the algorithms',
    'proof_alg_not_allowed',
    claims({}),
    { proof: { algorithms: ['PS256'] } },
  ],
  ['crit is refused', 'proof_crit_unsupported', header({ crit: ['x'], x: 1 })],
  ['jwk is required', 'proof_key_invalid', header({ jwk: undefined })],
  ['alg must fit the curve', 'proof_key_invalid', withKey({ ...clientKey, alg: 'ES384' })],
  ['alg must fit the key type', 'proof_key_invalid', withKey(rsa, { ...rsa.jwk, kty: 'EC' })],
  [
    'a coordinate must be a string',
    'proof_key_invalid',
    withKey(clientKey, { ...clientKey.jwk, x: [clientKey.jwk.x] }),
  ],
  [
    'a private key is refused',
    'proof_key_private',
    header({ jwk: clientKey.privateKey.export({ format: 'jwk' }) }),
  ],
  ['a prime of an RSA key is refused', 'proof_key_private', withKey(rsa, { ...rsa.jwk, p: 'AQAB' })],
  [
    'a point off the curve is refused',
    'proof_key_invalid',
    withKey(clientKey, { ...clientKey.jwk, y: thiefKey.jwk.y }),
  ],
  [
    'an RSA key under 2048 bits is refused',
    'proof_key_invalid',
    withKey(makeKey('RS256', { modulusLength: 2047 })),
  ],
  [
    'an RSA key over 8192 bits is refused',
    'proof_key_invalid',
    withKey(rsa, { ...rsa.jwk, n: encode(Buffer.alloc(1025, 255)) }),
  ],
  ...['AQ', 'AQAC', 'AQAAAAE'].map((e) => [
    `the RSA exponent ${e} is refused`,
    'proof_key_invalid',
    withKey(rsa, { ...rsa.jwk, e }),
  ]),
  [
    'x and y must divide the point evenly',
    'proof_key_invalid',
    withKey(clientKey, { ...clientKey.jwk, x: encode(point.subarray(0, 31)), y: encode(point.subarray(31)) }),
  ],
  [
    'a payload must be UTF-8',
    'proof_malformed',
    sending((token) =>
      signJws(
        clientKey,
        proofHeader(),
        Buffer.from(JSON.stringify(proofClaims(token, { a: 'é' })), 'latin1'),
      ),
    ),
  ],
  [
    'a padded payload is malformed',
    'proof_malformed',
    sending((token) => signSegments(clientKey, `${encode(proofHeader())}.${encode(proofClaims(token))}=`)),
  ],
  [
    'a header that is no JSON is malformed',
    'proof_malformed',
    sending((token) => signJws(clientKey, 'junk', proofClaims(token))),
  ],
  ['x may start with a zero byte', 'ok', withKey(zeroKey)],
  [
    'extra jwk members are ignored',
    'ok',
    header({
      kid: 'a',
      jwk: { ...clientKey.jwk, kid: 'a', use: 'sig', alg: 'ES384', key_ops: ['sign'], ext: true, x5c: ['a'] },
    }),
  ],
  [
    "the victim's jwk with the thief's signature is refused",
    'proof_signature_invalid',
    sending((token) => makeProof(token, {}, { jwk: clientKey.jwk }, thiefKey)),
  ],
  [
    'a bad signature is refused in the thread pool too',
    'proof_signature_invalid',
    withKey(makeKey('ES384'), makeKey('ES384').jwk),
  ],
  [
    'an empty signature is refused',
    'proof_signature_invalid',
    sending((token) => makeProof(token).replace(/[^.]+$/, '')),
  ],

  ...['jti', 'htm', 'htu', 'iat'].map((name) => [
    `${name} is required`,
    'proof_claim_invalid',
    claims({ [name]: undefined }),
  ]),
  ['jti must not be empty', 'proof_claim_invalid', claims({ jti: '' })],
  ['jti may be short', 'ok', claims(() => ({ jti: Math.random().toString(36).slice(2, 13) }))],
  ['jti may be long', 'ok', claims(() => ({ jti: 'x'.repeat(5000) + Math.random() }))],
  ...['"1"', 'null', '1e999'].map((iat) => [
    `iat ${iat} is refused`,
    'proof_claim_invalid',
    edited(/"iat":\d+/, `"iat":${iat}`),
  ]),
  ['exp must be a number', 'proof_claim_invalid', claims({ exp: 'never' })],
  ['iat may be fractional', 'ok', claims(() => ({ iat: now() + 0.25 }))],
  ['iat may be maxAge ago', 'ok', claims(() => ({ iat: now() - 300 }))],
  ['an older proof is refused', 'proof_expired', claims(() => ({ iat: now() - 301 }))],
  ['iat and nbf may be clockSkew ahead', 'ok', claims(() => ({ iat: now() + 60, nbf: now() + 60 }))],
  ['a proof dated further ahead is refused', 'proof_not_yet_valid', claims(() => ({ iat: now() + 61 }))],
  [
    'proof.maxAge narrows the window',
    'proof_expired',
    claims(() => ({ iat: now() - 11 })),
    { proof: { maxAge: 10 } },
  ],
  ['exp narrows the window', 'proof_expired', claims(() => ({ iat: now() - 10, exp: now() }))],
  ['exp does not widen the window', 'proof_expired', claims(() => ({ iat: now() - 301, exp: now() + 999 }))],
  ['nbf narrows the window', 'proof_not_yet_valid', claims(() => ({ nbf: now() + 10 }))],
  ['htm must be the method', 'proof_htm_mismatch', claims({ htm: 'POST' })],
  ['htm is compared exactly', 'proof_htm_mismatch', claims({ htm: 'get' })],
  ['ath is required', 'proof_ath_mismatch', claims({ ath: undefined })],
  ['ath must be the hash of this token', 'proof_ath_mismatch', claims({ ath: sha256('other') })],
  [
    'proof.validate can refuse',
    'proof_rejected',
    claims({ device: 'lost' }),
    { proof: { validate: (proof) => proof.claims.device !== 'lost' } },
  ],
  [
    'a proof.validate that throws is an outage',
    'callback_failed',
    claims({}),
    { proof: { validate: () => Promise.reject() } },
  ],

  ['a nonce is ignored when nonces are off', 'ok', claims({ nonce: 'any' })],
  ['a missing nonce is challenged', 'nonce_missing', claims({}), nonces],
  [
    'a nonce challenge stands alone where Bearer is allowed',
    'nonce_missing',
    claims({}),
    { ...nonces, allowBearer: true },
  ],
  [
    'a forged nonce is challenged',
    'nonce_invalid',
    claims(() => ({ nonce: `1.${Date.now().toString(36)}.${sha256('')}` })),
    nonces,
  ],
  ['a nonce that is no string is challenged', 'nonce_invalid', claims({ nonce: {} }), nonces],
  ['a bad proof gets no nonce', 'proof_htm_mismatch', claims({ htm: 'POST' }), nonces],
  [
    'a proof that the store has seen is refused',
    'proof_replayed',
    claims({}),
    { replay: { add: async () => false } },
  ],
  [
    'a store that fails is an outage',
    'replay_store_unavailable',
    claims({}),
    { replay: { add: () => Promise.reject(new Error('down')) } },
  ],
  [
    'a store that gives no boolean is an outage',
    'replay_store_unavailable',
    claims({}),
    { replay: { add: () => 'OK' } },
  ],
]
