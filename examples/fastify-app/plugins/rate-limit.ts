// Load this with @fastify/autoload. It limits the requests of each address before the guard sees them, so that
// made-up tokens cannot flood your issuer with introspection calls.
//
// - It counts by address. The token is not verified yet, so a caller could pick a new key for every request.
// - Behind a proxy, set Fastify's `trustProxy`. Otherwise all callers share the proxy's address.
// - The counters are per process. @fastify/rate-limit can keep them in Redis.
// - If you use @fastify/websocket, load it before this. Otherwise an upgrade that gets 429 keeps its socket open.
import rateLimit from '@fastify/rate-limit'
import fastifyPlugin from 'fastify-plugin'
import type { AppOptions } from '../app.ts'

export default fastifyPlugin<AppOptions>(
  async (app, { requestsPerMinute = 300 }) => {
    // By itself, @fastify/rate-limit adds a hook to each route. Those run after the guard, and so never count a
    // refused request. A hook of the app counts them all, but it must be told to honour `rateLimit: false`.
    await app.register(rateLimit, {
      global: false,
      max: requestsPerMinute,
      timeWindow: 60_000,
      allowList: (request) => request.routeOptions.config.rateLimit === false,
    })
    app.addHook('onRequest', app.rateLimit())

    // Each registration counts a request only once, so a route's own `config.rateLimit` needs a second one.
    await app.register(rateLimit, { global: false })
  },
  // CORS comes first, so that a page can read a 429.
  { name: 'rate-limit', dependencies: ['cors'] },
)
