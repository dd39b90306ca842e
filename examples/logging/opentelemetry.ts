// Records each decision in an OpenTelemetry histogram, and on its request's span.
// Set DPOP_ISSUER and DPOP_AUDIENCE.
//
// The trap: a meter that is made before the SDK starts records nothing. Start your SDK before this code.

import { metrics, trace } from '@opentelemetry/api'
import { dpop } from 'dpop-guard/express'
import express from 'express'

const decisions = metrics.getMeter('api').createHistogram('dpop.duration', {
  unit: 's',
  advice: { explicitBucketBoundaries: [0.001, 0.01, 0.1, 1] },
})

export const app = express()
app.use(
  dpop({
    onEvent(event) {
      decisions.record(event.duration, { outcome: event.reason ?? event.type })
      // `onEvent` runs in its request's async context, so the active span is that request's.
      const { request, ...attributes } = event
      trace.getActiveSpan()?.addEvent('dpop', attributes)
    },
  }),
)
