import type { JsonObject } from '../encoding/json.js'
import { errorMessage, Refusal } from '../errors/refusal.js'
import { Stopwatch } from '../runtime/clock.js'
import { IS_WORKERD } from '../runtime/platform.js'
import type { ClientAuth } from './client-auth.js'
import type { Endpoint } from './discovery.js'
import { IssuerError, retryAfterOf } from './error.js'
import { fetchJson, type HttpClient } from './http.js'

/** Bounds the sockets and memory that a flood of made-up tokens can tie up. */
const MAX_CALLS_IN_FLIGHT = 1000
/** While calls fail, the endpoint is discovered again after this many seconds, as it may have moved. */
const REDISCOVER_AFTER = 10

interface IntrospectionResponse {
  /** The response's JSON. Nothing in it has been checked. */
  body: JsonObject
  /** Started before the call. */
  age: Stopwatch
  /** Set if the issuer called the token inactive by an error, and not by its answer. */
  error?: string
}

export interface Introspection {
  clientId: string
  /** The `endpoint` option, or undefined if the endpoint is discovered. */
  endpoint: string | undefined
  always: boolean
  /** Undefined if the option was left out. */
  opaque: boolean | undefined
  cacheTtl: number
  /** Returns the endpoint as it was at most `maxAge` seconds ago. */
  resolveEndpoint(maxAge?: number): Promise<Endpoint>
  authenticate: ClientAuth
  /**
   * Asks the issuer about a token. Requests that come together with one token share one call.
   * A token `isKnown` if it is signed or was recently active. Those have a quota of their own, which junk cannot use up.
   */
  introspect(token: string, isKnown: boolean, authenticate: ClientAuth): Promise<IntrospectionResponse>
}

/** Limits the calls for one class of tokens. */
class Quota {
  inFlight = 0
  #pause: { seconds: number; since: Stopwatch } | undefined

  /** Honours the issuer's `Retry-After`. */
  pause(seconds: number): void {
    this.#pause = { seconds, since: new Stopwatch() }
  }

  /** Throws a refusal if no call may start now. */
  check(): void {
    const retryAfter = this.#pause ? Math.ceil(this.#pause.seconds - this.#pause.since.elapsed()) : 0
    if (retryAfter > 0) {
      const detail = `the issuer has asked for no calls for another ${retryAfter} s`
      throw new Refusal('introspection_unavailable', { detail, retryAfter })
    }
    if (this.inFlight >= MAX_CALLS_IN_FLIGHT) {
      throw new Refusal('introspection_unavailable', { detail: `${this.inFlight} calls are in flight` })
    }
  }
}

export function createIntrospect(
  resolveEndpoint: Introspection['resolveEndpoint'],
  http: HttpClient,
): Introspection['introspect'] {
  const callsByToken = new Map<string, Promise<IntrospectionResponse>>()
  const knownTokens = new Quota()
  const unknownTokens = new Quota()
  let endpointIsFailing = false

  async function call(token: string, quota: Quota, authenticate: ClientAuth): Promise<IntrospectionResponse> {
    const age = new Stopwatch()
    let credentialsAdvice: string | undefined
    try {
      const { url, metadata } = await resolveEndpoint(endpointIsFailing ? REDISCOVER_AFTER : undefined)
      const auth = await authenticate(metadata)
      credentialsAdvice = auth.advice
      const { body } = await fetchJson(http, url, {
        method: 'POST',
        headers: { 'content-type': 'application/x-www-form-urlencoded', ...auth.headers },
        body: new URLSearchParams({ token, token_type_hint: 'access_token', ...auth.form }).toString(),
      })
      if (body.active === undefined) throw new Error('the answer has no "active" member')
      endpointIsFailing = false
      return { body, age }
    } catch (thrown) {
      const blamed = whoIsBlamed(thrown)
      if (blamed === 'token') return { body: { active: false }, age, error: errorMessage(thrown) }

      const retryAfter = retryAfterOf(thrown)
      endpointIsFailing = retryAfter === undefined
      if (retryAfter) {
        quota.pause(retryAfter)
        unknownTokens.pause(retryAfter)
      }
      let detail = errorMessage(thrown)
      if (blamed === 'credentials') detail += `. ${credentialsAdvice}`
      throw new Refusal('introspection_unavailable', { detail, retryAfter })
    }
  }

  return (token, isKnown, authenticate) => {
    const running = callsByToken.get(token)
    if (running) return running
    const quota = isKnown ? knownTokens : unknownTokens
    quota.check()
    // On workerd a call dies with its request, so none can be shared or counted. The platform bounds them.
    // This can go when workerd lets work outlive its request without the handler's `ctx.waitUntil`.
    if (IS_WORKERD) return call(token, quota, authenticate)
    quota.inFlight++
    const started = call(token, quota, authenticate).finally(() => {
      quota.inFlight--
      callsByToken.delete(token)
    })
    callsByToken.set(token, started)
    return started
  }
}

/** Whether the issuer's error is about the token, about this API's credentials, or about neither for certain. */
function whoIsBlamed(thrown: unknown): 'token' | 'credentials' | undefined {
  if (!(thrown instanceof IssuerError)) return undefined
  const { status, oauthError } = thrown.details
  // RFC 7662 §2.2 wants `active: false`, but some issuers answer with an error. Any caller can bring that on,
  // so it is no outage. oidc-provider says unsupported_token_type of anything that is shaped like a JWT.
  if (oauthError === 'unsupported_token_type') return 'token'
  if (oauthError === 'invalid_token' || oauthError === 'invalid_grant')
    return status === 400 ? 'token' : undefined
  return status === 400 || status === 401 || status === 403 ? 'credentials' : undefined
}
