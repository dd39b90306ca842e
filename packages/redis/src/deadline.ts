import { TimeoutError } from '@dpop-guard/verifier/adapter'

/** After this many time-outs in a row, one command at a time is sent, so that the client's queue stays short. */
const STALLED_AFTER = 100
/**
 * Time is counted in steps of a timer, so a turn of the event loop counts as one step however long it takes.
 * node-redis writes only one socket buffer in each turn, and the delay of a busy process is no fault of Redis.
 */
const STEP_MS = 20

interface Waiter {
  lastStep: number
  reject(error: Error): void
}

/** Bounds the wait for Redis. By default the clients queue a command for as long as they are reconnecting. */
export class Deadline {
  readonly #seconds: number
  /** The oldest comes first. One timer serves them all, and runs only while there are any. */
  readonly #waiters = new Set<Waiter>()
  #timer: NodeJS.Timeout | undefined
  #step = 0
  #timeoutsInARow = 0

  constructor(seconds: number) {
    this.#seconds = seconds
  }

  run<T>(command: () => Promise<T>): Promise<T> {
    return new Promise<T>((resolve, reject) => {
      const isAlone = this.#waiters.size === 0
      if (this.#timeoutsInARow >= STALLED_AFTER && !isAlone) throw new Error('Redis is not answering')

      // If the timer is running already, a part of its current step has gone.
      const steps = Math.ceil((this.#seconds * 1000) / STEP_MS) + (isAlone ? 0 : 1)
      const waiter = { lastStep: this.#step + steps, reject }
      command().then(
        (reply) => {
          // Even a reply that comes too late shows that Redis is back.
          this.#timeoutsInARow = 0
          this.#remove(waiter)
          resolve(reply)
        },
        (thrown) => {
          this.#remove(waiter)
          reject(thrown)
        },
      )
      this.#waiters.add(waiter)
      if (isAlone) this.#scheduleStep()
    })
  }

  #scheduleStep(): void {
    clearTimeout(this.#timer)
    this.#timer = setTimeout(() => this.#takeStep(), STEP_MS)
  }

  #takeStep(): void {
    this.#step++
    for (const waiter of this.#waiters) {
      if (waiter.lastStep > this.#step) break
      this.#timeoutsInARow++
      this.#remove(waiter)
      waiter.reject(new TimeoutError(`no answer in ${this.#seconds} s`))
    }
    if (this.#waiters.size > 0) this.#scheduleStep()
  }

  #remove(waiter: Waiter): void {
    this.#waiters.delete(waiter)
    if (this.#waiters.size === 0) clearTimeout(this.#timer)
  }
}
