// `proof.rateLimit`: keeps one caller from filling the replay store that all callers need.

import { LRUCache } from 'lru-cache'
import { validateCount } from '../config/validate.js'
import { Refusal } from '../errors/refusal.js'
import { sha256 } from '../runtime/crypto.js'
import { IS_WORKERD } from '../runtime/platform.js'
import { Stopwatch } from '../runtime/time.js'
import type { VerifiedToken } from '../token/claims.js'
import type { ProofId } from './store.js'

// All durations are seconds.
const WINDOW = 60
/** After this long, a request stops waiting to learn whether its caller's other proofs were accepted. */
const MAX_WAIT = 5
/** Beyond this many, the caller that has been quiet for longest is forgotten. A busy one never is. */
const MAX_CALLERS = 50_000
const TOO_SLOW = "the store has not answered for this caller's earlier proofs"

export function readRateLimitOption(value: unknown): RateLimit | undefined {
  const limit = validateCount(value, 'proof.rateLimit', 0, 'proofs a minute')
  return limit > 0 ? new RateLimit(limit) : undefined
}

/** Whose share a proof is taken from: the subject's, or else the client's, or else the key's. */
export function rateLimitKey({ issuer, subject, clientId }: VerifiedToken, jkt: string): string {
  if (subject !== undefined) return sha256(JSON.stringify([issuer, 'subject', subject]))
  if (clientId !== undefined) return sha256(JSON.stringify([issuer, 'client', clientId]))
  return jkt
}

/** One caller's proofs in the last minute. */
class Share {
  accepted = 0
  /** The proofs whose replay records are being written. Each may yet turn out to be a replay. */
  readonly undecided = new Set<string>()
  /** The accepted proofs of each second, oldest first, with the time of that second's last proof. */
  readonly #seconds: { time: number; count: number }[] = []
  #allDecided: Promise<void> | undefined
  #onAllDecided: (() => void) | undefined

  get hasWaiters(): boolean {
    return this.#allDecided !== undefined
  }

  whenAllDecided(): Promise<void> {
    this.#allDecided ??= new Promise((resolve) => {
      this.#onAllDecided = resolve
    })
    return this.#allDecided
  }

  markDecided(id: string): void {
    this.undecided.delete(id)
    if (this.undecided.size > 0) return
    this.#allDecided = undefined
    this.#onAllDecided?.()
  }

  accept(now: number): void {
    this.accepted++
    const latest = this.#seconds.at(-1)
    if (latest && Math.floor(latest.time) === Math.floor(now)) {
      latest.time = now
      latest.count++
    } else this.#seconds.push({ time: now, count: 1 })
  }

  forgetOldProofs(now: number): void {
    while (this.secondsUntilRoom(now) <= 0) this.accepted -= this.#seconds.shift()?.count ?? 0
  }

  secondsUntilRoom(now: number): number {
    const [oldest] = this.#seconds
    return oldest ? oldest.time + WINDOW - now : 1
  }
}

export class RateLimit {
  readonly #limit: number
  readonly #clock = new Stopwatch()
  readonly #shares = new LRUCache<string, Share>({ max: MAX_CALLERS })

  constructor(limit: number) {
    this.#limit = limit
  }

  /**
   * Runs `checkReplay` if the caller has a proof left, and counts the proof only if that passes.
   * So a thief who replays the owner's proofs uses up none of the owner's share.
   */
  async spend(
    key: string,
    proof: ProofId,
    countedBy: RateLimit[],
    checkReplay: () => Promise<void>,
  ): Promise<void> {
    // A request that passes one `dpop()` twice has spent one proof.
    if (countedBy.includes(this)) return checkReplay()
    const share = this.#shares.get(key) ?? new Share()
    this.#shares.set(key, share)
    const id = proof.jkt + proof.claims.jti

    const deadline = this.#clock.elapsed() + MAX_WAIT
    share.forgetOldProofs(this.#clock.elapsed())
    // At most one copy of a proof passes, so all of them take one place.
    while (!share.undecided.has(id) && this.#mustWait(share)) {
      if (this.#clock.elapsed() >= deadline)
        throw new Refusal('replay_store_unavailable', { detail: TOO_SLOW })
      await share.whenAllDecided()
    }
    if (!share.undecided.has(id) && share.accepted + share.undecided.size >= this.#limit) {
      const retryAfter = Math.max(1, Math.ceil(share.secondsUntilRoom(this.#clock.elapsed())))
      throw new Refusal('proof_rate_exceeded', {
        expected: `at most ${this.#limit} proofs a minute`,
        retryAfter,
      })
    }

    share.undecided.add(id)
    try {
      await checkReplay()
      share.accept(this.#clock.elapsed())
      countedBy.push(this)
    } finally {
      share.markDecided(id)
    }
  }

  /** Whether undecided proofs hold the caller's last places, or earlier requests are waiting for those. */
  #mustWait(share: Share): boolean {
    // On workerd a request cannot wait for another, so it is refused instead.
    if (IS_WORKERD || share.accepted >= this.#limit) return false
    return share.hasWaiters || share.accepted + share.undecided.size >= this.#limit
  }
}
