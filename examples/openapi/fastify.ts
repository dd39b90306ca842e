// Import `app` and call `app.listen`, after setting DPOP_ISSUER and DPOP_AUDIENCE.
// It enforces the scopes of an OpenAPI document with fastify-openapi-glue. The `dpop` plugin checks the token and
// proof of every request, and the security handler adds the operation's scopes. If you write the routes first, and
// generate the document from them, see examples/fastify-app instead.
//
// The traps:
// - Without `securityHandlers`, the glue checks no scopes. Nor does it where your `operationResolver`
//   gives an operation a `preHandler`, because that replaces the glue's.
// - An operation with no scopes gives the handler `[]`, and authorize() rejects an empty list as a mistake.
// - The glue wraps the handler's error in its own, which has no WWW-Authenticate challenge.
//
// Where an operation has several `security` entries, each one that fails gives a `refused` event, even if
// a later one lets the request in.
import { authorize, DpopError, dpop, getAuth } from 'dpop-guard/fastify'
import Fastify, { type FastifyReply, type FastifyRequest } from 'fastify'
import openApiGlue, { type SecurityError } from 'fastify-openapi-glue'
import { document } from './document.ts'

async function checkScopes(request: FastifyRequest, _reply: FastifyReply, scopes: string[]): Promise<void> {
  await authorize(getAuth(request), scopes.length > 0 ? { scopes } : {})
}

export const app = Fastify()

app.setErrorHandler((error: Partial<SecurityError>, _request, reply) => {
  if (!Array.isArray(error.errors)) throw error
  const refusal = error.errors.find((cause) => cause instanceof DpopError)
  if (refusal === undefined) throw error
  return reply.code(refusal.status).headers(refusal.headers).send(refusal.body)
})

await app.register(dpop)
await app.register(openApiGlue, {
  specification: document,
  // `token` is the name of the security scheme in the document.
  securityHandlers: { token: checkScopes },
  serviceHandlers: {
    getHealth: () => ({ up: true }),
    getCaller: (request: FastifyRequest) => ({ caller: getAuth(request).subject }),
    listOrders: () => ({ orders: [] }),
    placeOrder: (_request: FastifyRequest, reply: FastifyReply) => reply.code(201).send({ id: 1 }),
  },
})
