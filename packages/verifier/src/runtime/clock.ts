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
 * stands still while a machine is suspended. So both are read and the larger age counts: a step of the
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
