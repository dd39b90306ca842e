// express-ws accepts the upgrade, and then sends a request for `<path>/.websocket` through the app.
import { once } from 'node:events'
import { createServer } from 'node:http'
import { dpop } from '@dpop-guard/express'
import { createVerifier } from '@dpop-guard/verifier'
import express from 'express'
import addWebSockets from 'express-ws'
import { expect, test, vi } from 'vitest'
import { WebSocket } from 'ws'
import { listen } from '../support/http.ts'
import { credentials, trusting } from '../support/signing.ts'
import { openWebSocket } from '../support/websockets.ts'

async function start(wsOptions) {
  const app = express()
  const server = createServer(app)
  const { getWss } = addWebSockets(app, server, { wsOptions })
  return { app, sockets: getWss(), url: `${await listen(server)}/orders` }
}

test('dpop() runs only after the socket is open, and then refuses even an honest caller', async () => {
  const { app, sockets, url } = await start()
  const onEvent = vi.fn()
  const handler = vi.fn()
  app.use(dpop({ ...trusting, onEvent })).ws('/orders', handler)
  sockets.on('connection', (socket) => socket.send('to everyone'))

  const stranger = new WebSocket(url)
  const [[message]] = await Promise.all([once(stranger, 'message'), once(stranger, 'close')])
  expect(String(message)).toBe('to everyone')
  await once(new WebSocket(url, { headers: credentials() }), 'close')
  expect(onEvent.mock.calls.flat()).toMatchObject([
    { status: 401 },
    { received: expect.any(String), status: 401 },
  ])
  expect(handler).not.toHaveBeenCalled()
})

test('verifyClient can verify the upgrade, for a route that comes before dpop()', async () => {
  const verifier = createVerifier(trusting)
  async function verifyClient({ req }, done) {
    const { ok, error } = await verifier.verify(req)
    done(ok, error?.status, undefined, error?.headers)
  }
  const { app, url } = await start({ verifyClient })
  const reached = new Promise((resolve) => app.ws('/orders', () => resolve(true)))
  app.use(dpop(trusting))
  expect((await openWebSocket(url)).status).toBe(401)
  expect((await openWebSocket(url, credentials())).status).toBe(101)
  expect(await reached).toBe(true)
})
