// `DpopService.middleware`, for what a module mounts outside Nest's handlers, where no guard runs.
import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Delivery, Mount } from '@dpop-guard/verifier/adapter'
import {
  deliver,
  exchangeOfMiddleware,
  holdStatus,
  keepAsDpopError,
  type PlatformRequest,
  sendReply,
} from './platform.js'

/** Connect-style middleware, which `app.use` takes on both platforms. */
export type Middleware = (
  request: IncomingMessage,
  response: ServerResponse,
  next: (error?: unknown) => void,
) => void

/** Makes `mount` verify each request once, however many middleware, guards and resolvers ask about it. */
export function verifyingOnce(mount: Mount<PlatformRequest>): Mount<PlatformRequest> {
  // The result is kept on the Node request, behind a function so that logging the request does not print it.
  const RESULT = Symbol('dpop-guard result')
  return {
    ...mount,
    handle(request) {
      const nodeRequest = request.source as { [RESULT]?: () => Promise<Delivery> }
      const getResult = nodeRequest[RESULT]
      if (getResult) return getResult()
      const result = mount.handle(request)
      nodeRequest[RESULT] = () => result
      return result
    },
  }
}

export function createMiddleware(mount: Mount<PlatformRequest>): Middleware {
  return (request, response, next) => {
    const exchange = exchangeOfMiddleware(request, response)
    deliver(exchange, mount.handle)
      .then((delivery) => {
        // On Fastify these are two objects: handlers get the first, and later middleware the second.
        exchange.request.dpop = delivery.auth
        Object.assign(request, { dpop: delivery.auth })
        // Exception filters are left out, as one that was written for GraphQL sends no response.
        if (delivery.reply) return sendReply(exchange, delivery.reply)
        if (!delivery.error) return next()
        // A mounted Fastify plugin may have its own error handler, which does not know our statuses.
        holdStatus(exchange, delivery)
        next(keepAsDpopError(delivery.error))
      })
      .catch(next)
  }
}
