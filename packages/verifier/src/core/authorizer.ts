// Checks the requirements of an accepted request. `requires()` and `authorize()` use this, and never trust `req.dpop`.

import { isObject } from '../encoding/json.js'
import { nonceHeaders, type ResponseHeaders, type Scheme } from '../errors/challenge.js'
import type { DpopError } from '../errors/dpop-error.js'
import { Refusal, toRefusal } from '../errors/refusal.js'
import type { RequestContext } from '../logging/reporter.js'
import type { Proof } from '../proof/parse.js'
import { noCredentials } from '../request/credentials.js'
import type { ParsedRequest } from '../request/parse.js'
import { checkClaimRequirements, runRequirementCheck } from '../requirements/check.js'
import type { Auth, RequirementSettings } from '../requirements/requirements.js'
import { checkRevocation } from '../revocation/check.js'
import { checkLifetime } from '../token/claims.js'
import type { TokenRecord } from '../token/record.js'
import { reportRefusal } from './decision.js'
import type { Settings } from './settings.js'

/** Checks requirements for one request that was let in, with credentials or anonymously. */
export class Authorizer<Req> {
  /** What the application is given. It is undefined for an anonymous request. */
  readonly auth: Auth | undefined
  readonly isAnonymous: boolean
  readonly #settings: Settings<Req>
  readonly #request: ParsedRequest<Req>
  readonly #context: RequestContext
  readonly #record: TokenRecord | undefined
  readonly #nextNonce: string | undefined

  constructor(
    settings: Settings<Req>,
    request: ParsedRequest<Req>,
    context: RequestContext,
    caller?: { record: TokenRecord; auth: Auth; nextNonce: string | undefined },
  ) {
    this.#settings = settings
    this.#request = request
    this.#context = context
    this.#record = caller?.record
    this.#nextNonce = caller?.nextNonce
    this.auth = caller && new VerifiedAuth(caller.auth, this)
    this.isAnonymous = !caller
  }

  /** The headers to add to a successful response. They may hold the client's next nonce. */
  responseHeaders(): ResponseHeaders {
    return nonceHeaders(this.#nextNonce)
  }

  /**
   * Returns the error to send, or undefined if the caller meets the requirements. Set `recheckToken` if the
   * token may have expired or been revoked since the request, as on a long-lived socket.
   */
  async authorize(
    required: RequirementSettings<Req>,
    { recheckToken = false } = {},
  ): Promise<DpopError | undefined> {
    const started = performance.now()
    const record = this.#record
    const { revocation, token } = this.#settings
    try {
      if (!record || !this.auth) throw noCredentials(this.#request)
      if (recheckToken) {
        checkLifetime(record.claims, token.clockSkew)
        if (revocation) await checkRevocation(record, revocation)
      }
      checkClaimRequirements(required, this.#context.scheme, record, token)
      if (required.check) await runRequirementCheck(required, this.auth, this.#request.native)
      return undefined
    } catch (thrown) {
      return this.#refuse(thrown, started)
    }
  }

  /** Returns, without a promise, the error that `authorize` gives for an anonymous request. */
  refuseAnonymous(): DpopError {
    return this.#refuse(noCredentials(this.#request), performance.now())
  }

  #refuse(thrown: unknown, started: number): DpopError {
    const { reason, details } = toRefusal(thrown, 'internal_error')
    // The client still needs its next nonce.
    const refusal = new Refusal(reason, { ...details, nonce: this.#nextNonce })
    return reportRefusal(this.#settings, { ...this.#context, started, stage: 'authorization' }, refusal)
  }
}

/** Every `Auth` is an instance of this class. Its private fields are hidden from every kind of logging, and cannot be forged. */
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

  constructor(auth: Auth, authorizer: Authorizer<Req>) {
    this.scheme = auth.scheme
    this.claims = auth.claims
    this.issuer = auth.issuer
    this.subject = auth.subject
    this.clientId = auth.clientId
    this.scopes = auth.scopes
    this.proof = auth.proof
    this.#accessToken = auth.token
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
