// Lists an application's providers, classes and methods.
import type { ModulesContainer } from '@nestjs/core'

export interface Class {
  name: string
  prototype: Record<string, unknown>
}

/** The part of Nest's `InstanceWrapper` that is read here. */
interface Provider {
  token: unknown
  metatype: unknown
  instance: unknown
}

/** The providers of all modules, with their controllers and their enhancers, such as guards. */
export function providersOf(modules: ModulesContainer): Provider[] {
  return [...modules.values()].flatMap(({ providers, controllers, injectables }) => [
    ...providers.values(),
    ...controllers.values(),
    ...injectables.values(),
  ])
}

/** The classes of those providers. The class of one that a factory makes is known only once the factory has run. */
export function classesOf(modules: ModulesContainer): Set<Class> {
  const candidates = providersOf(modules).flatMap(({ metatype, instance }): unknown[] => [
    metatype,
    Object(instance).constructor,
  ])
  return new Set(candidates.filter(isClass))
}

function isClass(value: unknown): value is Class {
  return typeof value === 'function' && Boolean(value.prototype)
}

/** The prototype of `type`, then those of its base classes. */
export function prototypesOf(type: Class): object[] {
  const prototypes: object[] = []
  let prototype: object | null = type.prototype
  while (prototype && prototype !== Object.prototype) {
    prototypes.push(prototype)
    prototype = Object.getPrototypeOf(prototype)
  }
  return prototypes
}

/** Each method of `type` by its name, inherited ones included. Getters are not run. */
export function methodsOf(type: Class): Map<string, object> {
  const methods = new Map<string, object>()
  for (const prototype of prototypesOf(type)) {
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
      if (typeof value !== 'function' || name === 'constructor') continue
      const isOverridden = methods.has(name)
      if (!isOverridden) methods.set(name, value)
    }
  }
  return methods
}
