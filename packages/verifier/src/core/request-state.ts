// All that is remembered of one request, which may pass several `dpop()` and `requires()`.

import type { DpopError } from '../errors/dpop-error.js'
import type { NonceSigner } from '../proof/nonce.js'
import type { ReplayRecord } from '../replay/check.js'
import type { RateLimit } from '../replay/rate-limit.js'
import type { BodyState } from '../request/body.js'
import { isFetchRequest, isNodeRequest, type ParsedRequest, type RequestLike } from '../request/parse.js'
import type { Authorizer } from './authorizer.js'
import type { ErrorMode } from './options.js'

export interface RequestState extends BodyState {
  /** The signer of the first `dpop()` that asked for a nonce. */
  nonceSigner?: NonceSigner
  /** The replay records that the request has written. They keep a request that passes `dpop()` twice from counting as a replay. */
  replayRecords: ReplayRecord[]
  /** The rate limits that have counted the request's proof. Each counts it only once. */
  countedBy: RateLimit[]
  /**
   * What the most recent `dpop()` left, if it let the request in. `requires()` and `getAuth()` trust only this,
   * and never `req.dpop`, which any middleware can set.
   */
  approval?: { authorizer: Authorizer<unknown>; errors: ErrorMode }
  /** In Fastify and NestJS, the error with which authentication failed. Another strategy may still let the request in. */
  refusal?: DpopError
  /** The outcome for each set of options, in the frameworks where several hooks or guards share one authentication. */
  outcomes?: Map<object, Promise<Authorizer<unknown> | DpopError>>
}

// The state is kept on the request itself. A WeakMap would carry every request into the old heap,
// and make garbage collection costly.
const STATE = Symbol('dpop-guard')

/** The state is behind a function, so that it is not printed when the request is logged. */
type RequestWithState = RequestLike & { [STATE]?: () => RequestState }

export function stateOf({ source, framework }: ParsedRequest): RequestState {
  const existing = (source as RequestWithState)[STATE]?.()
  if (existing) return existing
  const state: RequestState = { replayRecords: [], countedBy: [] }
  // A plain object that is given to `verify` only describes a request and may be used again, so it keeps no state.
  if (framework || isNodeRequest(source) || isFetchRequest(source)) Reflect.set(source, STATE, () => state)
  return state
}

/**
 * Whether a second copy of this package has handled the request. Each copy has its own symbol, and reads
 * only its own state: another copy may be another release, whose state means something else.
 */
export function wasSeenByAnotherCopy(request: RequestLike): boolean {
  const symbols = Object.getOwnPropertySymbols(request)
  return symbols.some((symbol) => symbol !== STATE && symbol.description === STATE.description)
}

/** What the operator can do when a process has loaded this package twice. */
export const TWO_COPIES_ADVICE: string =
  'Install one version, and load it in one way: a bundler such as ncc includes it twice ' +
  'if one file uses import and another uses require.'
