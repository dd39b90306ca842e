// No guard runs when a client connects to a WebSocket gateway. A gateway that can send to a client before any
// message from it is therefore open to everyone, and the application starts only if the class says so with `@Public`.
import { optionError } from '@dpop-guard/verifier/adapter'
import type { ModulesContainer } from '@nestjs/core'
import { PUBLIC_KEY, REQUIRES_KEY } from './access-policy.js'
import { NEST_METADATA } from './nest-metadata.js'
import { type Class, classesOf, providersOf } from './reflection.js'

/** Can be called before the providers are made, and so before any gateway listens. */
export function validateGatewayClasses(modules: ModulesContainer): void {
  for (const type of classesOf(modules)) validateGateway(type, type.prototype)
}

/** Also finds a gateway that a factory made, and a `handleConnection` that is a property of the instance. */
export function validateGatewayInstances(modules: ModulesContainer): void {
  for (const { instance } of providersOf(modules)) {
    const type = Object(instance).constructor
    if (typeof type === 'function') validateGateway(type, Object(instance))
  }
}

function validateGateway(type: Class, instance: object): void {
  if (!Reflect.getMetadata(NEST_METADATA.gateway, type)) return
  if (!canSendToAnyClient(type, instance)) return
  if (Reflect.getOwnMetadata(PUBLIC_KEY, type) && !Reflect.hasMetadata(REQUIRES_KEY, type)) return
  throw optionError(
    type.name,
    'is a gateway, and no guard can check its connections. Mark it @Public(), and verify the handshake with createVerifier',
  )
}

/** Whether Nest hands the gateway each new connection, or the whole server. */
function canSendToAnyClient({ prototype }: Class, instance: object): boolean {
  if ('handleConnection' in instance || 'afterInit' in instance) return true
  // `@WebSocketServer()` defines its property on the prototype, and `for...in` includes those of base classes.
  for (const property in prototype) {
    if (Reflect.getMetadata(NEST_METADATA.gatewayServer, prototype, property)) return true
  }
  return false
}
