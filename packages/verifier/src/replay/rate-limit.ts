// `proof.rateLimit`: keeps one caller from filling the replay store that all callers need.

import { LRUCache } from 'lru-cache'
import { validateCount } from '../config/validate.js'
import { invokeCallback } from '../errors/callback.js'
import { Refusal } from '../errors/refusal.js'
import { sha256 } from '../runtime/crypto.js'
import { IS_WORKERD } from '../runtime/platform.js'
import { MIB } from '../runtime/quota.js'
import { keepSweeping, Stopwatch } from '../runtime/time.js'
import type { VerifiedToken } from '../token/record.js'
import type { ProofId } from './store.js'

// All durations are seconds.
const WINDOW = 60
/** After this long, a request stops waiting to learn whether its caller's other proofs were accepted. */
const MAX_WAIT = 5
/** This holds 50,000 occasional callers. Beyond it, the one that has been quiet for longest is forgotten. */
const MAX_BYTES = 24 * MIB
const BYTES_PER_CALLER = 450
const BYTES_PER_BUSY_SECOND = 24
const TOO_SLOW = "the store has not answered for this caller's earlier proofs"

export type RateLimitOption = number | ((token: VerifiedToken) => number | Promise<number>)

export function readRateLimitOption(limit: RateLimitOption | undefined): RateLimit | undefined {
  if (limit === undefined) return undefined
  if (typeof limit !== 'function') validateCount(limit, 'proof.rateLimit', 0, 'proofs a minute')
  return new RateLimit(limit)
}

/** One caller's accepted proofs in the last minute. */
class Usage {
  total = 0
  /** For each second with a proof, oldest first: the time of its last proof, and then its count. Objects would take four times the memory. */
  readonly #seconds: number[] = []

  get bytes(): number {
    return BYTES_PER_CALLER + (BYTES_PER_BUSY_SECOND * this.#seconds.length) / 2
  }

  add(now: number): void {
    const [time = -1, count = 0] = this.#seconds.slice(-2)
    if (Math.floor(time) === Math.floor(now)) this.#seconds.splice(-2, 2, now, count + 1)
    else this.#seconds.push(now, 1)
    this.total++
  }

  /** Forgets the proofs that are a minute old, and returns how many are left. */
  countAt(now: number): number {
    while (this.secondsUntilRoom(now) <= 0) {
      const [, count = 0] = this.#seconds.splice(0, 2)
      this.total -= count
    }
    return this.total
  }

  secondsUntilRoom(now: number): number {
    const [oldest = now + 1 - WINDOW] = this.#seconds
    return oldest + WINDOW - now
  }
}

/** One caller's proofs whose replay records are being written. Each may yet turn out to be a replay. */
interface Undecided {
  ids: Set<string>
  /** The requests that wait until all of those proofs are decided. */
  waiters: (() => void)[]
}

export class RateLimit {
  readonly #limit: RateLimitOption
  readonly #clock = new Stopwatch()
  readonly #usage = new LRUCache<string, Usage>({ maxSize: MAX_BYTES, sizeCalculation: ({ bytes }) => bytes })
  readonly #undecided = new Map<string, Undecided>()

  constructor(limit: RateLimitOption) {
    this.#limit = limit
  }

  /**
   * Runs `checkReplay` if the caller has a proof left, and counts the proof only if that passes. So a thief who replays
   * the owner's proofs uses up none of the owner's quota. `otherName` names a caller that has no subject or client.
   */
  async spend(
    token: VerifiedToken,
    otherName: string,
    proof: ProofId,
    checkReplay: () => void | Promise<void>,
  ): Promise<void> {
    const caller = nameOf(token) ?? otherName
    const limit = typeof this.#limit === 'number' ? this.#limit : await askForLimit(this.#limit, token)
    const id = proof.jkt + proof.claims.jti

    const deadline = this.#clock.elapsed() + MAX_WAIT
    while (!this.#hasRoom(caller, id, limit)) {
      if (this.#clock.elapsed() >= deadline)
        throw new Refusal('replay_store_unavailable', { detail: TOO_SLOW })
      await new Promise<void>((resolve) => this.#undecided.get(caller)?.waiters.push(resolve))
    }

    const undecided = this.#undecided.get(caller) ?? { ids: new Set(), waiters: [] }
    this.#undecided.set(caller, undecided)
    undecided.ids.add(id)
    try {
      await checkReplay()
      this.#count(caller)
    } finally {
      if (undecided.ids.delete(id) && undecided.ids.size === 0) {
        this.#undecided.delete(caller)
        for (const wake of undecided.waiters) wake()
      }
    }
  }

  /** Returns false if the answer depends on the caller's undecided proofs, and throws if the limit is reached. */
  #hasRoom(caller: string, id: string, limit: number): boolean {
    const now = this.#clock.elapsed()
    const usage = this.#usage.get(caller)
    const accepted = usage?.countAt(now) ?? 0
    const { ids, waiters = [] } = this.#undecided.get(caller) ?? {}
    // At most one copy of a proof passes, so all copies together count as one proof.
    if (ids?.has(id)) return true
    // Requests that are already waiting go first.
    if (waiters.length === 0 && accepted + (ids?.size ?? 0) < limit) return true
    // On workerd a request cannot wait for another, so it is refused instead.
    if (accepted < limit && !IS_WORKERD) return false
    const retryAfter = Math.max(1, Math.ceil(usage?.secondsUntilRoom(now) ?? 1))
    throw new Refusal('proof_rate_exceeded', { expected: `at most ${limit} proofs a minute`, retryAfter })
  }

  #count(caller: string): void {
    const usage = this.#usage.get(caller) ?? new Usage()
    usage.add(this.#clock.elapsed())
    // lru-cache does not measure a value again if it is already stored, so the entry is deleted first.
    this.#usage.delete(caller)
    this.#usage.set(caller, usage)
    keepSweeping(this.#forgetQuietCallers)
  }

  /** Returns whether any caller is left. */
  readonly #forgetQuietCallers = (): boolean => {
    const now = this.#clock.elapsed()
    for (;;) {
      const [quietest] = this.#usage.rvalues()
      if (!quietest || quietest.countAt(now) > 0) return quietest !== undefined
      this.#usage.pop()
    }
  }
}

function nameOf({ issuer, subject, clientId }: VerifiedToken): string | undefined {
  if (subject !== undefined) return sha256(JSON.stringify([issuer, 'subject', subject]))
  if (clientId !== undefined) return sha256(JSON.stringify([issuer, 'client', clientId]))
  return undefined
}

async function askForLimit(ask: Exclude<RateLimitOption, number>, token: VerifiedToken): Promise<number> {
  const limit: unknown = await invokeCallback('proof.rateLimit', () => ask(token))
  if (typeof limit === 'number' && limit >= 0) return Math.floor(limit)
  throw new Refusal('callback_failed', {
    detail: 'proof.rateLimit did not return a number of proofs a minute',
  })
}
