// What a route uses: the `requires()` hook and `getAuth()`.
import { type Auth, DpopError } from '@dpop-guard/verifier'
import {
  enforceIfRefused,
  missingMiddlewareError,
  optionError,
  type Requirements,
  readGuardRequirements,
  requireAuth,
} from '@dpop-guard/verifier/adapter'
import type { FastifyReply, FastifyRequest } from 'fastify'
import { applyToReply, parseFastifyRequest } from './exchange.js'
import { isMetadataRequest } from './metadata.js'
import { nearestPlugin } from './scopes.js'

const NO_PLUGIN =
  'No dpop plugin holds this route. The usual cause is a plugin of yours that registers dpop and is not wrapped ' +
  'in fastify-plugin, so that dpop reaches only the routes inside it'
const NO_HOOK =
  'getAuth() was called on a route that is not guarded. Give the route a requires() hook, or config.dpop'

/**
 * Makes a hook that lets in only a caller with a valid token and proof who meets `requirements`, if there are any.
 * Throws if a requirement is misspelt.
 *
 * Use it in `onRequest`, `preValidation` or `preHandler`, on a route or a scope, or as a strategy of `@fastify/auth`.
 * It authenticates the request with the nearest `dpop` plugin, unless that plugin has already done so. The hook refuses
 * by rejecting with a `DpopError`, whatever the `errors` option says. If no plugin holds the route, it refuses with 503.
 *
 * @example
 * ```ts
 * import { dpop, getAuth, requires } from 'dpop-guard/fastify'
 * import Fastify from 'fastify'
 *
 * const app = Fastify()
 * await app.register(dpop, { global: false })
 * app.get('/me', { onRequest: requires() }, async (request) => getAuth(request).claims)
 * app.register(async (admin) => {
 *   admin.addHook('onRequest', requires({ scopes: ['admin'] }))
 *   admin.get('/users', async () => [])
 * })
 * ```
 */
export function requires<Req extends AnyRequest = FastifyRequest>(
  requirements: Requirements<Req> = {},
): (request: AnyRequest, reply: AnyReply) => Promise<void> {
  const required = readGuardRequirements(requirements as Requirements)

  return async function dpopRequires(anyRequest, anyReply) {
    if (!anyRequest?.raw || !anyReply?.raw) {
      throw optionError(
        'requires()',
        'is a hook, and needs both of its arguments: await hook(request, reply)',
      )
    }
    const request = anyRequest as FastifyRequest
    if (isMetadataRequest(request)) return
    const parsed = parseFastifyRequest(request)
    const plugin = nearestPlugin(request.server)
    if (!plugin) throw missingMiddlewareError(parsed, NO_PLUGIN)

    // A refusal's headers are held back, as the code that called this hook may let the caller in by other means.
    const pending = plugin
      .handleInHook(parsed, required)
      .then((result) => (result.error ? { ...result, headers: {} } : result))
    const { auth, error, reply } = await applyToReply(anyReply as FastifyReply, pending)
    if (auth) request.dpop = auth
    if (error) {
      enforceIfRefused((anyReply as FastifyReply).raw, error)
      throw error
    }
    // The client has disconnected. Only a rejection stops the code that awaits this hook.
    if (reply) throw new DpopError('body_incomplete', {}, reply.status)
  }
}

/** A request of any route, whatever its schema, its type provider and its version of HTTP. */
type AnyRequest = { raw: object; method: string }
type AnyReply = { raw: object }

/**
 * Returns the verified caller, which is also in `request.dpop`. Use it in a handler that needs a caller.
 *
 * If there is none, it throws a `DpopError`: 401 with the guard's challenge for an anonymous request, and
 * 503 `middleware_missing`, which is logged, if neither the plugin nor a hook has checked the request.
 *
 * @example
 * ```ts
 * import { dpop, getAuth } from 'dpop-guard/fastify'
 * import Fastify from 'fastify'
 *
 * const app = Fastify()
 * await app.register(dpop)
 * app.get('/me', async (request) => ({ subject: getAuth(request).subject }))
 * ```
 */
export function getAuth(request: AnyRequest): Auth {
  const { server } = request as FastifyRequest
  const advice = nearestPlugin(server) ? NO_HOOK : NO_PLUGIN
  return requireAuth(parseFastifyRequest(request as FastifyRequest), { advice })
}
