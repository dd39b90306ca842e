// Call one of these as you accept a WebSocket or an event stream, to end it when its token expires.
//
// The trap: a token is checked only when a connection opens, so the connection outlives it.
// With these functions the client sees a dropped connection, and comes back with a new proof.
import type { ServerResponse } from 'node:http'
import type { Auth } from 'dpop-guard'
import type { WebSocket } from 'ws'

/**
 * No connection lasts longer than this. The limit serves tokens that have no `exp`, and those with over
 * 24 days to go, for which `setTimeout` would fire at once.
 */
const ONE_HOUR_IN_MS = 3_600_000

function millisecondsLeft(auth: Auth): number {
  const { exp } = auth.claims
  if (typeof exp !== 'number') return ONE_HOUR_IN_MS
  const untilExpiry = Math.max(0, exp * 1000 - Date.now())
  return Math.min(untilExpiry, ONE_HOUR_IN_MS)
}

export function limitSocket(ws: WebSocket, auth: Auth): void {
  // Do not use close(): after it, ws still takes messages from a peer that does not answer.
  const timer = setTimeout(() => ws.terminate(), millisecondsLeft(auth))
  ws.on('close', () => clearTimeout(timer))
}

export function limitEventStream(res: ServerResponse, auth: Auth): void {
  // Do not use end(): after it, one more write would be an unhandled error.
  const timer = setTimeout(() => res.destroy(), millisecondsLeft(auth))
  res.on('close', () => clearTimeout(timer))
}
