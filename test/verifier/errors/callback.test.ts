// A plausible mistake in a callback must not let a request in without a word.
import { createVerifier } from '@dpop-guard/verifier'
import { decodeJwt, importJWK, jwtVerify } from 'jose'
import * as v from 'valibot'
import { describe, expect, test, vi } from 'vitest'
import { z } from 'zod'
import { makeCertificate, openssl } from '../../support/certificates.ts'
import {
  API,
  bearer,
  credentials,
  issuerKey,
  makeToken,
  tokenClaims,
  trusting,
  verdict,
} from '../../support/signing.ts'
import { watchWarnings } from '../../support/warnings.ts'

const stolen = () => ({ authorization: `Bearer ${makeToken()}` })
const FAILURES = [
  ["zod's safeParse", () => z.string().safeParse(1)],
  ["valibot's safeParse", () => v.safeParse(v.string(), 1)],
  ['a Standard Schema result', () => z.string()['~standard'].validate(1)],
  ['an error', () => new Error('no')],
  ['a result with an error', () => ({ value: {}, error: new Error('no') })],
  ['an OAuth error', () => ({ error: 'invalid_token' })],
  ['valid: false', () => ({ valid: false })],
  ['a failed Response', () => new Response(null, { status: 404 })],
]

describe.each(['token', 'proof'])('%s', (subject) => {
  const verifierWith = (callbacks) => createVerifier({ ...trusting, [subject]: callbacks })
  const rejected = `${subject}_rejected`

  test.for([undefined, null, false, 1, 'true', {}, [], { success: true }])(
    'check refuses %j',
    async (result) => {
      expect(await verdict(verifierWith({ check: async () => result }), credentials())).toBe(rejected)
    },
  )

  test('check gets the arguments of validate, and both must pass', async () => {
    const [check, validate] = [vi.fn(() => true), vi.fn(() => true)]
    const verifier = verifierWith({ check, validate })
    expect(await verdict(verifier, credentials())).toBe('ok')
    expect(check.mock.calls).toEqual(validate.mock.calls)
    for (const callback of [check, validate]) {
      callback.mockReturnValueOnce(false)
      expect(await verdict(verifier, credentials())).toBe(rejected)
    }
  })

  test.for(FAILURES)('validate refuses %s', async ([, validate]) => {
    expect(await verdict(verifierWith({ validate }), credentials())).toBe(rejected)
  })

  test('validate passes other truthy values quietly, and undefined with one warning', async () => {
    const warn = watchWarnings()
    const validate = vi.fn()
    const verifier = verifierWith({ validate })
    for (const result of [true, 1, { id: 7 }, { success: true }, { issues: [] }, { error: null }]) {
      validate.mockReturnValueOnce(result)
      expect(await verdict(verifier, credentials())).toBe('ok')
    }
    expect(warn.mock.calls).toEqual([])
    for (const _ of [1, 2]) expect(await verdict(verifier, credentials())).toBe('ok')
    expect(warn.mock.calls).toEqual([[expect.stringContaining(`Use ${subject}.check`)]])
  })
})

test('a check that tidies the claims cannot unbind the token', async () => {
  const check = (token) => {
    delete token.claims.cnf.jkt
    token.claims = z.object({ sub: z.string() }).parse(token.claims)
    return true
  }
  const verifier = createVerifier({ ...trusting, allowBearer: true, token: { check } })
  expect(await verdict(verifier, stolen())).toBe('bound_token_as_bearer')
  expect(await verdict(verifier, credentials())).toBe('ok')
})

describe('verifyToken', () => {
  const verifierWith = (verifyToken) => createVerifier({ publicUrl: API, allowBearer: true, verifyToken })

  test.for(['false', 'true', 0, 1, null, '', undefined])('active: %j is not active', async (active) => {
    const verifier = verifierWith(() => tokenClaims({ active }))
    expect(await verdict(verifier, credentials())).toBe('token_inactive')
  })

  test.for([...FAILURES, ['an unread Response', () => Response.json({ active: false })]])(
    '%s is not a set of claims',
    async ([, verifyToken]) => {
      expect(await verdict(verifierWith(verifyToken), { authorization: 'Bearer junk' })).toBe(
        'token_rejected',
      )
    },
  )

  test.for(['valid', 'success', 'ok'])('%s: false beside the claims refuses', async (verdictName) => {
    const verifier = verifierWith((token) => ({ [verdictName]: false, ...decodeJwt(token) }))
    expect(await verdict(verifier, credentials())).toBe('token_rejected')
  })

  test('an object with no standard claim still passes, with one warning', async () => {
    const warn = watchWarnings()
    expect(await verdict(verifierWith(decodeJwt), bearer())).toBe('ok')
    expect(warn.mock.calls).toEqual([])
    const verifier = verifierWith(() => ({ userId: 7 }))
    for (const _ of [1, 2]) expect(await verdict(verifier, { authorization: 'Bearer key' })).toBe('ok')
    expect(warn.mock.calls).toEqual([[expect.stringContaining('counts as a valid token')]])
  })

  test('returning only some claims does not let a certificate-bound token in without its certificate', async () => {
    const verifyToken = (token) => ({ sub: decodeJwt(token).sub })
    const verifier = createVerifier({ publicUrl: API, allowBearer: true, verifyToken, certificate() {} })
    expect(await verdict(verifier, bearer({ cnf: { 'x5t#S256': 'x' } }))).toBe('token_rejected')
  })

  test('a real token may have claims that are named like a failure', async () => {
    const verifier = verifierWith(() => tokenClaims({ issues: ['A-1'], active: true }))
    expect(await verdict(verifier, credentials())).toBe('ok')
  })

  test.for([
    ["jose's whole result", async (token) => jwtVerify(token, await importJWK(issuerKey.jwk, 'RS256'))],
    ['only some claims', (token) => ({ sub: decodeJwt(token).sub })],
  ])('returning %s does not let a bound token in as Bearer', async ([, verifyToken]) => {
    expect(await verdict(verifierWith(verifyToken), stolen())).toBe('token_rejected')
    expect(await verdict(verifierWith(verifyToken), bearer())).toBe('ok')
  })

  test('an audience that is undefined, as from an unset variable, is named at start', () => {
    const warn = watchWarnings()
    createVerifier({ verifyToken: decodeJwt, audience: undefined })
    expect(warn.mock.calls).toEqual([[expect.stringContaining('no aud is checked')]])
  })
})

test('ready() warns of a tenant resolver that trusts any issuer, and fetches nothing', async () => {
  const warn = watchWarnings()
  const fetch = vi.fn()
  await createVerifier({ audience: API, fetch, issuer: () => undefined }).ready()
  await createVerifier({ audience: API, fetch, issuer: () => Promise.reject(new Error('no')) }).ready()
  expect(warn.mock.calls).toEqual([])
  await createVerifier({ audience: API, fetch, issuer: (issuer) => ({ issuer }) }).ready()
  expect([warn.mock.calls, fetch.mock.calls]).toEqual([[[expect.stringContaining('made-up issuer')]], []])
})

test.skipIf(!openssl)('a PEM certificate is read whatever a proxy has made of its line breaks', async () => {
  const [{ cert, thumbprint }, other] = ['holder', 'other'].map(makeCertificate)
  const headers = bearer({ cnf: { 'x5t#S256': thumbprint } })
  const verdictWith = (header) => verdict(createVerifier({ ...trusting, certificate: () => header }), headers)
  for (const lineBreak of ['\n', '\r\n', ' ', '', '\t', '\\n', '%0A', '%20']) {
    const spell = (pem) => String(pem).replaceAll('\n', lineBreak)
    expect(await verdictWith(spell(cert) + spell(other.cert)), JSON.stringify(lineBreak)).toBe('ok')
    expect(await verdictWith(spell(other.cert) + spell(cert))).toBe('certificate_mismatch')
  }
})
