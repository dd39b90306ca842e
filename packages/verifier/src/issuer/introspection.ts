import {
  optionError,
  validateBoolean,
  validateKeys,
  validateSeconds,
  warnOfMilliseconds,
} from '../config/validate.js'
import type { JsonObject } from '../encoding/json.js'
import { errorMessage, Refusal, toRefusal } from '../errors/refusal.js'
import { createContext, type Reporter } from '../logging/reporter.js'
import { IS_WORKERD } from '../runtime/platform.js'
import { Stopwatch } from '../runtime/time.js'
import { type ClientAuth, type ClientAuthOptions, readClientAuth } from './client-auth.js'
import { discover, type IssuerEndpoint } from './discovery.js'
import { IssuerError, retryAfterOf } from './error.js'
import { fetchJson, type HttpClient } from './http.js'
import { RefreshingCache } from './refreshing-cache.js'

/** Bounds the sockets and memory that a flood of made-up tokens can tie up. */
const MAX_CALLS_IN_FLIGHT = 1000
/** While calls fail, the endpoint is discovered again after this many seconds, as it may have moved. */
const REDISCOVER_AFTER = 10

/** How to ask the issuer about a token (RFC 7662). */
export interface IntrospectionOptions extends ClientAuthOptions {
  /** The URL of the introspection endpoint. Default: the `introspection_endpoint` of the issuer's metadata. */
  endpoint?: string | undefined
  /** Introspect JWTs too, once their signature is verified. Default: false. */
  always?: boolean | undefined
  /** Introspect opaque tokens. Set it to false, with `always`, to send the issuer only verified JWTs. Default: true. */
  opaque?: boolean | undefined
  /** Seconds for which an active answer is cached, and so how long a revoked token still passes. 0 turns the cache off. Default: 30. */
  cacheTtl?: number | undefined
}

const OPTIONS = [
  'clientId',
  'clientSecret',
  'authMethod',
  'privateKey',
  'assertionAudience',
  'endpoint',
  'always',
  'opaque',
  'cacheTtl',
]

interface IntrospectionResponse {
  /** The response's JSON. Nothing in it has been checked. */
  body: JsonObject
  /** Started before the call. */
  age: Stopwatch
  /** Set if the issuer called the token inactive by an error, and not by its answer. */
  error?: string
}

/** Limits the calls for one class of tokens. */
class CallLimit {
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

/** One issuer's introspection endpoint. The constructor throws if an option is wrong. */
export class Introspection {
  readonly clientId: string
  /** The `endpoint` option, or undefined if the endpoint is discovered. */
  readonly endpoint: string | undefined
  readonly always: boolean
  /** Undefined if the option was left out. */
  readonly opaque: boolean | undefined
  readonly cacheTtl: number
  /** It is replaced when a tenant's private key changes. */
  authenticate: ClientAuth
  readonly #http: HttpClient
  readonly #discovered: RefreshingCache<IssuerEndpoint>
  readonly #calls = new Map<string, Promise<IntrospectionResponse>>()
  readonly #knownTokens = new CallLimit()
  readonly #unknownTokens = new CallLimit()
  #endpointIsFailing = false

  constructor(
    options: IntrospectionOptions,
    issuer: string,
    name: string,
    http: HttpClient,
    reporter: Reporter,
  ) {
    const { endpoint, opaque } = validateKeys(options, name, OPTIONS)
    this.always = validateBoolean(options.always, `${name}.always`)
    this.opaque = opaque === undefined ? undefined : validateBoolean(opaque, `${name}.opaque`)
    if (opaque === false && !this.always)
      throw optionError(
        `${name}.opaque`,
        'leaves no token to ask about: set always: true, or remove introspection',
      )
    this.endpoint = endpoint === undefined ? undefined : http.validateUrl(endpoint, `${name}.endpoint`)
    this.cacheTtl = validateSeconds(options.cacheTtl, `${name}.cacheTtl`, 30, 0)
    warnOfMilliseconds(this.cacheTtl, `${name}.cacheTtl`, reporter.warn)
    this.clientId = options.clientId
    this.authenticate = readClientAuth(options, issuer, name)
    this.#http = http
    this.#discovered = new RefreshingCache<IssuerEndpoint>({
      load: async () => ({ value: await discover(issuer, 'introspection_endpoint', http) }),
      onHiddenFailure: (thrown) =>
        reporter.failed(toRefusal(thrown, 'introspection_unavailable'), createContext()),
      // The endpoint may well be up while discovery is down, so the last one found never expires.
      keepFor: Number.POSITIVE_INFINITY,
      timeout: http.timeout,
    })
  }

  /** Returns the endpoint as it was at most `maxAge` seconds ago. */
  resolveEndpoint(maxAge?: number): IssuerEndpoint | Promise<IssuerEndpoint> {
    return this.endpoint === undefined ? this.#discovered.get(maxAge) : { url: this.endpoint }
  }

  /**
   * Asks the issuer about a token. Requests that come together with one token share one call.
   * A token `isKnown` if it is signed or was recently active. Known tokens have their own limit on calls, which made-up tokens cannot use up.
   */
  introspect(token: string, isKnown: boolean): Promise<IntrospectionResponse> {
    const running = this.#calls.get(token)
    if (running) return running
    const limit = isKnown ? this.#knownTokens : this.#unknownTokens
    limit.check()
    // On workerd a call may end with its request, so none can be shared or counted. The platform bounds them.
    if (IS_WORKERD) return this.#call(token, limit)

    limit.inFlight++
    const call = this.#call(token, limit).finally(() => {
      limit.inFlight--
      this.#calls.delete(token)
    })
    this.#calls.set(token, call)
    return call
  }

  async #call(token: string, limit: CallLimit): Promise<IntrospectionResponse> {
    const { authenticate } = this
    const age = new Stopwatch()
    let credentialsAdvice: string | undefined
    try {
      const { url, secretMethod } = await this.resolveEndpoint(
        this.#endpointIsFailing ? REDISCOVER_AFTER : undefined,
      )
      const { body } = await fetchJson(this.#http, url, async () => {
        const { headers, form, advice } = await authenticate(secretMethod)
        credentialsAdvice = advice
        return {
          method: 'POST',
          headers: { 'content-type': 'application/x-www-form-urlencoded', ...headers },
          body: new URLSearchParams({ token, token_type_hint: 'access_token', ...form }).toString(),
        }
      })
      if (body.active === undefined) throw new Error('the answer has no "active" member')
      this.#endpointIsFailing = false
      return { body, age }
    } catch (thrown) {
      const blamed = whoIsBlamed(thrown)
      if (blamed === 'token') return { body: { active: false }, age, error: errorMessage(thrown) }

      const retryAfter = retryAfterOf(thrown)
      this.#endpointIsFailing = retryAfter === undefined
      if (retryAfter) {
        limit.pause(retryAfter)
        this.#unknownTokens.pause(retryAfter)
      }
      let detail = errorMessage(thrown)
      if (blamed === 'credentials') detail += `. ${credentialsAdvice}`
      throw new Refusal('introspection_unavailable', { detail, retryAfter })
    }
  }
}

/** Whether the issuer's error is about the token, about this API's credentials, or about neither for certain. */
function whoIsBlamed(thrown: unknown): 'token' | 'credentials' | undefined {
  if (!(thrown instanceof IssuerError)) return undefined
  const { status, oauthError } = thrown.details
  // RFC 7662 §2.2 wants `active: false`, but some issuers answer with an error. Any caller can cause such an error,
  // so it is not an outage. oidc-provider 9 answers unsupported_token_type for anything that is shaped like a JWT.
  if (oauthError === 'unsupported_token_type') return 'token'
  if (oauthError === 'invalid_token' || oauthError === 'invalid_grant')
    return status === 400 ? 'token' : undefined
  return status === 400 || status === 401 || status === 403 ? 'credentials' : undefined
}
