// Stopwatches, time-outs and periodic work that stay right if the clock steps or the process is frozen.

import { IS_WORKERD } from './platform.js'

let lastReading = Date.now()
let distance = 0

/** How far the wall clock has moved since the process started, in milliseconds. A step back counts as movement. */
function wallClockDistance(): number {
  const now = Date.now()
  distance += Math.abs(now - lastReading)
  lastReading = now
  return distance
}

/**
 * Measures the age of something that is cached. The wall clock can be set back, and the monotonic clock
 * stops while a machine is suspended. So both are read and the larger age counts: a step of the
 * clock can shorten the life of a cache entry, but never lengthen it.
 */
export class Stopwatch {
  readonly #wallClockStart = wallClockDistance()
  readonly #monotonicStart = performance.now()

  /** The seconds since this stopwatch was made. */
  elapsed(): number {
    const byWallClock = wallClockDistance() - this.#wallClockStart
    const byMonotonicClock = performance.now() - this.#monotonicStart
    return Math.max(byWallClock, byMonotonicClock) / 1000
  }
}

/** A step so short that a busy process gets 50 turns of its event loop for each second of a time-out. */
export const SHORT_STEP = 0.02

export class TimeoutError extends Error {}

/**
 * Rejects with a `TimeoutError` if `work` takes too long. Time is counted in steps of `step` seconds, and a delay of
 * this process costs one step however long it is. So a busy event loop, or a freeze between two calls of a serverless
 * function, is not blamed on the other side.
 */
export function withTimeout<T>(
  work: PromiseLike<T>,
  seconds: number,
  step: number = seconds / 5,
): Promise<T> {
  return new Promise<T>((resolve, reject) => {
    let timer: NodeJS.Timeout | undefined
    const wait = (steps: number): void => {
      if (steps > 0) timer = setTimeout(wait, step * 1000, steps - 1)
      else reject(new TimeoutError(`no answer in ${seconds} s`))
    }
    wait(Math.max(1, Math.round(seconds / step)))
    Promise.resolve(work).then(
      (result) => {
        clearTimeout(timer)
        resolve(result)
      },
      (thrown) => {
        clearTimeout(timer)
        reject(thrown)
      },
    )
  })
}

const SWEEP_EVERY_MS = 250

/** One timer serves all stores, as an application's tests may make thousands. */
const sweeps = new Set<() => boolean>()

/** Calls `sweep` now and then until it gives false, so that memory comes back after traffic stops. */
export function keepSweeping(sweep: () => boolean): void {
  if (IS_WORKERD) return
  if (sweeps.size === 0) schedule()
  sweeps.add(sweep)
}

function schedule(): void {
  // Unlike `setTimeout`, this timer keeps no process alive and is not faked in tests, where running all timers would loop for ever.
  AbortSignal.timeout(SWEEP_EVERY_MS).addEventListener('abort', () => {
    for (const sweep of sweeps) if (!sweep()) sweeps.delete(sweep)
    if (sweeps.size > 0) schedule()
  })
}
