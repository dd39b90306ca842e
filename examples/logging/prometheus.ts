// Import `app`, add your routes and call `app.listen`, after setting DPOP_ISSUER and DPOP_AUDIENCE.
// It counts each request once for Prometheus. Call `metricsApp.listen` with a port that only Prometheus can reach.
//
// The traps:
// - A request that fails `requires()` has two events: it is accepted, and then refused. One counter for all
//   events would count it twice, so each `stage` has its own.
// - Label by `type` and `reason`, which are fixed lists. A label such as the path lets any caller add series.
import { dpop } from 'dpop-guard/express'
import express from 'express'
import { Counter, Registry } from 'prom-client'

const registry = new Registry()

function counter(name: string, help: string): Counter<'type' | 'reason'> {
  return new Counter({ name, help, labelNames: ['type', 'reason'], registers: [registry] })
}

const counters = {
  authentication: counter('dpop_requests_total', 'Requests, by the decision on their token and proof'),
  authorization: counter('dpop_requirement_failures_total', 'Requests that then failed a requirement'),
  background: counter('dpop_background_failures_total', "Failed refreshes of the issuer's keys"),
}

export const app = express()
app.use(
  dpop({
    onEvent({ stage, type, reason }) {
      counters[stage ?? 'background'].inc({ type, reason: reason ?? '' })
    },
  }),
)

export const metricsApp = express()
metricsApp.get('/metrics', async (_req, res) => {
  res.type(registry.contentType).send(await registry.metrics())
})
