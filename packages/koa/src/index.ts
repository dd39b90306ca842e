import type { Auth, ProofContext, Verifier } from '@dpop-guard/verifier'
import {
  type AdapterOptions,
  applyToNodeResponse,
  createAuthenticator,
  createGuard,
  type Decide,
  type ParsedRequest,
  parseRequest,
  type Requirements as RequirementsOf,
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
    /** Who is calling. Set by `dpop()`; undefined for an anonymous request. */
    dpop?: Auth
  }
}

/**
 * Lets in only requests with a valid token and proof, and sets `ctx.state.dpop`. Throws if an option is wrong.
 *
 * @example
 * ```ts
 * import { dpop } from 'dpop-guard/koa'
 * import Koa from 'koa'
 *
 * const app = new Koa()
 * app.use(dpop({ issuer: 'https://auth.example.com', audience: 'https://api.example.com' }))
 * app.use((ctx) => {
 *   ctx.body = { subject: ctx.state.dpop?.subject }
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

function middleware(handle: Decide<Context>, name: string): Middleware {
  const warnIfRouterCanSkip = createRouterCheck(name)
  return async function guard(ctx, next) {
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

function parse(ctx: Context): ParsedRequest<Context> {
  const origin = () => ({ protocol: ctx.protocol, host: ctx.host })
  return parseRequest(ctx.req, { native: ctx, url: ctx.originalUrl, origin })
}
