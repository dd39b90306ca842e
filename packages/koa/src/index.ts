import type { Auth, ProofContext, Verifier } from '@dpop-guard/verifier'
import {
  type AdapterOptions,
  applyToNodeResponse,
  createAuthenticator,
  createGuard,
  missingMiddlewareError,
  type ParsedRequest,
  parseRequest,
  type RequestHandler,
  type Requirements as RequirementsOf,
  requireAuth,
} from '@dpop-guard/verifier/adapter'
import type { Context, Middleware } from 'koa'
import { createRouterCheck } from './router.js'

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

/** Options of `dpop`. Callbacks get Koa's `ctx`. */
export type DpopOptions = AdapterOptions<Context>
/** What a route requires of its caller. */
export type Requirements = RequirementsOf<Context>

declare module 'koa' {
  interface DefaultState {
    /** Who is calling. `dpop()` sets it. It is undefined for an anonymous request, where `getAuth(ctx)` throws instead. */
    dpop?: Auth
  }
}

/** RFC 6455 §7.4.1 */
const WEBSOCKET_INTERNAL_ERROR = 1011
const WEBSOCKET_ADVICE =
  'dpop() and requires() cannot work in app.ws.use(), because koa-websocket has accepted the connection by then, ' +
  'so the socket was closed. Check the upgrade in its verifyClient option, with createVerifier().verify(info.req)'

/**
 * Lets in only requests with a valid token and proof, and sets `ctx.state.dpop`. Throws if an option is wrong.
 *
 * @example
 * ```ts
 * import { dpop, getAuth } from 'dpop-guard/koa'
 * import Koa from 'koa'
 *
 * const app = new Koa()
 * app.use(dpop({ issuer: 'https://auth.example.com', audience: 'https://api.example.com' }))
 * app.use((ctx) => {
 *   ctx.body = { subject: getAuth(ctx).subject }
 * })
 * ```
 */
export function dpop(options?: DpopOptions): Middleware & Pick<Verifier<Context>, 'ready' | 'verifyProof'> {
  const { handle, ready, verifyProof } = createAuthenticator(options)
  return Object.assign(middleware(handle, 'dpop()'), {
    ready,
    verifyProof: (ctx: Context, context?: ProofContext) => verifyProof(() => parse(ctx), context),
  })
}

/**
 * Guards a route that comes after `dpop()`. Throws if a requirement is misspelt.
 *
 * @example
 * ```ts
 * import { dpop, requires } from 'dpop-guard/koa'
 * import Koa from 'koa'
 *
 * const app = new Koa()
 * app.use(dpop())
 * app.use(requires({ scopes: ['orders:read'] }))
 * ```
 */
export function requires(requirements: Requirements): Middleware {
  return middleware(createGuard(requirements), 'requires()')
}

/**
 * Returns the verified caller, which is also in `ctx.state.dpop`. Use it in a handler that needs a caller.
 *
 * If there is none, it throws a `DpopError`: 401 with the guard's challenge for an anonymous request, and
 * 503 `middleware_missing`, which is logged, if no `dpop()` has let the request in.
 *
 * @example
 * ```ts
 * import { dpop, getAuth } from 'dpop-guard/koa'
 * import Koa from 'koa'
 *
 * const app = new Koa()
 * app.use(dpop())
 * app.use((ctx) => {
 *   ctx.body = { subject: getAuth(ctx).subject }
 * })
 * ```
 */
export function getAuth(ctx: Pick<Context, 'req' | 'res'>): Auth {
  return requireAuth(parse(ctx as Context), { response: ctx.res })
}

function middleware(handle: RequestHandler<Context>, name: string): Middleware {
  const warnIfRouterCanSkip = createRouterCheck(name)
  return async function guard(ctx, next) {
    if (!ctx.res) return refuseWebSocket(ctx)
    warnIfRouterCanSkip(ctx, guard)
    const { auth, reply, error } = await applyToNodeResponse(ctx.res, handle(parse(ctx)))
    if (auth) ctx.state.dpop = auth
    if (error) throw error
    if (!reply) return next()
    ctx.set(reply.headers)
    ctx.status = reply.status
    ctx.body = reply.body
  }
}

/**
 * koa-websocket 7 runs the middleware of `app.ws` after it has accepted the upgrade, with no `ctx.res`, and hides
 * what they throw. No challenge can be sent then, so the socket is closed, and the operator is told why.
 */
function refuseWebSocket(ctx: Context): never {
  const error = missingMiddlewareError(parse(ctx), WEBSOCKET_ADVICE)
  ctx.websocket?.close(WEBSOCKET_INTERNAL_ERROR)
  throw error
}

function parse(ctx: Context): ParsedRequest<Context> {
  const origin = () => ({ protocol: ctx.protocol, host: ctx.host })
  return parseRequest(ctx.req, { native: ctx, url: ctx.originalUrl, origin })
}
