import type { Delivery, Mount } from '@dpop-guard/verifier/adapter'
import type { CanActivate, ExecutionContext } from '@nestjs/common'
import { raise } from './exceptions.js'
import { type Check, rulesOf } from './marks.js'
import { deliver, type Exchange, exchangeOf, holdStatus, type PlatformRequest } from './platform.js'

/** Calls whose requirements have been checked. Nest gives all the guards of one call the same context. */
const checked = new WeakSet<ExecutionContext>()

/** Throws for a call that is no HTTP request, as there is nothing to judge it by. Nest logs the message. */
export function exchangeToJudge(context: ExecutionContext): Exchange {
  const exchange = exchangeOf(context)
  if (exchange) return exchange
  throw new Error(
    `dpop-guard: ${context.getClass().name}.${context.getHandler().name} is closed, because its call (${context.getType()}) ` +
      'has no HTTP request to check. Mark it @Public(), with no @Requires, and check its callers yourself.',
  )
}

/** The global guard. Without `identify` it is the one on a handler, which runs even where global guards do not. */
function guard(identify?: (exchange: Exchange, context: ExecutionContext) => Promise<void>): CanActivate {
  async function enforce(context: ExecutionContext, rules: Check[]): Promise<true> {
    const exchange = exchangeToJudge(context)
    await identify?.(exchange, context)
    for (const check of rules) raise(await deliver(exchange, check))
    if (rules.length > 0) checked.add(context)
    return true
  }
  return {
    // Not async: once Nest has awaited a guard, what a later one puts in AsyncLocalStorage never reaches the handler.
    canActivate(context) {
      const rules = rulesOf(context.getClass(), context.getHandler())
      if (rules === 'public' || (!identify && checked.has(context))) return true
      return enforce(context, rules)
    },
  }
}

export const handlerGuard = guard()

export function createGlobalGuard(mount: Mount<PlatformRequest>): CanActivate {
  // One GraphQL request has one proof, and calls many resolvers.
  const decided = new WeakMap<PlatformRequest, Promise<Delivery>>()
  function decideOnce(exchange: Exchange): Promise<Delivery> {
    const pending =
      decided.get(exchange.request) ??
      deliver(exchange, mount.handle).then((delivery) => {
        holdStatus(exchange, delivery)
        return delivery
      })
    decided.set(exchange.request, pending)
    return pending
  }

  return guard(async (exchange, context) => {
    const delivery = await (context.getType() === 'http'
      ? deliver(exchange, mount.handle)
      : decideOnce(exchange))
    exchange.request.dpop = delivery.auth
    raise(delivery)
  })
}
