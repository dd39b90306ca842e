// Runs the examples for hosting and logging against the libraries that they name.
import { createServer } from 'node:http'
import { requires } from '@dpop-guard/express'
import { context, metrics, propagation, trace } from '@opentelemetry/api'
import { MeterProvider, MetricReader } from '@opentelemetry/sdk-metrics'
import { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-node'
import { Validator } from '@seriousme/openapi-schema-validator'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { fetchRequest, issuerInEnvironment } from '../../support/callers.ts'
import { stopClock } from '../../support/clock.ts'
import { importExample } from '../../support/examples.ts'
import { listen, send } from '../../support/http.ts'
import { FAULTS } from '../../support/issuer.ts'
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

describe('metrics', () => {
  /** Two good requests, three with the wrong scope and one with a bad proof, then a key refresh that fails. */
  async function sendRequests(issuer, app, handler = app) {
    app.get('/:name', requires({ scopes: ['read'] }), (_req, res) => res.end())
    const url = await listen(createServer(handler))
    const call = async (path, scope, signedPath = path) =>
      (await send(url, { path, headers: issuer.signed({ scope }, signedPath) })).status
    // At once, so that they share the wait for the issuer's keys.
    const statuses = await Promise.all([
      ...['/good1', '/good2'].map((path) => call(path, 'read')),
      ...['/scope1', '/scope2', '/scope3'].map((path) => call(path, 'other')),
      call('/proof', 'read', '/elsewhere'),
    ])
    expect(statuses).toEqual([200, 200, 403, 403, 403, 401])
    return async function failRefresh() {
      issuer.fault = FAULTS['answers 500']
      stopClock().advance(11 * 60)
      expect(await call('/good3', 'read')).toBe(200)
    }
  }

  test('Prometheus counts each request once', async () => {
    const issuer = await issuerInEnvironment()
    const { app, metricsApp } = await importExample('logging/prometheus.ts')
    const failRefresh = await sendRequests(issuer, app)
    const url = await listen(createServer(metricsApp))
    const scrape = async () => (await (await fetch(`${url}/metrics`)).text()).match(/^dpop_.*/gm).sort()
    expect(await scrape()).toEqual([
      'dpop_requests_total{type="accepted",reason=""} 5',
      'dpop_requests_total{type="refused",reason="proof_htu_mismatch"} 1',
      'dpop_requirement_failures_total{type="refused",reason="scope_missing"} 3',
    ])

    await failRefresh()
    await expect
      .poll(scrape, { timeout: 30_000 })
      .toEqual([
        expect.stringMatching(/^dpop_background_failures_total{type="outage",.*} 1$/),
        'dpop_requests_total{type="accepted",reason=""} 6',
        'dpop_requests_total{type="refused",reason="proof_htu_mismatch"} 1',
        'dpop_requirement_failures_total{type="refused",reason="scope_missing"} 3',
      ])
  })

  test("OpenTelemetry counts each request once, and gets each decision on its own request's span", async () => {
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
    const failRefresh = await sendRequests(issuer, app, traced)
    await failRefresh()

    await vi.waitFor(() => expect(spans.getFinishedSpans()).toHaveLength(7), 10_000)
    for (const { name, events } of spans.getFinishedSpans()) {
      const stages = name.startsWith('/scope') ? ['authentication', 'authorization'] : ['authentication']
      expect(events).toMatchObject(
        stages.map((stage) => ({ name: 'dpop', attributes: { stage, path: name, subject: 'user-1' } })),
      )
    }
    const collect = async () =>
      (await reader.collect()).resourceMetrics.scopeMetrics[0].metrics
        .flatMap(({ descriptor, dataPoints }) =>
          dataPoints.map(
            ({ attributes, value }) => `${descriptor.name} ${attributes.outcome} ${value.count ?? value}`,
          ),
        )
        .sort()
    await expect
      .poll(collect, { timeout: 30_000 })
      .toEqual([
        expect.stringMatching(/^dpop.background_failures \w+ 1$/),
        'dpop.duration accepted 6',
        'dpop.duration proof_htu_mismatch 1',
        'dpop.requirement_failures scope_missing 3',
      ])
  })
})
