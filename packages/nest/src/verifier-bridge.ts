// Gives a platform's request to the verifier, and puts the verifier's result on the platform's response.
import type { IncomingMessage } from 'node:http'
import {
  applyToNodeResponse,
  expressOrigin,
  fastifyOrigin,
  type MiddlewareResult,
  type ParsedRequest,
  parseRequest,
} from '@dpop-guard/verifier/adapter'
import { Logger } from '@nestjs/common'
import { type HttpContext, nodeResponseOf, type PlatformRequest } from './http-context.js'

export const logger: Logger = new Logger('DpopModule')

/** Used if a route has requirements and there is no module. It adds the fix for NestJS to the verifier's message. */
const missingModuleLogger = {
  warn: (line: string) => logger.warn(line),
  error: (line: string) => logger.error(`${line}. In NestJS, import DpopModule.forRoot()`),
}

/** Runs `check` on the request, and sets the result's headers so that no exception filter can remove them. */
export function runCheck(
  http: HttpContext,
  check: (request: ParsedRequest<PlatformRequest>) => MiddlewareResult | Promise<MiddlewareResult>,
): Promise<MiddlewareResult> {
  const exposed = http.response.getHeader('access-control-expose-headers')
  return applyToNodeResponse(nodeResponseOf(http), check(parsePlatformRequest(http.request)), { exposed })
}

export function parsePlatformRequest(request: HttpContext['request']): ParsedRequest<PlatformRequest> {
  const nodeRequest = request.raw ?? (request as unknown as IncomingMessage)
  return parseRequest(nodeRequest, {
    native: request,
    url: request.originalUrl,
    origin: () => (request.raw ? fastifyOrigin(request) : expressOrigin(nodeRequest)),
    logger: missingModuleLogger,
  })
}

/** If the request was refused, the response gets the refusal's status, whatever status is set later. */
export function forceRefusalStatus(http: HttpContext, { reply, error }: MiddlewareResult): void {
  const refusal = reply ?? error
  if (!refusal) return
  const response = nodeResponseOf(http)
  const { writeHead } = response
  response.writeHead = (_status: number, ...rest: unknown[]) =>
    Reflect.apply(writeHead, response, [refusal.status, ...rest])
}

/** Sends through Fastify's reply if there is one, because that holds the headers of plugins such as CORS. */
export function sendReply(http: HttpContext, reply: NonNullable<MiddlewareResult['reply']>): void {
  const nodeResponse = nodeResponseOf(http)
  if (nodeResponse.headersSent) return
  if (http.response.code) http.response.code(reply.status).headers(reply.headers).send(reply.body)
  else nodeResponse.writeHead(reply.status, reply.headers).end(reply.body)
}
