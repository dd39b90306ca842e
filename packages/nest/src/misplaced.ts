// Finds a `@Requires` that no guard would ever read.
import { invalid } from '@dpop-guard/verifier/adapter'
import type { ModulesContainer } from '@nestjs/core'
import { type Class, checksOn, methodsOf, prototypesOf } from './marks.js'
import { classesOf, wrappersOf } from './providers.js'
import { MESSAGES } from './unguarded.js'

const HANDLERS = ['path', 'graphql:resolve_property', 'graphql:resolve_reference', ...MESSAGES]
/** A controller or a resolver, which may have no handler yet. */
const HOSTS = ['__controller__', '__entryProvider__']
const PROBLEM =
  'is no route, resolver or message handler, so its @Requires would check nothing. Move it to one, put it below a decorator that makes routes of the method, or call authorize()'

/** Must run once the GraphQL schema is built. */
export function checkRequires(modules: ModulesContainer): void {
  for (const type of [...classesOf(modules), ...modelsOf(modules)]) {
    const names = [...methodsOf(type).keys()]
    const stray = names.find((name) => hasUnusedCheck(type, name))
    if (stray) throw invalid(`${type.name}.${stray}`, PROBLEM)
    if (checksOn(type).length === 0 || HOSTS.some((key) => Reflect.hasMetadata(key, type))) continue
    if (!names.some((name) => isHandler(type, name))) throw invalid(type.name, PROBLEM)
  }
}

/** A decorator may make handlers out of a method that is not one itself, and copy the method's metadata to them. */
function hasUnusedCheck(type: Class, name: string): boolean {
  const checks = checksOn(type.prototype, name)
  if (checks.length === 0 || isHandler(type, name)) return false
  const handlers = [...methodsOf(type)].filter(([otherName]) => isHandler(type, otherName))
  const usedChecks = handlers.flatMap(([, handler]) => checksOn(handler))
  return checks.some((check) => !usedChecks.includes(check))
}

/** In a base class too: an override without a decorator is how a subclass drops a route. */
function isHandler(type: Class, name: string): boolean {
  return prototypesOf(type).some((at) => {
    const method = Object.getOwnPropertyDescriptor(at, name)?.value
    if (typeof method !== 'function') return false
    const roots = [method, type].map((it) => Reflect.getMetadata('graphql:resolver_type', it))
    return (
      HANDLERS.some((key) => Reflect.hasMetadata(key, method)) ||
      roots.some((root) => ['Query', 'Mutation', 'Subscription'].includes(root))
    )
  })
}

/** The classes of a code-first schema. They are no providers, and no guard runs for their fields. */
function modelsOf(modules: ModulesContainer): Class[] {
  return wrappersOf(modules)
    .filter(({ token }) => Object(token).prototype?.getAllObjectTypeDefinitions)
    .flatMap(({ instance }): { target: Class }[] => Object(instance).getAllObjectTypeDefinitions?.() ?? [])
    .map(({ target }) => target)
}
