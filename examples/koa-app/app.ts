// Call createApp() to make the app. main.ts serves it, and app.test.ts gives it a test issuer.
import { bodyParser } from '@koa/bodyparser'
import cors from '@koa/cors'
import { type DpopOptions, dpop } from 'dpop-guard/koa'
import Koa from 'koa'
import { problemDetails } from './problem-details.ts'
import { limitAddresses } from './rate-limit.ts'
import { createAdminRouter, createOrdersRouter, createPublicRouter, type Orders } from './routes.ts'

export interface AppOptions {
  /** The guard reads the DPOP_ variables for whatever is left out here. */
  dpop?: DpopOptions | undefined
  /** The origin of the web page that may call the API. Default: none. */
  webOrigin?: string | undefined
  /** How many requests each address may send in a minute. Default: 300. */
  requestsPerMinute?: number | undefined
}

export function createApp(options: AppOptions = {}): Koa {
  const { webOrigin, requestsPerMinute = 300 } = options
  const orders: Orders = new Map()
  const app = new Koa()

  // CORS comes first, because a browser's preflight has no token. If you set `allowHeaders`, list both
  // Authorization and DPoP. The guard itself exposes WWW-Authenticate and DPoP-Nonce to the page.
  if (webOrigin) app.use(cors({ origin: webOrigin }))
  app.use(problemDetails)

  // Routes that are mounted here are neither limited nor guarded.
  app.use(createPublicRouter().routes())

  app.use(limitAddresses(requestsPerMinute))
  // The guard is on the app, so it runs before any router or `param` loader, however the path is spelt.
  // With 'forward', a refusal goes to problemDetails, and so has the same format as any other error.
  app.use(dpop({ errors: 'forward', ...options.dpop }))

  // Without `onError`, a body that cannot be decompressed would get 500.
  app.use(bodyParser({ onError: (_error, ctx) => ctx.throw(400, 'The body is malformed or too large') }))
  for (const router of [createOrdersRouter(orders), createAdminRouter(orders)]) {
    app.use(router.routes()).use(router.allowedMethods())
  }
  return app
}
