import { VerifiedAuth } from '../core/authorizer.js'
import { TWO_COPIES_ADVICE } from '../core/request-state.js'
import { ALGORITHMS } from '../encoding/algorithms.js'
import { type ChallengeSettings, resourceError } from '../errors/challenge.js'
import { Refusal } from '../errors/refusal.js'
import { createLog } from '../logging/log.js'
import { type Auth, type Requirements, readRequirements } from '../requirements/requirements.js'

const DEFAULT_CHALLENGE: ChallengeSettings = {
  algs: [...ALGORITHMS.keys()].join(' '),
  bearer: false,
  realm: undefined,
}
const FOREIGN_AUTH_WARNING =
  'authorize() refused an Auth that no verifier made. Pass the one that you were given, not a copy. ' +
  `If you did, two copies of dpop-guard are loaded, and the other one made it. ${TWO_COPIES_ADVICE}`
const log = createLog()

/**
 * Checks `requirements` where there is no route: in a resolver, in a procedure or on a socket.
 *
 * It rejects with a `DpopError` if a requirement is not met, if the token has since expired or been revoked, or if
 * `auth` is undefined or was not made by a verifier. It rejects with a `TypeError` if a requirement is misspelt.
 * The token is not introspected again, and `token.check` is not repeated. The `check` requirement is given the
 * request in which `auth` was verified.
 *
 * @example
 * ```ts
 * import { type Auth, authorize } from 'dpop-guard'
 *
 * async function cancelOrder(auth: Auth | undefined, id: string): Promise<string> {
 *   await authorize(auth, { scopes: ['orders:write'] })
 *   return `Order ${id} is cancelled.`
 * }
 * ```
 */
export async function authorize<Req = unknown>(
  auth: Auth | null | undefined,
  requirements: Requirements<Req>,
): Promise<void> {
  const required = readRequirements(requirements)
  const authorizer = VerifiedAuth.authorizerOf<Req>(auth)
  if (!authorizer) {
    if (auth) log.once('auth', FOREIGN_AUTH_WARNING)
    throw resourceError(new Refusal('credentials_missing'), DEFAULT_CHALLENGE, undefined)
  }
  const error = await authorizer.authorize(required, { recheckToken: true })
  if (error) throw error
}
