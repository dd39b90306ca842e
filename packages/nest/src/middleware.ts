// `DpopService.middleware`, for what a module mounts outside Nest's handlers, where no guard runs.
import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Authenticator } from '@dpop-guard/verifier/adapter'
import { keepAsDpopError } from './exceptions.js'
import { middlewareHttpContext, type PlatformRequest } from './http-context.js'
import { forceRefusalStatus, runCheck, sendReply } from './verifier-bridge.js'

/** Connect-style middleware, which `app.use` takes on both platforms. */
export type Middleware = (
  request: IncomingMessage,
  response: ServerResponse,
  next: (error?: unknown) => void,
) => void

export function createMiddleware(authenticator: Authenticator<PlatformRequest>): Middleware {
  return (request, response, next) => {
    const http = middlewareHttpContext(request, response)
    runCheck(http, authenticator.handle)
      .then((result) => {
        // On Fastify these are two objects: handlers get the first, and later middleware the second.
        http.request.dpop = result.auth
        Object.assign(request, { dpop: result.auth })
        // Exception filters are left out, as one that was written for GraphQL sends no response.
        if (result.reply) return sendReply(http, result.reply)
        if (!result.error) return next()
        // A mounted Fastify plugin may have its own error handler, which does not know our statuses.
        forceRefusalStatus(http, result)
        next(keepAsDpopError(result.error))
      })
      .catch(next)
  }
}
