// A guard runs after Nest's body parser and router, which is too late to serve the resource metadata or to
// keep the bytes of a body that a proof covers. So a handler that does both is put ahead of them.
import {
  type Authenticator,
  type MiddlewareResult,
  misconfigured,
  normalizePath,
  type ParsedRequest,
} from '@dpop-guard/verifier/adapter'
import type { HttpServer } from '@nestjs/common'
import { keepAsDpopError, throwIfRefused } from './exceptions.js'
import { nodeResponseOf, type PlatformRequest, type RequestHook } from './http-context.js'
import { runCheck } from './verifier-bridge.js'

const GO_ON: MiddlewareResult = { headers: {} }

export function addPreRoutingHandler(
  adapter: HttpServer,
  authenticator: Authenticator<PlatformRequest>,
): void {
  if (!authenticator.coversBody && authenticator.metadataPaths.length === 0) return
  const hook: RequestHook = (request, response, next) => {
    const http = { request, response }
    runCheck(http, (parsed) => beforeRouting(authenticator, parsed))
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

/** Serves the metadata, or keeps a covered body. It authenticates nobody, so the guard must still run afterwards. */
async function beforeRouting(
  { metadataPaths, keepBody, handle }: Authenticator<PlatformRequest>,
  request: ParsedRequest<PlatformRequest>,
): Promise<MiddlewareResult> {
  const isRead = ['GET', 'HEAD', 'OPTIONS'].includes(request.method)
  if (isRead && metadataPaths.includes(normalizePath(request.path))) return handle(request)
  try {
    await keepBody(request)
  } catch (thrown) {
    // The body broke off, exceeded the limit or had already been read, so it must reach no handler, not even an open one.
    const result = await handle(request)
    if (result.reply || result.error) return result
    return misconfigured(thrown, request)
  }
  return GO_ON
}
