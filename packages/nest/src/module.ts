import {
  type AdapterOptions,
  checkKeys,
  createEarlyStep,
  createMount,
  invalid,
  type Mount,
  type Ready,
} from '@dpop-guard/verifier/adapter'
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
import { watchAppUse } from './app-use.js'
import { createFilter, createInterceptor, raise } from './exceptions.js'
import { checkGraphql, checkSchemasWhenBuilt, separateContexts } from './graphql.js'
import { createGlobalGuard } from './guards.js'
import { createMiddleware, type Middleware, verifyingOnce } from './middleware.js'
import { checkRequires } from './misplaced.js'
import { linkFastifyRequests, logger, type PlatformRequest, runFirst } from './platform.js'
import { checkGateways, closeMessageHandlers } from './unguarded.js'

/** Options of `DpopModule`. Callbacks get the platform's request. */
export type DpopOptions<Req = PlatformRequest> = AdapterOptions<Req>

interface AsyncOptions<Req> extends Pick<ModuleMetadata, 'imports'>, Pick<FactoryProvider, 'inject'> {
  /** Gives the options. Its arguments are the providers that `inject` names. */
  useFactory: FactoryProvider<DpopOptions<Req>>['useFactory']
}

/** Can be injected anywhere in an application that imports `DpopModule`. */
export abstract class DpopService implements Ready {
  /** Resolves once the issuers and a shared replay store have answered. Otherwise rejects with the cause and the fix. */
  abstract ready(): Promise<void>

  /** Protects a path for which Nest runs no guard: `app.use('/graphql', service.middleware)`, before `app.init()`. */
  abstract readonly middleware: Middleware
}

/** The injection token of the options, for `overrideProvider` in a test. */
export const DPOP_OPTIONS = 'dpop-guard:options'

const INSTALLED = Symbol('installed')
/** The applications whose guard is in place. */
const guarded = new WeakSet<ModulesContainer>()
let count = 0

/** Looks the application over as it starts. It depends on none of its providers, so Nest always calls its hooks. */
class DpopRootModule implements NestModule, OnModuleInit, OnApplicationBootstrap {
  constructor(private readonly modules: ModulesContainer) {}

  /** Nest calls this when every provider is made, and before any `onModuleInit`. */
  configure(): void {
    // Under `preview`, it calls this on a module that it has not constructed.
    if (!this.modules) return
    separateContexts(this.modules)
    checkSchemasWhenBuilt(this.modules)
  }

  onModuleInit(): void {
    if (!guarded.has(this.modules)) {
      throw invalid(
        'forRootAsync.inject',
        'has a request-scoped provider, so no guard would be made at start. Callbacks get the request instead',
      )
    }
    checkGateways(this.modules)
    checkGraphql(this.modules)
  }

  onApplicationBootstrap(): void {
    checkRequires(this.modules)
  }
}
Inject(ModulesContainer)(DpopRootModule, undefined, 0)

/** Guards the application's controllers and resolvers, except those marked `@Public()`. */
export class DpopModule {
  constructor() {
    throw invalid(
      'DpopModule',
      'guards nothing by itself: import DpopModule.forRoot(), once, in the root module',
    )
  }

  /** The application fails to start if an option is wrong. */
  static forRoot<Req = PlatformRequest>(options: DpopOptions<Req> = {}): DynamicModule {
    return DpopModule.forRootAsync({ useFactory: () => options })
  }

  /** Like `forRoot`, with options that depend on other providers. */
  static forRootAsync<Req = PlatformRequest>(given: AsyncOptions<Req>): DynamicModule {
    const {
      imports = [],
      inject,
      useFactory,
    } = checkKeys(given, 'forRootAsync', ['imports', 'inject', 'useFactory'])
    if (typeof useFactory !== 'function') throw invalid('forRootAsync.useFactory', 'must be a function')
    return {
      module: DpopRootModule,
      global: true,
      imports,
      providers: [
        // Nest 10 merges modules that look alike as text, which would drop a second set of options.
        { provide: 'dpop-guard:count', useValue: ++count },
        { provide: DPOP_OPTIONS, useFactory, inject },
        {
          provide: INSTALLED,
          useFactory: install,
          inject: [DPOP_OPTIONS, ApplicationConfig, HttpAdapterHost, ModulesContainer],
        },
        {
          provide: DpopService,
          useFactory: ({ ready, middleware }: DpopService) => ({ ready, middleware }),
          inject: [INSTALLED],
        },
      ],
      exports: [DpopService, DPOP_OPTIONS],
    }
  }
}

function install(
  options: DpopOptions = {},
  config: ApplicationConfig,
  host: HttpAdapterHost,
  modules: ModulesContainer,
): DpopService & OnModuleInit & OnApplicationBootstrap {
  const mount: Mount<PlatformRequest> = verifyingOnce(createMount(options, logger))
  const middleware = createMiddleware(mount)
  // Unlike APP_GUARD and its kin, these come ahead of the application's own: its guards see the caller, and its filters win.
  config.addGlobalGuard(createGlobalGuard(mount))
  config.addGlobalInterceptor(createInterceptor(options.errors === 'forward'))
  config.addGlobalFilter(createFilter(host))
  closeMessageHandlers(modules)
  guarded.add(modules)

  let attached: unknown
  let initialized = false
  function attach(): void {
    if (!host.httpAdapter || host.httpAdapter === attached) return
    attached = host.httpAdapter
    linkFastifyRequests(host.httpAdapter)
    watchAppUse(host.httpAdapter, middleware, () => initialized)
    const earlyStep = createEarlyStep(mount, options)
    if (earlyStep) runFirst(host.httpAdapter, earlyStep, raise)
  }
  // A testing module gets its adapter later. Nest 10 does not say when.
  attach()
  host.init$?.subscribe(attach)
  return {
    ready: mount.ready,
    middleware,
    onModuleInit: attach,
    onApplicationBootstrap(): void {
      initialized = true
    },
  }
}
