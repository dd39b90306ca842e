import type { Auth } from '@dpop-guard/verifier'
import {
  createGuard,
  optionError,
  type Requirements as RequirementsOf,
  refuseUnlessAuthenticated,
} from '@dpop-guard/verifier/adapter'
import { createParamDecorator, type ExecutionContext, SetMetadata, UseGuards } from '@nestjs/common'
import { accessPolicyOf, addRequirement, PUBLIC_KEY, type RequirementCheck } from './access-policy.js'
import { throwIfRefused } from './exceptions.js'
import { handlerGuard } from './guards.js'
import { type PlatformRequest, requireHttpContext } from './http-context.js'
import { runCheck } from './verifier-bridge.js'

/**
 * What a route requires of its caller. `check` gets the platform's request.
 *
 * @example
 * ```ts
 * import type { Requirements } from 'dpop-guard/nest'
 *
 * export const ownProfile: Requirements = {
 *   scopes: ['profile:read'],
 *   check: (auth, request) => auth.subject === request.params.userId,
 * }
 * ```
 */
export type Requirements<Req = PlatformRequest> = RequirementsOf<Req>

/**
 * Adds requirements to a controller, a resolver or one of their handlers. The caller must meet those of the class,
 * of its base classes and of the method. Throws if a requirement is misspelt.
 *
 * @example
 * ```ts
 * import { Controller, Post } from '@nestjs/common'
 * import { Requires } from 'dpop-guard/nest'
 *
 * @Controller('orders')
 * export class OrdersController {
 *   @Post()
 *   @Requires({ scopes: ['orders:write'] })
 *   create() {}
 * }
 * ```
 */
export function Requires<Req = PlatformRequest>(
  requirements: Requirements<Req>,
): ClassDecorator & MethodDecorator {
  const checkRequirements = createGuard(requirements) as RequirementCheck
  return (target: object, memberName?: string | symbol, descriptor?: PropertyDescriptor): void => {
    if (memberName !== undefined) assertInstanceMethod(target, memberName, descriptor)
    // One decorator may be used in several places, and each use must be told apart from the others.
    const check: RequirementCheck = (request) => checkRequirements(request)
    addRequirement(check, target, memberName)
    if (descriptor) addRequirement(check, descriptor.value)
    UseGuards(handlerGuard)(target, memberName as string, descriptor as PropertyDescriptor)
  }
}

function assertInstanceMethod(target: object, name: string | symbol, descriptor?: PropertyDescriptor): void {
  const isStatic = typeof target === 'function'
  const isMethod = typeof descriptor?.value === 'function'
  if (isMethod && !isStatic) return
  throw optionError(
    String(name),
    'is a property, an accessor or static, so @Requires cannot guard it. Put it on a handler',
  )
}

/**
 * Makes a class or a method public, so that the guard does not read credentials. On a method, it lifts the `@Requires` of the class
 * that declares the method. Any other `@Requires`, on the method itself or on a subclass, still applies. On a class, it lifts no `@Requires`.
 * A handler that is not called over HTTP, such as a RabbitMQ or Telegraf one, is refused unless it is public.
 *
 * @example
 * ```ts
 * import { Controller, Get } from '@nestjs/common'
 * import { Public } from 'dpop-guard/nest'
 *
 * @Controller('health')
 * export class HealthController {
 *   @Get()
 *   @Public()
 *   health() {
 *     return 'ok'
 *   }
 * }
 * ```
 */
export function Public(): ClassDecorator & MethodDecorator {
  return SetMetadata(PUBLIC_KEY, true)
}

/**
 * Gives a parameter the caller's `Auth`. It is undefined for an anonymous request and on a public route.
 *
 * @example
 * ```ts
 * import { Controller, Get } from '@nestjs/common'
 * import { type Auth, Caller } from 'dpop-guard/nest'
 *
 * @Controller('me')
 * export class ProfileController {
 *   @Get()
 *   profile(@Caller() caller: Auth) {
 *     return { user: caller.subject }
 *   }
 * }
 * ```
 */
export function Caller(...unexpected: never[]): ParameterDecorator {
  if (unexpected.length > 0) throw optionError('@Caller()', 'takes no argument: it gives the whole Auth')
  return callerDecorator()
}

const callerDecorator = createParamDecorator(findCaller)

async function findCaller(_data: unknown, context: ExecutionContext): Promise<Auth | undefined> {
  if (accessPolicyOf(context.getClass(), context.getHandler()).isPublic) return undefined
  const http = requireHttpContext(context)
  // If nothing has verified this request, the module is missing, and the handler must not run.
  throwIfRefused(await runCheck(http, refuseUnlessAuthenticated))
  const { request } = http
  if ('dpop' in request) return request.dpop
  // On Fastify, the `dpop()` of the Express adapter reaches only the Node request.
  return (request.raw as { dpop?: Auth } | undefined)?.dpop
}
