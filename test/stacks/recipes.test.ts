// Runs the examples for hosting and logging against the libraries that they name.
import { createServer } from 'node:http'
import { context, metrics, propagation, trace } from '@opentelemetry/api'
import { MeterProvider, MetricReader } from '@opentelemetry/sdk-metrics'
import { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-node'
import { Validator } from '@seriousme/openapi-schema-validator'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { importExample } from '../support/examples.ts'
import { listen, send } from '../support/http.ts'
import { credentials } from '../support/signing.ts'
import { fetchRequest, issuerInEnvironment } from './callers.ts'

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

test('the Next.js route loads with no variables, stays closed without them, and then keeps one verifier', async () => {
  const { GET } = await importExample('hosting/next-route.ts')
  expect(() => GET(fetchRequest())).toThrow(/DPOP_ISSUER/)
  // The build's stand-in for a request throws when it is read, which marks the route as dynamic.
  const standIn = new Proxy({}, { get: () => expect.unreachable('dynamic') })
  expect(() => GET(standIn)).toThrow(/dynamic/)
  const issuer = await issuerInEnvironment()
  const headers = issuer.signed()
  expect(await (await GET(fetchRequest(headers))).json()).toEqual({ user: 'user-1' })
  expect((await GET(fetchRequest(headers))).status).toBe(401)
  expect((await GET(fetchRequest(issuer.signed({ scope: 'other' })))).status).toBe(403)
})

test('the OpenAPI document is valid, and requires both of its schemes at once', async () => {
  const { document } = await importExample('openapi/dpop-scheme.ts')
  expect(await new Validator().validate(document)).toEqual({ valid: true })
  const { securitySchemes } = document.components
  expect(document.paths['/orders'].get.security.map(Object.keys)).toEqual([Object.keys(securitySchemes)])
  delete securitySchemes.token.scheme
  expect((await new Validator().validate(document)).valid).toBe(false)
})

test("pino-http logs the reason under the request's id, and no token or proof", async () => {
  const issuer = await issuerInEnvironment()
  const { app, lines } = await importExample('logging/pino-http.ts', {
    'const logging': 'export const lines = []\nconst logging',
    'pinoHttp({': 'pinoHttp({ stream: { write: (line) => lines.push(line) },',
  })
  const url = await listen(createServer(app.get('/orders', (_req, res) => res.end())))
  const headers = issuer.signed()
  expect([(await send(url, { headers })).status, (await send(url, { headers })).status]).toEqual([200, 401])
  await vi.waitFor(() => expect(lines).toHaveLength(3), 10_000)
  expect(lines.map((line) => JSON.parse(line))).toMatchObject([
    { req: { id: 1, headers: { authorization: '[Redacted]', dpop: '[Redacted]' } } },
    { req: { id: 2 }, dpop: { reason: 'proof_replayed' } },
    { req: { id: 2 }, res: { statusCode: 401 } },
  ])
  for (const value of Object.values(headers)) expect(lines.join()).not.toContain(value.slice(-20))
})

test("OpenTelemetry gets each decision on its own request's span, and in a histogram", async () => {
  const spans = new InMemorySpanExporter()
  const reader = new (class extends MetricReader {})()
  new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(spans)] }).register()
  metrics.setGlobalMeterProvider(new MeterProvider({ readers: [reader] }))
  onTestFinished(() => {
    for (const api of [trace, context, propagation, metrics]) api.disable()
  })
  const issuer = await issuerInEnvironment()
  const { app } = await importExample('logging/opentelemetry.ts')
  const traced = (req, res) =>
    trace.getTracer('test').startActiveSpan(req.url, (span) =>
      app(
        req,
        res.on('close', () => span.end()),
      ),
    )
  const url = await listen(createServer(traced))

  // At once, so that they share the wait for the issuer's keys.
  const paths = ['/a', '/b', '/c', '/d']
  await Promise.all(
    paths.map((path) => send(url, { path, headers: issuer.signed({}, path === '/d' ? '/x' : path) })),
  )
  await vi.waitFor(() => expect(spans.getFinishedSpans()).toHaveLength(4), 10_000)
  for (const { name, events } of spans.getFinishedSpans())
    expect(events).toMatchObject([{ name: 'dpop', attributes: { path: name, subject: 'user-1' } }])
  const [{ dataPoints }] = (await reader.collect()).resourceMetrics.scopeMetrics[0].metrics
  expect(
    Object.fromEntries(dataPoints.map(({ attributes, value }) => [attributes.outcome, value.count])),
  ).toEqual({
    accepted: 3,
    proof_htu_mismatch: 1,
  })
})
