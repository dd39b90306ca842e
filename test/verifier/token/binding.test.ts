// Which scheme a token must come with. test/adapters/mutual-tls.test.ts has certificates on real connections.
import { X509Certificate } from 'node:crypto'
import { rootCertificates } from 'node:tls'
import { describe, expect, test } from 'vitest'
import { bearer, clientKey, credentials, makeToken, sha256, thiefKey } from '../../support/signing.ts'
import { verifyOnce } from '../../support/verify.ts'

const verdictOf = async (headers, options) => (await verifyOnce({ headers, options })).verdict

test.for([undefined, null, {}, { jkt: 7 }, 'jkt'])(
  'a token whose cnf is %j cannot come as DPoP',
  async (cnf) => {
    expect(await verdictOf(credentials(makeToken({ cnf })), { allowBearer: true })).toBe('token_not_bound')
  },
)

test.for([
  [{}, 'ok'],
  [{ cnf: null, typ: 'Bearer', token_type: 7 }, 'ok'],
  [{ cnf: { jkt: clientKey.jkt } }, 'bound_token_as_bearer'],
  [{ cnf: { jkt: 7 } }, 'bound_token_as_bearer'],
  [{ cnf: {} }, 'token_binding_unsupported'],
  [{ cnf: { 'x5t#S256': 'a' } }, 'token_binding_unsupported'],
  [{ typ: 'DPoP' }, 'token_binding_unsupported'],
  [{ token_type: 'dpop' }, 'token_binding_unsupported'],
])('where Bearer is allowed, a Bearer token with %j gives %s', async ([claims, expected]) => {
  expect(await verdictOf(bearer(claims), { allowBearer: true })).toBe(expected)
})

test('Bearer is refused unless allowBearer is true, or returns true for this token', async () => {
  for (const allowBearer of [undefined, false, () => 'true', ({ clientId }) => clientId === 'other'])
    expect(await verdictOf(bearer(), { allowBearer })).toBe('bearer_not_allowed')
  expect(await verdictOf(bearer(), { allowBearer: async ({ clientId }) => clientId === 'app' })).toBe('ok')
})

describe('a token that is bound to a certificate', () => {
  // Only the hash is compared, so any certificates will do.
  const [pem, otherPem] = rootCertificates
  const { raw } = new X509Certificate(pem)
  const cnf = { 'x5t#S256': sha256(raw) }

  test.for([
    ['an object with its bytes', { raw }, 'ok'],
    ['its bytes', raw, 'ok'],
    ['PEM', pem, 'ok'],
    ['PEM in a URL encoding', encodeURIComponent(pem), 'ok'],
    ['PEM with spaces for line breaks', pem.replaceAll('\n', ' '), 'ok'],
    ['PEM with escaped line breaks', pem.replaceAll('\n', '\\r\\n'), 'ok'],
    ['PEM with no white space at all', pem.replace(/\s/g, ''), 'ok'],
    ['the first of a chain', `${pem}\n${otherPem}`, 'ok'],
    ['base64', raw.toString('base64'), 'ok'],
    ['the second of a chain', `${otherPem}\n${pem}`, 'certificate_mismatch'],
    ['nothing', undefined, 'certificate_missing'],
    ['the empty object of a connection with none', {}, 'certificate_missing'],
    ['junk', '%', 'certificate_missing'],
  ])('with %s', async ([, certificate, expected]) => {
    expect(await verdictOf(bearer({ cnf }), { certificate: () => certificate })).toBe(expected)
  })

  test('and to a key needs both', async () => {
    const token = makeToken({ cnf: { ...cnf, jkt: clientKey.jkt } })
    const options = { certificate: () => pem }
    expect(await verdictOf(credentials(token), options)).toBe('ok')
    expect(await verdictOf(credentials(token, {}, {}, thiefKey), options)).toBe('token_key_mismatch')
    expect(await verdictOf(credentials(token), { certificate: () => otherPem })).toBe('certificate_mismatch')
  })

  test('does not make other tokens need one', async () => {
    expect(await verdictOf(credentials(), { certificate: () => undefined })).toBe('ok')
  })
})
