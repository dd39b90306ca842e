import { onTestFinished } from 'vitest'
import { WebSocket } from 'ws'

/** Opens a WebSocket to an http URL. Gives the status and headers of the answer, and the socket. */
export function openWebSocket(url, headers = {}) {
  const ws = new WebSocket(url.replace('http', 'ws'), { headers })
  onTestFinished(() => ws.terminate())
  return new Promise((resolve, reject) => {
    ws.on('error', reject)
    ws.on('open', () => resolve({ status: 101, ws }))
    ws.on('unexpected-response', (_req, res) => resolve({ status: res.statusCode, headers: res.headers }))
  })
}
