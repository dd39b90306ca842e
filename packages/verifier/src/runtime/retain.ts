const RETAINED = Symbol('dpop-guard retained')

/**
 * Keeps `retained` from being garbage-collected for as long as `holder` is in use.
 *
 * Node cancels an unread body when it collects the object that it takes for the body's owner: the
 * `Response` that `fetch` gave or, in releases such as 20.19 and 22.12, a clone of the `Request`.
 */
export function retain(holder: object, retained: object): void {
  // The property is not enumerable, so loggers do not print it.
  Reflect.defineProperty(holder, RETAINED, { value: retained, configurable: true })
}
