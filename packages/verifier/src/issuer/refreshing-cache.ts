// When a withdrawn key stops working. This table is the whole rule, and all of its numbers are in this file.
//
// The keys' age counts from the start of the fetch that brought them. Their lifetime is 10 minutes. It is shorter
// if the JWKS's Cache-Control says so, or if discovery could not confirm the JWKS URL, but never under a minute.
//
//   state     age                               what a request does
//   -------   -------------------------------   ---------------------------------------------------------------
//   fresh     under 1 lifetime                  Uses the keys.
//   ageing    1 to 1.4 lifetimes                Uses the keys, and starts a fetch in the background.
//   stale     1.4 lifetimes to 6 hours          Waits for a fetch, and uses the old keys only if that fails.
//   hanging   as stale, and the fetch began     Waits until the fetch is half a second old, and then uses the
//             within 30 s of a slow failure     old keys. The fetch goes on.
//   empty     over 6 hours, or no keys          Waits for a fetch, and is refused with 503 if that fails.
//
// One fetch runs at a time. It fails on a time-out, a 404 or any response that is not a JWKS. The back-off
// after a failure is 10 seconds (when empty: 1, 2, 4, 8 and then 10), or the issuer's Retry-After, up to a minute.
// Outside a back-off, a token with an unknown key or a bad signature forces a fetch, at most once in 10 seconds.
// A fetch that is older than three time-outs and 5 seconds counts as frozen: another may start, and if there are old
// keys, its failure causes no back-off and is not reported. A cached token is void once its keys have changed.
//
// A fetch discovers the JWKS URL again if that was last tried a minute ago or more. While discovery fails, the last
// URL is used with no limit in time, and the keys that it serves count as new.
//
// On workerd a fetch ends with the request that started it (see runtime/platform.ts). So none runs in the background,
// and the request that starts one waits for it. If it takes over a second, another waiting request fetches too.
//
// So once a key has left the JWKS, it is trusted for at most 15 minutes while fetches succeed, and for 6 hours while
// they fail. The response's Age is not read, so any time in a CDN adds to both. Keys from the `jwks` option never age.
// A discovered introspection endpoint is kept by the same table, except that it does not expire after 6 hours,
// and is discovered again sooner while calls to it fail.

import { IS_WORKERD } from '../runtime/platform.js'
import { Stopwatch, withTimeout } from '../runtime/time.js'
import { retryAfterOf } from './error.js'

// All durations are seconds.
const MIN_LIFETIME = 60
const MAX_LIFETIME = 10 * 60
const LIFETIMES_UNTIL_STALE = 1.4
export const KEEP_KEYS_FOR: number = 6 * 3600
export const REDISCOVER_JWKS_AFTER = 60
const HANGING_FOR = 30
/** How long a request waits for an issuer that is hanging. A fetch that takes longer to fail has failed slowly. */
const BRIEF_WAIT = 0.5
/** The least time between two forced fetches, and the back-off after a failure. */
const COOLDOWN = 10
/** The most seconds for which an issuer's request for a pause is honoured. */
export const MAX_RETRY_AFTER = 60
const WORKERD_PATIENCE = 1
const WORKERD_POLL_INTERVAL = 0.05

interface Source<T> {
  /** `maxAge` shortens the value's lifetime. */
  load(previous: T | undefined): Promise<{ value: T; maxAge?: number }>
  /** Receives the failures that no request sees, because the last good value is used. */
  onHiddenFailure(thrown: unknown): void
  keepFor: number
  /** The time-out of one call to the issuer. */
  timeout: number
}

interface Fetch {
  trigger: 'background' | 'needed' | 'forced'
  age: Stopwatch
  followsSlowFailure: boolean
  ended?: Promise<void>
}

export class RefreshingCache<T> {
  readonly #source: Source<T>
  #entry: { value: T; age: Stopwatch; lifetime: number } | undefined
  /** Set while the most recent fetch has failed. `count` is how many in a row have. */
  #failure: { thrown: unknown; age: Stopwatch; count: number; wasSlow: boolean } | undefined
  /** The most recent fetch, until it ends. */
  #fetch: Fetch | undefined
  #sinceForcedFetch: Stopwatch | undefined

  constructor(source: Source<T>) {
    this.#source = source
  }

  /** Returns the value if it is fresh or ageing. It never waits. */
  peek(): T | undefined {
    const state = this.#state()
    if (state !== 'fresh' && state !== 'ageing') return undefined
    if (state === 'ageing' && !IS_WORKERD && this.#mayStartFetch()) void this.#startFetch('background')
    return this.#entry?.value
  }

  /** Follows the table, and also treats a value that is `maxAge` seconds old as stale. */
  async get(maxAge: number = Number.POSITIVE_INFINITY): Promise<T> {
    const value = this.#entry && this.#entry.age.elapsed() < maxAge ? this.peek() : undefined
    if (value !== undefined) return value

    const ownFetch = this.#mayStartFetch() ? this.#startFetch('needed') : undefined
    if (IS_WORKERD) await ownFetch
    if (this.#state() === 'hanging') await this.#waitBriefly()
    else await this.#waitForFetch()
    return this.#lastGoodValue()
  }

  /** Fetches again, unless the cooldown forbids it or the caller has `justFetched`. Rejects while the issuer is down. */
  async forceRefresh({ justFetched = false } = {}): Promise<T> {
    if (!justFetched && this.#mayForceFetch()) {
      this.#sinceForcedFetch = new Stopwatch()
      await this.#startFetch('forced')
    }
    await this.#waitForFetch()
    if (this.#failure) throw this.#failure.thrown
    return this.#lastGoodValue()
  }

  #state(): 'fresh' | 'ageing' | 'stale' | 'hanging' | 'empty' {
    if (!this.#entry) return 'empty'
    const age = this.#entry.age.elapsed()
    if (age < this.#entry.lifetime) return 'fresh'
    if (age < this.#entry.lifetime * LIFETIMES_UNTIL_STALE) return 'ageing'
    if (age >= this.#source.keepFor) return 'empty'
    return this.#runningFetch()?.followsSlowFailure ? 'hanging' : 'stale'
  }

  #lastGoodValue(): T {
    if (this.#entry && this.#state() !== 'empty') return this.#entry.value
    throw this.#failure?.thrown ?? new Error('the process was frozen during the call to the issuer')
  }

  /** A fetch that has long outlived the time-outs of its calls was frozen with the process, and no longer counts. */
  #runningFetch(): Fetch | undefined {
    const maxDuration = 3 * this.#source.timeout + 5
    return this.#fetch && this.#fetch.age.elapsed() <= maxDuration ? this.#fetch : undefined
  }

  #mayStartFetch(): boolean {
    if (this.#runningFetch()) return false
    if (!this.#failure) return true
    const { thrown, age, count } = this.#failure
    // With no value every request fails, so the first retries come sooner: after 1, 2, 4 and 8 seconds.
    const backOff = this.#state() === 'empty' ? Math.min(COOLDOWN, 2 ** (count - 1)) : COOLDOWN
    return age.elapsed() >= Math.max(backOff, retryAfterOf(thrown) ?? 0)
  }

  /** Any caller can send an unknown key, so the cooldown bounds the calls that this causes. */
  #mayForceFetch(): boolean {
    if (this.#sinceForcedFetch && this.#sinceForcedFetch.elapsed() < COOLDOWN) return false
    // A background fetch may have been answered before the issuer published the new key, so it is replaced.
    if (this.#runningFetch()?.trigger === 'background' && !this.#failure) return true
    return this.#mayStartFetch()
  }

  /** The promise never rejects, not even if the logger throws, because nobody awaits a background fetch. */
  #startFetch(trigger: Fetch['trigger']): Promise<void> {
    const followsSlowFailure = this.#failure?.wasSlow === true && this.#failure.age.elapsed() < HANGING_FOR
    const fetch: Fetch = { trigger, age: new Stopwatch(), followsSlowFailure }
    this.#fetch = fetch
    fetch.ended = this.#load(fetch).catch(() => undefined)
    return fetch.ended
  }

  /** Asks the issuer. The outcome is dropped if `fetch` has meanwhile been replaced, or has ended. */
  async #load(fetch: Fetch): Promise<void> {
    const { age } = fetch
    try {
      const { value, maxAge = MAX_LIFETIME } = await this.#source.load(this.#entry?.value)
      if (this.#fetch !== fetch) return
      this.#entry = { value, age, lifetime: Math.max(MIN_LIFETIME, Math.min(maxAge, MAX_LIFETIME)) }
      this.#failure = undefined
    } catch (thrown) {
      const hasValue = this.#state() !== 'empty'
      // A fetch that was frozen says nothing about the issuer now, so it causes no back-off.
      if (this.#fetch !== fetch || (hasValue && !this.#runningFetch())) return
      const count = (this.#failure?.count ?? 0) + 1
      this.#failure = { thrown, age: new Stopwatch(), count, wasSlow: age.elapsed() > BRIEF_WAIT }
      // The request that forced a fetch gets the failure itself.
      if (hasValue && fetch.trigger !== 'forced') this.#source.onHiddenFailure(thrown)
    } finally {
      if (this.#fetch === fetch) this.#fetch = undefined
    }
  }

  async #waitBriefly(): Promise<void> {
    const timeLeft = BRIEF_WAIT - (this.#runningFetch()?.age.elapsed() ?? BRIEF_WAIT)
    if (timeLeft > 0) await withTimeout(this.#waitForFetch(), timeLeft).catch(() => undefined)
  }

  /**
   * Waits for the running fetch, and then for any that has replaced it. On workerd a request may not await another's
   * promise, and that other may have been cancelled. So it polls, and after a second it makes the call itself.
   */
  async #waitForFetch(): Promise<void> {
    for (let fetch = this.#runningFetch(); fetch; fetch = this.#runningFetch()) {
      if (!IS_WORKERD) {
        await fetch.ended
      } else if (fetch.age.elapsed() < WORKERD_PATIENCE) {
        await new Promise((resolve) => setTimeout(resolve, WORKERD_POLL_INTERVAL * 1000))
      } else {
        fetch.age = new Stopwatch()
        await this.#load(fetch)
      }
    }
  }
}
