// Call buildApp() to make the app. main.ts serves it, and app.test.ts gives it a test issuer.
import { join } from 'node:path'
import autoload from '@fastify/autoload'
import type { DpopOptions } from 'dpop-guard/fastify'
import Fastify, { type FastifyInstance, type FastifyServerOptions } from 'fastify'

/** Every file of plugins/ gets these options. */
export interface AppOptions {
  /** The guard reads the DPOP_ variables for whatever is left out here. */
  dpop?: DpopOptions | undefined
  /** The origin of the web page that may call the API. Default: none. */
  webOrigin?: string | undefined
  /** How many requests each address may send in a minute. Default: 300. */
  requestsPerMinute?: number | undefined
  logger?: FastifyServerOptions['logger']
}

// On Node 20, @fastify/autoload 6 does not notice `node --import tsx`, and would refuse to load TypeScript files.
process.env.FASTIFY_AUTOLOAD_TYPESCRIPT ??= '1'

export async function buildApp(options: AppOptions = {}): Promise<FastifyInstance> {
  const app = Fastify({ logger: options.logger ?? false })

  // The order of the plugins comes from the `dependencies` of each one, and not from their file names.
  await app.register(autoload, { dir: join(import.meta.dirname, 'plugins'), options })

  // A folder's autohooks.ts applies to its routes. Without `cascadeHooks`, it would not guard the subfolders.
  await app.register(autoload, {
    dir: join(import.meta.dirname, 'routes'),
    autoHooks: true,
    cascadeHooks: true,
  })
  return app
}
