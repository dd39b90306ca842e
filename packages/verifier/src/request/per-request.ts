import { isFetchRequest, isNodeRequest, type RequestLike } from './incoming.js'

// A WeakMap would carry every request into the old heap, and make garbage collection costly.
const SLOTS = Symbol('dpop-guard')
/** Behind a function, the values are not printed when the request is logged. */
type Holder = { [SLOTS]?: () => unknown[] }
let slotCount = 0

export interface PerRequest<T> {
  get(request: RequestLike): T | undefined
  /** Gives `value` back. */
  set(request: RequestLike, value: T): T
}

/** A hidden place for one value during a request, which may meet several mounts. */
export function perRequest<T>(): PerRequest<T> {
  const slot = slotCount++
  return {
    get: (request) => slotsOf(request)[slot] as T | undefined,
    set(request, value) {
      slotsOf(request)[slot] = value
      return value
    },
  }
}

/**
 * Whether a second copy of this package has handled the request. Each copy has its own symbol, and reads
 * only its own values: another copy may be another release, whose values mean something else.
 */
export function wasSeenByAnotherCopy(request: RequestLike): boolean {
  const symbols = Object.getOwnPropertySymbols(request)
  return symbols.some((symbol) => symbol !== SLOTS && symbol.description === SLOTS.description)
}

function slotsOf(request: RequestLike & Holder): unknown[] {
  const known = request[SLOTS]
  if (known) return known()
  const slots: unknown[] = []
  // A plain object is only a description that may be used again, so nothing is kept for it.
  if (isNodeRequest(request) || isFetchRequest(request)) Reflect.set(request, SLOTS, () => slots)
  return slots
}
