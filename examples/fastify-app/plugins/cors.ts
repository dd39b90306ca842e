// Load this with @fastify/autoload. It answers a browser's preflight, which has no token and must not reach the guard.
//
// @fastify/cors allows whichever request headers the browser asks for. If you set `allowedHeaders`, list both
// Authorization and DPoP. The guard itself exposes WWW-Authenticate and DPoP-Nonce to the page.
import cors from '@fastify/cors'
import fastifyPlugin from 'fastify-plugin'
import type { AppOptions } from '../app.ts'

export default fastifyPlugin<AppOptions>(
  async (app, { webOrigin }) => {
    await app.register(cors, {
      origin: webOrigin ?? false,
      methods: ['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE'],
    })
  },
  { name: 'cors', dependencies: ['helmet', 'problem-details'] },
)
