import { type Auth, DpopError, type ProofContext, type Verifier } from '@dpop-guard/verifier'
import {
  type AdapterOptions,
  addHeaders,
  applyToNodeResponse,
  createAuthenticator,
  createGuard,
  type MiddlewareResult,
  type ParsedRequest,
  parseRequest,
  type RequestHandler,
  type Requirements as RequirementsOf,
  requireAuth,
  withHeaders,
} from '@dpop-guard/verifier/adapter'
import type { Context, MiddlewareHandler } from 'hono'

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

/** Options of `dpop`. Callbacks get Hono's `c`. */
export type DpopOptions = AdapterOptions<Context>
/** What a route requires of its caller. */
export type Requirements = RequirementsOf<Context>

declare module 'hono' {
  interface ContextVariableMap {
    /** Who is calling. `dpop()` sets it. It is undefined for an anonymous request, where `getAuth(c)` throws instead. */
    dpop: Auth | undefined
  }
}

// This symbol is global, so that if two copies of this package are loaded, each can detect the other and log it.
const FIRST_SEEN = Symbol.for('dpop-guard first request')
const LISTENER = Symbol('dpop-guard listener')

/**
 * Lets in only requests with a valid token and proof, and sets `c.get('dpop')`. Throws if an option is wrong.
 *
 * @example
 * ```ts
 * import { dpop, getAuth } from 'dpop-guard/hono'
 * import { Hono } from 'hono'
 *
 * const app = new Hono()
 * app.use(dpop({ issuer: 'https://auth.example.com', audience: 'https://api.example.com' }))
 * app.get('/me', (c) => c.json({ subject: getAuth(c).subject }))
 * ```
 */
export function dpop(
  options?: DpopOptions,
): MiddlewareHandler & Pick<Verifier<Context>, 'ready' | 'verifyProof'> {
  const { handle, ready, verifyProof } = createAuthenticator(options)
  return Object.assign(middleware(handle), {
    ready,
    verifyProof: (c: Context, context?: ProofContext) => verifyProof(() => parseContext(c), context),
  })
}

/**
 * Guards a route that comes after `dpop()`. Throws if a requirement is misspelt.
 *
 * @example
 * ```ts
 * import { dpop, requires } from 'dpop-guard/hono'
 * import { Hono } from 'hono'
 *
 * const app = new Hono()
 * app.use(dpop())
 * app.get('/orders', requires({ scopes: ['orders:read'] }), (c) => c.json([]))
 * ```
 */
export function requires(requirements: Requirements): MiddlewareHandler {
  return middleware(createGuard(requirements))
}

/**
 * Returns the verified caller, which is also in `c.get('dpop')`. Use it in a handler that needs a caller.
 *
 * If there is none, it throws a `DpopError`: 401 with the guard's challenge for an anonymous request, and
 * 503 `middleware_missing`, which is logged, if no `dpop()` has let the request in.
 *
 * @example
 * ```ts
 * import { dpop, getAuth } from 'dpop-guard/hono'
 * import { Hono } from 'hono'
 *
 * const app = new Hono()
 * app.use(dpop())
 * app.get('/me', (c) => c.json({ subject: getAuth(c).subject }))
 * ```
 */
export function getAuth(c: Context): Auth {
  return requireAuth(parseContext(c))
}

function middleware(handle: RequestHandler<Context>): MiddlewareHandler {
  return async (c, next) => {
    const result = await handle(parseContext(c))
    const { auth, headers, reply, error } = result
    if (auth) c.set('dpop', auth)

    // Hono's `some()` may catch a forwarded refusal and let the request in by another middleware.
    // So the refusal's headers are set only once it reaches `onError`.
    if (error && !c.finalized && !isOnlyHandler(c)) {
      interceptErrorSetter(c, () => applyRefusal(c, result))
      throw error
    }
    interceptErrorSetter(c, undefined)
    if (reply || error) await applyRefusal(c, result)
    if (error) throw error
    if (reply) return c.newResponse(reply.body ?? null, reply.status as 401)

    // Under @hono/node-server the headers go on the Node response, as a handler may write to that directly.
    // It then returns a special `Response`, which would lose its meaning if we copied it to add headers.
    const nodeResponse = nodeResponseOf(c)
    if (nodeResponse && Object.keys(headers).length > 0) await applyToNodeResponse(nodeResponse, { headers })
    await next()
    if (!nodeResponse) setResponseHeaders(c, headers)
    if (c.error instanceof DpopError && c.res.status >= 400) setResponseHeaders(c, c.error.headers)
  }
}

/** Returns the Node response under @hono/node-server, and undefined on other runtimes. */
function nodeResponseOf(c: Context): Parameters<typeof applyToNodeResponse>[0] | undefined {
  const outgoing = c.env?.outgoing
  return outgoing?.req ? outgoing : undefined
}

async function applyRefusal(c: Context, { headers, reply, error }: MiddlewareResult): Promise<void> {
  setResponseHeaders(c, { ...reply?.headers, ...headers })
  if (error && !c.finalized) yieldToRecovery(c, headers)
  const nodeResponse = nodeResponseOf(c)
  // This lets a client that is still uploading read the refusal. The headers are on `c` already.
  if (nodeResponse) await applyToNodeResponse(nodeResponse, { headers, reply, error }, { setRemovable() {} })
}

/**
 * Hono copies the headers that it has collected onto whichever response it is given. If `onError` recovers from a
 * refusal and answers below 400, that response's own headers must win. So `c.res` is intercepted, once.
 */
function yieldToRecovery(c: Context, ours: Record<string, string>): void {
  const gathered = c.res
  Object.defineProperty(c, 'res', {
    configurable: true,
    get: () => Reflect.get(Object.getPrototypeOf(c), 'res', c),
    set(response: Response | undefined) {
      Reflect.deleteProperty(c, 'res')
      for (const [name, value] of Object.entries(ours)) {
        if (response && response.status < 400 && gathered.headers.get(name) === value)
          gathered.headers.delete(name)
      }
      c.res = response
    },
  })
}

/**
 * Hono has no hook before `onError`, but it sets `c.error` just before that. So `c.error` is replaced by
 * an accessor that calls `listener`. Each call replaces the previous listener.
 */
function interceptErrorSetter(c: Context & { [LISTENER]?: () => unknown }, listener?: () => unknown): void {
  c[LISTENER] = listener
  if (!listener) return
  let { error } = c
  Object.defineProperty(c, 'error', {
    configurable: true,
    get: () => error,
    set(thrown: Error) {
      error = thrown
      if (!c.finalized) c[LISTENER]?.()
    },
  })
}

/** If only one handler matches, Hono 4 does not set `c.error`. Hono 5 always sets it, and has no `matchedRoutes`. */
function isOnlyHandler(c: Context): boolean {
  return (c.req as { matchedRoutes?: unknown[] }).matchedRoutes?.length === 1
}

function parseContext(c: Context & { [FIRST_SEEN]?: Request }): ParsedRequest<Context> {
  // Middleware such as bodyLimit replaces the request, and a later guard must know it for the same one.
  c[FIRST_SEEN] ??= c.req.raw
  const { url } = c[FIRST_SEEN]
  const origin = () => ({ protocol: new URL(url).protocol.slice(0, -1), host: new URL(url).host })
  return parseRequest(c[FIRST_SEEN], { native: c, url, origin, nodeRequest: nodeResponseOf(c)?.req })
}

function setResponseHeaders(c: Context, headers: Record<string, string>): void {
  if (c.finalized) {
    const response = withHeaders(c.res, headers)
    // Without this, Hono would overwrite our headers with the old response's.
    c.res = undefined
    c.res = response
  } else {
    // Until there is a response, Hono collects headers here, and later copies them onto the response.
    addHeaders(c.res.headers, headers)
  }
}
