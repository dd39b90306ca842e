import { generateKeyPair } from 'jose'
import type { CryptoKeyPair } from 'oauth4webapi'

/** A key pair that signs proofs, and the algorithm that it signs with. */
export interface ProofKeyPair extends CryptoKeyPair {
  alg: string
}

/** An access token, and the key that it is bound to. */
export interface BoundToken {
  accessToken: string
  key: ProofKeyPair
  /** A key from a file may fit several algorithms, and WebCrypto needs it imported once for each. */
  keyVariants?: ProofKeyPair[]
  /** When the token is close to its expiry, in milliseconds since 1970, if the issuer gave its lifetime. */
  renewAt?: number
  /** Gets the next token with no help from the user, where the grant allows that. */
  renew?: () => Promise<BoundToken>
}

export async function generateProofKeyPair(alg: string): Promise<ProofKeyPair> {
  return { alg, ...(await generateKeyPair(alg)) }
}

/** Only a token68 (RFC 9110 §11.2) can be sent in the Authorization header. */
export function isToken68(accessToken: string): boolean {
  return /^[\w.~+/-]+=*$/.test(accessToken)
}
