import { generateKeyPair } from 'jose'
import type { CryptoKeyPair } from 'oauth4webapi'

/** A key pair that signs proofs, and the algorithm that it signs with. */
export interface ProofKeyPair extends CryptoKeyPair {
  alg: string
}

/** What a request is signed with. A request to a login route has no token yet. */
export interface Credentials {
  accessToken?: string
  key: ProofKeyPair
  /** A key from a file may fit several algorithms, and WebCrypto needs it imported once for each. */
  keyVariants?: ProofKeyPair[]
}

/** An access token, and the key that it is bound to. */
export interface BoundToken extends Credentials {
  accessToken: string
  /**
   * The time at which to renew the token, shortly before it expires, in milliseconds since 1970. It is undefined if
   * the issuer gave no lifetime.
   */
  renewAt?: number
  /** Gets the next token with no help from the user, where the grant allows that. */
  renew?: () => Promise<BoundToken>
}

export async function generateProofKeyPair(alg: string): Promise<ProofKeyPair> {
  return { alg, ...(await generateKeyPair(alg)) }
}
