// Load this with @fastify/autoload. Each route names its own scope, and shows callers only their own orders.
import { randomUUID } from 'node:crypto'
import type { FastifyPluginAsyncTypebox } from '@fastify/type-provider-typebox'
import { getAuth } from 'dpop-guard/fastify'
import type { FastifyRequest } from 'fastify'
import Type from 'typebox'
import { Order } from '../plugins/orders.ts'
import { requireScopes } from '../scopes.ts'

/** A valid token need not have a subject, and callers without one must not share their orders. */
function ownerOf(request: FastifyRequest): string {
  const { subject } = getAuth(request)
  if (subject === undefined) throw Object.assign(new Error('The token names no user'), { statusCode: 403 })
  return subject
}

const routes: FastifyPluginAsyncTypebox = async (app) => {
  app.get(
    '/orders',
    {
      onRequest: requireScopes('orders:read'),
      schema: { response: { 200: Type.Object({ caller: Type.String(), orders: Type.Array(Order) }) } },
    },
    async (request) => {
      const caller = ownerOf(request)
      return { caller, orders: [...app.orders.values()].filter(({ owner }) => owner === caller) }
    },
  )

  app.post(
    '/orders',
    {
      onRequest: requireScopes('orders:write'),
      schema: {
        body: Type.Object({ item: Type.String({ minLength: 1, maxLength: 100 }) }),
        response: { 201: Order },
      },
    },
    async (request, reply) => {
      const order = { id: randomUUID(), owner: ownerOf(request), item: request.body.item }
      app.orders.set(order.id, order)
      return reply.code(201).send(order)
    },
  )
}

export default routes
