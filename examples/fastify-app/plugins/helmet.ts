// Load this with @fastify/autoload. It sets security headers before any other hook can answer, so refusals have them too.
import helmet from '@fastify/helmet'
import fastifyPlugin from 'fastify-plugin'

export default fastifyPlugin(
  async (app) => {
    await app.register(helmet)
  },
  { name: 'helmet' },
)
