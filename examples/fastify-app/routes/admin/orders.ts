// Load this with @fastify/autoload, which puts its routes under /admin. Their scope comes from autohooks.ts.
import type { FastifyPluginAsyncTypebox } from '@fastify/type-provider-typebox'
import Type from 'typebox'
import { Order } from '../../plugins/orders.ts'

const routes: FastifyPluginAsyncTypebox = async (app) => {
  app.get('/orders', { schema: { response: { 200: Type.Array(Order) } } }, async () => [
    ...app.orders.values(),
  ])

  app.delete(
    '/orders/:id',
    { schema: { params: Type.Object({ id: Type.String() }) } },
    async (request, reply) => {
      if (!app.orders.delete(request.params.id)) return reply.callNotFound()
      return reply.code(204).send()
    },
  )
}

export default routes
