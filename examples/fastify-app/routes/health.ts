// Load this with @fastify/autoload. A load balancer calls it often and has no token, so it is neither guarded nor limited.
import type { FastifyPluginAsync } from 'fastify'

const routes: FastifyPluginAsync = async (app) => {
  app.get('/health', { config: { dpop: false, rateLimit: false } }, async () => ({ up: true }))
}

export default routes
