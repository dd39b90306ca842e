import type { JsonWebKey } from 'node:crypto'
import { ALGORITHMS } from '@dpop-guard/verifier/internal'

const MOST_WIDELY_ACCEPTED = ['ES256', 'PS256', 'RS256', 'Ed25519', 'EdDSA']
/** An RSA key from a file that names no algorithm is most often meant for RS256, so RS256 is tried first. */
const RSA_KEY_PREFERENCE = ['RS256', 'PS256', 'RS384', 'PS384', 'RS512', 'PS512']

/** Every algorithm that the verifier accepts, in the order in which the command prefers them for a proof. */
export const PROOF_ALGORITHMS = [...new Set([...MOST_WIDELY_ACCEPTED, ...ALGORITHMS.keys()])]

/** Lists the algorithms that an existing key can sign with, the preferred one first. */
export function algorithmsForKey({ kty, crv }: JsonWebKey): string[] {
  if (kty === 'RSA') return RSA_KEY_PREFERENCE
  return PROOF_ALGORITHMS.filter((alg) => ALGORITHMS.get(alg)?.crv === crv)
}
