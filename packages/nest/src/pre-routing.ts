import type { Handler } from '@dpop-guard/verifier/adapter'
import type { HttpServer } from '@nestjs/common'
import { keepAsDpopError, throwIfRefused } from './exceptions.js'
import { nodeResponseOf, type PlatformRequest, type RequestHook } from './http-context.js'
import { runCheck } from './verifier-bridge.js'

/**
 * A guard runs after Nest's body parser and router, which is too late to serve the resource metadata or to
 * keep the bytes of a body that a proof covers. The verifier's pre-routing handler does both, so it is put ahead of them.
 */
export function addPreRoutingHandler(adapter: HttpServer, preRoutingHandler: Handler<PlatformRequest>): void {
  const hook: RequestHook = (request, response, next) => {
    const http = { request, response }
    runCheck(http, preRoutingHandler)
      .then((result) => {
        const { reply, error } = result
        if (reply && reply.status < 400) {
          // This is the resource metadata, or the answer to a preflight for it.
          nodeResponseOf(http).writeHead(reply.status, reply.headers).end(reply.body)
          return
        }
        if (error) return next(keepAsDpopError(error))
        throwIfRefused(result)
        next()
      })
      .catch(next)
  }
  if (adapter.getType() === 'fastify') adapter.getInstance().addHook('onRequest', hook)
  else adapter.use(hook)
}
