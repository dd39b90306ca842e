// Import `app`, add your routes and call `app.listen`, after setting DPOP_ISSUER and DPOP_AUDIENCE.
// It records each request once in an OpenTelemetry histogram, and each decision on its request's span.
//
// The traps:
// - A meter that is made before the SDK starts records nothing. Start your SDK before this code.
// - A request that fails `requires()` has two events: it is accepted, and then refused. One instrument for all
//   events would count it twice, so each `stage` has its own.

import { metrics, trace } from '@opentelemetry/api'
import { dpop } from 'dpop-guard/express'
import express from 'express'

const meter = metrics.getMeter('api')
const requests = meter.createHistogram('dpop.duration', {
  unit: 's',
  advice: { explicitBucketBoundaries: [0.001, 0.01, 0.1, 1] },
})
const requirementFailures = meter.createCounter('dpop.requirement_failures')
const backgroundFailures = meter.createCounter('dpop.background_failures')

export const app = express()
app.use(
  dpop({
    onEvent(event) {
      const labels = { outcome: event.reason ?? event.type }
      // A key refresh that fails in the background has no stage, and belongs to no request's span.
      if (event.stage === undefined) return backgroundFailures.add(1, labels)
      if (event.stage === 'authentication') requests.record(event.duration, labels)
      else requirementFailures.add(1, labels)

      // `onEvent` runs in its request's async context, so the active span is that request's.
      const { request, ...attributes } = event
      trace.getActiveSpan()?.addEvent('dpop', attributes)
    },
  }),
)
