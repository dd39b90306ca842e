import { type Auth, DpopError } from '@dpop-guard/verifier'
import {
  type AdapterOptions,
  addHeaders,
  createGuard,
  createMount,
  type Handler,
  type Incoming,
  type Ready,
  type Requirements as RequirementsOf,
  readRequest,
  toNode,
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
    /** Who is calling. Set by `dpop()`; undefined for an anonymous request. */
    dpop: Auth | undefined
  }
}

// Registered, so that two copies of this package look at the same request and can report each other.
const FIRST_SEEN = Symbol.for('dpop-guard first request')
const LISTENER = Symbol('dpop-guard listener')

/** Lets in only requests with a valid token and proof, and sets `c.get('dpop')`. Throws if an option is wrong. */
export function dpop(options?: DpopOptions): MiddlewareHandler & Ready {
  const { handle, ready } = createMount(options)
  return Object.assign(middleware(handle), { ready })
}

/** Guards a route that comes after `dpop()`. Throws if a requirement is misspelt. */
export function requires(requirements: Requirements): MiddlewareHandler {
  return middleware(createGuard(requirements))
}

function middleware(handle: Handler<Context>): MiddlewareHandler {
  return async (c, next) => {
    const { auth, headers, reply, error } = await handle(incoming(c))
    if (auth) c.set('dpop', auth)
    // Under @hono/node-server, whatever writes to the Node response then sends our headers too.
    const outgoing: Parameters<typeof toNode>[0] | undefined = c.env?.outgoing?.req && c.env.outgoing
    const refuse = (): unknown => {
      keepHeaders(c, { ...reply?.headers, ...headers })
      // So that a client that is still uploading can read the refusal.
      return outgoing && toNode(outgoing, { headers, reply, error })
    }
    // `some()` may catch a forwarded refusal and let the request in, so its headers wait for a failure.
    const waits = error && !c.finalized && !isOnlyHandler(c)
    beforeOnError(c, waits ? refuse : undefined)
    if (!waits && (reply || error)) await refuse()
    if (error) throw error
    if (reply) return c.newResponse(reply.body ?? null, reply.status as 401)
    if (outgoing && Object.keys(headers).length > 0) await toNode(outgoing, { headers })
    await next()
    // A copy would no longer be the response that tells that server to leave the answer to the handler.
    if (!outgoing) keepHeaders(c, headers)
    if (c.error instanceof DpopError) keepHeaders(c, c.error.headers)
  }
}

/** Hono sets `c.error` just before it calls `onError`. Each call replaces the last one's `listener`. */
function beforeOnError(c: Context & { [LISTENER]?: () => unknown }, listener?: () => unknown): void {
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

/** Hono 4 then sets no `c.error`. Hono 5 always does, and has no such list. */
function isOnlyHandler(c: Context): boolean {
  return (c.req as { matchedRoutes?: unknown[] }).matchedRoutes?.length === 1
}

function incoming(c: Context & { [FIRST_SEEN]?: Request }): Incoming<Context> {
  // Middleware such as bodyLimit replaces the request, and a later guard must know it for the same one.
  c[FIRST_SEEN] ??= c.req.raw
  const { url } = c[FIRST_SEEN]
  const origin = () => ({ protocol: new URL(url).protocol.slice(0, -1), host: new URL(url).host })
  return readRequest(c[FIRST_SEEN], { native: c, url, origin })
}

function keepHeaders(c: Context, headers: Record<string, string>): void {
  if (c.finalized) {
    const response = withHeaders(c.res, headers)
    // Or Hono would lay the old response's headers over ours.
    c.res = undefined
    c.res = response
  } else {
    // Until there is a response, Hono gathers headers here, and lays them over whichever it is given.
    addHeaders(c.res.headers, headers)
  }
}
