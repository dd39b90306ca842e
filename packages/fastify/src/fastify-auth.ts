// What `requires()` needs as a strategy of @fastify/auth.
import { forgetThrownRefusal } from '@dpop-guard/verifier/adapter'
import type { FastifyInstance, FastifyReply, FastifyRequest, RouteOptions } from 'fastify'

/**
 * An `onRoute` hook. If every strategy fails, @fastify/auth sends only the last one's error, so our refusal's challenge
 * and nonce are added to any 401. If the handler starts, another strategy has passed, and its answer must not have them.
 *
 * Fastify has no hook between a route's `preHandler` and its handler, so the handler is wrapped. A proxy keeps its name
 * for tracing tools. Adding a `preHandler` would mislead an application that guards each route which has none.
 */
export function dropRefusalWhenHandlerStarts(this: FastifyInstance, route: RouteOptions): void {
  if (!this.hasPlugin('@fastify/auth')) return
  route.handler = new Proxy(route.handler, {
    apply(handler, server, args: [FastifyRequest, FastifyReply?]) {
      // Another plugin, such as @fastify/websocket, may call the handler with arguments of its own.
      const response = args[1]?.raw
      if (response) forgetThrownRefusal(response)
      return Reflect.apply(handler, server, args)
    },
  })
}
