import { TimeoutError, withTimeout } from '@dpop-guard/verifier/adapter'

/** After this many time-outs in a row, one command at a time is sent, so that the client's queue stays short. */
const STALLED_AFTER = 100

/** Bounds the wait for Redis. By default the clients queue a command for as long as they are reconnecting. */
export class Deadline {
  readonly #seconds: number
  #timeoutsInARow = 0
  #waiting = 0

  constructor(seconds: number) {
    this.#seconds = seconds
  }

  async run<T>(command: () => Promise<T>): Promise<T> {
    if (this.#timeoutsInARow >= STALLED_AFTER && this.#waiting > 0) throw new Error('Redis is not answering')
    // Even a reply that comes too late shows that Redis is back.
    const pendingReply = command().then((reply) => {
      this.#timeoutsInARow = 0
      return reply
    })
    this.#waiting++
    try {
      return await withTimeout(pendingReply, this.#seconds)
    } catch (thrown) {
      if (thrown instanceof TimeoutError) this.#timeoutsInARow++
      throw thrown
    } finally {
      this.#waiting--
    }
  }
}
