import { type AdapterOptions, optionError, validateKeys } from '@dpop-guard/verifier/adapter'
import {
  type DynamicModule,
  type FactoryProvider,
  Inject,
  type ModuleMetadata,
  type NestModule,
  type OnApplicationBootstrap,
  type OnModuleInit,
} from '@nestjs/common'
import { ApplicationConfig, HttpAdapterHost, ModulesContainer } from '@nestjs/core'
import { isolateGraphqlContexts } from './graphql-context.js'
import type { PlatformRequest } from './http-context.js'
import { install, isInstalled } from './install.js'
import { DpopService } from './service.js'
import { validateGatewayInstances } from './validate-gateways.js'
import { validateGraphqlResolvers, validateSchemasWhenBuilt } from './validate-graphql.js'
import { validateRequiresPlacement } from './validate-requires.js'

/**
 * Options of `DpopModule`. Callbacks get the platform's request.
 *
 * @example
 * ```ts
 * import type { DpopOptions } from 'dpop-guard/nest'
 *
 * export const options: DpopOptions = { issuer: 'https://login.example.com', audience: 'https://api.example.com' }
 * ```
 */
export type DpopOptions<Req = PlatformRequest> = AdapterOptions<Req>

/**
 * The injection token of the module's options, so that a test can replace them.
 *
 * @example
 * ```ts
 * import type { Type } from '@nestjs/common'
 * import { Test, type TestingModule } from '@nestjs/testing'
 * import { DPOP_OPTIONS } from 'dpop-guard/nest'
 * import type { TestIssuer } from 'dpop-guard/testing'
 *
 * export function compileForTest(appModule: Type, issuer: TestIssuer): Promise<TestingModule> {
 *   return Test.createTestingModule({ imports: [appModule] })
 *     .overrideProvider(DPOP_OPTIONS)
 *     .useValue(issuer.options)
 *     .compile()
 * }
 * ```
 */
export const DPOP_OPTIONS = 'dpop-guard:options'

interface AsyncOptions<Req> {
  /** The modules that export the providers in `inject`. Default: none. */
  imports?: ModuleMetadata['imports'] | undefined
  /** The providers that `useFactory` gets. Default: none. */
  inject?: FactoryProvider['inject'] | undefined
  /** Returns the options. Its arguments are the providers that `inject` names. */
  useFactory: FactoryProvider<DpopOptions<Req>>['useFactory']
}

const INSTALLATION = Symbol('installation')
let moduleCount = 0

/**
 * The module that `forRoot` returns. It validates the application as that starts.
 * It injects none of its own providers, so Nest calls its hooks even if those are request-scoped.
 */
class DpopRootModule implements NestModule, OnModuleInit, OnApplicationBootstrap {
  constructor(private readonly modules: ModulesContainer) {}

  /** Nest calls this after it has made every provider, and before any `onModuleInit`, where GraphQL drivers start. */
  configure(): void {
    // With its `preview` option, Nest calls this on a module that it has not constructed.
    if (!this.modules) return
    isolateGraphqlContexts(this.modules)
    validateSchemasWhenBuilt(this.modules)
  }

  onModuleInit(): void {
    if (!isInstalled(this.modules)) {
      throw optionError(
        'forRootAsync.inject',
        'has a request-scoped provider, so no guard would be made at start. Callbacks get the request instead',
      )
    }
    validateGatewayInstances(this.modules)
    validateGraphqlResolvers(this.modules)
  }

  onApplicationBootstrap(): void {
    validateRequiresPlacement(this.modules)
  }
}
// This is `@Inject(ModulesContainer)` on the constructor's parameter. The package is compiled without decorators.
Inject(ModulesContainer)(DpopRootModule, undefined, 0)

/**
 * Guards the application's controllers and GraphQL queries and mutations, except those marked `@Public()`.
 * Anything else, such as what another module mounts, stays public unless you mount `DpopService.middleware` on its path.
 *
 * @example
 * ```ts
 * import { Module } from '@nestjs/common'
 * import { DpopModule } from 'dpop-guard/nest'
 *
 * @Module({
 *   imports: [DpopModule.forRoot({ issuer: 'https://login.example.com', audience: 'https://api.example.com' })],
 * })
 * export class AppModule {}
 * ```
 */
export class DpopModule {
  constructor() {
    throw optionError(
      'DpopModule',
      'guards nothing by itself: import DpopModule.forRoot(), once, in the root module',
    )
  }

  /** The application fails to start if an option is wrong. */
  static forRoot<Req = PlatformRequest>(options: DpopOptions<Req> = {}): DynamicModule {
    return DpopModule.forRootAsync({ useFactory: () => options })
  }

  /** Like `forRoot`, with options that depend on other providers. None of those may be request-scoped. */
  static forRootAsync<Req = PlatformRequest>(asyncOptions: AsyncOptions<Req>): DynamicModule {
    const {
      imports = [],
      inject,
      useFactory,
    } = validateKeys(asyncOptions, 'forRootAsync', ['imports', 'inject', 'useFactory'])
    if (typeof useFactory !== 'function') throw optionError('forRootAsync.useFactory', 'must be a function')
    moduleCount += 1
    return {
      module: DpopRootModule,
      global: true,
      imports,
      providers: [
        // Nest 10 merges dynamic modules that serialize to the same text, which would drop a second set of options.
        { provide: 'dpop-guard:count', useValue: moduleCount },
        { provide: DPOP_OPTIONS, useFactory, inject },
        {
          provide: INSTALLATION,
          useFactory: install,
          inject: [DPOP_OPTIONS, ApplicationConfig, HttpAdapterHost, ModulesContainer],
        },
        // This is a provider of its own, so that a test that overrides the service does not remove the guard.
        {
          provide: DpopService,
          useFactory: ({ ready, verifyProof, middleware }: DpopService) => ({
            ready,
            verifyProof,
            middleware,
          }),
          inject: [INSTALLATION],
        },
      ],
      exports: [DpopService, DPOP_OPTIONS],
    }
  }
}
