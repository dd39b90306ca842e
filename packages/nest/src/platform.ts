// Express and Fastify, known by their shape, so that neither's package or types are needed.
import type { IncomingHttpHeaders, IncomingMessage, OutgoingHttpHeader, ServerResponse } from 'node:http'
import type { Auth, DpopError } from '@dpop-guard/verifier'
import {
  type Delivery,
  expressOrigin,
  fastifyOrigin,
  type Handler,
  type Incoming,
  readRequest,
  toNode,
} from '@dpop-guard/verifier/adapter'
import { type ArgumentsHost, type HttpServer, Logger } from '@nestjs/common'

/** What the requests of both platforms have. For more, give the platform's type: `Requires<Request>(...)`. */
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
  /** Who is calling. Undefined for an anonymous request and on a public route. */
  dpop?: Auth
}

/** On Fastify, the key under which a Node request leads to Fastify's request and reply. */
const EXCHANGE = Symbol('dpop-guard exchange')

type NodeRequest = IncomingMessage & { [EXCHANGE]?: () => Exchange }
type Request = PlatformRequest & { raw?: NodeRequest; res?: Response }
interface Response {
  raw?: ServerResponse
  code?(status: number): { headers(headers: object): { send(body: unknown): void } }
  getHeader(name: string): OutgoingHttpHeader | undefined
}

/** One HTTP request and its response, as the platform has them. */
export interface Exchange {
  request: Request
  response: Response
}

type Hook = (request: Request, response: Response, next: (error?: unknown) => void) => void

export const logger: Logger = new Logger('DpopModule')

/** For a route that no module guards. The verifier's line speaks of `dpop()`. */
const withoutModule = {
  warn: (line: string) => logger.warn(line),
  error: (line: string) => logger.error(`${line}. In NestJS, import DpopModule.forRoot()`),
}

/** Undefined where a call is no HTTP request: a message, an event, or GraphQL over a socket. */
export function exchangeOf(host: ArgumentsHost): Exchange | undefined {
  const type = host.getType<string>()
  const [first, second, context] = host.getArgs<[Request?, Response?, { req?: Request }?]>()
  if (type === 'http') return pair(first, second)
  if (type !== 'graphql') return undefined

  const request = context?.req
  const exchange = pair(request, request?.raw?.[EXCHANGE]?.().response ?? request?.res)
  if (!exchange) return undefined
  // A socket's calls may carry the request that opened it, and would outlive its token.
  const { method, headers } = exchange.request
  if (method !== 'POST' && /websocket/i.test(headers?.upgrade ?? '')) return undefined
  // A context that was kept carries a request that is over, which is another caller's.
  return nodeResponse(exchange.response).writableEnded ? undefined : exchange
}

/** On Express, middleware gets the platform's own objects. On Fastify it gets Node's. */
export function exchangeOfMiddleware(request: NodeRequest, response: ServerResponse): Exchange {
  return request[EXCHANGE]?.() ?? { request: request as unknown as Request, response }
}

/** Sends through Fastify's reply if there is one, because that holds the headers of plugins such as CORS. */
export function sendReply({ response }: Exchange, reply: NonNullable<Delivery['reply']>): void {
  const node = nodeResponse(response)
  if (node.headersSent) return
  if (response.code) response.code(reply.status).headers(reply.headers).send(reply.body)
  else node.writeHead(reply.status, reply.headers).end(reply.body)
}

/** Middleware gets only Node's request, and a GraphQL context only Fastify's. Both need Fastify's request and reply. */
export function linkFastifyRequests(adapter: HttpServer): void {
  if (adapter.getType() !== 'fastify') return
  const link: Hook = (request, response, next) => {
    if (request.raw) request.raw[EXCHANGE] = () => ({ request, response })
    next()
  }
  const fastify = adapter.getInstance()
  // Nest has already added the hook that runs middleware, and Fastify has no public way to get ahead of a hook.
  const hooksKey = Object.getOwnPropertySymbols(fastify).find((key) => key.description === 'fastify.hooks')
  if (hooksKey) fastify[hooksKey].onRequest.unshift(link)
  else fastify.addHook('onRequest', link)
}

function pair(request: Request | undefined, response: Response | undefined): Exchange | undefined {
  return request && typeof response?.getHeader === 'function' ? { request, response } : undefined
}

/** Runs `handle`, and puts its headers where no exception filter can lose them. */
export function deliver(
  { request, response }: Exchange,
  handle: (request: Incoming<PlatformRequest>) => Delivery | Promise<Delivery>,
): Promise<Delivery> {
  const { raw } = request
  const node = raw ?? (request as unknown as IncomingMessage)
  const origin = () => (raw ? fastifyOrigin(request) : expressOrigin(node))
  const incoming = readRequest(node, {
    native: request,
    url: request.originalUrl,
    origin,
    output: withoutModule,
  })
  return toNode(nodeResponse(response), handle(incoming), response.getHeader('access-control-expose-headers'))
}

/** A GraphQL server answers a resolver's error with 200, but a client retries for a nonce only on 401. */
export function holdStatus({ response }: Exchange, { reply, error }: Delivery): void {
  const status = (reply ?? error)?.status
  if (!status) return
  const node = nodeResponse(response)
  const { writeHead } = node
  node.writeHead = (_status: number, ...rest: unknown[]) => Reflect.apply(writeHead, node, [status, ...rest])
}

/** Puts `step` ahead of Nest's body parser and router. `raise` makes an exception of its refusal. */
export function runFirst(
  adapter: HttpServer,
  step: Handler<PlatformRequest>,
  raise: (delivery: Delivery) => void,
): void {
  const hook: Hook = (request, response, next) => {
    deliver({ request, response }, step)
      .then((delivery) => {
        const { reply } = delivery
        if (reply && reply.status < 400)
          return void nodeResponse(response).writeHead(reply.status, reply.headers).end(reply.body)
        if (delivery.error) return next(keepAsDpopError(delivery.error))
        raise(delivery)
        next()
      })
      .catch(next)
  }
  if (adapter.getType() === 'fastify') adapter.getInstance().addHook('onRequest', hook)
  else adapter.use(hook)
}

/** Nest 12 replaces a middleware's error that has `expose` with an `HttpException`, which `@Catch(DpopError)` would miss. */
export function keepAsDpopError(error: DpopError): DpopError {
  Reflect.deleteProperty(error, 'expose')
  return error
}

function nodeResponse(response: Response): ServerResponse {
  return response.raw ?? (response as unknown as ServerResponse)
}
