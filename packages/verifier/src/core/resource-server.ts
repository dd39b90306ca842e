import { withEnvironment } from '../config/environment.js'
import { resourceError } from '../errors/challenge.js'
import { DpopError } from '../errors/dpop-error.js'
import type { Refusal } from '../errors/refusal.js'
import { readAudience } from '../issuer/audience.js'
import type { Logger } from '../logging/log.js'
import { createContext, type Reporter, type RequestContext } from '../logging/reporter.js'
import type { ParsedRequest } from '../request/parse.js'
import type { RequirementRules } from '../requirements/check.js'
import { readScopeList } from '../requirements/requirements.js'
import { requestEnded, requestStarted } from '../runtime/thread-pool.js'
import { Authorizer } from './authorizer.js'
import { checkRequest } from './checklist.js'
import { decide, type Server } from './decision.js'
import { metadataUrl } from './metadata.js'
import type { VerifierOptions } from './options.js'
import { type ProofContext, type ProofEndpoint, type ProofResult, verifyProof } from './proof-endpoint.js'
import { readSettings, type Settings } from './settings.js'

/** What one route changes or adds. */
export interface RouteRules<Req> {
  optional?: boolean
  requirements?: RequirementRules<Req>
}

/** A protected API. It decides on requests, and leaves the response to its caller. */
export class ResourceServer<Req> implements Server {
  readonly settings: Settings<Req>
  readonly reporter: Reporter
  readonly #login: ProofEndpoint<Req>
  readonly #challengeScope: string | undefined

  /** Throws if an option is wrong. `logger` takes the place of the console. */
  constructor(options: VerifierOptions<Req>, logger?: Logger) {
    const filled = withEnvironment(options, logger)
    this.settings = readSettings(filled, logger)
    this.reporter = this.settings.reporter
    this.#challengeScope = readScopeList(filled.challengeScopes, 'challengeScopes')?.join(' ')
    const audiences = (this.settings.token.registry?.listed ?? []).map(({ audience }) => audience)
    if (filled.audience !== undefined) audiences.push(readAudience(filled.audience, 'audience'))
    this.#login = {
      // What is left out is about access tokens.
      settings: {
        ...this.settings,
        coverage: undefined,
        check: undefined,
        validate: undefined,
        rateLimit: undefined,
      },
      audienceOrigins: [...new Set(audiences.flatMap(({ origins }) => origins))],
      required: !filled.allowBearer,
    }
  }

  /** Checks a proof that comes without a token, with this API's own settings. */
  verifyProof(parse: () => ParsedRequest<Req>, context?: ProofContext): Promise<ProofResult> {
    return verifyProof(this.#login, parse, context)
  }

  /**
   * Checks a request's token and proof, and never rejects. If the request may go on, this returns the
   * `Authorizer` that checks any requirements of its route.
   */
  async authenticate(
    request: ParsedRequest<Req>,
    optional: boolean = this.settings.optional,
  ): Promise<Authorizer<Req> | DpopError> {
    const context = createContext('authentication', request)
    requestStarted()
    const caller = await decide(
      this,
      context,
      checkRequest(this.settings, request, context, optional),
    ).finally(requestEnded)
    if (caller instanceof DpopError) return caller
    return new Authorizer(this, request, context, caller)
  }

  toError(refusal: Refusal, context: RequestContext): DpopError {
    const { challenge, metadataDocuments } = this.settings
    if (refusal.reason === 'cors_preflight') {
      this.reporter.warn(
        'cors',
        'refused a CORS preflight, which has no credentials. Mount CORS before dpop().',
      )
    }
    const resourceMetadata = metadataUrl(metadataDocuments, context)
    return resourceError(
      refusal,
      { ...challenge, resourceMetadata, scope: this.#challengeScope },
      context.scheme,
    )
  }
}
