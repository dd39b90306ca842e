import type { Scheme } from '../errors/challenge.js'
import type { Proof } from '../proof/parse.js'
import type { VerifiedToken } from '../token/claims.js'

/** Who is calling. Each request gets its own copy. */
export interface Auth extends VerifiedToken {
  /** How the token was sent. */
  readonly scheme: Scheme
  /** The access token. It is left out when an `Auth` is logged, serialised or spread. */
  readonly token: string
  /** The proof, if one was sent. */
  readonly proof: Proof | undefined
}
