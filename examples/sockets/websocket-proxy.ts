// Run this with `npx tsx websocket-proxy.ts`, after setting DPOP_ISSUER, DPOP_AUDIENCE and SERVICE_URL.
// It is an Express gateway that passes requests and WebSockets to a service, with http-proxy-middleware.
// DPOP_NONCE_SECRET turns nonces on.
//
// The trap: Node hands an upgrade past all middleware. With `ws: true`, the proxy starts to take upgrades
// once it has served a request, so `app.use(dpop(), proxy)` refuses a stranger's WebSocket at first, and
// lets it in after any honest request. Leave `ws` off, and verify each upgrade before the proxy gets it.
import { createServer, type IncomingMessage, STATUS_CODES } from 'node:http'
import type { AddressInfo, Socket } from 'node:net'
import { createVerifier, type DpopError, memoryReplayStore } from 'dpop-guard'
import { dpop, requires } from 'dpop-guard/express'
import express from 'express'
import { createProxyMiddleware } from 'http-proxy-middleware'

// With a store each, a proof could be used twice: once for a request and once for an upgrade.
const options = { replay: memoryReplayStore() }
// No route's `requires()` applies to an upgrade, so both ways in get these.
const requirements = { scopes: ['orders:read'] }

const proxy = createProxyMiddleware({ target: process.env.SERVICE_URL ?? 'http://127.0.0.1:3000' })
const app = express().use(dpop(options), requires(requirements), proxy)
const verifier = createVerifier(options)

export const server = createServer(app)

server.on('upgrade', async (req: IncomingMessage, socket: Socket, head: Buffer) => {
  socket.on('error', () => socket.destroy())
  const result = await verifier.verify(req, requirements)
  if (result.ok) proxy.upgrade(req, socket, head)
  else refuseUpgrade(socket, result.error)
})

function refuseUpgrade(socket: Socket, { status, headers }: DpopError): void {
  const lines = Object.entries(headers).map(([name, value]) => `${name}: ${value}\r\n`)
  const response = `HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\nConnection: close\r\n${lines.join('')}\r\n`
  // end() alone leaves the socket open for as long as the caller likes.
  socket.end(response, () => socket.destroy())
}

server.listen(Number(process.env.PORT ?? 8080), '127.0.0.1', () => {
  console.log(`http://127.0.0.1:${(server.address() as AddressInfo).port}`)
})
