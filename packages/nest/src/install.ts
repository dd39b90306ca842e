// Adds the verifier to an application, when Nest makes the module's providers.
import { type AdapterOptions, createAuthenticator } from '@dpop-guard/verifier/adapter'
import type { HttpServer, OnApplicationBootstrap, OnModuleInit } from '@nestjs/common'
import type { ApplicationConfig, HttpAdapterHost, ModulesContainer } from '@nestjs/core'
import { watchAppUse } from './app-use.js'
import { createFilter, createInterceptor } from './exceptions.js'
import { createGlobalGuard } from './guards.js'
import { linkFastifyRequests, type PlatformRequest } from './http-context.js'
import { guardMessageHandlers } from './message-handlers.js'
import { createMiddleware } from './middleware.js'
import { addPreRoutingHandler } from './pre-routing.js'
import type { DpopService } from './service.js'
import { validateGatewayClasses } from './validate-gateways.js'
import { logger, parsePlatformRequest } from './verifier-bridge.js'

/** Each application has one `ModulesContainer`. */
const applicationsWithGuard = new WeakSet<ModulesContainer>()

export function isInstalled(modules: ModulesContainer): boolean {
  return applicationsWithGuard.has(modules)
}

/** The result becomes a provider, so Nest calls its lifecycle hooks. */
export function install(
  options: AdapterOptions<PlatformRequest> = {},
  config: ApplicationConfig,
  adapterHost: HttpAdapterHost,
  modules: ModulesContainer,
): DpopService & OnModuleInit & OnApplicationBootstrap {
  const authenticator = createAuthenticator(options, { logger, once: true })
  const middleware = createMiddleware(authenticator)

  // Unlike APP_GUARD and APP_FILTER providers, these are registered before the application's own.
  // Its guards therefore see the caller, and its filters take precedence.
  config.addGlobalGuard(createGlobalGuard(authenticator))
  config.addGlobalInterceptor(createInterceptor(options.errors === 'forward'))
  config.addGlobalFilter(createFilter(adapterHost))
  validateGatewayClasses(modules)
  guardMessageHandlers(modules)
  applicationsWithGuard.add(modules)

  let preparedAdapter: HttpServer | undefined
  let initialized = false

  function prepareAdapter(): void {
    const adapter = adapterHost.httpAdapter
    if (!adapter || adapter === preparedAdapter) return
    preparedAdapter = adapter
    linkFastifyRequests(adapter)
    watchAppUse(adapter, middleware, () => initialized)
    addPreRoutingHandler(adapter, authenticator)
  }

  // An application has its HTTP adapter by now, but a testing module gets one later.
  // Nest 11 announces that on `init$`. In Nest 10 the first chance is `onModuleInit`.
  prepareAdapter()
  adapterHost.init$?.subscribe(prepareAdapter)
  return {
    ready: authenticator.ready,
    verifyProof: (request, context) =>
      authenticator.verifyProof(() => parsePlatformRequest(request as PlatformRequest), context),
    middleware,
    onModuleInit: prepareAdapter,
    onApplicationBootstrap(): void {
      initialized = true
    },
  }
}
