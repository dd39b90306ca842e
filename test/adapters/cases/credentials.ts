// A case is [rule, reason or 'ok', request from a good token, options].
// Where a Fetch `Request` hides what Node shows, the reason is { node, fetch }.
import { bearer, credentials, makeProof, makeToken, thiefKey } from '../../support/signing.ts'

const authorization = (spell) => (token) => ({
  raw: true,
  headers: { ...credentials(token), authorization: spell(token) },
})
const bound = (cnf) => () => ({ headers: credentials(makeToken({ cnf })) })
const boundBearer = (claims) => () => ({ headers: bearer(claims) })
const migrating = { allowBearer: true }
const optional = { optional: true }

export default [
  ['an honest request passes', 'ok', (token) => ({ headers: credentials(token) })],
  ['no Authorization is challenged', 'credentials_missing', () => ({})],
  ['another scheme is no credentials', 'credentials_missing', authorization(() => 'Basic dTpw')],
  [
    'a scheme that only starts like ours is no credentials',
    'credentials_missing',
    authorization((token) => `DPoPx ${token}`),
  ],
  [
    'a proof alone is no credentials',
    'credentials_missing',
    (token) => ({ headers: { dpop: makeProof(token) } }),
  ],
  [
    'a token in the query is ignored',
    'credentials_missing',
    (token) => ({ path: `/orders?access_token=${token}` }),
  ],
  [
    'a token in the body is ignored',
    'credentials_missing',
    (token) => ({ method: 'POST', body: `access_token=${token}` }),
  ],
  [
    'a preflight is refused',
    'cors_preflight',
    () => ({
      method: 'OPTIONS',
      headers: { origin: 'https://app.example.com', 'access-control-request-method': 'GET' },
    }),
  ],
  ['the scheme may have any case and two spaces', 'ok', authorization((token) => `dPOp  ${token}`)],
  ['a scheme with no token is malformed', 'authorization_malformed', authorization(() => 'DPoP')],
  [
    'a tab after the scheme is malformed',
    'authorization_malformed',
    authorization((token) => `DPoP\t${token}`),
  ],
  [
    'a dot after the scheme is malformed',
    'authorization_malformed',
    authorization((token) => `DPoP. ${token}`),
  ],
  [
    'text after the token is malformed',
    'authorization_malformed',
    authorization((token) => `DPoP ${token} x`),
  ],
  [
    'comma-joined credentials are malformed',
    'authorization_malformed',
    authorization((token) => `DPoP ${token}, DPoP ${token}`),
  ],
  [
    'two Authorization lines are refused',
    { node: 'authorization_repeated', fetch: 'authorization_malformed' },
    authorization((token) => [`DPoP ${token}`, 'Basic dTpw']),
  ],

  [
    'a bound token is refused as Bearer',
    'bound_token_as_bearer',
    (token) => ({ headers: { authorization: `Bearer ${token}` } }),
  ],
  [
    'a bound token is refused as Bearer where Bearer is allowed',
    'bound_token_as_bearer',
    (token) => ({ headers: { authorization: `Bearer ${token}` } }),
    migrating,
  ],
  [
    'a bound token is refused as Bearer with a good proof',
    'bound_token_as_bearer',
    authorization((token) => `Bearer ${token}`),
    migrating,
  ],
  [
    "a stolen token is refused with the thief's key",
    'token_key_mismatch',
    (token) => ({ headers: credentials(token, {}, {}, thiefKey) }),
  ],
  ['an unbound token is refused as DPoP', 'token_not_bound', bound(undefined), migrating],
  ['a jkt that is not a string binds nothing', 'token_not_bound', bound({ jkt: ['a'] })],
  ['a certificate-bound token is refused as DPoP', 'token_not_bound', bound({ 'x5t#S256': 'a' })],
  ['Bearer is off by default', 'bearer_not_allowed', boundBearer()],
  ['an unbound token passes as Bearer where allowed', 'ok', boundBearer(), migrating],
  [
    'a certificate binding that cannot be checked is refused',
    'token_binding_unsupported',
    boundBearer({ cnf: { 'x5t#S256': 'a' } }),
    migrating,
  ],
  [
    'a cnf that is not an object is refused',
    'token_binding_unsupported',
    boundBearer({ cnf: 'a' }),
    migrating,
  ],
  [
    'a token that says DPoP but has no cnf is refused',
    'token_binding_unsupported',
    boundBearer({ typ: 'DPoP' }),
    migrating,
  ],
  [
    'a good proof may come with a Bearer token',
    'ok',
    () => {
      const token = makeToken({ cnf: undefined })
      return { headers: { authorization: `Bearer ${token}`, dpop: makeProof(token) } }
    },
    migrating,
  ],
  [
    'a bad proof beside a Bearer token is refused',
    'proof_ath_mismatch',
    (token) => ({ headers: { ...bearer(), dpop: makeProof(token) } }),
    migrating,
  ],
  [
    'allowBearer can admit one client',
    'ok',
    boundBearer({ client_id: 'old' }),
    { allowBearer: (token) => token.clientId === 'old' },
  ],
  [
    'allowBearer can refuse another, asynchronously',
    'bearer_not_allowed',
    boundBearer(),
    { allowBearer: async (token) => token.clientId === 'old' },
  ],
  ['only true allows Bearer', 'bearer_not_allowed', boundBearer(), { allowBearer: () => 'false' }],
  [
    'an allowBearer that throws is an outage',
    'callback_failed',
    boundBearer(),
    { allowBearer: () => Promise.reject(new Error('down')) },
  ],

  ['optional lets a request without credentials in', 'anonymous', () => ({}), optional],
  ['optional lets another scheme in as anonymous', 'anonymous', authorization(() => 'Basic dTpw'), optional],
  ...['key:secret', '', '{"a":1}', ['Basic dTpw', 'Basic dTpw']].map((value) => [
    `optional lets Authorization ${JSON.stringify(value)} in as anonymous`,
    'anonymous',
    authorization(() => value),
    optional,
  ]),
  [
    'optional refuses our scheme in quotes',
    'authorization_malformed',
    authorization((token) => `"DPoP ${token}"`),
    optional,
  ],
  [
    'optional refuses our scheme after another',
    'authorization_malformed',
    authorization((token) => `Basic dTpw, DPoP ${token}`),
    optional,
  ],
  [
    'optional refuses an expired token',
    'token_expired',
    () => ({ headers: credentials(makeToken({ exp: 1 })) }),
    optional,
  ],
  [
    'optional refuses a malformed Authorization',
    'authorization_malformed',
    authorization(() => 'Bearer'),
    optional,
  ],
  [
    'optional refuses a preflight',
    'cors_preflight',
    () => ({ method: 'OPTIONS', headers: { 'access-control-request-method': 'GET' } }),
    optional,
  ],
  ['optional refuses Bearer where it is off', 'bearer_not_allowed', boundBearer(), optional],
]
