// Neither guard's `canActivate` is async, so that it adds no `await` on a public route. Once Nest has awaited
// a guard, what a later guard puts in AsyncLocalStorage (as nestjs-cls does) no longer reaches the handler.
import type { Authenticator, MiddlewareResult } from '@dpop-guard/verifier/adapter'
import type { CanActivate, ExecutionContext } from '@nestjs/common'
import { type AccessPolicy, accessPolicyOf } from './access-policy.js'
import { throwIfRefused } from './exceptions.js'
import { type HttpContext, type PlatformRequest, requireHttpContext } from './http-context.js'
import { forceRefusalStatus, runCheck } from './verifier-bridge.js'

/** The calls that have met their requirements. Nest gives all the guards of one call the same context. */
const authorizedCalls = new WeakSet<ExecutionContext>()

/** Verifies the credentials of each call that is not public, and then checks its handler's requirements. */
export function createGlobalGuard(authenticator: Authenticator<PlatformRequest>): CanActivate {
  // One GraphQL request calls many resolvers, and its response needs the headers and the status only once.
  const graphqlResults = new WeakMap<PlatformRequest, Promise<MiddlewareResult>>()

  function verifyGraphqlRequest(http: HttpContext): Promise<MiddlewareResult> {
    const earlierResult = graphqlResults.get(http.request)
    if (earlierResult) return earlierResult
    const pendingResult = runCheck(http, authenticator.handle).then((result) => {
      // A GraphQL server answers a resolver's error with 200, but a client retries for a nonce only on 401.
      forceRefusalStatus(http, result)
      return result
    })
    graphqlResults.set(http.request, pendingResult)
    return pendingResult
  }

  async function authenticateAndAuthorize(context: ExecutionContext, policy: AccessPolicy): Promise<true> {
    const http = requireHttpContext(context)
    const isGraphql = context.getType() !== 'http'
    const result = isGraphql ? await verifyGraphqlRequest(http) : await runCheck(http, authenticator.handle)
    http.request.dpop = result.auth
    throwIfRefused(result)
    await checkRequirements(context, http, policy)
    return true
  }

  return {
    canActivate(context) {
      const policy = accessPolicyOf(context.getClass(), context.getHandler())
      if (policy.isPublic) return true
      return authenticateAndAuthorize(context, policy)
    },
  }
}

/**
 * This guard is put on handlers themselves, so it runs where the global guard does not: in an application without the
 * module, and for some messages. It verifies no credentials, so there it can only refuse.
 */
export const handlerGuard: CanActivate = {
  canActivate(context) {
    const policy = accessPolicyOf(context.getClass(), context.getHandler())
    if (policy.isPublic || authorizedCalls.has(context)) return true
    return authorizeCall(context, policy)
  },
}

async function authorizeCall(context: ExecutionContext, policy: AccessPolicy): Promise<true> {
  await checkRequirements(context, requireHttpContext(context), policy)
  return true
}

/** Throws at the first requirement that the caller does not meet. */
async function checkRequirements(
  context: ExecutionContext,
  http: HttpContext,
  policy: AccessPolicy,
): Promise<void> {
  if (policy.requirements.length === 0) return
  for (const check of policy.requirements) throwIfRefused(await runCheck(http, check))
  authorizedCalls.add(context)
}
