// Import `app`, add your routes and call `app.listen`, after setting DPOP_ISSUER and DPOP_AUDIENCE.
// It logs refusals and outages with pino-http, under the id of their request.
//
// The trap: by default pino-http logs every request header, and so the token and the proof. Redact both.
// Fastify's default log has no headers, and there `event.request.log` is the request's logger too.
import { dpop } from 'dpop-guard/express'
import express from 'express'
import { pinoHttp } from 'pino-http'

const logging = pinoHttp({ redact: ['req.headers.authorization', 'req.headers.dpop'] })

export const app = express()
app.use(logging)
app.use(
  dpop({
    onEvent(event) {
      // A key refresh that fails in the background has no request.
      const log = event.request?.log ?? logging.logger
      if (event.type === 'outage') log.error({ dpop: event })
      if (event.type !== 'refused') return
      // Every honest client is asked for a nonce now and then, and retries.
      const isRoutine = event.reason === 'nonce_missing' || event.reason === 'nonce_expired'
      if (isRoutine) log.debug({ dpop: event })
      else log.warn({ dpop: event })
    },
  }),
)
