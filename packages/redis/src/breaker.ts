// A circuit breaker that keeps the Redis client's queue short.
//
// A client cannot take back a command that we have stopped waiting for. It stays in the queue, holds memory, and
// delays every command behind it. So this counts each command until the client is done with it. After time-outs it
// limits that count and refuses further commands at once. Quick replies raise the limit, and an empty queue lifts it.

import { SHORT_STEP, TimeoutError, withTimeout } from '@dpop-guard/verifier/internal'

/** The limit after any time-out. It matters when one shard of a Cluster is silent and the others still answer. */
const LONG_QUEUE = 5000
/** The limit once Redis has stalled. */
const SHORT_QUEUE = 10
/** Redis has stalled if it has given no timely reply during this many time-outs, and for this many seconds. */
const STALL = { timeouts: 10, seconds: 0.1 }
/** A reply is quick if it takes less than this part of the time-out. */
const QUICK_REPLY = 1 / 3
/** The pause between probes, as a part of the outage so far. It grows, because unanswered probes are queued too. */
const PROBE_PAUSE = 1 / 10

/**
 * ioredis with `autoResendUnfulfilledCommands: false` drops commands and never settles their promises
 * (https://github.com/redis/ioredis/issues/2193). Only the garbage collector can tell that such a command is no longer
 * queued. workerd has `FinalizationRegistry` only with its `enable_weak_ref` compatibility flag.
 */
const droppedCommands = globalThis.FinalizationRegistry
  ? new FinalizationRegistry<() => void>((release) => release())
  : undefined

export class Breaker {
  readonly #timeout: number
  /** The commands that the client has not settled, whether or not anyone still waits for them. */
  #queued = 0
  #limit = Number.POSITIVE_INFINITY
  #timeoutsInARow = 0
  #lastTimelyReplyAt = 0
  #lastSentAt = 0

  /** `timeout` is the seconds to wait for each command. */
  constructor(timeout: number) {
    this.#timeout = timeout
  }

  /** `size` is the number of ordinary commands that this one counts as. */
  async run<T>(send: () => Promise<T>, size = 1): Promise<T> {
    const sentAt = now()
    if (this.#queued >= this.#limit && !this.#isProbeDue(sentAt)) {
      throw new Error('Redis is not answering in time, so the command was not sent')
    }
    const reply = send()
    if (this.#queued === 0) this.#lastTimelyReplyAt = sentAt
    this.#lastSentAt = sentAt
    const release = this.#enqueue(size)
    reply.then(release, release)

    try {
      // node-redis writes only one socket buffer in each turn of the event loop, so a burst needs many turns.
      const result = await withTimeout(reply, this.#timeout, SHORT_STEP)
      this.#recordTimelyReply(sentAt, size)
      return result
    } catch (thrown) {
      if (thrown instanceof TimeoutError) {
        this.#recordTimeout()
        droppedCommands?.register(reply, release)
      }
      throw thrown
    }
  }

  /** Counts a command, and returns the function that stops counting it. */
  #enqueue(size: number): () => void {
    let isQueued = true
    this.#queued += size
    return () => {
      if (!isQueued) return
      isQueued = false
      this.#queued -= size
      if (this.#queued > 0) return
      this.#limit = Number.POSITIVE_INFINITY
      this.#timeoutsInARow = 0
    }
  }

  #recordTimelyReply(sentAt: number, size: number): void {
    this.#timeoutsInARow = 0
    this.#lastTimelyReplyAt = now()
    const wasQuick = this.#lastTimelyReplyAt - sentAt < this.#timeout * QUICK_REPLY
    if (!wasQuick || this.#limit >= LONG_QUEUE) return
    // Whatever is still queued did not delay this reply, so there is room for more than that.
    this.#limit = Math.min(Math.max(this.#limit, this.#queued) + size, LONG_QUEUE)
  }

  #recordTimeout(): void {
    this.#timeoutsInARow++
    const isStalled =
      this.#timeoutsInARow >= STALL.timeouts && now() - this.#lastTimelyReplyAt >= STALL.seconds
    this.#limit = Math.min(this.#limit, isStalled ? SHORT_QUEUE : LONG_QUEUE)
  }

  /** A probe is a command over the limit. It finds out whether the client has a working connection again. */
  #isProbeDue(time: number): boolean {
    const outage = time - this.#lastTimelyReplyAt
    return time - this.#lastSentAt >= Math.max(this.#timeout, outage * PROBE_PAUSE)
  }
}

/** Seconds on the monotonic clock. */
function now(): number {
  return performance.now() / 1000
}
