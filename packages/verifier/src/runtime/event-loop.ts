import { scheduler } from 'node:timers/promises'

let turn: Promise<void> | undefined

/**
 * Resolves when the event loop has read all the requests that are ready. They then go through each
 * stage together, which keeps that stage's code and tables in the processor's caches.
 */
export function afterPendingRequests(): Promise<void> {
  // Unlike setImmediate, this is left alone by the fake timers of an application's tests.
  turn ??= scheduler.yield().then(() => {
    turn = undefined
  })
  return turn
}
