import { spawnSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { createVerifier } from '@dpop-guard/verifier'
import { expect, test, vi } from 'vitest'
import { tempFolder } from '../../support/daemons.ts'
import { startIssuer } from '../../support/issuer.ts'
import { API, credentials, ISSUER, makeToken, SECRET, trusting, verdict } from '../../support/signing.ts'
import { watchWarnings } from '../../support/warnings.ts'

const { jwks } = trusting
const nonceOf = async (verifier, token) =>
  (await verifier.verify({ method: 'GET', url: '/orders', headers: credentials(token) })).error.headers[
    'DPoP-Nonce'
  ]

test.for([`${API},orders`, `"${API}, orders"`, `'${API}','orders',`, `"orders" , "${API}"`])(
  'DPOP_AUDIENCE=%s is two audiences',
  async (text) => {
    vi.stubEnv('DPOP_AUDIENCE', text)
    const verifier = createVerifier({ issuer: ISSUER, jwks })
    const call = (aud) => verdict(verifier, credentials(makeToken({ aud })))
    expect([await call(API), await call('orders'), await call('')]).toEqual([
      'ok',
      'ok',
      'token_audience_mismatch',
    ])
  },
)

test('an audience that has a comma still matches whole, and its nonces in flight still work', async () => {
  const aud = 'CN=orders,O=shop'
  const options = { issuer: ISSUER, jwks, publicUrl: API, nonce: { secrets: [SECRET] } }
  const token = makeToken({ aud })
  const nonce = await nonceOf(createVerifier({ ...options, audience: aud }), token)
  vi.stubEnv('DPOP_AUDIENCE', aud)
  expect(await verdict(createVerifier(options), credentials(token, { nonce }))).toBe('ok')
})

test('in a list, quotes keep such an audience whole', async () => {
  vi.stubEnv('DPOP_AUDIENCE', `"CN=orders,O=shop", ${API}`)
  const verifier = createVerifier({ issuer: ISSUER, jwks })
  const verdicts = ['CN=orders,O=shop', API, 'O=shop'].map((aud) =>
    verdict(verifier, credentials(makeToken({ aud }))),
  )
  expect(await Promise.all(verdicts)).toEqual(['ok', 'ok', 'token_audience_mismatch'])
})

test('a .env file in UTF-16, as PowerShell writes it, is named as the cause', () => {
  const file = join(tempFolder(), '.env')
  writeFileSync(file, `\ufeffDPOP_ISSUER=${ISSUER}\r\nDPOP_AUDIENCE=${API}\r\n`, 'utf16le')
  const start = "require('./dist/verifier/cjs/index.js').createVerifier()"
  const { stderr } = spawnSync(process.execPath, [`--env-file=${file}`, '-e', start], { encoding: 'utf8' })
  expect(stderr).toContain('"DPOP_ISSUER" is not set, as the .env file is UTF-16')
})

test('DPOP_ISSUER and DPOP_PUBLIC_URL take lists and lose quotes', async () => {
  const issuers = [await startIssuer(), await startIssuer()]
  vi.stubEnv('DPOP_ISSUER', `"${issuers.map(({ url }) => url)}"`)
  vi.stubEnv('DPOP_PUBLIC_URL', "'https://a.example/x', https://b.example")
  const verifier = createVerifier({ audience: API })
  for (const issuer of issuers)
    for (const htu of ['https://a.example/x/orders', 'https://b.example/orders'])
      expect(await verdict(verifier, credentials(issuer.token(), { htu }))).toBe('ok')
})

test('a comma may be part of one URL, but no item of a list may lack its scheme', async () => {
  vi.stubEnv('DPOP_ISSUER', `${ISSUER}/a,b`)
  expect(
    await verdict(createVerifier({ audience: API, jwks }), credentials(makeToken({ iss: `${ISSUER}/a,b` }))),
  ).toBe('ok')
  vi.stubEnv('DPOP_ISSUER', `${ISSUER},other.example`)
  expect(() => createVerifier({ audience: API })).toThrow('"DPOP_ISSUER" must be')
})

test('DPOP_NONCE_SECRET with a comma stays one secret, with one warning', async () => {
  const warn = watchWarnings()
  const both = `${SECRET},${'n'.repeat(32)}`
  vi.stubEnv('DPOP_NONCE_SECRET', both)
  const nonce = await nonceOf(createVerifier({ ...trusting, nonce: { secrets: [both] } }))
  expect(warn).not.toHaveBeenCalled()
  expect(await verdict(createVerifier(trusting), credentials(makeToken(), { nonce }))).toBe('ok')
  expect(warn.mock.calls).toEqual([[expect.stringContaining('nonce.secrets')]])
  expect(String(warn.mock.calls)).not.toContain(SECRET)
})

test('quotes stay part of DPOP_NONCE_SECRET', async () => {
  const nonce = await nonceOf(createVerifier({ ...trusting, nonce: { secrets: [`"${SECRET}"`] } }))
  vi.stubEnv('DPOP_NONCE_SECRET', `"${SECRET}"`)
  expect(await verdict(createVerifier(trusting), credentials(makeToken(), { nonce }))).toBe('ok')
})

test.for([
  ['dpop_issuer', { audience: API }, '"DPOP_ISSUER" is not set, but "dpop_issuer" is'],
  ['DPOP_ISSUERS', { audience: API }, '"DPOP_ISSUERS" is. Rename it'],
  ['DPOP_ISSUER_URL', { audience: API }, '"DPOP_ISSUER_URL" is'],
  ['\ufeffDPOP_ISSUER', { audience: API }, 'byte-order mark'],
  ['DPOP_AUDIENCES', { issuer: ISSUER }, '"DPOP_AUDIENCE" is not set, but "DPOP_AUDIENCES" is'],
])('%j is named as the cause', ([name, options, message]) => {
  vi.stubEnv(name, API)
  expect(() => createVerifier(options)).toThrow(message)
  expect(() => createVerifier(trusting)).not.toThrow()
})

test.for(['DPOP_PUBLIC_URLS', 'Dpop_Nonce_Secret'])('%s warns, without its value', (name) => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  vi.stubEnv(name, 'hunter2')
  createVerifier(trusting)
  expect(warn.mock.calls).toEqual([[expect.stringContaining(name)]])
  expect(String(warn.mock.calls)).not.toContain('hunter2')
})

test('nonces do not depend on how a list of audiences is written', async () => {
  const options = { issuer: ISSUER, jwks, nonce: { secrets: [SECRET] } }
  vi.stubEnv('DPOP_AUDIENCE', `orders, ${API}`)
  const nonce = await nonceOf(createVerifier(options))
  expect(
    await verdict(
      createVerifier({ ...options, audience: [API, 'orders'] }),
      credentials(makeToken(), { nonce }),
    ),
  ).toBe('ok')
})
