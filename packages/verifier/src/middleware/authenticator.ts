// What every framework's `dpop()` and `requires()` share, whatever its kind of response.

import { optionError, validateKeys } from '../config/validate.js'
import { type Authorizer, authenticate } from '../core/authorizer.js'
import { metadataReply } from '../core/metadata.js'
import { type AdapterOptions, VERIFIER_OPTIONS } from '../core/options.js'
import { type ProofContext, type ProofResult, verifyProof } from '../core/proof-endpoint.js'
import { assertReady, type Ready } from '../core/ready.js'
import { readSettings, type Settings } from '../core/settings.js'
import { isObject } from '../encoding/json.js'
import { endpointError, type ResponseHeaders } from '../errors/challenge.js'
import { DpopError, errorReply, type Reply } from '../errors/dpop-error.js'
import { Refusal, toRefusal } from '../errors/refusal.js'
import type { Logger } from '../logging/log.js'
import { createContext, createReporter, type Reporter } from '../logging/reporter.js'
import { isAbandoned } from '../request/abandoned.js'
import { isNodeRequest, type ParsedRequest, type RequestLike } from '../request/parse.js'
import { RequestLocal, TWO_COPIES_ADVICE, wasSeenByAnotherCopy } from '../request/request-local.js'
import {
  type Auth,
  type RequirementRules,
  type Requirements,
  readRequirements,
} from '../requirements/requirements.js'
import { afterPendingRequests } from '../runtime/event-loop.js'
import { IS_WORKERD } from '../runtime/platform.js'

/**
 * What an adapter must do. It adds `headers` to the response. Then it sends `reply` if there is one, or
 * passes `error` to the application's error handler if there is one, or else lets the request go on.
 */
export interface MiddlewareResult {
  auth?: Auth
  headers: ResponseHeaders
  reply?: Reply
  error?: DpopError
}

/** What `dpop()` or `requires()` does with a request. */
export type Decide<Req> = (request: ParsedRequest<Req>) => Promise<MiddlewareResult>

/** What one route changes or adds. */
export interface RouteRules<Req> {
  optional?: boolean
  requirements?: RequirementRules<Req>
}

/** One `dpop()` in an application. */
export interface Authenticator<Req> extends Ready {
  /** Where the resource metadata is served. */
  metadataPaths: readonly string[]
  /** The largest body that a proof covers, in bytes. It is undefined if proofs cover no body. */
  bodyLimit: number | undefined
  handle(request: ParsedRequest<Req>, route?: RouteRules<Req>): Promise<MiddlewareResult>
  verifyProof(parse: () => ParsedRequest<Req>, context?: ProofContext): Promise<ProofResult>
  warn: Reporter['warn']
}

/** Nobody receives this reply. It ends the request, with the status that nginx logs for a caller that has gone. */
const ABANDONED: MiddlewareResult = { headers: {}, reply: { status: 499, headers: {}, body: '{}' } }

type ErrorMode = NonNullable<AdapterOptions<unknown>['errors']>

/**
 * What the most recent `dpop()` left for `requires()`, if it let the request in.
 * Guards believe only this, and never `req.dpop`, which any middleware can set.
 */
const authenticated = new RequestLocal<{ authorizer: Authorizer<unknown>; errors: ErrorMode } | undefined>()
const reportersByLogger = new WeakMap<Logger, Reporter>()

/** The logic of `dpop()`. `logger` takes the place of the console, and the adapter itself reads `ownOptions`. */
export function createAuthenticator<Req>(
  options: AdapterOptions<Req> = {},
  logger?: Logger,
  ownOptions: string[] = [],
): Authenticator<Req> {
  refuseRequestAsOptions(options, 'dpop', 'app.use(dpop())')
  const { errors = 'respond' } = validateKeys(options, '', [...VERIFIER_OPTIONS, 'errors', ...ownOptions])
  if (errors !== 'respond' && errors !== 'forward')
    throw optionError('errors', "must be 'respond' or 'forward'")
  return authenticatorFor(readSettings(options, logger), errors)
}

export function authenticatorFor<Req>(settings: Settings<Req>, errors: ErrorMode): Authenticator<Req> {
  const { metadataDocuments, coverage } = settings
  return {
    metadataPaths: [...new Set(metadataDocuments.map(({ path }) => path))],
    bodyLimit: coverage?.body ? coverage.bodyLimit : undefined,
    ready: () => assertReady(settings),
    verifyProof: (parse, context) => verifyProof(settings.login, parse, context),
    warn: settings.reporter.warn,
    async handle(request, route) {
      const reply = metadataReply(metadataDocuments, request)
      if (reply) return { headers: {}, reply }

      if (!IS_WORKERD && isNodeRequest(request.framework?.nodeRequest ?? request.source))
        await afterPendingRequests()
      // If this `dpop()` refuses, a later guard must not find the approval of an earlier one.
      authenticated.set(request.source, undefined)
      const authorizer = await authenticate(settings, request, route?.optional)
      if (authorizer instanceof DpopError) return toResult(authorizer, errors)
      authenticated.set(request.source, { authorizer: authorizer as Authorizer<unknown>, errors })

      const { auth } = authorizer
      if (route?.requirements) {
        const error = await authorizer.authorize(route.requirements)
        if (error) return { auth, ...toResult(error, errors) }
      }
      if (isAbandoned(request)) return ABANDONED
      return { auth, headers: authorizer.responseHeaders() }
    },
  }
}

/** The logic of `requires()`. */
export function createGuard<Req>(requirements: Requirements<Req>): Decide<Req> {
  refuseRequestAsOptions(requirements, 'requires', "requires({ scopes: ['orders:read'] })")
  const rules = readRequirements(requirements)
  return async (request) => {
    const earlier = authenticated.get(request.source)
    if (!earlier) return refuseUnlessAuthenticated(request)
    const error = await (earlier.authorizer as Authorizer<Req>).authorize(rules)
    if (error) return toResult(error, earlier.errors)
    return isAbandoned(request) ? ABANDONED : { headers: {} }
  }
}

/** After `app.use(dpop)`, the framework calls `dpop` with each request. Koa's and Hono's contexts have a `req`. */
function refuseRequestAsOptions(options: object, name: string, fix: string): void {
  if (!isNodeRequest(options as RequestLike) && !isObject(Object(options).req)) return
  throw optionError(name, `was mounted without being called. Mount what it returns: ${fix}`)
}

/** Refuses a request to a route that has settings for `dpop()`, if no `dpop()` has let the request in. */
export function refuseUnlessAuthenticated(request: ParsedRequest): MiddlewareResult {
  if (authenticated.get(request.source)) return { headers: {} }
  if (wasSeenByAnotherCopy(request.source)) {
    const detail = `Two copies of dpop-guard are loaded, and a guard cannot see the other copy's dpop(). ${TWO_COPIES_ADVICE}`
    return misconfigured(new Refusal('middleware_missing', { detail }), request)
  }
  return misconfigured(new Refusal('middleware_missing'), request)
}

/** Refuses a request to a route that is set up wrongly, and tells the operator. */
export function misconfigured(thrown: unknown, request: ParsedRequest): MiddlewareResult {
  const refusal = toRefusal(thrown, 'route_config_invalid')
  const logger = request.framework?.logger ?? console
  const reporter = reportersByLogger.get(logger) ?? createReporter(undefined, logger)
  reportersByLogger.set(logger, reporter)
  reporter.failed(refusal, createContext())
  return toResult(endpointError(refusal), 'respond')
}

function toResult(error: DpopError, errors: ErrorMode): MiddlewareResult {
  if (errors === 'forward') return { headers: error.headers, error }
  return { headers: error.headers, reply: errorReply(error) }
}
