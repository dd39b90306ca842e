// Load this with @fastify/autoload. It guards every route that does not say `config: { dpop: false }`.
//
// fastify-plugin lifts the guard out of this file's own scope, so that it reaches the routes. `dependencies` makes it
// load after CORS and the rate limit. By file name it would load first, and answer every preflight with 401.
import { dpop } from 'dpop-guard/fastify'
import fastifyPlugin from 'fastify-plugin'
import type { AppOptions } from '../app.ts'

export default fastifyPlugin<AppOptions>(
  async (app, options) => {
    // With 'forward', a refusal goes to the app's error handler, and so has the same format as any other error.
    await app.register(dpop, { errors: 'forward', ...options.dpop })
  },
  { name: 'auth', dependencies: ['cors', 'rate-limit'] },
)
