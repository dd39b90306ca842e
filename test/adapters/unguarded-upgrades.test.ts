// What `dpop()` does not guard: whatever takes a request from the Node server before the framework gets it.
import { createServer } from 'node:http'
import { dpop } from '@dpop-guard/hono'
import { createVerifier } from '@dpop-guard/verifier'
import { createAdaptorServer, upgradeWebSocket } from '@hono/node-server'
import { Hono } from 'hono'
import { Server } from 'socket.io'
import { io } from 'socket.io-client'
import { describe, expect, onTestFinished, test } from 'vitest'
import { WebSocketServer } from 'ws'
import { FRAMEWORKS, serve } from '../support/frameworks.ts'
import { listen } from '../support/http.ts'
import { credentials, trusting } from '../support/signing.ts'
import { openWebSocket } from '../support/websockets.ts'

const STACKS = FRAMEWORKS.filter(({ name }) => /^(Express|Koa|Fastify|Hono) /.test(name))

describe.each(STACKS)('$name', (framework) => {
  async function serveWith(attach) {
    const server = (handler) => {
      const created = createServer(handler)
      attach(created)
      return created
    }
    const app = await serve(framework, {}, { server })
    expect((await app.send()).status).toBe(401)
    return app.url
  }

  test('a stranger connects to a ws server that is attached to the Node server', async () => {
    const url = await serveWith((server) => new WebSocketServer({ server }))
    expect((await openWebSocket(`${url}/orders`)).status).toBe(101)
  })

  test('noServer, with verify in the upgrade listener, lets only the honest caller in', async () => {
    const verifier = createVerifier(trusting)
    const sockets = new WebSocketServer({ noServer: true })
    const url = await serveWith((server) =>
      server.on('upgrade', async (req, socket, head) => {
        const { error } = await verifier.verify(req)
        if (error) socket.end(`HTTP/1.1 ${error.status} Refused\r\n\r\n`)
        else sockets.handleUpgrade(req, socket, head, () => {})
      }),
    )
    expect((await openWebSocket(`${url}/orders`)).status).toBe(401)
    expect((await openWebSocket(`${url}/orders`, credentials())).status).toBe(101)
  })

  test.for(['polling', 'websocket'])('a stranger connects to Socket.IO by %s', async (transport) => {
    const url = await serveWith((server) => new Server(server))
    const socket = io(url, { transports: [transport], reconnection: false })
    onTestFinished(() => void socket.close())
    await new Promise((resolve, reject) => socket.on('connect', resolve).on('connect_error', reject))
    expect(socket.connected).toBe(true)
  })
})

test("Hono's upgradeWebSocket is a route, so dpop() guards it", async () => {
  const app = new Hono().use(dpop(trusting)).get(
    '/orders',
    upgradeWebSocket(() => ({})),
  )
  const websocket = { server: new WebSocketServer({ noServer: true }) }
  const url = await listen(createAdaptorServer({ fetch: app.fetch, websocket, overrideGlobalObjects: false }))
  expect(await openWebSocket(`${url}/orders`)).toMatchObject({
    status: 401,
    headers: { 'www-authenticate': expect.stringMatching(/^DPoP /) },
  })
  expect((await openWebSocket(`${url}/orders`, credentials())).status).toBe(101)
})
