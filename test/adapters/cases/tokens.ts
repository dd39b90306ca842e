import { createHmac, createPublicKey } from 'node:crypto'
import { now } from '../../support/clock.ts'
import {
  API,
  clientKey,
  credentials,
  encode,
  ISSUER,
  issuerKey,
  makeKey,
  makeProof,
  makeToken,
  signJws,
  thiefKey,
  tokenClaims,
} from '../../support/signing.ts'

const sending = (make) => (token) => ({ headers: credentials(make(token)) })
const claims = (make, header) => sending(() => makeToken(typeof make === 'function' ? make() : make, header))
const unchanged = sending((token) => token)
const forger = { ...makeKey('RS256'), kid: issuerKey.kid }
const strict = { token: { profile: 'rfc9068' } }
const own = (verifyToken) => ({
  issuer: undefined,
  audience: undefined,
  jwks: undefined,
  publicUrl: API,
  verifyToken,
})
const fails = () => {
  throw new Error('down')
}

function signedWithPublicKeyAsSecret() {
  const signed = `${encode({ alg: 'HS256', kid: issuerKey.kid })}.${encode(tokenClaims())}`
  const secret = createPublicKey(issuerKey.pem).export({ type: 'spki', format: 'pem' })
  return `${signed}.${createHmac('sha256', secret).update(signed).digest('base64url')}`
}

export default [
  ['a token that is no JWT is refused', 'token_malformed', sending(() => 'opaque')],
  [
    'a token whose payload is no object is refused',
    'token_malformed',
    sending(() => signJws(issuerKey, { alg: 'RS256' }, '[]')),
  ],
  ['a token with a padded signature is refused', 'token_malformed', sending((token) => `${token}==`)],
  ['a token with an unknown crit is refused', 'token_malformed', claims({}, { crit: ['x'], x: 1 })],
  ['a token over 16 KiB is refused', 'token_too_large', claims({ pad: 'x'.repeat(13_000) })],
  [
    'an unsigned token is refused',
    'token_alg_not_allowed',
    sending(() => `${encode({ alg: 'none' })}.${encode(tokenClaims())}.`),
  ],
  ['the public key is no HMAC secret', 'token_alg_not_allowed', sending(signedWithPublicKeyAsSecret)],
  [
    'token.algorithms narrows the algorithms',
    'token_alg_not_allowed',
    unchanged,
    { token: { algorithms: ['ES256'] } },
  ],
  ['a forged token is refused', 'token_signature_invalid', sending(() => makeToken({}, {}, forger))],
  [
    "a token's own jwk is not trusted",
    'token_signature_invalid',
    sending(() => makeToken({}, { jwk: forger.jwk }, forger)),
  ],
  [
    'an algorithm must fit the type of the key',
    'token_key_unknown',
    sending(() => makeToken({}, { kid: issuerKey.kid }, thiefKey)),
  ],
  ['an unknown kid is refused', 'token_key_unknown', claims({}, { kid: 'other' })],
  ['a token needs no kid', 'ok', claims({}, { kid: undefined })],
  ['the issuer is compared exactly', 'token_issuer_unknown', claims({ iss: `${ISSUER}/` })],
  ['a token needs an issuer', 'token_issuer_unknown', claims({ iss: undefined })],
  ['a token for another API is refused', 'token_audience_mismatch', claims({ aud: `${API}.evil.example` })],
  ['a token needs an audience', 'token_audience_mismatch', claims({ aud: undefined })],
  ['one of several audiences is enough', 'ok', claims({ aud: ['other', API] }), { audience: ['third', API] }],
  ['an expired token is refused', 'token_expired', claims(() => ({ exp: now() - 5 }))],
  ['a token just expired passes within the skew', 'ok', claims(() => ({ exp: now() - 4 }))],
  ['a token needs exp', 'token_claim_invalid', claims({ exp: undefined })],
  ['exp must be a number', 'token_claim_invalid', claims({ exp: '99999999999' })],
  [
    'exp must be finite',
    'token_claim_invalid',
    sending(() =>
      signJws(
        issuerKey,
        { alg: 'RS256' },
        JSON.stringify(tokenClaims({ exp: 0 })).replace('"exp":0', '"exp":1e999'),
      ),
    ),
  ],
  ['a token that is not valid yet is refused', 'token_not_yet_valid', claims(() => ({ nbf: now() + 6 }))],

  ['a proof is no token', 'token_wrong_kind', sending(() => makeProof())],
  ['a proof is no token, whatever its typ', 'token_wrong_kind', claims({ htm: 'GET', htu: API })],
  ...['logout+jwt', 'id_token+jwt', 7].map((typ) => [
    `header typ ${typ} is refused`,
    'token_wrong_kind',
    claims({}, { typ }),
  ]),
  ...[
    { typ: 'ID' },
    { typ: 'Refresh' },
    { typ: 'Offline' },
    { typ: 'Logout' },
    { token_use: 'id' },
    { purpose: 'refresh_token' },
    { token_type: 'refresh_token' },
    { at_hash: 'a' },
    { events: { 'http://schemas.openid.net/event/backchannel-logout': {} } },
  ].map((mark) => [`a token marked ${JSON.stringify(mark)} is refused`, 'token_wrong_kind', claims(mark)]),
  ['the rfc9068 profile takes application/at+jwt', 'ok', claims({}, { typ: 'application/AT+JWT' }), strict],
  ['the rfc9068 profile refuses typ JWT', 'token_wrong_kind', claims({}, { typ: 'JWT' }), strict],
  ['the rfc9068 profile needs its claims', 'token_claim_invalid', claims({ client_id: undefined }), strict],

  ['token.check passes with true', 'ok', unchanged, { token: { check: async () => true } }],
  ['token.check that returns nothing refuses', 'token_rejected', unchanged, { token: { check() {} } }],
  ['a token.check that throws is an outage', 'callback_failed', unchanged, { token: { check: fails } }],
  ['token.validate may return nothing', 'ok', unchanged, { token: { validate() {} } }],
  [
    'token.validate can refuse',
    'token_rejected',
    unchanged,
    { token: { validate: async (token) => token.subject !== 'user-1' } },
  ],
  ['a token.validate that throws is an outage', 'callback_failed', unchanged, { token: { validate: fails } }],
  [
    'verifyToken can vouch for any token',
    'ok',
    sending(() => 'opaque'),
    own(() => ({ sub: 'user-1', cnf: { jkt: clientKey.jkt } })),
  ],
  ['verifyToken can refuse', 'token_rejected', unchanged, own(() => undefined)],
  ['true from verifyToken is not claims', 'token_rejected', unchanged, own(() => true)],
  [
    'an inactive answer from verifyToken is refused',
    'token_inactive',
    unchanged,
    own(() => tokenClaims({ active: false })),
  ],
  [
    'the binding is checked after verifyToken',
    'token_key_mismatch',
    unchanged,
    own(() => ({ cnf: { jkt: thiefKey.jkt } })),
  ],
  ['exp is checked after verifyToken', 'token_expired', unchanged, own(() => tokenClaims({ exp: 1 }))],
  [
    'an audience beside verifyToken is checked',
    'token_audience_mismatch',
    unchanged,
    { ...own(() => tokenClaims()), audience: 'other' },
  ],
  ['a verifyToken that throws is an outage', 'callback_failed', unchanged, own(fails)],
]
