// Gives Fastify's request to the verifier, and puts the verifier's result on Fastify's reply.
import {
  applyToNodeResponse,
  fastifyOrigin,
  type MiddlewareResult,
  type ParsedRequest,
  parseRequest,
} from '@dpop-guard/verifier/adapter'
import type { FastifyReply, FastifyRequest } from 'fastify'
import { loggerOf } from './instance.js'

export function parseFastifyRequest(request: FastifyRequest): ParsedRequest<FastifyRequest> {
  return parseRequest(request.raw, {
    native: request,
    url: request.originalUrl,
    logger: loggerOf(request.server),
    origin: () => fastifyOrigin(request),
  })
}

export function applyToReply(
  reply: FastifyReply,
  result: MiddlewareResult | Promise<MiddlewareResult>,
): Promise<MiddlewareResult> {
  return applyToNodeResponse(reply.raw, result, {
    exposed: reply.getHeader('access-control-expose-headers'),
    // Fastify 4's `reply.removeHeader` does not reach the Node response.
    setRemovable: (headers) => reply.headers(headers),
  })
}

export function send(reply: FastifyReply, result: MiddlewareResult): FastifyReply {
  if (result.reply)
    return reply.code(result.reply.status).headers(result.reply.headers).send(result.reply.body)
  if (result.error) return reply.send(result.error)
  return reply.code(404).send()
}
