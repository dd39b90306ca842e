import type { Auth } from '@dpop-guard/verifier'
import {
  closeIfUnseen,
  createGuard,
  invalid,
  type Requirements as RequirementsOf,
} from '@dpop-guard/verifier/adapter'
import { createParamDecorator, type ExecutionContext, SetMetadata, UseGuards } from '@nestjs/common'
import { raise } from './exceptions.js'
import { exchangeToJudge, handlerGuard } from './guards.js'
import { addCheck, type Check, PUBLIC, rulesOf } from './marks.js'
import { deliver, type PlatformRequest } from './platform.js'

/** What a route requires of its caller. `check` gets the platform's request. */
export type Requirements<Req = PlatformRequest> = RequirementsOf<Req>

/** Guards a controller or a method. Every one that applies must hold. Throws if a requirement is misspelt. */
export function Requires<Req = PlatformRequest>(
  requirements: Requirements<Req>,
): ClassDecorator & MethodDecorator {
  const guard = createGuard(requirements) as Check
  return (target: object, key?: string | symbol, descriptor?: PropertyDescriptor): void => {
    if (key !== undefined && (typeof target === 'function' || typeof descriptor?.value !== 'function'))
      throw invalid(
        String(key),
        'is a property, an accessor or static, so @Requires cannot guard it. Put it on a handler',
      )
    // One decorator may be used in several places, and the start-up validation must tell them apart.
    const check: Check = (request) => guard(request)
    addCheck(check, target, key)
    if (descriptor) addCheck(check, descriptor.value)
    UseGuards(handlerGuard)(target, key as string, descriptor as PropertyDescriptor)
  }
}

/** Opens a controller or a method: credentials are not read. It never lifts a `@Requires` on a method or a subclass. */
export function Public(): ClassDecorator & MethodDecorator {
  return SetMetadata(PUBLIC, true)
}

const caller = createParamDecorator(
  async (_: unknown, context: ExecutionContext): Promise<Auth | undefined> => {
    if (rulesOf(context.getClass(), context.getHandler()) === 'public') return undefined
    const exchange = exchangeToJudge(context)
    raise(await deliver(exchange, closeIfUnseen))
    // On Fastify, the Express middleware reaches only the Node request.
    const { request } = exchange
    return 'dpop' in request ? request.dpop : (request.raw as { dpop?: Auth } | undefined)?.dpop
  },
)

/** Gives a parameter the caller's `Auth`: undefined for an anonymous request and on a public route. */
export function Caller(...unwanted: never[]): ParameterDecorator {
  if (unwanted.length > 0) throw invalid('@Caller()', 'takes no argument: it gives the whole Auth')
  return caller()
}
