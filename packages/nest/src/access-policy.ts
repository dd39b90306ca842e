// The metadata that `@Requires` and `@Public` leave on classes and methods, and what it means for a handler.
import type { RequestHandler } from '@dpop-guard/verifier/adapter'
import type { PlatformRequest } from './http-context.js'
import { type Class, methodsOf, prototypesOf } from './reflection.js'

export const REQUIRES_KEY = 'dpop-guard:requires'
export const PUBLIC_KEY = 'dpop-guard:public'

/** Checks a request against one use of `@Requires`. */
export type RequirementCheck = RequestHandler<PlatformRequest>

/** Who may call a handler. */
export interface AccessPolicy {
  /** If true, credentials are not read, and there are no requirements. */
  isPublic: boolean
  /** All of them must pass. */
  requirements: readonly RequirementCheck[]
}

const PUBLIC_POLICY: AccessPolicy = { isPublic: true, requirements: [] }

/** The requirements of a class, of a function, or of a prototype's method. Inherited ones are included. */
export function requirementsOn(target: object, methodName?: string | symbol): RequirementCheck[] {
  return Reflect.getMetadata(REQUIRES_KEY, target, methodName as string) ?? []
}

export function addRequirement(check: RequirementCheck, target: object, methodName?: string | symbol): void {
  const requirements = [...requirementsOn(target, methodName), check]
  Reflect.defineMetadata(REQUIRES_KEY, requirements, target, methodName as string)
}

/** Decides who may call `handler`, a method of the controller, resolver or gateway `type`. */
export function accessPolicyOf(type: Class, handler: object): AccessPolicy {
  const methodName = methodNameOf(type, handler)
  const classRequirements = requirementsOn(type)
  // Requirements that are stored by the method's name survive an override, and a decorator that replaces the function.
  // Requirements that are stored on the function survive a decorator that copies its metadata to another method.
  const methodRequirements = new Set([
    ...requirementsOn(type.prototype, methodName),
    ...requirementsOn(handler),
  ])
  const guarded = { isPublic: false, requirements: [...classRequirements, ...methodRequirements] }

  // 1. Nothing overrides `@Requires` on a method.
  if (methodRequirements.size > 0) return guarded

  // 2. `@Public` on a method overrides the requirements of the class that declares it, but none that a subclass adds.
  const classesWithMethod = classesUpToDeclaration(type, methodName)
  if (Reflect.getMetadata(PUBLIC_KEY, handler)) {
    const overridden = requirementsOn(classesWithMethod.at(-1) ?? type)
    const subclassAddsRequirement = classRequirements.some((check) => !overridden.includes(check))
    return subclassAddsRequirement ? guarded : PUBLIC_POLICY
  }

  // 3. `@Public` on a class overrides no requirement, and opens no method that a subclass adds or overrides.
  if (classRequirements.length > 0) return guarded
  if (classesWithMethod.some((owner) => Reflect.getOwnMetadata(PUBLIC_KEY, owner))) return PUBLIC_POLICY

  // 4. Any other handler is guarded.
  return guarded
}

/** The name under which `type` has the handler. It is not the function's own name if a decorator replaced the function. */
function methodNameOf(type: Class, handler: object): string {
  const functionName = (handler as { name: string }).name
  if (type.prototype[functionName] === handler) return functionName
  for (const [name, method] of methodsOf(type)) {
    if (method === handler) return name
  }
  return functionName
}

/** `type` and its base classes, ending with the nearest one that declares the method. Only `type`, if none does. */
function classesUpToDeclaration(type: Class, methodName: string): object[] {
  const classes: object[] = []
  for (const prototype of prototypesOf(type)) {
    classes.push(prototype.constructor)
    if (Object.hasOwn(prototype, methodName)) return classes
  }
  return classes.slice(0, 1)
}
