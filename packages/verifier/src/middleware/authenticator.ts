// What every framework's `dpop()` does, whatever its kind of response.

import { optionError, validateKeys } from '../config/validate.js'
import { authenticate } from '../core/authorizer.js'
import { metadataReply } from '../core/metadata.js'
import { type AdapterOptions, type ErrorMode, VERIFIER_OPTIONS } from '../core/options.js'
import { type ProofContext, type ProofResult, verifyProof } from '../core/proof-endpoint.js'
import { assertReady, type Ready } from '../core/ready.js'
import { type Admitted, stateOf } from '../core/request-state.js'
import { readSettings, type Settings } from '../core/settings.js'
import { DpopError } from '../errors/dpop-error.js'
import type { Logger } from '../logging/log.js'
import type { Reporter } from '../logging/reporter.js'
import { isAbandoned } from '../request/abandoned.js'
import { peekBody } from '../request/body.js'
import { isNodeRequest, type ParsedRequest } from '../request/parse.js'
import type { RequirementRules } from '../requirements/requirements.js'
import { afterPendingRequests } from '../runtime/event-loop.js'
import { IS_WORKERD } from '../runtime/platform.js'
import { refuseRequestAsOptions } from './guard.js'
import { ABANDONED, type MiddlewareResult, refusalResult } from './result.js'

/** What one route changes or adds. */
export interface RouteRules<Req> {
  optional?: boolean
  requirements?: RequirementRules<Req>
}

/** One `dpop()` in an application. */
export interface Authenticator<Req> extends Ready {
  /** Where the resource metadata is served. */
  metadataPaths: readonly string[]
  /** Whether proofs must cover the request's body. */
  coversBody: boolean
  /** Answers a request for the resource metadata. Authenticates any other, and checks the route's requirements. */
  handle(request: ParsedRequest<Req>, route?: RouteRules<Req>): Promise<MiddlewareResult>
  /** Like `handle`, for a hook that can only resolve or reject: it serves no metadata, and forwards every refusal. */
  handleInHook(request: ParsedRequest<Req>, requirements: RequirementRules<Req>): Promise<MiddlewareResult>
  /** Keeps the bytes of a covered body, for a check that comes after the body parser. Rejects if it cannot read them. */
  keepBody(request: ParsedRequest<Req>): Promise<void>
  verifyProof(parse: () => ParsedRequest<Req>, context?: ProofContext): Promise<ProofResult>
  warn: Reporter['warn']
}

/** How one framework differs from the others. */
interface AdapterTraits {
  /** Takes the place of the console. */
  logger?: Logger
  /** The options that the adapter reads itself. */
  ownOptions?: string[]
  /** Authenticate each request only once, however many hooks, guards or resolvers ask about it. */
  once?: boolean
}

/** The logic of `dpop()`. */
export function createAuthenticator<Req>(
  options: AdapterOptions<Req> = {},
  { logger, ownOptions = [], once }: AdapterTraits = {},
): Authenticator<Req> {
  refuseRequestAsOptions(options, 'dpop', 'app.use(dpop())')
  const { errors = 'respond' } = validateKeys(options, '', [...VERIFIER_OPTIONS, 'errors', ...ownOptions])
  if (errors !== 'respond' && errors !== 'forward')
    throw optionError('errors', "must be 'respond' or 'forward'")
  return authenticatorFor(readSettings(options, logger), errors, once)
}

export function authenticatorFor<Req>(
  settings: Settings<Req>,
  errors: ErrorMode,
  once = false,
): Authenticator<Req> {
  const { metadataDocuments, coverage } = settings

  async function admit(
    request: ParsedRequest<Req>,
    { optional, requirements }: RouteRules<Req>,
    errorMode: ErrorMode,
  ): Promise<MiddlewareResult> {
    if (!IS_WORKERD && isNodeRequest(request.framework?.nodeRequest ?? request.source))
      await afterPendingRequests()
    const state = stateOf(request)
    const authorizer = await (once ? authenticateOnce : authenticate)(settings, request, optional)
    if (authorizer instanceof DpopError) {
      // A later guard must not find the approval of an earlier `dpop()`.
      state.approval = undefined
      if (once) state.refusal = authorizer
      return refusalResult(authorizer, errorMode)
    }
    state.approval = { authorizer, errors }

    const { auth } = authorizer
    if (requirements) {
      const error = await authorizer.authorize(requirements)
      if (error) return { auth, ...refusalResult(error, errorMode) }
    }
    if (isAbandoned(request)) return ABANDONED
    return { auth, headers: authorizer.responseHeaders() }
  }

  return {
    metadataPaths: [...new Set(metadataDocuments.map(({ path }) => path))],
    coversBody: Boolean(coverage?.body),
    ready: () => assertReady(settings),
    verifyProof: (parse, context) => verifyProof(settings.login, parse, context),
    warn: settings.reporter.warn,
    handle(request, route = {}) {
      const reply = metadataReply(metadataDocuments, request)
      return reply ? Promise.resolve({ headers: {}, reply }) : admit(request, route, errors)
    },
    handleInHook: (request, requirements) => admit(request, { optional: false, requirements }, 'forward'),
    async keepBody(request) {
      if (!coverage?.body || request.header('dpop').length === 0) return
      if (Number(request.header('content-length')[0]) > coverage.bodyLimit) return
      await afterPendingRequests()
      await peekBody(request, stateOf(request), coverage.bodyLimit)
    },
  }
}

function authenticateOnce<Req>(
  settings: Settings<Req>,
  request: ParsedRequest<Req>,
  optional: boolean | undefined,
): Promise<Admitted | DpopError> {
  const state = stateOf(request)
  state.outcomes ??= new Map()
  const outcome = state.outcomes.get(settings) ?? authenticate(settings, request, optional)
  state.outcomes.set(settings, outcome)
  return outcome
}
