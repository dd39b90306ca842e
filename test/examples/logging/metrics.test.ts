import { createServer } from 'node:http'
import { requires } from '@dpop-guard/express'
import { context, metrics, propagation, trace } from '@opentelemetry/api'
import { MeterProvider, MetricReader } from '@opentelemetry/sdk-metrics'
import { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-node'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { issuerInEnvironment } from '../../support/callers.ts'
import { stopClock } from '../../support/clock.ts'
import { importExample } from '../../support/examples.ts'
import { listen, send } from '../../support/http.ts'
import { FAULTS } from '../../support/issuer.ts'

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
