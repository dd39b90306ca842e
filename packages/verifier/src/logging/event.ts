import type { Scheme } from '../errors/challenge.js'
import type { Reason } from '../errors/reasons.js'

/** One decision or outage. Its strings are short printable ASCII, and never hold a token or proof. */
export interface DpopEvent<Req = unknown> {
  /** What happened. */
  type: 'accepted' | 'anonymous' | 'refused' | 'outage'
  /**
   * Which decision this is. A request has one `'authentication'` event for each `dpop()` that it meets, and an
   * `'authorization'` event too if it then fails a requirement. Absent for a key refresh that failed in the background.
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
  /** For a clock fault: the time in the token or proof less this server's, in seconds. */
  offset?: number
  /** More about the cause, such as the error behind an outage. */
  detail?: string
  /** Seconds that the decision took. */
  duration: number
  /** The framework's request, if there is one. It is left out when the event is logged, serialised or spread. */
  readonly request?: Req
}
