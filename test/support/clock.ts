import { onTestFinished, vi } from 'vitest'

export const now = () => Math.floor(Date.now() / 1000)

/** Stops Date.now on a whole second until the test ends. Timers stay real. */
export function stopClock() {
  let time = now() * 1000
  vi.spyOn(Date, 'now').mockImplementation(() => time)
  return {
    advance(seconds) {
      time += seconds * 1000
    },
  }
}

/** Stops `setTimeout` until the test ends, so that a time-out needs no real wait. Sockets stay real. */
export function stopTimers() {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  onTestFinished(() => void vi.useRealTimers())
  return {
    advance(seconds) {
      vi.advanceTimersByTime(seconds * 1000)
    },
  }
}
