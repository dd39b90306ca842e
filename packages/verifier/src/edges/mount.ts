// What every framework's `dpop()` and `requires()` share, whatever its kind of response.

import { endpointError, type ResponseHeaders } from '../answer/challenge.js'
import type { DpopError } from '../answer/error.js'
import { asRefusal, Refusal } from '../answer/refusal.js'
import { errorReply, type Reply } from '../answer/reply.js'
import type { Auth } from '../checks/auth.js'
import type { Requirements } from '../checks/requirements.js'
import { type Core, createCore, type RouteRules } from '../core/core.js'
import { metadataReply } from '../core/metadata.js'
import type { Ready } from '../core/ready.js'
import type { Demand } from '../core/verified-auth.js'
import { type AdapterOptions, VERIFIER_OPTIONS } from '../options/options.js'
import { readRequirements } from '../options/requirements.js'
import { checkKeys, invalid } from '../options/validate.js'
import type { Output } from '../report/log.js'
import { createReporter, type Reporter, startTrace } from '../report/reporter.js'
import { type Incoming, isNodeRequest } from '../request/incoming.js'
import { perRequest, wasSeenByAnotherCopy } from '../request/per-request.js'
import { IS_WORKERD } from '../runtime/platform.js'
import { endOfTurn } from '../runtime/turn.js'
import { TWO_COPIES_ADVICE } from './two-copies.js'

/** What an adapter must do: add `headers` to the response, and send `reply`, hand on `error`, or else go on. */
export interface Delivery {
  auth?: Auth
  headers: ResponseHeaders
  reply?: Reply
  error?: DpopError
}

export type Handler<Req> = (request: Incoming<Req>) => Promise<Delivery>

/** One `dpop()` in an application. */
export interface Mount<Req> extends Ready {
  /** Where the resource metadata is served. */
  metadataPaths: readonly string[]
  handle(request: Incoming<Req>, route?: RouteRules<Req>): Promise<Delivery>
}

/** The last mount that let a request in. Guards believe only this, never `req.dpop`, which any middleware can set. */
const lastMount = perRequest<{ demand: Demand<never>; forward: boolean } | undefined>()
const reporters = new WeakMap<Output, Reporter>()

/** The logic of `dpop()`. `output` takes the place of the console. */
export function createMount<Req>(options: AdapterOptions<Req> = {}, output?: Output): Mount<Req> {
  const { errors = 'respond' } = checkKeys(options, '', [...VERIFIER_OPTIONS, 'errors'])
  if (errors !== 'respond' && errors !== 'forward') throw invalid('errors', "must be 'respond' or 'forward'")
  return mountOf(createCore(options, output), errors === 'forward')
}

export function mountOf<Req>(core: Core<Req>, forward: boolean): Mount<Req> {
  return {
    metadataPaths: [...new Set(core.documents.map(({ path }) => path))],
    ready: core.ready,
    async handle(request, route) {
      const reply = metadataReply(core.documents, request)
      if (reply) return { headers: {}, reply }

      if (!IS_WORKERD && isNodeRequest(request.source)) await endOfTurn()
      lastMount.set(request.source, undefined)
      let auth: Auth | undefined
      const decision = await core.decide(request, route, (caller, demand) => {
        auth = caller
        lastMount.set(request.source, { demand: demand as Demand<never>, forward })
      })
      return decision.ok ? decision : { auth, ...refused(decision.error, forward) }
    },
  }
}

/** The logic of `requires()`. */
export function createGuard<Req>(requirements: Requirements<Req>): Handler<Req> {
  const rules = readRequirements(requirements)
  return async (request) => {
    const mount = lastMount.get(request.source)
    if (!mount) return closeIfUnseen(request)
    const error = await mount.demand(rules)
    return error ? refused(error, mount.forward) : { headers: {} }
  }
}

/** Closes a route that has settings for `dpop()`, if no `dpop()` saw the request. */
export function closeIfUnseen(request: Incoming): Delivery {
  if (lastMount.get(request.source)) return { headers: {} }
  if (wasSeenByAnotherCopy(request.source)) {
    const detail = `Two copies of dpop-guard are loaded, and a guard cannot see the other copy's dpop(). ${TWO_COPIES_ADVICE}`
    return misconfigured(new Refusal('middleware_missing', { detail }), request)
  }
  return misconfigured(new Refusal('middleware_missing'), request)
}

/** Closes a route that is set up wrongly, and tells the operator. */
export function misconfigured(thrown: unknown, request: Incoming): Delivery {
  const refusal = asRefusal(thrown, 'route_config_invalid')
  const output = request.framework?.output ?? console
  if (!reporters.has(output)) reporters.set(output, createReporter(undefined, output))
  reporters.get(output)?.failed(refusal, startTrace())
  return refused(endpointError(refusal), false)
}

function refused(error: DpopError, forward: boolean): Delivery {
  return forward ? { headers: error.headers, error } : { headers: error.headers, reply: errorReply(error) }
}
