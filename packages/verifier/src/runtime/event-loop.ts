import { scheduler } from 'node:timers/promises'

let turn: Promise<void> | undefined

/**
 * Resolves when the event loop has read all the requests that are ready. Without this wait each would be checked
 * before the next is read, and none would use the thread pool. docs/performance.md gives the gain. The wait before
 * each request can go when `npm run bench -- returning --base DIR` no longer shows one.
 */
export function afterPendingRequests(): Promise<void> {
  // Unlike setImmediate, this is left alone by the fake timers of an application's tests.
  turn ??= scheduler.yield().then(() => {
    turn = undefined
  })
  return turn
}
