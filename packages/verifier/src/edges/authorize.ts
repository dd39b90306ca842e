import { type Offer, resourceError } from '../answer/challenge.js'
import { Refusal } from '../answer/refusal.js'
import type { Auth } from '../checks/auth.js'
import type { Requirements } from '../checks/requirements.js'
import { VerifiedAuth } from '../core/verified-auth.js'
import { ALGORITHMS } from '../encoding/algorithms.js'
import { readRequirements } from '../options/requirements.js'
import { createLog } from '../report/log.js'
import { TWO_COPIES_ADVICE } from './two-copies.js'

const ANY_OFFER: Offer = { algs: [...ALGORITHMS.keys()].join(' '), bearer: false, realm: undefined }
const log = createLog()

/**
 * Holds a caller to `requirements` where there is no route: in a resolver, a procedure or on a socket.
 * Rejects with the `DpopError` that a route would have answered, also if the token has since expired,
 * and if `auth` is undefined or was not made by a verifier. A misspelt requirement rejects with a `TypeError`.
 * `check` gets the request that `auth` came with.
 */
export async function authorize<Req = unknown>(
  auth: Auth | null | undefined,
  requirements: Requirements<Req>,
): Promise<void> {
  const rules = readRequirements(requirements)
  const demand = VerifiedAuth.demandOf<Req>(auth)
  if (auth && !demand) {
    log.once(
      'auth',
      'authorize() refused an Auth that no verifier made. Pass the one that you were given, not a copy. ' +
        `If you did, two copies of dpop-guard are loaded, and the other one made it. ${TWO_COPIES_ADVICE}`,
    )
  }
  if (!demand) throw resourceError(new Refusal('credentials_missing'), ANY_OFFER, undefined)
  const error = await demand(rules, 'later')
  if (error) throw error
}
