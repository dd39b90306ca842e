// The logic of `requires()` and `getAuth()`, which both need an earlier `dpop()` to have accepted the request.

import type { ServerResponse } from 'node:http'
import { optionError } from '../config/validate.js'
import { stateOf, TWO_COPIES_ADVICE, wasSeenByAnotherCopy } from '../core/request-state.js'
import { isObject } from '../encoding/json.js'
import { endpointError } from '../errors/challenge.js'
import type { DpopError } from '../errors/dpop-error.js'
import { Refusal, toRefusal } from '../errors/refusal.js'
import type { Logger } from '../logging/log.js'
import { createContext, createReporter, type Reporter } from '../logging/reporter.js'
import { isAbandoned } from '../request/abandoned.js'
import { isNodeRequest, type ParsedRequest, type RequestLike } from '../request/parse.js'
import {
  type Auth,
  type RequirementSettings,
  type Requirements,
  readRequirements,
} from '../requirements/requirements.js'
import { enforceIfRefused } from './node-headers.js'
import { ABANDONED, type MiddlewareResult, type RequestHandler, refusalResult } from './result.js'

const TWO_COPIES = `Two copies of dpop-guard are loaded, and a guard cannot see the other copy's dpop(). ${TWO_COPIES_ADVICE}`

const reportersByLogger = new WeakMap<Logger, Reporter>()

/** The logic of `requires()`. */
export function createGuard<Req>(requirements: Requirements<Req>): RequestHandler<Req> {
  const required = readGuardRequirements(requirements)
  return async (request) => {
    const { approval } = stateOf(request)
    if (!approval) return refuseUnlessAuthenticated(request)
    const error = await approval.authorizer.authorize(required as RequirementSettings<unknown>)
    if (error) return refusalResult(error, approval.errors)
    return isAbandoned(request) ? ABANDONED : { headers: {} }
  }
}

/** Reads the argument of `requires()`. */
export function readGuardRequirements<Req>(requirements: Requirements<Req>): RequirementSettings<Req> {
  refuseRequestAsOptions(requirements, 'requires', "requires({ scopes: ['orders:read'] })")
  return readRequirements(requirements)
}

/** The logic of `getAuth()`. `advice` is logged if no `dpop()` has run. */
export function requireAuth(
  request: ParsedRequest,
  { response, advice }: { response?: ServerResponse; advice?: string } = {},
): Auth {
  const { approval, refusal } = stateOf(request)
  if (!approval) throw refusal ?? missingMiddlewareError(request, advice)
  const { authorizer } = approval
  if (authorizer.auth) return authorizer.auth
  const error = authorizer.refuseAnonymous()
  if (response) enforceIfRefused(response, error)
  throw error
}

/**
 * Catches `app.use(dpop)`, written in place of `app.use(dpop())`: the framework then passes each request as the options.
 * Koa's and Hono's contexts are recognised by their `req`, and Fastify's request by its `raw`.
 */
export function refuseRequestAsOptions(options: object, name: string, fix: string): void {
  const { req, raw } = Object(options)
  if (!isNodeRequest(options as RequestLike) && !isObject(req ?? raw)) return
  throw optionError(name, `was mounted without being called. Mount what it returns: ${fix}`)
}

/** Refuses a request to a route that has settings for `dpop()`, if no `dpop()` has let the request in. */
export function refuseUnlessAuthenticated(request: ParsedRequest): MiddlewareResult {
  if (stateOf(request).approval) return { headers: {} }
  return refusalResult(missingMiddlewareError(request), 'respond')
}

/** Tells the operator that a route needs a `dpop()` and has none, and returns the error to send. */
export function missingMiddlewareError(request: ParsedRequest, advice?: string): DpopError {
  const detail = wasSeenByAnotherCopy(request.source) ? TWO_COPIES : advice
  return reportMisconfiguration(new Refusal('middleware_missing', { detail }), request)
}

/** Refuses a request to a route that is set up wrongly, and tells the operator. */
export function misconfigured(thrown: unknown, request: ParsedRequest): MiddlewareResult {
  return refusalResult(reportMisconfiguration(toRefusal(thrown, 'route_config_invalid'), request), 'respond')
}

function reportMisconfiguration(refusal: Refusal, request: ParsedRequest): DpopError {
  const logger = request.framework?.logger ?? console
  const reporter = reportersByLogger.get(logger) ?? createReporter(undefined, logger)
  reportersByLogger.set(logger, reporter)
  reporter.failed(refusal, createContext())
  return endpointError(refusal)
}
