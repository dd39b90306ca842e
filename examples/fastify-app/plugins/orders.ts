// Load this with @fastify/autoload. It keeps the orders in memory, where a real app has a database.
import fastifyPlugin from 'fastify-plugin'
import Type, { type Static } from 'typebox'

export const Order = Type.Object({ id: Type.String(), owner: Type.String(), item: Type.String() })

declare module 'fastify' {
  interface FastifyInstance {
    orders: Map<string, Static<typeof Order>>
  }
}

export default fastifyPlugin(
  async (app) => {
    app.decorate('orders', new Map())
  },
  { name: 'orders' },
)
