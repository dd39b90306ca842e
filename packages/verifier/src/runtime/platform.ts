/**
 * Cloudflare's workerd. It allows no random bytes or timers at module scope, ends a request's timers
 * and calls with that request, and lets no request wait on a promise of another.
 * These limits are by design. https://github.com/panva/jose/issues/355 shows what they do to a shared fetch.
 */
export const IS_WORKERD: boolean =
  (globalThis as { navigator?: { userAgent?: string } }).navigator?.userAgent === 'Cloudflare-Workers'

const IS_DENO = 'Deno' in globalThis

/** Node itself, and not one of the runtimes that imitate its modules. */
export const IS_NODE: boolean = !IS_WORKERD && !IS_DENO && !('Bun' in globalThis)

/** node:crypto lacks some algorithms in the workerd of Miniflare 5, and in Deno 2 it throws for keys that a caller can send. */
export const WEB_CRYPTO_ONLY: boolean = IS_WORKERD || IS_DENO

/** The `fetch` of Deno 2 may decode a body and keep `Content-Encoding`. A copy would not know that it was decoded. */
export function canCopyResponse({ type, headers }: Response): boolean {
  return !(IS_DENO && type === 'basic' && /^(?:gzip|br)$/i.test(headers.get('content-encoding') ?? ''))
}

/** Whether this runtime can use such an RSA key. Deno 2 and workerd throw for the others, which would look like an outage. */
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
 * See https://github.com/nodejs/undici/pull/3199 and https://github.com/nodejs/undici/pull/4414.
 */
export function retain(holder: object, retained: object): void {
  // The property is not enumerable, so loggers do not print it.
  Reflect.defineProperty(holder, RETAINED, { value: retained, configurable: true })
}
