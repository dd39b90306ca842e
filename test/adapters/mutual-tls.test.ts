import { createServer } from 'node:https'
import { beforeAll, describe, expect, test } from 'vitest'
import { makeCertificate, openssl } from '../support/certificates.ts'
import { FRAMEWORKS, nodeRequest, serve } from '../support/frameworks.ts'
import { bearer, clientKey, credentials, makeToken, thiefKey } from '../support/signing.ts'
import { sendTls } from '../support/tls.ts'

describe.skipIf(!openssl).each(FRAMEWORKS)('$name over mutual TLS', (framework) => {
  let own, holder, thief
  beforeAll(() => {
    ;[own, holder, thief] = ['server', 'holder', 'thief'].map(makeCertificate)
  })

  async function setUp(certificate = (request) => nodeRequest(request).socket.getPeerCertificate()) {
    const server = (handler) =>
      createServer({ ...own, requestCert: true, rejectUnauthorized: false }, handler)
    const app = await serve(framework, { certificate }, { server, protocol: 'https' })
    const call = async (headers, client) => {
      const { status } = await sendTls(`${app.url}/orders`, { ca: own.cert, headers, ...client })
      return app.events.at(-1).reason ?? status
    }
    return { url: `${app.url}/orders`, call }
  }

  test('a certificate-bound token works with its certificate only, and lets no unbound token in', async () => {
    const { call } = await setUp()
    const headers = bearer({ cnf: { 'x5t#S256': holder.thumbprint } })
    expect([await call(headers, holder), await call(headers, thief), await call(headers)]).toEqual([
      200,
      'certificate_mismatch',
      'certificate_missing',
    ])
    expect(await call(bearer(), holder)).toBe('bearer_not_allowed')
  })

  test('with both bindings, both are checked', async () => {
    const { url: htu, call } = await setUp((request) => nodeRequest(request).socket.getPeerX509Certificate())
    const token = makeToken({ cnf: { jkt: clientKey.jkt, 'x5t#S256': holder.thumbprint } })
    expect(await call(credentials(token, { htu }), holder)).toBe(200)
    expect(await call(credentials(token), thief)).toBe('certificate_mismatch')
    expect(await call(credentials(token, {}, {}, thiefKey), holder)).toBe('token_key_mismatch')
    expect(await call({ authorization: `Bearer ${token}` }, holder)).toBe('bound_token_as_bearer')
    expect(await call(credentials())).toBe(200)
  })

  test('a certificate that is junk is no certificate', async () => {
    const { call } = await setUp(() => '%zz')
    expect(await call(bearer({ cnf: { 'x5t#S256': holder.thumbprint } }))).toBe('certificate_missing')
  })
})
