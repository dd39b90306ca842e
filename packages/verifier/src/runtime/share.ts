import { IS_WORKERD } from './platform.js'

/** Whether work goes on after the request that started it has ended. On workerd it does not. */
export const CAN_WORK_IN_BACKGROUND: boolean = !IS_WORKERD

const BEAT_MS = 10
const MAX_MISSED_BEATS = 50

/**
 * Lets any request wait for work that one has started. On workerd each waits on timers of its own,
 * and calls `orphaned` and stops waiting if the work has died with the request that started it.
 */
export function share(work: Promise<void>, orphaned: () => void): () => Promise<void> {
  if (!IS_WORKERD) return () => work
  let ended = false
  let beats = 0
  const beat = (): void => {
    beats++
    if (!ended) setTimeout(beat, BEAT_MS)
  }
  beat()
  void work.finally(() => {
    ended = true
  })

  return async () => {
    for (let missed = 0; !ended; ) {
      const before = beats
      await new Promise((resolve) => setTimeout(resolve, BEAT_MS))
      missed = beats === before ? missed + 1 : 0
      if (missed === MAX_MISSED_BEATS) return orphaned()
    }
  }
}
