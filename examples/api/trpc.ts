// Copy this into your tRPC server, and set DPOP_ISSUER and DPOP_AUDIENCE. `GET` and `POST` are Fetch handlers.
// It guards every procedure of a tRPC router, and shows how one procedure requires a scope.
//
// The trap: a tRPC client reads only errors in tRPC's own shape, encoded by your transformer. It cannot read the
// refusals that `protect` and `dpop()` send by default, so this file sends `toTrpcBody(error)` in their place.
//
// With Express, do the same in an error handler:
//
//   const createContext = ({ req }) => ({ auth: getAuth(req) })
//   app.use('/trpc', dpop({ errors: 'forward' }), createExpressMiddleware({ router, createContext, responseMeta }))
//   app.use('/trpc', (error, req, res, next) =>
//     error instanceof DpopError ? res.status(error.status).json(toTrpcBody(error)) : next(error))
import { getTRPCErrorShape, initTRPC, TRPCError, transformTRPCResponse } from '@trpc/server'
import { fetchRequestHandler } from '@trpc/server/adapters/fetch'
import { type Auth, authorize, createVerifier, DpopError, type Requirements } from 'dpop-guard'

const TRPC_CODES: Record<number, TRPCError['code']> = {
  400: 'BAD_REQUEST',
  401: 'UNAUTHORIZED',
  403: 'FORBIDDEN',
  413: 'PAYLOAD_TOO_LARGE',
  429: 'TOO_MANY_REQUESTS',
}

function toTrpcError(refusal: DpopError): TRPCError {
  return new TRPCError({ code: TRPC_CODES[refusal.status] ?? 'SERVICE_UNAVAILABLE', cause: refusal })
}

const t = initTRPC.context<{ auth: Auth }>().create()

/** A procedure that only a caller who meets the requirements may call. */
function requires(requirements: Requirements): typeof t.procedure {
  return t.procedure.use(async ({ ctx, next }) => {
    await authorize(ctx.auth, requirements).catch((error: unknown) => {
      throw error instanceof DpopError ? toTrpcError(error) : error
    })
    return next()
  })
}

export const router = t.router({
  user: requires({ scopes: ['orders:read'] }).query(({ ctx }) => ctx.auth.subject),
  order: requires({ scopes: ['orders:write'] }).mutation(({ ctx }) => ({ orderedBy: ctx.auth.subject })),
})

/** One error for the whole request. A client that batches gives it to every call of the batch. */
export function toTrpcBody(refusal: DpopError): unknown {
  const config = router._def._config
  const call = { type: 'unknown', path: undefined, input: undefined, ctx: undefined } as const
  return transformTRPCResponse(config, {
    error: getTRPCErrorShape({ config, error: toTrpcError(refusal), ...call }),
  })
}

/** Sends the challenge of a procedure whose requirements failed. */
export function responseMeta({ errors }: { errors: TRPCError[] }): { headers: Headers } {
  const refusal = errors.map(({ cause }) => cause).find((cause) => cause instanceof DpopError)
  return { headers: new Headers(refusal?.headers) }
}

const verifier = createVerifier()

async function handle(req: Request): Promise<Response> {
  const result = await verifier.verify(req)
  if (!result.ok) {
    const { status, headers } = result.error
    return Response.json(toTrpcBody(result.error), { status, headers })
  }

  const createContext = () => ({ auth: result.auth })
  const response = await fetchRequestHandler({ endpoint: '/trpc', req, router, createContext, responseMeta })
  // These headers may hold the client's next nonce.
  for (const [name, value] of Object.entries(result.headers)) response.headers.set(name, value)
  return response
}

// tRPC sends queries with GET, and mutations with POST.
export { handle as GET, handle as POST }
