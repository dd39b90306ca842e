import { UseGuards } from '@nestjs/common'
import type { ModulesContainer } from '@nestjs/core'
import { handlerGuard } from './guards.js'
import { NEST_METADATA } from './nest-metadata.js'
import { classesOf, methodsOf } from './reflection.js'

/** Whether the method handles the messages of a WebSocket gateway or of a microservice. */
export function isMessageHandler(method: object): boolean {
  return (
    Reflect.hasMetadata(NEST_METADATA.gatewayMessage, method) ||
    Reflect.hasMetadata(NEST_METADATA.microserviceMessage, method)
  )
}

/**
 * Nest runs no global guard for the messages of a hybrid application, nor for a gateway's before Nest 12.
 * So each message handler gets a guard of its own. This must be called before Nest binds the handlers.
 */
export function guardMessageHandlers(modules: ModulesContainer): void {
  for (const type of classesOf(modules)) {
    for (const [name, method] of methodsOf(type)) {
      if (isMessageHandler(method)) UseGuards(handlerGuard)(type.prototype, name, { value: method })
    }
  }
}
