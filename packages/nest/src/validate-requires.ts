// Makes the application fail at start if it has a `@Requires` that no guard would ever read.
import { optionError } from '@dpop-guard/verifier/adapter'
import type { ModulesContainer } from '@nestjs/core'
import { requirementsOn } from './access-policy.js'
import { ROOT_TYPES } from './graphql-options.js'
import { isMessageHandler } from './message-handlers.js'
import { NEST_METADATA } from './nest-metadata.js'
import { type Class, classesOf, methodsOf, prototypesOf, providersOf } from './reflection.js'

const NOT_A_HANDLER =
  'is no route, resolver or message handler, so its @Requires would check nothing. Move it to one, put it below a decorator that makes routes of the method, or call authorize()'

/** This must be called after the GraphQL schema is built. */
export function validateRequiresPlacement(modules: ModulesContainer): void {
  for (const type of [...classesOf(modules), ...graphqlModelsOf(modules)]) {
    for (const methodName of methodsOf(type).keys()) {
      if (hasUnusedMethodRequirement(type, methodName))
        throw optionError(`${type.name}.${methodName}`, NOT_A_HANDLER)
    }
    if (hasUnusedClassRequirement(type)) throw optionError(type.name, NOT_A_HANDLER)
  }
}

function hasUnusedMethodRequirement(type: Class, methodName: string): boolean {
  const requirements = requirementsOn(type.prototype, methodName)
  if (requirements.length === 0) return false
  if (isHandler(type, methodName)) return false
  // A decorator may make handlers out of the method and copy its metadata to them, as ts-rest's does.
  const usedRequirements = handlersOf(type).flatMap((handler) => requirementsOn(handler))
  return requirements.some((check) => !usedRequirements.includes(check))
}

function hasUnusedClassRequirement(type: Class): boolean {
  if (requirementsOn(type).length === 0) return false
  // A controller or a resolver may have no handler yet.
  if (Reflect.hasMetadata(NEST_METADATA.controller, type)) return false
  if (Reflect.hasMetadata(NEST_METADATA.entryProvider, type)) return false
  return handlersOf(type).length === 0
}

function handlersOf(type: Class): object[] {
  return [...methodsOf(type)].filter(([name]) => isHandler(type, name)).map(([, method]) => method)
}

/** A handler of a base class counts too: a subclass drops a route by overriding it without a decorator. */
function isHandler(type: Class, methodName: string): boolean {
  return prototypesOf(type).some((prototype) => {
    const method: unknown = Object.getOwnPropertyDescriptor(prototype, methodName)?.value
    if (typeof method !== 'function') return false
    return (
      Reflect.hasMetadata(NEST_METADATA.routePath, method) ||
      isResolver(type, method) ||
      isMessageHandler(method)
    )
  })
}

function isResolver(type: Class, method: object): boolean {
  if (Reflect.hasMetadata(NEST_METADATA.fieldResolver, method)) return true
  if (Reflect.hasMetadata(NEST_METADATA.referenceResolver, method)) return true
  if (ROOT_TYPES.includes(Reflect.getMetadata(NEST_METADATA.resolverType, method))) return true
  // In a class with `@Resolver('Query')`, every method is a query.
  return ROOT_TYPES.includes(Reflect.getMetadata(NEST_METADATA.resolverType, type))
}

/** The `@ObjectType()` classes of a code-first schema. They are not providers, and no guard runs for their fields. */
function graphqlModelsOf(modules: ModulesContainer): Class[] {
  // This finds `TypeDefinitionsStorage` of @nestjs/graphql by its method, as a minifier changes the name of a class.
  return providersOf(modules)
    .filter(({ token }) => Object(token).prototype?.getAllObjectTypeDefinitions)
    .flatMap(({ instance }): { target: Class }[] => Object(instance).getAllObjectTypeDefinitions?.() ?? [])
    .map(({ target }) => target)
}
