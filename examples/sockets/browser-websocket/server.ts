// Run this with `npx tsx server.ts`, after setting DPOP_ISSUER and DPOP_AUDIENCE.
// It is a WebSocket server for the browser client in client.ts. DPOP_NONCE_SECRET turns nonces on.
//
// The trap: no middleware sees the upgrades that `ws` takes, and a browser's WebSocket can neither set headers
// nor read a 401. So the token and proof come as subprotocols, and a refusal goes back in a close frame.
// Keep Sec-WebSocket-Protocol out of your logs, as you do Authorization.
import { createServer, type IncomingMessage } from 'node:http'
import type { AddressInfo } from 'node:net'
import querystring from 'node:querystring'
import { type Auth, createVerifier, type DpopError } from 'dpop-guard'
import { type WebSocket, WebSocketServer } from 'ws'

const PROTOCOL = 'dpop'
const MAX_CONNECTION_MS = 3_600_000

const verifier = createVerifier({ onEvent: (event) => console.log(JSON.stringify(event)) })
const sockets = new WebSocketServer({
  noServer: true,
  // A refused caller is connected for a moment too, and the default would let it send 100 MiB.
  maxPayload: 65_536,
  // A browser needs one subprotocol to be selected, and it must not be the token.
  handleProtocols: (offered) => (offered.has(PROTOCOL) ? PROTOCOL : false),
})

export const server = createServer((_req, res) => res.writeHead(426).end())

server.on('upgrade', async (req, socket, head) => {
  socket.on('error', () => socket.destroy())
  const token = readSubprotocol(req, 'token.')
  if (token !== undefined) {
    req.headers.authorization = `DPoP ${token}`
    req.headers.dpop = readSubprotocol(req, 'proof.')
  }
  const result = await verifier.verify(req, { scopes: ['orders:read'] })

  sockets.handleUpgrade(req, socket, head, (ws) => {
    ws.on('error', () => ws.terminate())
    if (result.ok) accept(ws, result.auth)
    else refuse(ws, result.error)
  })
})

/** Your application starts here. Do not broadcast to `sockets.clients`, which holds refused callers too. */
function accept(ws: WebSocket, auth: Auth): void {
  const timeLeft = Number(auth.claims.exp ?? Infinity) * 1000 - Date.now()
  const timer = setTimeout(() => ws.terminate(), Math.min(timeLeft, MAX_CONNECTION_MS))
  ws.on('close', () => clearTimeout(timer))

  ws.send('accepted')
  ws.on('message', (data) => ws.send(`${auth.subject} said ${data}`))
}

/** The close code is 4000 plus the HTTP status. The reason can hold 123 bytes (RFC 6455 §5.5). */
function refuse(ws: WebSocket, { status, code, headers }: DpopError): void {
  ws.close(4000 + status, JSON.stringify({ code, nonce: headers['DPoP-Nonce'] }))
}

function readSubprotocol(req: IncomingMessage, prefix: string): string | undefined {
  const offered = (req.headers['sec-websocket-protocol'] ?? '').split(',').map((name) => name.trim())
  const found = offered.find((name) => name.startsWith(prefix))
  if (found === undefined) return undefined
  // Unlike decodeURIComponent, this does not throw on a malformed escape.
  return querystring.unescape(found.slice(prefix.length))
}

server.listen(Number(process.env.PORT ?? 3000), '127.0.0.1', () => {
  console.log(`http://127.0.0.1:${(server.address() as AddressInfo).port}`)
})
