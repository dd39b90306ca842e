// Call `connect` from a page. It opens a browser's WebSocket to server.ts, with a token and a proof.
//
// The trap: a WebSocket cannot set headers, and a token in its URL ends up in logs. So both go as subprotocols.
// A refused socket opens too, so that it can be told why: wait for the server's first message, not for 'open'.
import { generateProof, type KeyPair } from 'dpop'

/** The socket closed before the server accepted it. */
export class ConnectError extends Error {
  /** 4000 plus the HTTP status of a refusal, or 1006 if the server could not be reached. */
  readonly closeCode: number
  /** The OAuth error code of a refusal, such as `invalid_token`. */
  readonly code: string | undefined
  readonly nonce: string | undefined

  constructor(closeCode: number, reason: string) {
    super(`The WebSocket closed with code ${closeCode} before it was accepted.`)
    const refusal: { code?: string; nonce?: string } = closeCode >= 4000 ? JSON.parse(reason) : {}
    this.closeCode = closeCode
    this.code = refusal.code
    this.nonce = refusal.nonce
  }
}

/** Connects to a ws(s) URL with a token that is bound to `keyPair`. To reconnect, call it again. */
export async function connect(url: string, keyPair: KeyPair, token: string): Promise<WebSocket> {
  try {
    return await open(url, keyPair, token)
  } catch (error) {
    if (error instanceof ConnectError && error.code === 'use_dpop_nonce') {
      return open(url, keyPair, token, error.nonce)
    }
    throw error
  }
}

async function open(url: string, keyPair: KeyPair, token: string, nonce?: string): Promise<WebSocket> {
  // The proof is for the HTTP request that opens the socket: a GET to the http(s) URL.
  const { origin, pathname } = new URL(url.replace(/^ws/, 'http'))
  const proof = await generateProof(keyPair, origin + pathname, 'GET', nonce, token)
  // An opaque token may hold "/" or "=", which a subprotocol may not.
  const socket = new WebSocket(url, ['dpop', `token.${encodeURIComponent(token)}`, `proof.${proof}`])

  return new Promise((resolve, reject) => {
    socket.addEventListener('message', () => resolve(socket), { once: true })
    socket.addEventListener('close', ({ code, reason }) => reject(new ConnectError(code, reason)))
  })
}
