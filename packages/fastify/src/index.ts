import { type Auth, DpopError, type Verifier } from '@dpop-guard/verifier'
import {
  type AdapterOptions,
  createAuthenticator,
  optionError,
  refuseUnlessAuthenticated,
  validateBoolean,
} from '@dpop-guard/verifier/adapter'
import type { FastifyInstance, FastifyRequest } from 'fastify'
import fastifyPlugin from 'fastify-plugin'
import { applyToReply, parseFastifyRequest, send } from './exchange.js'
import { dropRefusalWhenHandlerStarts } from './fastify-auth.js'
import { loggerOf, rootOf } from './instance.js'
import { addMetadataRoutes } from './metadata.js'
import { findMisspelling, handleRoute, type RouteConfig, validateRoute } from './route-config.js'
import { addPlugin } from './scopes.js'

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
export { getAuth, requires } from './requires.js'

/** Options of `dpop`. Callbacks get Fastify's `request`. */
export type DpopOptions = AdapterOptions<FastifyRequest> & {
  /** With false, only routes that have a `requires()` hook or `config.dpop` are guarded, and an unknown route stays 404. Default: true. */
  global?: boolean | undefined
}
/** A route's `config.dpop`: false for an open route, `{ optional: true }`, or its requirements. */
export type DpopRouteConfig = RouteConfig<FastifyRequest>

declare module 'fastify' {
  interface FastifyInstance {
    /**
     * `ready()` waits for the `dpop` plugins of this scope or, on the root, for all of them. `verifyProof()` uses this
     * scope's plugin. If the root has none, it uses the application's only one. It throws if there are several to choose from.
     */
    dpop: Pick<Verifier<FastifyRequest>, 'ready' | 'verifyProof'>
  }
  interface FastifyRequest {
    /** Who is calling. It is undefined for an anonymous request and on an open route. `getAuth(request)` throws instead. */
    dpop?: Auth
  }
  interface FastifyContextConfig {
    /** False for an open route, `{ optional: true }`, or the route's requirements. */
    dpop?: DpopRouteConfig | undefined
  }
}

/** This function is not async, so that `app.register(dpop())` throws where it is written. */
function plugin(app: FastifyInstance, options: DpopOptions): Promise<void> {
  if (typeof app?.addHook === 'function') return install(app, options)
  throw optionError(
    'dpop',
    'is a plugin, and not a hook or a function to call. Write: await app.register(dpop, options)',
  )
}

async function install(app: FastifyInstance, options: DpopOptions): Promise<void> {
  const authenticator = createAuthenticator(options, {
    logger: loggerOf(app),
    ownOptions: ['global'],
    once: true,
  })
  const guardsEveryRoute = validateBoolean(options.global, 'global', true)
  const root = rootOf(app)
  addPlugin(app, authenticator)
  if (!app.hasRequestDecorator('dpop')) app.decorateRequest('dpop', undefined)

  // Report a mistake in `config.dpop` at start. A route that was added before the plugin had loaded is not seen here,
  // so the hook below checks again, and refuses its requests.
  app.addHook('onRoute', (route) => validateRoute(route, authenticator))
  app.addHook('onRoute', dropRefusalWhenHandlerStarts)

  app.addHook('onRequest', (request, reply, done) => {
    const { config } = request.routeOptions
    if (!guardsEveryRoute && config?.dpop === undefined && !findMisspelling(config)) return done()
    applyToReply(reply, handleRoute(authenticator, config, parseFastifyRequest(request)))
      .then((result) => {
        if (result.auth) request.dpop = result.auth
        if (result.reply) send(reply, result)
        else done(result.error)
      })
      .catch(done)
  })

  // A `requires()` hook may run after the body parser, when the bytes that a proof covers would be gone.
  // They are read only now, so that a caller whom an `onRequest` hook refuses has nothing buffered.
  if (authenticator.coversBody) {
    app.addHook('preParsing', async (request) => {
      // If this fails, the hook meets the same failure, and refuses the request.
      await authenticator.keepBody(parseFastifyRequest(request)).catch(() => undefined)
    })
  }

  // A refusal that was thrown keeps its challenge and nonce, whatever the error handler does. This must not wait:
  // after `catch (error) { reply.send(error) }` in an async hook, Fastify runs the handler unless the reply has ended.
  app.addHook('onError', (_request, reply, error, done) => {
    if (error instanceof DpopError)
      applyToReply(reply, { headers: error.headers, error }).catch(() => undefined)
    done()
  })

  // A route outside this scope may have `config.dpop` too. If no plugin has checked its request, refuse it with 503.
  if (root !== app) {
    root.addHook('preParsing', (request, reply, _payload, done) => {
      if (!request.routeOptions.config?.dpop) return done()
      const result = refuseUnlessAuthenticated(parseFastifyRequest(request))
      if (!result.reply) return done()
      applyToReply(reply, result).then(() => send(reply, result), done)
    })
  }

  addMetadataRoutes(root, authenticator)
}

// The type is not `FastifyPluginAsync`, which would not fit the copy of Fastify that NestJS brings.
/**
 * The Fastify plugin. It protects the routes in its scope, and sets `request.dpop`. It fails to load if an option is wrong.
 * With `global: false`, it protects only the routes that have a `requires()` hook or `config.dpop`.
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
}) as (instance: object, options: DpopOptions) => Promise<void>

export default dpop
