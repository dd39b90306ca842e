// A request that waits, for an issuer, a store, a callback or a thread, keeps its headers and body in memory.
// So each waiting request counts against one quota of bytes, and is refused at once if that quota is used up.

import { IS_NODE, IS_WORKERD } from './platform.js'

export const MIB: number = 1024 * 1024
const SMALLEST_HEAP = 128 * MIB
/** V8's heap limit includes up to this much for young objects, which a waiting request soon leaves. */
const YOUNG_GENERATION = 192 * MIB

export interface Quota {
  /** The bytes of the requests that count against this quota now. */
  used: number
  /** Whether requests of so many bytes in all may wait. */
  allows(bytes: number): boolean
  /** What the operator is told of a request that does not fit. */
  problem: string
}

/** For `verifyProof`. Any caller can use this quota up, so it is kept apart from those of guarded routes. */
export const LOGINS: Quota = heapQuota(1 / 4, 'too many logins are waiting')
/** For requests that wait to learn whether their token is valid. Any caller can use this quota up too. */
export const WITHOUT_VALID_TOKEN: Quota = heapQuota(
  1 / 3,
  'too many requests without a verified token are waiting',
)
/** For requests whose token is valid, or was a short time ago. */
export const WITH_VALID_TOKEN: Quota = heapQuota(
  1 / 2,
  'too many requests are waiting for a store or a callback',
)

function heapQuota(fraction: number, problem: string): Quota {
  // Most processes stay within the quota of the smallest heap, and so never load node:v8 to read the real size.
  const allows = (bytes: number): boolean =>
    bytes <= fraction * SMALLEST_HEAP || bytes <= fraction * heapSize()
  return { used: 0, allows, problem }
}

export function heapSize(): number {
  // Other runtimes do not report a limit that we can rely on.
  if (!IS_NODE) return 1024 * MIB
  const { heap_size_limit: limit } = process.getBuiltinModule('node:v8').getHeapStatistics()
  return Math.max(SMALLEST_HEAP, limit - YOUNG_GENERATION)
}

/** The memory that one request holds while it is being checked, and whether its caller still waits for the answer. */
export class Footprint {
  #quota: Quota | undefined

  constructor(
    readonly bytes: number = 0,
    readonly hasDisconnected: () => boolean = () => false,
  ) {}

  /** Moves the request to `quota`. Throws if it does not fit, but an unused quota takes a request of any size. */
  countAgainst(quota: Quota): void {
    this.release()
    // On workerd a request can end with no notice, so none can be counted. The platform bounds them.
    if (IS_WORKERD) return
    if (quota.used > 0 && !quota.allows(quota.used + this.bytes)) throw new Error(quota.problem)
    quota.used += this.bytes
    this.#quota = quota
  }

  release(): void {
    if (this.#quota) this.#quota.used -= this.bytes
    this.#quota = undefined
  }
}
