import type { ProofContext, ProofResult } from '@dpop-guard/verifier'
import type { Ready } from '@dpop-guard/verifier/adapter'
import type { Middleware } from './middleware.js'

/**
 * The module's verifier. It can be injected anywhere in an application that imports `DpopModule`.
 *
 * @example
 * ```ts
 * import type { INestApplication } from '@nestjs/common'
 * import { DpopService } from 'dpop-guard/nest'
 *
 * export async function start(app: INestApplication): Promise<void> {
 *   const dpop = app.get(DpopService)
 *   app.use('/graphql', dpop.middleware)
 *   await dpop.ready()
 *   await app.init()
 * }
 * ```
 */
export abstract class DpopService implements Ready {
  /** Resolves once the issuers, the replay store and the revocation list have answered. Otherwise it rejects with the cause and the fix. */
  abstract ready(): Promise<void>

  /**
   * For a `@Public()` login or refresh route: checks the request's proof, with the module's own settings. Pass the request from `@Req()`.
   * Put the result's `cnf` into the token that you sign.
   */
  abstract verifyProof(request: object, context?: ProofContext): Promise<ProofResult>

  /**
   * Protects everything under a path, including what Nest runs no guard for, and sets `request.dpop`.
   * Give `app.use` the whole path, with any global prefix, before `app.init()` or `app.listen()`.
   * A request that also meets the module's guard is verified once. `@Public()` has no effect on routes under that path.
   */
  abstract readonly middleware: Middleware
}
