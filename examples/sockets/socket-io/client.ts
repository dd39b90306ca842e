// Call `connect` in a browser or in Node. It is a Socket.IO client for server.ts.
//
// The trap: `extraHeaders`, or an `auth` object, is sent again on each reconnect, and a proof passes only once.
// Socket.IO calls an `auth` function for each attempt, so that is where the proof is made.
import { generateProof, type KeyPair } from 'dpop'
import { io, type Socket } from 'socket.io-client'

interface Refusal extends Error {
  data?: { code?: string; nonce?: string }
}

/**
 * Connects to an http(s) URL, whose path is the namespace. `getAccessToken` must give an unexpired token that
 * is bound to `keyPair`. After a 'connect_error', `socket.active` is false if the client has given up.
 */
export function connect(url: string, keyPair: KeyPair, getAccessToken: () => Promise<string>): Socket {
  const htu = new URL('/socket.io/', url).href
  let nonce: string | undefined
  let isNonceRetry = false

  async function credentials(): Promise<object> {
    try {
      const token = await getAccessToken()
      return { authorization: `DPoP ${token}`, dpop: await generateProof(keyPair, htu, 'GET', nonce, token) }
    } catch (error) {
      // An attempt cannot be cancelled from here. With no credentials, it ends in a 'connect_error'.
      console.error(error)
      return {}
    }
  }

  const socket = io(url, { transports: ['websocket'], auth: (send) => credentials().then(send) })

  socket.on('connect', () => {
    isNonceRetry = false
  })
  // Socket.IO does not retry after a refusal. One retry is enough for a nonce, and more could loop.
  socket.on('connect_error', ({ data }: Refusal) => {
    nonce = data?.nonce ?? nonce
    isNonceRetry = data?.code === 'use_dpop_nonce' && !isNonceRetry
    if (isNonceRetry) socket.connect()
  })
  return socket
}
