import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Auth, ProofContext, Verifier } from '@dpop-guard/verifier'
import {
  type AdapterOptions,
  applyToNodeResponse,
  createAuthenticator,
  createGuard,
  expressOrigin,
  type MiddlewareResult,
  type ParsedRequest,
  parseRequest,
  type RequestHandler,
  type Requirements as RequirementsOf,
  requireAuth,
} from '@dpop-guard/verifier/adapter'
import type { Request, Response } from 'express'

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

/** Options of `dpop`. Callbacks get Express's `req`. */
export type DpopOptions = AdapterOptions<Request>
/** What a route requires of its caller. */
export type Requirements = RequirementsOf<Request>

/** Express middleware. It is not a `RequestHandler`, because that type would stop Express from inferring a route's parameters. */
type Middleware = (req: IncomingMessage, res: ServerResponse, next: (error?: unknown) => void) => void

declare global {
  namespace Express {
    interface Request {
      /** Who is calling. `dpop()` sets it. It is undefined for an anonymous request, where `getAuth(req)` throws instead. */
      dpop?: Auth
    }
  }
}

/**
 * Lets in only requests with a valid token and proof, and sets `req.dpop`. Throws if an option is wrong.
 *
 * @example
 * ```ts
 * import { dpop, getAuth } from 'dpop-guard/express'
 * import express from 'express'
 *
 * const app = express()
 * app.use(dpop({ issuer: 'https://auth.example.com', audience: 'https://api.example.com' }))
 * app.get('/me', (req, res) => res.json({ subject: getAuth(req).subject }))
 * ```
 */
export function dpop(
  options?: DpopOptions,
): Middleware & Pick<Verifier<IncomingMessage>, 'ready' | 'verifyProof'> {
  const { handle, ready, verifyProof } = createAuthenticator(options)
  return Object.assign(middleware(handle), {
    ready,
    verifyProof: (req: IncomingMessage, context?: ProofContext) =>
      verifyProof(() => parse(req as Request), context),
  })
}

/**
 * Guards a route that comes after `dpop()`. Throws if a requirement is misspelt.
 *
 * @example
 * ```ts
 * import { dpop, requires } from 'dpop-guard/express'
 * import express from 'express'
 *
 * const app = express()
 * app.use(dpop())
 * app.get('/orders', requires({ scopes: ['orders:read'] }), (req, res) => res.json([]))
 * ```
 */
export function requires(requirements: Requirements): Middleware {
  return middleware(createGuard(requirements))
}

/**
 * Returns the verified caller, which is also in `req.dpop`. Use it in a handler that needs a caller.
 *
 * If there is none, it throws a `DpopError`: 401 with the guard's challenge for an anonymous request, and
 * 503 `middleware_missing`, which is logged, if no `dpop()` has let the request in.
 *
 * @example
 * ```ts
 * import { dpop, getAuth } from 'dpop-guard/express'
 * import express from 'express'
 *
 * const app = express()
 * app.use(dpop())
 * app.get('/me', (req, res) => res.json({ subject: getAuth(req).subject }))
 * ```
 */
export function getAuth(req: IncomingMessage): Auth {
  return requireAuth(parse(req as Request), { response: (req as Request).res })
}

function middleware(handle: RequestHandler<Request>): Middleware {
  return (request, response, next) => {
    const req = request as Request
    const res = response as Response
    // Express 4 ignores a rejected promise.
    applyToNodeResponse(res, handle(parse(req)))
      .then(({ auth, reply, error }) => {
        if (auth) req.dpop = auth
        if (!reply) return next(error)
        if (res.headersSent) return
        sendReply(res, reply)
      })
      .catch(next)
  }
}

function parse(req: Request): ParsedRequest<Request> {
  return parseRequest(req, { native: req, url: req.originalUrl, origin: () => expressOrigin(req) })
}

function sendReply(res: Response, { status, headers, body }: NonNullable<MiddlewareResult['reply']>): void {
  if (typeof res.send === 'function') {
    res.status(status).set(headers).send(body)
    return
  }
  // Outside Express the response is Node's own, as under NestJS on Fastify, or a stand-in whose methods
  // cannot be chained, as under Socket.IO.
  res.writeHead(status, headers)
  res.end(body)
}
