// The routes that serve the resource metadata (RFC 9728).
import type { Authenticator } from '@dpop-guard/verifier/adapter'
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'
import { applyToReply, parseFastifyRequest, send } from './exchange.js'
import { addUnlessTaken } from './instance.js'

const IS_METADATA = Symbol('dpop-guard metadata')

/** A well-known path starts at the root, whatever the scope and prefix of the plugin. */
export function addMetadataRoutes(root: FastifyInstance, authenticator: Authenticator<FastifyRequest>): void {
  const serveMetadata = async (request: FastifyRequest, reply: FastifyReply): Promise<FastifyReply> =>
    send(reply, await applyToReply(reply, authenticator.handle(parseFastifyRequest(request))))
  const config = { dpop: false, [IS_METADATA]: true }
  for (const url of authenticator.metadataPaths.map((path) => decodeURI(path).replaceAll(':', '::'))) {
    for (const method of ['HEAD', 'GET', 'OPTIONS'] as const) {
      // It is a `preHandler` too, because a WebSocket plugin wraps every handler, and would accept an anonymous upgrade.
      addUnlessTaken(root, { method, url, config, preHandler: serveMetadata, handler: serveMetadata })
    }
  }
}

/** Whether the request is for one of these routes. They stay open, as a client reads them before it has a token. */
export function isMetadataRequest(request: FastifyRequest): boolean {
  return IS_METADATA in Object(request.routeOptions.config)
}
