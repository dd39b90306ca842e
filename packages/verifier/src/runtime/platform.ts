/**
 * Cloudflare's workerd. It allows no random bytes or timers at module scope, ends a request's timers
 * and calls with that request, and lets no request wait on a promise of another.
 * Each exception that we make for it can go when workerd lifts the limit behind that exception.
 */
export const IS_WORKERD: boolean =
  (globalThis as { navigator?: { userAgent?: string } }).navigator?.userAgent === 'Cloudflare-Workers'

const IS_DENO = 'Deno' in globalThis

/** Node itself, and not one of the runtimes that imitate its modules. */
export const IS_NODE: boolean = !IS_WORKERD && !IS_DENO && !('Bun' in globalThis)

/**
 * workerd's node:crypto cannot check every algorithm, and Deno's throws for some keys that a caller can send.
 * Each can come off this list when its `verify` gives Node's answers.
 */
export const WEB_CRYPTO_ONLY: boolean = IS_WORKERD || IS_DENO

/**
 * Deno's `fetch` may decode a body and keep the header. Only the original response knows if it did.
 * This can go when Deno removes `Content-Encoding` from a response that it has decoded.
 */
export function canCopyResponse({ type, headers }: Response): boolean {
  return !(IS_DENO && type === 'basic' && /^(?:gzip|br)$/i.test(headers.get('content-encoding') ?? ''))
}

/** Whether this runtime can use such an RSA key. To try one that it cannot would look like an outage. */
export function supportsRsaKey(bits: number, exponent: bigint): boolean {
  if (IS_WORKERD && ![3n, 17n, 37n, 65_537n].includes(exponent)) return false
  return bits <= (IS_DENO ? 4096 : 16_384) && exponent < 2n ** 33n
}

const RETAINED = Symbol('dpop-guard retained')

/**
 * Keeps `retained` from being garbage-collected for as long as `holder` is in use.
 *
 * Node cancels an unread body when it collects the object that it takes for the body's owner: the
 * `Response` that `fetch` gave or, in releases such as 20.19 and 22.12, a clone of the `Request`.
 * This can go when every supported release waits until the body itself is collected.
 */
export function retain(holder: object, retained: object): void {
  // The property is not enumerable, so loggers do not print it.
  Reflect.defineProperty(holder, RETAINED, { value: retained, configurable: true })
}

/**
 * Lets requests that need the same result share one piece of work. On workerd that work dies with its request, so
 * each does its own. This exception can go when workerd lets work outlive its request without `ctx.waitUntil`.
 */
export class SharedWork<T> {
  readonly #running = new Map<string, Promise<T>>()

  run(key: string, work: () => Promise<T>): Promise<T> {
    if (IS_WORKERD) return work()
    const result = this.#running.get(key) ?? work().finally(() => this.#running.delete(key))
    this.#running.set(key, result)
    return result
  }
}
