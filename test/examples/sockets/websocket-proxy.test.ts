// http-proxy-middleware beside the Express adapter, and examples/sockets/websocket-proxy.ts.
import { once } from 'node:events'
import { createServer } from 'node:http'
import { connect } from 'node:net'
import { promisify } from 'node:util'
import { dpop } from '@dpop-guard/express'
import express from 'express'
import { createProxyMiddleware } from 'http-proxy-middleware'
import { expect, onTestFinished, test, vi } from 'vitest'
import { WebSocketServer } from 'ws'
import { runExampleServer } from '../../support/example-servers.ts'
import { listen, send } from '../../support/http.ts'
import { credentials, SECRET, trusting } from '../../support/signing.ts'
import { openWebSocket } from '../../support/websockets.ts'

async function startService() {
  const server = createServer((_req, res) => res.end('served'))
  const upgrades = []
  new WebSocketServer({ server }).on('connection', (ws, req) => {
    upgrades.push(req.url)
    ws.on('message', (data) => ws.send(data))
  })
  return { upgrades, url: await listen(server) }
}

async function start(variables) {
  const service = await startService()
  const gateway = await runExampleServer('sockets/websocket-proxy.ts', {
    SERVICE_URL: service.url,
    ...variables,
  })
  return {
    ...gateway,
    upgrades: service.upgrades,
    signed: (proof, scope = 'orders:read') => credentials(gateway.issuer.token({ scope }), proof),
    open: (headers) => openWebSocket(`${gateway.url}/orders`, headers),
  }
}

test('with ws: true, a stranger is let in after any honest request', async () => {
  const proxy = createProxyMiddleware({ target: (await startService()).url, ws: true })
  const url = await listen(createServer(express().use(dpop(trusting), proxy)))
  expect((await openWebSocket(url)).status).toBe(401)
  expect((await send(url, { headers: credentials() })).status).toBe(200)
  expect((await openWebSocket(url)).status).toBe(101)
})

test('the example stays closed, and holds an upgrade to the scope and replay store of requests', async () => {
  const { url, open, signed, upgrades } = await start()
  expect((await open()).status).toBe(401)
  const used = signed()
  expect((await send(url, { headers: used })).text).toBe('served')
  expect((await send(url)).status).toBe(401)

  expect((await open()).status).toBe(401)
  expect((await open(signed({}, 'other'))).status).toBe(403)
  expect((await open(used)).headers['www-authenticate']).toContain('used before')
  expect(upgrades).toEqual([])
})

test('an honest WebSocket gets a nonce, and then talks to the service', async () => {
  const { url, open, signed } = await start({ DPOP_NONCE_SECRET: SECRET })
  const nonce = (await open(signed())).headers['dpop-nonce']
  const { ws } = await open(signed({ nonce }))
  ws.send('hello')
  expect(String((await once(ws, 'message'))[0])).toBe('hello')
  expect((await send(url, { headers: signed({ nonce }) })).status).toBe(200)
})

test('it keeps no socket of a caller who is refused, or who leaves while being checked', async () => {
  const { server, url, signed } = await start()
  function upgrade(headers) {
    const socket = connect({ host: '127.0.0.1', port: new URL(url).port, allowHalfOpen: true })
    onTestFinished(() => void socket.destroy())
    const lines = Object.entries({ host: 'a', connection: 'Upgrade', upgrade: 'websocket', ...headers })
    socket.write(`GET /orders HTTP/1.1\r\n${lines.map((line) => `${line.join(': ')}\r\n`).join('')}\r\n`)
    return socket
  }
  const gone = upgrade(signed())
  await once(server, 'upgrade')
  gone.resetAndDestroy()
  expect(String(await once(upgrade({}), 'data'))).toMatch(/^HTTP\/1.1 401 /)
  await vi.waitFor(async () => expect(await promisify(server.getConnections).call(server)).toBe(0), 10_000)
})
