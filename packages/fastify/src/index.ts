import type { Auth, Verifier } from '@dpop-guard/verifier'
import {
  type AdapterOptions,
  applyToNodeResponse,
  createAuthenticator,
  fastifyOrigin,
  type MiddlewareResult,
  optionError,
  type ParsedRequest,
  parseRequest,
  refuseUnlessAuthenticated,
  validateBoolean,
} from '@dpop-guard/verifier/adapter'
import type { FastifyInstance, FastifyPluginAsync, FastifyReply, FastifyRequest } from 'fastify'
import fastifyPlugin from 'fastify-plugin'
import { addToDecorator, addUnlessTaken, loggerOf, rootOf } from './instance.js'
import { findMisspelling, handleRoute, type RouteConfig, validateRoute } from './route-config.js'

export type {
  Auth,
  DpopEvent,
  IssuerOptions,
  Proof,
  Reason,
  ReplayStore,
  VerifiedToken,
} from '@dpop-guard/verifier'
export { authorize, DpopError } from '@dpop-guard/verifier'

/** Options of `dpop`. Callbacks get Fastify's `request`. */
export type DpopOptions = AdapterOptions<FastifyRequest> & {
  /** With false, only routes that have `config.dpop` are guarded, and an unknown route stays 404. Default: true. */
  global?: boolean | undefined
}
/** A route's `config.dpop`: false for an open route, `{ optional: true }`, or its requirements. */
export type DpopRouteConfig = RouteConfig<FastifyRequest>

declare module 'fastify' {
  interface FastifyInstance {
    /** Speaks for the `dpop` plugins of this scope and, on the root, for all of them. `verifyProof` needs there to be one. */
    dpop: Pick<Verifier<FastifyRequest>, 'ready' | 'verifyProof'>
  }
  interface FastifyRequest {
    /** Who is calling. Undefined for an anonymous request and on an open route. */
    dpop?: Auth
  }
  interface FastifyContextConfig {
    /** False for an open route, `{ optional: true }`, or the route's requirements. */
    dpop?: DpopRouteConfig | undefined
  }
}

/** It is not async, so that `app.register(dpop())` throws where it is written. */
function plugin(app: FastifyInstance, options: DpopOptions): Promise<void> {
  if (typeof app?.addHook === 'function') return install(app, options)
  throw optionError(
    'dpop',
    'is a plugin, and not a hook or a function to call. Write: await app.register(dpop, options)',
  )
}

async function install(app: FastifyInstance, options: DpopOptions): Promise<void> {
  const authenticator = createAuthenticator(options, loggerOf(app), ['global'])
  const guardsEveryRoute = validateBoolean(options.global, 'global', true)
  const root = rootOf(app)
  for (const scope of new Set([app, root])) {
    addToDecorator(scope, {
      ready: authenticator.ready,
      verifyProof: (request, context) =>
        authenticator.verifyProof(() => parseFastifyRequest(request), context),
    })
  }
  if (!app.hasRequestDecorator('dpop')) app.decorateRequest('dpop', undefined)

  // This only finds mistakes early. It misses routes that were added before the plugin had loaded.
  app.addHook('onRoute', (route) => validateRoute(route, authenticator))

  app.addHook('onRequest', (request, reply, done) => {
    const { config } = request.routeOptions
    // A misspelling that the hook above has missed must not leave its route open.
    if (!guardsEveryRoute && config?.dpop === undefined && !findMisspelling(config)) return done()
    applyToReply(reply, handleRoute(authenticator, config, parseFastifyRequest(request)))
      .then((result) => {
        if (result.auth) request.dpop = result.auth
        if (result.reply) send(reply, result)
        else done(result.error)
      })
      .catch(done)
  })

  // A route outside this scope may have `config.dpop` too, and must not be left open.
  if (root !== app) {
    root.addHook('preParsing', (request, reply, _payload, done) => {
      if (!request.routeOptions.config?.dpop) return done()
      const result = refuseUnlessAuthenticated(parseFastifyRequest(request))
      if (!result.reply) return done()
      applyToReply(reply, result).then(() => send(reply, result), done)
    })
  }

  const serveMetadata = async (request: FastifyRequest, reply: FastifyReply): Promise<FastifyReply> =>
    send(reply, await applyToReply(reply, authenticator.handle(parseFastifyRequest(request))))
  // A well-known path starts at the root, whatever the scope and prefix of this plugin.
  for (const url of authenticator.metadataPaths.map((path) => decodeURI(path).replaceAll(':', '::'))) {
    for (const method of ['HEAD', 'GET', 'OPTIONS'] as const) {
      addUnlessTaken(root, {
        method,
        url,
        config: { dpop: false },
        // A WebSocket plugin wraps every handler, and would accept an anonymous upgrade here.
        preHandler: serveMetadata,
        handler: serveMetadata,
      })
    }
  }
}

function parseFastifyRequest(request: FastifyRequest): ParsedRequest<FastifyRequest> {
  return parseRequest(request.raw, {
    native: request,
    url: request.originalUrl,
    logger: loggerOf(request.server),
    origin: () => fastifyOrigin(request),
  })
}

function applyToReply(
  reply: FastifyReply,
  result: MiddlewareResult | Promise<MiddlewareResult>,
): Promise<MiddlewareResult> {
  return applyToNodeResponse(reply.raw, result, {
    exposed: reply.getHeader('access-control-expose-headers'),
    // Fastify 4's `reply.removeHeader` does not reach the Node response.
    setRemovable: (headers) => reply.headers(headers),
  })
}

function send(reply: FastifyReply, result: MiddlewareResult): FastifyReply {
  if (result.reply)
    return reply.code(result.reply.status).headers(result.reply.headers).send(result.reply.body)
  if (result.error) return reply.send(result.error)
  return reply.code(404).send()
}

/** NestJS brings its own copy of Fastify, whose instance is not of the type that ours declares. */
type OnAnyCopy = (app: object, options: DpopOptions) => Promise<void>

/**
 * Protects the routes in its scope, and sets `request.dpop`. Fails to load if an option is wrong.
 * It adds `app.dpop`, which has the `ready()` and `verifyProof(request, context?)` of a `Verifier`.
 *
 * @example
 * ```ts
 * import { dpop } from 'dpop-guard/fastify'
 * import Fastify from 'fastify'
 *
 * const app = Fastify()
 * await app.register(dpop, { issuer: 'https://auth.example.com', audience: 'https://api.example.com' })
 * app.get('/health', { config: { dpop: false } }, async () => 'ok')
 * app.get('/orders', { config: { dpop: { scopes: ['orders:read'] } } }, async () => [])
 * ```
 */
export const dpop = fastifyPlugin(plugin, {
  name: '@dpop-guard/fastify',
  fastify: '4.x || 5.x || 6.x',
}) as OnAnyCopy & FastifyPluginAsync<DpopOptions>

export default dpop
