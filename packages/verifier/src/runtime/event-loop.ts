import { scheduler } from 'node:timers/promises'

let turn: Promise<void> | undefined

/**
 * Resolves when the event loop has read all the requests that are ready. Without this wait each would be checked
 * before the next is read, and none would use the thread pool. In the benchmark of returning clients,
 * the wait gave about 1.5 times as many requests a second.
 */
export function afterPendingRequests(): Promise<void> {
  // Unlike setImmediate, this is left alone by the fake timers of an application's tests.
  turn ??= scheduler.yield().then(() => {
    turn = undefined
  })
  return turn
}
