// The second step of a decision. `requires()` and `authorize()` come here after the request has been authenticated.

import { isObject } from '../encoding/json.js'
import { nonceHeaders, type ResponseHeaders, type Scheme } from '../errors/challenge.js'
import type { DpopError } from '../errors/dpop-error.js'
import { Refusal, toRefusal } from '../errors/refusal.js'
import type { RequestContext } from '../logging/reporter.js'
import type { Proof } from '../proof/parse.js'
import { noCredentials } from '../request/credentials.js'
import type { ParsedRequest } from '../request/parse.js'
import type { Auth } from '../requirements/auth.js'
import { checkRequirements, type RequirementRules } from '../requirements/check.js'
import { checkRevocation } from '../revocation/check.js'
import { addImpliedScopes, checkLifetime, rereadToken } from '../token/claims.js'
import type { Caller } from './checklist.js'
import { reportRefusal, type Server } from './decision.js'
import type { Settings } from './settings.js'

type ResourceServer<Req> = Server & { settings: Settings<Req> }

/** Checks requirements for one request that was let in, with credentials or anonymously. */
export class Authorizer<Req> {
  /** What the application is given. It is undefined for an anonymous request. */
  readonly auth: Auth | undefined
  readonly #server: ResourceServer<Req>
  readonly #request: ParsedRequest<Req>
  readonly #context: RequestContext
  readonly #caller: Caller | undefined

  constructor(
    server: ResourceServer<Req>,
    request: ParsedRequest<Req>,
    context: RequestContext,
    caller: Caller | undefined,
  ) {
    this.#server = server
    this.#request = request
    this.#context = context
    this.#caller = caller
    if (caller) this.auth = new VerifiedAuth(caller, this)
  }

  /** The headers to add to a successful response. They may hold the client's next nonce. */
  responseHeaders(): ResponseHeaders {
    return nonceHeaders(this.#caller?.nextNonce)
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
    const caller = this.#caller
    const { revocation, token: tokenSettings } = this.#server.settings
    const { clockSkew, impliedScopes } = tokenSettings
    try {
      if (!caller || !this.auth) throw noCredentials(this.#request)
      // Middleware may have changed `auth`, so the rules are applied to what the issuer said.
      const token = rereadToken(caller.verifiedClaims)
      addImpliedScopes(token, impliedScopes)
      if (recheckToken) {
        checkLifetime(token.claims, clockSkew)
        if (revocation) await checkRevocation(caller.verifiedClaims, revocation)
      }
      const { scheme } = caller
      await checkRequirements(rules, { scheme, token, auth: this.auth }, this.#request.native, clockSkew)
      return undefined
    } catch (thrown) {
      // The client still needs its next nonce.
      const { reason, details } = toRefusal(thrown, 'internal_error')
      const refusal = new Refusal(reason, { ...details, nonce: caller?.nextNonce })
      return reportRefusal(this.#server, { ...this.#context, started, stage: 'authorization' }, refusal)
    }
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

  constructor({ scheme, accessToken, token, proof }: Caller, authorizer: Authorizer<Req>) {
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
