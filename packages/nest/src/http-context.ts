// Finds the HTTP request and response behind a call. Express and Fastify are known by their shape,
// so that neither's package or types are needed.
import type { IncomingHttpHeaders, IncomingMessage, OutgoingHttpHeader, ServerResponse } from 'node:http'
import type { Auth } from '@dpop-guard/verifier'
import type { ArgumentsHost, ExecutionContext, HttpServer } from '@nestjs/common'

/** The members that Express's and Fastify's requests have in common. For more, give the platform's type: `Requires<Request>(...)`. */
export interface PlatformRequest {
  method: string
  url: string
  originalUrl: string
  protocol: string
  hostname: string
  headers: IncomingHttpHeaders
  params: Record<string, string | undefined>
  query: Record<string, unknown>
  body?: unknown
  /** Who is calling. Undefined for an anonymous request, and on a public route that no middleware protects. */
  dpop?: Auth
}

/** On Fastify, the key under which a Node request leads to Fastify's request and reply. */
const FASTIFY_CONTEXT = Symbol('dpop-guard Fastify context')

type NodeRequest = IncomingMessage & { [FASTIFY_CONTEXT]?: () => HttpContext }

interface Request extends PlatformRequest {
  /** Only Fastify has this. Express's request is itself Node's. */
  raw?: NodeRequest
  /** Only Express has this. */
  res?: Response
}

interface Response {
  getHeader(name: string): OutgoingHttpHeader | undefined
  /** Only Fastify has this. Express's response is itself Node's. */
  raw?: ServerResponse
  /** Only Fastify has this. */
  code?(status: number): { headers(headers: object): { send(body: unknown): void } }
}

/** One HTTP request and its response, as the platform has them. */
export interface HttpContext {
  request: Request
  response: Response
}

/** Express middleware, or a Fastify `onRequest` hook. */
export type RequestHook = (request: Request, response: Response, next: (error?: unknown) => void) => void

export function nodeResponseOf({ response }: HttpContext): ServerResponse {
  return response.raw ?? (response as unknown as ServerResponse)
}

/** Returns undefined if the call is not an HTTP request: a message, an event, or GraphQL over a socket. */
export function findHttpContext(host: ArgumentsHost): HttpContext | undefined {
  const type = host.getType<string>()
  if (type === 'http') {
    const [request, response] = host.getArgs<[Request?, Response?]>()
    return toHttpContext(request, response)
  }
  if (type === 'graphql') {
    const [_parent, _args, graphqlContext] = host.getArgs<[unknown, unknown, { req?: Request }?]>()
    return findGraphqlHttpContext(graphqlContext?.req)
  }
  return undefined
}

/** Throws if the call is not an HTTP request, as there are then no credentials to check. Nest logs the message. */
export function requireHttpContext(context: ExecutionContext): HttpContext {
  const http = findHttpContext(context)
  if (http) return http
  throw new Error(
    `dpop-guard: ${context.getClass().name}.${context.getHandler().name} is closed, because its call (${context.getType()}) ` +
      'has no HTTP request to check. Mark it @Public(), with no @Requires, and check its callers yourself.',
  )
}

/** On Express, middleware gets the platform's own objects. On Fastify it gets Node's. */
export function middlewareHttpContext(request: NodeRequest, response: ServerResponse): HttpContext {
  return request[FASTIFY_CONTEXT]?.() ?? { request: request as unknown as Request, response }
}

function findGraphqlHttpContext(request: Request | undefined): HttpContext | undefined {
  const fastifyReply = request?.raw?.[FASTIFY_CONTEXT]?.().response
  const http = toHttpContext(request, fastifyReply ?? request?.res)
  if (!http) return undefined
  // Calls over a socket may carry the request that opened it, and they go on after its token has expired.
  if (isWebSocketHandshake(http.request)) return undefined
  // If the response has ended, the application has reused the GraphQL context of an earlier caller.
  if (nodeResponseOf(http).writableEnded) return undefined
  return http
}

function isWebSocketHandshake({ method, headers }: Request): boolean {
  return method !== 'POST' && /websocket/i.test(headers?.upgrade ?? '')
}

function toHttpContext(
  request: Request | undefined,
  response: Response | undefined,
): HttpContext | undefined {
  if (!request || typeof response?.getHeader !== 'function') return undefined
  return { request, response }
}

/** Middleware gets only Node's request, and a GraphQL context only Fastify's. Both need Fastify's request and reply. */
export function linkFastifyRequests(adapter: HttpServer): void {
  if (adapter.getType() !== 'fastify') return
  const link: RequestHook = (request, response, next) => {
    // Behind a function, the two are not printed when the Node request is logged.
    if (request.raw) request.raw[FASTIFY_CONTEXT] = () => ({ request, response })
    next()
  }
  const fastify = adapter.getInstance()
  // Nest has already added the hook that runs middleware, and Fastify has no public way to get ahead of a hook.
  const hooksKey = Object.getOwnPropertySymbols(fastify).find((key) => key.description === 'fastify.hooks')
  if (hooksKey) fastify[hooksKey].onRequest.unshift(link)
  else fastify.addHook('onRequest', link)
}
