import { describe, expect, test, vi } from 'vitest'
import { issuerInEnvironment } from '../../support/callers.ts'
import { importExample } from '../../support/examples.ts'
import { credentials } from '../../support/signing.ts'

describe('Lambda', () => {
  const HOST = 'abc123.execute-api.example.com'
  const v1 = (called, stage, { authorization, dpop }) => {
    const headers = { Host: HOST, 'X-Forwarded-Proto': 'https', Authorization: authorization, DPoP: dpop }
    const path = called.slice(stage.length + 1)
    return {
      resource: '/{proxy+}',
      path,
      httpMethod: 'GET',
      headers,
      multiValueHeaders: Object.fromEntries(Object.entries(headers).map(([name, value]) => [name, [value]])),
      queryStringParameters: { page: '2' },
      multiValueQueryStringParameters: { page: ['2'] },
      pathParameters: { proxy: path.slice(1) },
      requestContext: {
        stage,
        path: called,
        domainName: HOST,
        httpMethod: 'GET',
        identity: { sourceIp: '192.0.2.1' },
      },
      body: null,
      isBase64Encoded: false,
    }
  }
  const v2 = (called, stage, headers) => ({
    version: '2.0',
    routeKey: '$default',
    rawPath: called,
    rawQueryString: 'page=2',
    headers: { host: HOST, 'x-forwarded-proto': 'https', 'content-length': '0', ...headers },
    queryStringParameters: { page: '2' },
    requestContext: { stage, domainName: HOST, http: { method: 'GET', path: called, sourceIp: '192.0.2.1' } },
    isBase64Encoded: false,
  })

  test.for([
    ['v1', v1, 'prod', '/prod/orders', '/prod', '/orders'],
    ['v2 with a named stage', v2, 'prod', '/prod/orders', '', '/orders'],
    ['v2 with the default stage', v2, '$default', '/orders', '', '/prod/orders'],
  ])(
    '%s takes a proof for the URL that the client called, once',
    async ([, event, stage, called, base, other]) => {
      const issuer = await issuerInEnvironment()
      vi.stubEnv('DPOP_PUBLIC_URL', `https://${HOST}${base}`)
      const { handler } = await importExample('hosting/lambda.ts')
      const signed = (path) => credentials(issuer.token(), { htu: `https://${HOST}${path}` })
      const invoke = (headers) => handler(event(called, stage, headers), {})
      const headers = signed(called)
      expect(await invoke(headers)).toMatchObject({ statusCode: 200, body: '{"user":"user-1"}' })
      for (const refused of [headers, signed(other), signed('/test/orders')]) {
        expect(await invoke(refused)).toMatchObject({
          statusCode: 401,
          headers: { 'www-authenticate': expect.stringMatching(/^DPoP error="invalid_dpop_proof"/) },
        })
      }
    },
  )
})
