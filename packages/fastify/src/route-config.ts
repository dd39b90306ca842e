// A route's `config.dpop`.

import {
  type Authenticator,
  type MiddlewareResult,
  misconfigured,
  optionError,
  type ParsedRequest,
  REQUIREMENTS,
  type Requirements,
  type RouteSettings,
  readRequirements,
  validateBoolean,
  validateKeys,
} from '@dpop-guard/verifier/adapter'

/** A route's own settings: false for an open route, or its requirements and whether credentials are optional. */
export type RouteConfig<Req> = boolean | (Requirements<Req> & { optional?: boolean | undefined })

const WOULD_BE_IGNORED = 'would be ignored: write { config: { dpop } }'

/** It is read for each request, because an `onRoute` hook that runs after ours may still change the settings. */
function readRoute<Req>(
  config: Exclude<RouteConfig<Req>, false>,
  { warn }: Authenticator<Req>,
): RouteSettings<Req> {
  if (config === true) return { optional: false }
  const { optional, ...requirements } = validateKeys(config, 'config.dpop', ['optional', ...REQUIREMENTS])
  const settings: RouteSettings<Req> = { optional: validateBoolean(optional, 'config.dpop.optional') }
  if (Object.keys(requirements).length > 0) {
    settings.requirements = readRequirements(requirements)
    if (optional) {
      warn(
        'optional',
        'config.dpop has both optional and a requirement. An anonymous caller meets no requirement, so optional is ' +
          'ignored. Remove it, or remove the requirement and call authorize(request.dpop, ...) for callers who are signed in.',
      )
    }
    settings.optional = false
  }
  return settings
}

/** Returns the key of a route's `config` that is `dpop` in another case, if there is one. */
export function findMisspelling(config: object = {}): string | undefined {
  return Object.keys(config).find((key) => key !== 'dpop' && key.toLowerCase() === 'dpop')
}

/** Throws if a route's options have a wrong or misplaced `config.dpop`. */
export function validateRoute<Req>(
  route: { config?: { dpop?: RouteConfig<Req> | undefined } },
  authenticator: Authenticator<Req>,
): void {
  const config = route.config ?? {}
  const misspelt = findMisspelling(config)
  if (misspelt || 'dpop' in route) throw optionError(misspelt ?? 'dpop', WOULD_BE_IGNORED)
  if (config.dpop !== undefined && config.dpop !== false) readRoute(config.dpop, authenticator)
}

/** Decides on a request by its route's settings. If those are wrong, the request is refused. */
export async function handleRoute<Req>(
  authenticator: Authenticator<Req>,
  routeConfig: { dpop?: RouteConfig<Req> | undefined } | undefined,
  request: ParsedRequest<Req>,
): Promise<MiddlewareResult> {
  const misspelt = findMisspelling(routeConfig)
  if (misspelt) return misconfigured(optionError(misspelt, WOULD_BE_IGNORED), request)
  const config = routeConfig?.dpop
  if (config === false) return { headers: {} }
  try {
    return authenticator.handle(request, config === undefined ? undefined : readRoute(config, authenticator))
  } catch (thrown) {
    return misconfigured(thrown, request)
  }
}
