// Keeps one thing that an issuer publishes, such as its JWKS. This file decides when a withdrawn key stops working.
//
// The state follows from the value's age, which counts from the start of the fetch that brought it:
//
//   state     age                         what a request does
//   -------   -------------------------   -----------------------------------------------------------------
//   fresh     under 10 minutes            Uses the value.
//   ageing    10 to 14 minutes            Uses the value, and starts a refresh in the background.
//   stale     14 minutes to `keepFor`     Waits for a refresh, and uses the old value only if that fails.
//   empty     over `keepFor`, or none     Waits for a fetch, and is refused with 503 if that fails.
//
// So a withdrawn key is trusted for at most 15 minutes while the issuer is up (its JWKS URL may itself be a
// minute old), and for `keepFor` while the issuer is down. A token with an unknown key causes an extra refresh.
//
// The issuer is down whenever a fetch fails, be it by a time-out, a 404 or a response that is not a JWKS.
// One fetch runs at a time. After a failure, the next one waits for a back-off.

import { Stopwatch } from '../runtime/clock.js'
import { CAN_WORK_IN_BACKGROUND, singleFlight } from '../runtime/single-flight.js'
import { withTimeout } from '../runtime/timeout.js'
import { retryAfterOf } from './error.js'

// All durations are seconds.
const AGEING_AFTER = 10 * 60
const STALE_AFTER = 14 * 60
/** The least time between two forced refreshes, and the longest back-off after a failure. */
const COOLDOWN = 10
const FIRST_BACK_OFF = 1
/** How long requests that have a stale value wait for an issuer that was recently slow to fail. */
const BRIEF_WAIT = 0.5

type State = 'fresh' | 'ageing' | 'stale' | 'empty'

/** Why a fetch was started: the value is ageing, a request needs a newer one, or a token has an unknown key. */
type Trigger = 'background' | 'needed' | 'forced'

interface Source<T> {
  load(): Promise<T>
  /** Whether the value just loaded came from a URL that discovery could not confirm. It then starts to age sooner. */
  isUnconfirmed?(): boolean
  /** How long the last good value serves while the issuer is down. */
  keepFor: number
  /** The longest that `load` can take in a process that is not frozen. */
  maxFetchDuration: number
  /** Receives the failures that no request sees, because the last good value is used. */
  onHiddenFailure(thrown: unknown): void
}

interface Entry<T> {
  value: T
  /** The number of the fetch that brought it. */
  fetchNumber: number
  sinceFetchStarted: Stopwatch
  /** Seconds that are added to its age. */
  extraAge: number
}

interface Failure {
  thrown: unknown
  since: Stopwatch
  /** How many fetches in a row have failed. */
  count: number
  wasSlow: boolean
}

interface Fetch {
  number: number
  trigger: Trigger
  sinceStart: Stopwatch
  wait(): Promise<void>
  /** Like `wait`, but gives up after `BRIEF_WAIT` if the issuer was recently slow to fail. */
  waitUnlessSlow(): Promise<void>
}

export class RefreshingCache<T> {
  readonly #source: Source<T>
  #entry: Entry<T> | undefined
  /** Set while the most recent fetch has failed. */
  #failure: Failure | undefined
  /** The most recent fetch, until it ends. */
  #fetch: Fetch | undefined
  #fetchCount = 0
  #sinceForcedRefresh: Stopwatch | undefined

  constructor(source: Source<T>) {
    this.#source = source
  }

  /** Returns the value if it is fresh or ageing. It never waits. */
  peek(): T | undefined {
    const state = this.#state()
    if (state === 'stale' || state === 'empty') return undefined
    if (state === 'ageing' && CAN_WORK_IN_BACKGROUND && this.#mayStartFetch()) this.#startFetch('background')
    return this.#entry?.value
  }

  /** Returns a value that is at most `maxAge` seconds old or, while the issuer is down, the last good one. */
  async get(maxAge: number = STALE_AFTER): Promise<T> {
    if (this.#age() < maxAge) {
      const value = this.peek()
      if (value !== undefined) return value
    }

    const startsFetch = this.#mayStartFetch()
    if (startsFetch) this.#startFetch('needed')
    // On workerd a fetch ends with the request that started it, so that request must see it through.
    const fetchWouldDie = startsFetch && !CAN_WORK_IN_BACKGROUND
    const mustWait = this.#state() === 'empty' || fetchWouldDie
    await this.#waitForFetch(mustWait ? 'wait' : 'waitUnlessSlow')
    return this.#lastGoodValue()
  }

  /**
   * Fetches the value again, unless that was forced within the cooldown or the caller has `justFetched` it.
   * Rejects while the issuer is down.
   */
  async forceRefresh({ justFetched = false } = {}): Promise<T> {
    if (!justFetched && this.#mayForceRefresh()) {
      this.#sinceForcedRefresh = new Stopwatch()
      this.#startFetch('forced')
    }
    await this.#waitForFetch('wait')
    if (this.#failure) throw this.#failure.thrown
    return this.#lastGoodValue()
  }

  #age(): number {
    if (!this.#entry) return Number.POSITIVE_INFINITY
    return this.#entry.sinceFetchStarted.elapsed() + this.#entry.extraAge
  }

  #state(): State {
    const age = this.#age()
    if (age < AGEING_AFTER) return 'fresh'
    if (age < STALE_AFTER) return 'ageing'
    if (age < this.#source.keepFor) return 'stale'
    return 'empty'
  }

  #lastGoodValue(): T {
    if (this.#entry && this.#state() !== 'empty') return this.#entry.value
    throw this.#failure?.thrown ?? new Error('the process was frozen while it was asking')
  }

  /** A fetch that has outlived its time-outs was frozen with the process, and no longer counts as running. */
  #runningFetch(): Fetch | undefined {
    if (this.#fetch && this.#fetch.sinceStart.elapsed() <= this.#source.maxFetchDuration) return this.#fetch
    return undefined
  }

  #mayStartFetch(): boolean {
    if (this.#runningFetch()) return false
    if (!this.#failure) return true
    const { thrown, since, count } = this.#failure
    let backOff = COOLDOWN
    // With no value every request fails, so the first retries come sooner: after 1, 2, 4 and 8 seconds.
    if (this.#state() === 'empty') backOff = Math.min(COOLDOWN, FIRST_BACK_OFF * 2 ** (count - 1))
    return since.elapsed() >= Math.max(backOff, retryAfterOf(thrown) ?? 0)
  }

  /** Any caller can send an unknown key, so the cooldown bounds the calls that this causes. */
  #mayForceRefresh(): boolean {
    if (this.#sinceForcedRefresh && this.#sinceForcedRefresh.elapsed() < COOLDOWN) return false
    // A background fetch may have been answered before the issuer published the new key, so it is replaced.
    if (this.#runningFetch()?.trigger === 'background' && !this.#failure) return true
    return this.#mayStartFetch()
  }

  #startFetch(trigger: Trigger): void {
    const number = ++this.#fetchCount
    const sinceStart = new Stopwatch()
    const startTime = performance.now()
    const finished = this.#source
      .load()
      .then(
        (value) => this.#recordSuccess(value, number, sinceStart),
        (thrown: unknown) => this.#recordFailure(thrown, number, trigger, performance.now() - startTime),
      )
      .finally(() => {
        if (this.#fetch?.number === number) this.#fetch = undefined
      })

    const restart = (): void => {
      if (this.#fetch?.number === number) this.#startFetch(trigger)
    }
    const wait = singleFlight(finished, restart)
    let waitUnlessSlow = wait
    if (this.#failure?.wasSlow && this.#failure.since.elapsed() < STALE_AFTER) {
      const finishedOrLate = withTimeout(finished, BRIEF_WAIT).catch(() => undefined)
      waitUnlessSlow = singleFlight(finishedOrLate, restart)
    }
    this.#fetch = { number, trigger, sinceStart, wait, waitUnlessSlow }
  }

  #recordSuccess(value: T, fetchNumber: number, sinceFetchStarted: Stopwatch): void {
    // A fetch that was replaced may end late. It must not overwrite what a newer one brought.
    if (this.#entry && this.#entry.fetchNumber > fetchNumber) return
    // A value from an unconfirmed URL starts out nearly ageing, so that discovery is tried again after the cooldown.
    const extraAge = this.#source.isUnconfirmed?.() ? AGEING_AFTER - COOLDOWN : 0
    this.#entry = { value, fetchNumber, sinceFetchStarted, extraAge }
    this.#failure = undefined
  }

  #recordFailure(thrown: unknown, fetchNumber: number, trigger: Trigger, milliseconds: number): void {
    const wasReplaced = this.#fetch?.number !== fetchNumber
    if (wasReplaced) return
    const hasValue = this.#state() !== 'empty'
    // A fetch that was frozen says nothing about the issuer now, so it causes no back-off.
    const wasFrozen = this.#runningFetch() === undefined
    if (wasFrozen && hasValue) return

    const count = (this.#failure?.count ?? 0) + 1
    this.#failure = { thrown, since: new Stopwatch(), count, wasSlow: milliseconds > BRIEF_WAIT * 1000 }
    // The request that forced a refresh gets the failure itself.
    if (hasValue && trigger !== 'forced') this.#source.onHiddenFailure(thrown)
  }

  /** Waits for the running fetch, and then for any that has replaced it meanwhile. */
  async #waitForFetch(how: 'wait' | 'waitUnlessSlow'): Promise<void> {
    let fetch = this.#runningFetch()
    while (fetch) {
      await fetch[how]()
      const next = this.#runningFetch()
      if (next === fetch) return
      fetch = next
    }
  }
}
