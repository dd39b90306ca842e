// `verify()`, `protect()` and every framework's `dpop()` all send a request through `admit`, below.

import { optionError, validateKeys } from '../config/validate.js'
import type { Authorizer } from '../core/authorizer.js'
import { checkRequest } from '../core/checklist.js'
import { decide } from '../core/decision.js'
import { metadataReply } from '../core/metadata.js'
import { type AdapterOptions, type ErrorMode, VERIFIER_OPTIONS } from '../core/options.js'
import { type ProofContext, type ProofResult, verifyProof } from '../core/proof-endpoint.js'
import { assertReady, type Ready } from '../core/ready.js'
import { type RequestState, stateOf } from '../core/request-state.js'
import { readSettings, type Settings } from '../core/settings.js'
import { DpopError } from '../errors/dpop-error.js'
import type { Logger } from '../logging/log.js'
import { createContext, type Reporter } from '../logging/reporter.js'
import { isAbandoned } from '../request/abandoned.js'
import { keepBody } from '../request/body.js'
import { isNodeRequest, type ParsedRequest } from '../request/parse.js'
import type { RequirementSettings } from '../requirements/requirements.js'
import { afterPendingRequests } from '../runtime/event-loop.js'
import { IS_WORKERD } from '../runtime/platform.js'
import { refuseRequestAsOptions } from './guard.js'
import { ABANDONED, type MiddlewareResult, refusalResult } from './result.js'

/** What one route changes or adds. */
export interface RouteSettings<Req> {
  optional?: boolean
  requirements?: RequirementSettings<Req>
}

/** One `dpop()` in an application. */
export interface Authenticator<Req> extends Ready {
  /** Where the resource metadata is served. */
  metadataPaths: readonly string[]
  /** Whether proofs must cover the request's body. */
  coversBody: boolean
  /** Answers a request for the resource metadata. Authenticates any other, and checks the route's requirements. */
  handle(request: ParsedRequest<Req>, route?: RouteSettings<Req>): Promise<MiddlewareResult>
  /** Like `handle`, for a hook that can only resolve or reject: it serves no metadata, and forwards every refusal. */
  handleInHook(request: ParsedRequest<Req>, requirements: RequirementSettings<Req>): Promise<MiddlewareResult>
  /** Like `handleInHook`, for `verify()`. It only gives a verdict, and leaves no approval for a later `requires()`. */
  verify(request: ParsedRequest<Req>, route: RouteSettings<Req>): Promise<MiddlewareResult>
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

  /** Authenticates the request, and then checks the route's requirements. The outcome is noted in `state`. */
  async function admit(
    request: ParsedRequest<Req>,
    { optional = settings.optional, requirements }: RouteSettings<Req>,
    errorMode: ErrorMode,
    state?: RequestState,
  ): Promise<MiddlewareResult> {
    if (state && !IS_WORKERD && isNodeRequest(request.framework?.nodeRequest ?? request.source))
      await afterPendingRequests()

    const pending = state?.outcomes?.get(settings) ?? authenticate(request, optional)
    if (state && once) state.outcomes = (state.outcomes ?? new Map()).set(settings, pending)
    const authorizer = await pending
    if (authorizer instanceof DpopError) {
      // A later guard must not find the approval of an earlier `dpop()`.
      if (state) state.approval = undefined
      if (state && once) state.refusal = authorizer
      return refusalResult(authorizer, errorMode)
    }
    if (state) state.approval = { authorizer, errors }

    const { auth } = authorizer
    const error = requirements && (await authorizer.authorize(requirements as RequirementSettings<unknown>))
    if (error) return { auth, ...refusalResult(error, errorMode) }
    if (state && isAbandoned(request)) return ABANDONED
    return { auth, headers: authorizer.responseHeaders() }
  }

  function authenticate(
    request: ParsedRequest<Req>,
    optional: boolean,
  ): Promise<Authorizer<unknown> | DpopError> {
    const context = createContext('authentication', request)
    return decide(settings, context, () =>
      checkRequest<unknown>(settings as Settings<unknown>, request, context, optional),
    )
  }

  return {
    metadataPaths: [...new Set(metadataDocuments.map(({ path }) => path))],
    coversBody: Boolean(coverage?.body),
    ready: () => assertReady(settings),
    verifyProof: (parse, context) => verifyProof(settings.login, parse, context),
    warn: settings.reporter.warn,
    handle(request, route = {}) {
      const reply = metadataReply(metadataDocuments, request)
      return reply ? Promise.resolve({ headers: {}, reply }) : admit(request, route, errors, stateOf(request))
    },
    handleInHook: (request, requirements) =>
      admit(request, { optional: false, requirements }, 'forward', stateOf(request)),
    verify: (request, route) => admit(request, route, 'forward'),
    async keepBody(request) {
      if (!coverage?.body || request.header('dpop').length === 0) return
      await afterPendingRequests()
      await keepBody(request, stateOf(request), coverage.bodyLimit)
    },
  }
}
