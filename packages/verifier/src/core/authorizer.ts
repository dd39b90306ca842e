// The two steps of a decision. A request is authenticated once. `requires()` and `authorize()` then ask its `Authorizer`.

import { isObject } from '../encoding/json.js'
import { nonceHeaders, type ResponseHeaders, type Scheme } from '../errors/challenge.js'
import { DpopError } from '../errors/dpop-error.js'
import { Refusal, toRefusal } from '../errors/refusal.js'
import { createContext, type RequestContext } from '../logging/reporter.js'
import type { Proof } from '../proof/parse.js'
import { noCredentials } from '../request/credentials.js'
import type { ParsedRequest } from '../request/parse.js'
import { checkRequirements } from '../requirements/check.js'
import type { Auth, RequirementRules } from '../requirements/requirements.js'
import { checkRevocation } from '../revocation/check.js'
import { requestEnded, requestStarted } from '../runtime/thread-pool.js'
import { addImpliedScopes, checkLifetime, rereadToken } from '../token/claims.js'
import { type AcceptedRequest, checkRequest } from './checklist.js'
import { decide, reportRefusal } from './decision.js'
import type { Settings } from './settings.js'

/** Checks the request's credentials, and never rejects. Returns the error to send, or else the request's `Authorizer`. */
export async function authenticate<Req>(
  settings: Settings<Req>,
  request: ParsedRequest<Req>,
  optional: boolean = settings.optional,
): Promise<Authorizer<Req> | DpopError> {
  const context = createContext('authentication', request)
  requestStarted()
  const accepted = await decide(settings, context, checkRequest(settings, request, context, optional))
  requestEnded()
  if (accepted instanceof DpopError) return accepted
  return new Authorizer(settings, request, context, accepted)
}

/** Checks requirements for one request that was let in, with credentials or anonymously. */
export class Authorizer<Req> {
  /** What the application is given. It is undefined for an anonymous request. */
  readonly auth: Auth | undefined
  readonly #settings: Settings<Req>
  readonly #request: ParsedRequest<Req>
  readonly #context: RequestContext
  readonly #accepted: AcceptedRequest | undefined

  constructor(
    settings: Settings<Req>,
    request: ParsedRequest<Req>,
    context: RequestContext,
    accepted: AcceptedRequest | undefined,
  ) {
    this.#settings = settings
    this.#request = request
    this.#context = context
    this.#accepted = accepted
    if (accepted) this.auth = new VerifiedAuth(accepted, this)
  }

  /** The headers to add to a successful response. They may hold the client's next nonce. */
  responseHeaders(): ResponseHeaders {
    return nonceHeaders(this.#accepted?.nextNonce)
  }

  /**
   * Returns the error to send, or undefined if the caller meets the requirements. Set `recheckToken` if the
   * request may be long past, as on a socket.
   */
  async authorize(
    rules: RequirementRules<Req>,
    { recheckToken = false } = {},
  ): Promise<DpopError | undefined> {
    const started = performance.now()
    const accepted = this.#accepted
    const { revocation, token: tokenSettings } = this.#settings
    const { clockSkew, impliedScopes } = tokenSettings
    try {
      if (!accepted || !this.auth) throw noCredentials(this.#request)
      // Middleware may have changed `auth`, so the rules are applied to what the issuer said.
      const token = rereadToken(accepted.verifiedClaims)
      addImpliedScopes(token, impliedScopes)
      if (recheckToken) {
        checkLifetime(token.claims, clockSkew)
        if (revocation) await checkRevocation(accepted.verifiedClaims, revocation)
      }
      const { scheme } = accepted
      await checkRequirements(rules, { scheme, token, auth: this.auth }, this.#request.native, clockSkew)
      return undefined
    } catch (thrown) {
      return this.#refuse(thrown, started)
    }
  }

  /** Returns at once the error that `authorize` gives for an anonymous request. */
  refuseAnonymous(): DpopError {
    return this.#refuse(noCredentials(this.#request), performance.now())
  }

  #refuse(thrown: unknown, started: number): DpopError {
    const { reason, details } = toRefusal(thrown, 'internal_error')
    // The client still needs its next nonce.
    const refusal = new Refusal(reason, { ...details, nonce: this.#accepted?.nextNonce })
    return reportRefusal(this.#settings, { ...this.#context, started, stage: 'authorization' }, refusal)
  }
}

/** Every `Auth` is one of these. Its private fields are hidden from every kind of logging, and cannot be forged. */
export class VerifiedAuth<Req> implements Auth {
  readonly scheme: Scheme
  claims: Auth['claims']
  issuer: string | undefined
  subject: string | undefined
  clientId: string | undefined
  scopes: string[]
  readonly proof: Proof | undefined
  readonly #accessToken: string
  readonly #authorizer: Authorizer<Req>

  constructor({ scheme, accessToken, token, proof }: AcceptedRequest, authorizer: Authorizer<Req>) {
    this.scheme = scheme
    this.claims = token.claims
    this.issuer = token.issuer
    this.subject = token.subject
    this.clientId = token.clientId
    this.scopes = token.scopes
    this.proof = proof
    this.#accessToken = accessToken
    this.#authorizer = authorizer
  }

  /** Returns undefined for anything that no verifier made, such as a copy of an `Auth`. */
  static authorizerOf<Req>(auth: unknown): Authorizer<Req> | undefined {
    if (!isObject(auth) || !(#authorizer in auth)) return undefined
    return (auth as unknown as VerifiedAuth<Req>).#authorizer
  }

  get token(): string {
    return this.#accessToken
  }
}
