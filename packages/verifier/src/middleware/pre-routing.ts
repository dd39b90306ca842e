// For a framework that asks for a decision only after it has found a route and parsed the body.

import { normalizePath } from '../encoding/url.js'
import { readCoverageOptions } from '../options/coverage.js'
import type { AdapterOptions } from '../options/options.js'
import { peekBody } from '../request/body.js'
import { afterPendingRequests } from '../runtime/event-loop.js'
import { type Authenticator, type Handler, type MiddlewareResult, misconfigured } from './authenticator.js'

const GO_ON: MiddlewareResult = { headers: {} }

/**
 * What must happen before routing and parsing, if anything: serves the metadata, and keeps the bytes of a
 * body that a proof may cover. It lets nobody in: `authenticator.handle` must still follow.
 */
export function createPreRoutingHandler<Req>(
  authenticator: Authenticator<Req>,
  options: AdapterOptions<Req>,
): Handler<Req> | undefined {
  const coverage = readCoverageOptions(options.proof?.covers)
  if (!coverage?.body && authenticator.metadataPaths.length === 0) return undefined

  return async (request) => {
    const isRead = ['GET', 'HEAD', 'OPTIONS'].includes(request.method)
    if (isRead && authenticator.metadataPaths.includes(normalizePath(request.path)))
      return authenticator.handle(request)
    if (!coverage?.body || request.header('dpop').length === 0) return GO_ON
    if (Number(request.header('content-length')[0]) > coverage.bodyLimit) return GO_ON
    await afterPendingRequests()
    try {
      await peekBody(request, coverage.bodyLimit)
    } catch (thrown) {
      // The body broke off, outgrew the limit or was gone, so it must reach no handler, not even an open one.
      const result = await authenticator.handle(request)
      if (result.reply || result.error) return result
      return misconfigured(thrown, request)
    }
    return GO_ON
  }
}
