// A WebSocket upgrade often bypasses a server's middleware, so a URL that is guarded for HTTP may still accept one.
import { randomBytes } from 'node:crypto'
import type { Socket } from 'node:net'
import { type ApiResponse, describeStatus, isSuccess } from '../../client/api-response.js'
import { ConnectionClosedError } from '../../client/http.js'
import { CommandError } from '../../io/errors.js'
import type { ProbeClient } from '../probe-client.js'
import { expectAllRefused, failed, type ProbeResult, passed, skipped } from '../probe-result.js'

/** The first byte of a Close frame (RFC 6455 §5.2). */
const CLOSE_FRAME = 0x88
const CLOSE_WAIT_MS = 1000
const FIX =
  "Verify each upgrade where it arrives. On Node that is the server's upgrade listener, which no middleware guards."

export async function probeWebSocketUpgrade(client: ProbeClient): Promise<ProbeResult> {
  const handshake = {
    connection: 'Upgrade',
    upgrade: 'websocket',
    'sec-websocket-version': '13',
    'sec-websocket-key': randomBytes(16).toString('base64'),
  }
  let response: ApiResponse
  let closedAtOnce = false
  const onUpgrade = async (socket: Socket): Promise<void> => {
    closedAtOnce = await closesAtOnce(socket)
  }
  try {
    response = await client.send(handshake, { sendAs: 'GET', onUpgrade })
  } catch (error) {
    // A server with no socket at this URL may hang up, or leave the request unanswered.
    if (error instanceof ConnectionClosedError) return passed('refused by closing the connection')
    if (error instanceof CommandError) return skipped('the API gave no answer to an upgrade')
    throw error
  }

  if (closedAtOnce) return passed('refused by closing the socket at once')
  if (response.status === 101) return failed('accepted an upgrade with no token', FIX)
  // A proxy answers 502 when the server behind it hangs up.
  if (response.status >= 500) return skipped(`the API answered an upgrade with ${describeStatus(response)}`)
  if (isSuccess(response) && isSuccess(await client.send({}, { sendAs: 'GET' }))) {
    return skipped('the API answers an upgrade as it does any GET')
  }
  return expectAllRefused({ 'a request with no token, because it asked for an upgrade': response }, FIX)
}

/** A browser cannot read a 401 to an upgrade, so a server may accept it and then refuse in a Close frame. */
async function closesAtOnce(socket: Socket): Promise<boolean> {
  const closed = await new Promise<boolean>((resolve) => {
    socket.once('data', (bytes: Buffer) => resolve(bytes[0] === CLOSE_FRAME))
    socket.on('end', () => resolve(true))
    socket.on('error', () => resolve(true))
    socket.setTimeout(CLOSE_WAIT_MS, () => resolve(false))
  })
  socket.destroy()
  return closed
}
