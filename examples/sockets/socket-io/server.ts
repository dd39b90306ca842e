// Run this with `npx tsx server.ts`, after setting DPOP_ISSUER and DPOP_AUDIENCE.
// It is a Socket.IO server behind DPoP, for the client in client.ts. DPOP_NONCE_SECRET turns nonces on.
//
// The trap: Socket.IO takes its requests before the framework sees them, so with `app.use(dpop())` a stranger
// connects. `io.engine.use(dpop())` keeps strangers out, but also the honest client, which repeats its headers
// and so its proof. Send the token and proof in the `auth` payload, and verify them in each namespace.
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { type Auth, createVerifier } from 'dpop-guard'
import { type ExtendedError, type Namespace, Server, type Socket } from 'socket.io'

const MAX_CONNECTION_MS = 3_600_000

const verifier = createVerifier({ onEvent: (event) => console.log(JSON.stringify(event)) })

export const server = createServer((_req, res) => res.writeHead(404).end())
// With polling, whoever learns the session id, which is in every URL, can act as the caller.
// If you add `connectionStateRecovery`, set its `skipMiddlewares` to false, or a reconnect needs no proof.
export const io = new Server(server, { transports: ['websocket'] })

// `io.use` would guard only the main namespace. These lines must come before any `io.of('/name')`.
guard(io.of('/'))
io.on('new_namespace', guard)

io.on('connection', (socket) => {
  const auth: Auth = socket.data.auth
  socket.emit('welcome', auth.subject)
})

function guard(namespace: Namespace): void {
  namespace.use(authenticate)
  namespace.on('connection', closeWhenTokenExpires)
}

async function authenticate(socket: Socket, next: (error?: ExtendedError) => void): Promise<void> {
  const { url, headers, auth } = socket.handshake
  const result = await verifier.verify({
    method: 'GET',
    url,
    headers: { host: headers.host, authorization: asString(auth.authorization), dpop: asString(auth.dpop) },
  })
  if (result.ok) {
    socket.data.auth = result.auth
    next()
    return
  }
  const { status, code, message } = result.error
  if (status === 503) {
    // The client gives up after a refusal, but it comes back by itself after a lost connection.
    socket.conn.close()
    return
  }
  next(Object.assign(new Error(message), { data: { code, nonce: result.error.headers['DPoP-Nonce'] } }))
}

/** The client then reconnects with a new token and proof. A token with no `exp` gets the longest time. */
function closeWhenTokenExpires(socket: Socket): void {
  const { claims }: Auth = socket.data.auth
  const timeLeft = Number(claims.exp ?? Infinity) * 1000 - Date.now()
  const timer = setTimeout(() => socket.conn.close(), Math.min(timeLeft, MAX_CONNECTION_MS))
  socket.on('disconnect', () => clearTimeout(timer))
}

/** The payload is the caller's own JSON, so a member can be of any type. */
function asString(value: unknown): string | undefined {
  return typeof value === 'string' ? value : undefined
}

server.listen(Number(process.env.PORT ?? 3000), '127.0.0.1', () => {
  console.log(`http://127.0.0.1:${(server.address() as AddressInfo).port}`)
})
