// koa-websocket has a stack of its own, which runs after it has accepted the upgrade.
import { once } from 'node:events'
import { dpop, requires } from '@dpop-guard/koa'
import { createVerifier } from '@dpop-guard/verifier'
import Koa from 'koa'
import withWebSockets from 'koa-websocket'
import { expect, onTestFinished, test, vi } from 'vitest'
import { WebSocket } from 'ws'
import { credentials, trusting } from '../support/signing.ts'
import { openWebSocket } from '../support/websockets.ts'

async function start(app) {
  const server = app.listen(0, '127.0.0.1')
  onTestFinished(() => void server.close())
  await once(server, 'listening')
  return `http://127.0.0.1:${server.address().port}/orders`
}

test.for([
  ['dpop()', () => dpop(trusting)],
  ['requires()', () => requires({})],
])('%s in app.ws.use closes the socket, and logs the cause', async ([, makeGuard]) => {
  const error = vi.fn()
  vi.stubGlobal('console', { ...console, error })
  onTestFinished(vi.unstubAllGlobals)
  const handler = vi.fn()
  const app = withWebSockets(new Koa())
  app.ws.use(makeGuard()).use(handler)

  const [code] = await once(new WebSocket(await start(app), { headers: credentials() }), 'close')
  expect(code).toBe(1011)
  expect(handler).not.toHaveBeenCalled()
  expect(error.mock.calls).toEqual([[expect.stringMatching(/koa-websocket.*verifyClient/)]])
})

test('app.use(dpop()) does not reach a WebSocket', async () => {
  const app = withWebSockets(new Koa()).use(dpop(trusting))
  expect((await openWebSocket(await start(app))).status).toBe(101)
})

test('verifyClient can verify the upgrade', async () => {
  const verifier = createVerifier(trusting)
  async function verifyClient({ req }, done) {
    const { ok, error } = await verifier.verify(req)
    done(ok, error?.status, undefined, error?.headers)
  }
  const url = await start(withWebSockets(new Koa(), { verifyClient }))
  expect((await openWebSocket(url)).status).toBe(401)
  expect((await openWebSocket(url, credentials())).status).toBe(101)
})
