import { isFetchRequest, isNodeRequest, type RequestLike } from './parse.js'

// The values are kept on the request itself. A WeakMap would carry every request into the old heap,
// and make garbage collection costly.
const VALUES = Symbol('dpop-guard')

/** The map is behind a function, so that it is not printed when the request is logged. */
type RequestWithValues = RequestLike & { [VALUES]?: () => Map<object, unknown> }

/** A private variable that has one value for each request. A request may pass several `dpop()` and guards. */
export class RequestLocal<T> {
  get(request: RequestWithValues): T | undefined {
    return request[VALUES]?.().get(this) as T | undefined
  }

  set(request: RequestWithValues, value: T): void {
    // A plain object only describes a request and may be used again, so nothing is kept for it.
    if (!isNodeRequest(request) && !isFetchRequest(request)) return
    const values = (request as RequestWithValues)[VALUES]?.() ?? attachValues(request)
    values.set(this, value)
  }
}

function attachValues(request: RequestLike): Map<object, unknown> {
  const values = new Map<object, unknown>()
  Reflect.set(request, VALUES, () => values)
  return values
}

/**
 * Whether a second copy of this package has handled the request. Each copy has its own symbol, and reads
 * only its own values: another copy may be another release, whose values mean something else.
 */
export function wasSeenByAnotherCopy(request: RequestLike): boolean {
  const symbols = Object.getOwnPropertySymbols(request)
  return symbols.some((symbol) => symbol !== VALUES && symbol.description === VALUES.description)
}

/** What the operator can do when a process has loaded this package twice. */
export const TWO_COPIES_ADVICE: string =
  'Install one version, and load it in one way: a bundler such as ncc includes it twice ' +
  'if one file uses import and another uses require.'
