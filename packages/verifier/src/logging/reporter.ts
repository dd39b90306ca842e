import type { JsonObject } from '../encoding/json.js'
import { isThenable } from '../errors/callback.js'
import type { Scheme } from '../errors/challenge.js'
import type { DpopError } from '../errors/dpop-error.js'
import { ERRORS, type Reason } from '../errors/reasons.js'
import { errorMessage, type Refusal } from '../errors/refusal.js'
import { Footprint } from '../runtime/quota.js'
import { createLog, type Logger, sanitizeForLog } from './log.js'

/** One decision or outage. Its strings are short printable ASCII, and never hold a token or proof. */
export interface DpopEvent<Req = unknown> {
  /** What happened. */
  type: 'accepted' | 'anonymous' | 'refused' | 'outage'
  /**
   * Which decision this is. A request has one `'authentication'` event for each `dpop()` that it meets, and an
   * `'authorization'` event too if it then fails a requirement. A call of `verifyProof` has one `'authentication'` event.
   * Absent for a key refresh that failed in the background.
   */
  stage?: 'authentication' | 'authorization'
  /** The cause of a refusal or outage. */
  reason?: Reason
  /** The status of the refusal. Absent for a key refresh that failed in the background. */
  status?: number
  /** The request's method. */
  method?: string
  /** The request's path, without the query. */
  path?: string
  /** The scheme that the client used. */
  scheme?: Scheme
  /** The token's issuer, once the token is verified. */
  issuer?: string
  /** The token's subject, once the token is verified. */
  subject?: string
  /** The token's client, once the token is verified. */
  clientId?: string
  /** The thumbprint of the proof's key, once the proof is verified. */
  jkt?: string
  /** What the failed check wanted. */
  expected?: string
  /** What the failed check got. */
  received?: string
  /** For a clock fault: the time in the token or proof minus this server's time, in seconds. */
  offset?: number
  /** More about the cause, such as the error behind an outage. */
  detail?: string
  /** Seconds that the decision took. */
  duration: number
  /** The framework's request, if there is one. It is left out when the event is logged, serialised or spread. */
  readonly request?: Req
}

/** What is known of a request so far, for its event and its challenge. */
export interface RequestContext {
  started: number
  stage: DpopEvent['stage']
  request?: { method: string; path: string; native: unknown; header(name: string): readonly string[] }
  host?: string
  scheme?: Scheme
  caller?: { issuer?: string; subject?: string; clientId?: string }
  jkt?: string
  /** Why an Authorization header was ignored. */
  detail?: string
  /** The token and proof as sent, to be blanked out of any text that quotes them. */
  secrets: string[]
  /** The memory that the request holds while it waits. */
  footprint: Footprint
}

export interface Reporter {
  passed(type: 'accepted' | 'anonymous', context: RequestContext): void
  failed(refusal: Refusal, context: RequestContext, error?: DpopError): void
  /** Tells the operator of a likely set-up mistake, once for each topic. */
  warn(topic: string, message: string): void
}

export function createContext(
  stage?: DpopEvent['stage'],
  request?: RequestContext['request'],
): RequestContext {
  return { started: performance.now(), stage, request, secrets: [], footprint: new Footprint() }
}

export function createReporter<Req>(onEvent?: (event: DpopEvent<Req>) => unknown, logger?: Logger): Reporter {
  const log = createLog(logger)

  function logOutage({ type, reason, detail }: DpopEvent): void {
    if (type !== 'outage' || !reason) return
    log.sometimes(reason, `${reason}: ${ERRORS[reason].text}${detail ? ` (${detail})` : ''}`)
  }

  /** Never throws, because logging must not change a decision. */
  function emit(type: DpopEvent['type'], context: RequestContext, refusal?: Refusal, status?: number): void {
    let event: DpopEvent | undefined
    const listenerFailed = (thrown: unknown): void => {
      log.sometimes('onEvent', `onEvent failed: ${sanitizeForLog(errorMessage(thrown), context.secrets)}`)
      if (event) logOutage(event)
    }
    try {
      event = toEvent(type, context, refusal, status)
      const result = (onEvent ?? logOutage)(event as DpopEvent<Req>)
      if (isThenable(result)) result.then(undefined, listenerFailed)
    } catch (thrown) {
      listenerFailed(thrown)
    }
  }

  return {
    warn: log.once,
    passed(type, context) {
      if (onEvent) emit(type, context)
    },
    failed(refusal, context, error) {
      const type = ERRORS[refusal.reason].status === 503 ? 'outage' : 'refused'
      if (onEvent || type === 'outage') emit(type, context, refusal, error?.status)
    },
  }
}

function toEvent(
  type: DpopEvent['type'],
  context: RequestContext,
  refusal?: Refusal,
  status?: number,
): DpopEvent {
  const { stage, request, caller, scheme, jkt, secrets } = context
  const { expected, received, offset, detail = context.detail } = refusal?.details ?? {}
  const { issuer, subject, clientId } = caller ?? {}
  const { method, path } = request ?? {}
  const event: DpopEvent & JsonObject = { type, duration: (performance.now() - context.started) / 1000 }

  const trusted = { stage, reason: refusal?.reason, status, scheme, jkt, offset }
  for (const [name, value] of Object.entries(trusted)) {
    if (value !== undefined) event[name] = value
  }
  const untrusted = { method, path, issuer, subject, clientId, expected, received, detail }
  for (const [name, value] of Object.entries(untrusted)) {
    if (value !== undefined) event[name] = sanitizeForLog(value, secrets)
  }
  // The request holds the token. Behind a getter that is not enumerable, no logger prints it.
  if (request) Object.defineProperty(event, 'request', { get: () => request.native })
  return event
}
