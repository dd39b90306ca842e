import { now } from '../../support/clock.ts'
import { nodeRequest } from '../../support/frameworks.ts'
import { bearer, credentials, makeToken } from '../../support/signing.ts'

const rule = (name, reason, requires, claims = () => ({})) => [
  name,
  reason,
  () => ({ headers: credentials(makeToken(claims())) }),
  {},
  { requires },
]
const asBearer = () => ({ headers: bearer() })
const roles = () => ({ roles: ['a', 'b'], level: 1 })

export default [
  rule('all scopes are there', 'ok', { scopes: ['write', 'read'] }),
  rule('one missing scope is refused', 'scope_missing', { scopes: ['read', 'admin'] }),
  rule('part of a scope is not the scope', 'scope_missing', { scopes: ['rea'] }),
  rule('any one scope is enough', 'ok', { anyScope: ['admin', 'read'] }),
  rule('none of anyScope is refused', 'scope_missing', { anyScope: ['admin', 'root'] }),
  rule('a claim may equal or contain the value', 'ok', { claims: { level: 1, roles: 'b' } }, roles),
  rule('a claim is compared by type', 'claim_mismatch', { claims: { level: '1' } }, roles),
  rule('a string claim does not contain its parts', 'claim_mismatch', { claims: { sub: 'user' } }),
  rule('a list requires all its values', 'claim_mismatch', { claims: { roles: ['a', 'c'] } }, roles),
  rule('check gets the caller and the request', 'ok', {
    check: async (auth, request) => auth.subject === 'user-1' && nodeRequest(request).method === 'GET',
  }),
  rule('only true passes a check', 'check_failed', { check: () => 'false' }),
  rule('a check that throws is an outage', 'callback_failed', { check: (auth) => auth.claims.absent.member }),
  rule('one of the acr values is enough', 'ok', { acr: ['mfa', 'hardware'] }, () => ({ acr: 'hardware' })),
  rule('another acr needs a step-up', 'acr_insufficient', { acr: 'mfa' }, () => ({ acr: 'password' })),
  rule('a recent sign-in passes', 'ok', { maxAge: 60 }, () => ({ auth_time: now() - 65 })),
  rule('an old sign-in needs a step-up', 'authentication_too_old', { maxAge: 60 }, () => ({
    auth_time: now() - 66,
  })),
  rule('no auth_time needs a step-up', 'authentication_too_old', { maxAge: 0 }),
  rule('an auth_time in the future needs a step-up', 'authentication_too_old', { maxAge: 60 }, () => ({
    auth_time: Date.now(),
  })),
  rule('a bound route takes DPoP', 'ok', { bound: true }),
  [
    'a bound route refuses Bearer',
    'bearer_not_allowed',
    asBearer,
    { allowBearer: true },
    { requires: { bound: true } },
  ],
  [
    'a Bearer client gets its scope error as Bearer',
    'scope_missing',
    asBearer,
    { allowBearer: true },
    { requires: { scopes: ['admin'] } },
  ],
  [
    'an anonymous request is challenged',
    'credentials_missing',
    () => ({}),
    { optional: true },
    { requires: {} },
  ],
]
