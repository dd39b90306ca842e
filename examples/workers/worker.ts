// Deploy this folder to Cloudflare Workers, after setting your issuer and audience in wrangler.json.
// It is a Hono API.
import { env } from 'cloudflare:workers'
import { dpop, getAuth, requires } from 'dpop-guard/hono'
import { Hono } from 'hono'
import { durableReplayStore, type ReplayRecords } from './replay.ts'

export { ReplayRecords } from './replay.ts'

declare global {
  namespace Cloudflare {
    interface Env {
      REPLAY: DurableObjectNamespace<ReplayRecords>
    }
  }
}

const app = new Hono()
app.get('/health', (c) => c.text('ok'))
app.use(dpop({ replay: durableReplayStore(env.REPLAY) }))
app.get('/orders', requires({ scopes: ['orders:read'] }), (c) => c.json({ user: getAuth(c).subject }))

export default app
