import { IS_WORKERD } from './platform.js'

/** Whether work goes on after the request that started it has ended. On workerd it does not. */
export const CAN_WORK_IN_BACKGROUND: boolean = !IS_WORKERD

const HEARTBEAT_MS = 10
const MAX_MISSED_HEARTBEATS = 50

/** Returns a function with which any request can wait for `work`, which one request has started. */
export function singleFlight(work: Promise<void>, onOrphaned: () => void): () => Promise<void> {
  if (IS_WORKERD) return singleFlightOnWorkerd(work, onOrphaned)
  return () => work
}

/**
 * On workerd a request may not await another request's promise, so each one polls with its own timers.
 * The request that owns the work keeps a heartbeat going. If that request is cancelled, the work and the heartbeat
 * stop with it, and a waiting request calls `onOrphaned`.
 */
function singleFlightOnWorkerd(work: Promise<void>, onOrphaned: () => void): () => Promise<void> {
  let hasEnded = false
  let heartbeats = 0
  function beat(): void {
    heartbeats++
    if (!hasEnded) setTimeout(beat, HEARTBEAT_MS)
  }
  beat()
  void work.finally(() => {
    hasEnded = true
  })

  return async () => {
    let missed = 0
    while (!hasEnded) {
      const before = heartbeats
      await new Promise((resolve) => setTimeout(resolve, HEARTBEAT_MS))
      missed = heartbeats === before ? missed + 1 : 0
      if (missed === MAX_MISSED_HEARTBEATS) return onOrphaned()
    }
  }
}
