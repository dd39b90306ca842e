import { ALGORITHMS, algorithmNamed } from '../encoding/algorithms.js'
import { isObject, type JsonObject } from '../encoding/json.js'
import {
  base64urlToBigint,
  bitLength,
  importKey,
  type PublicJwk,
  type PublicKey,
} from '../encoding/public-key.js'
import { sha256 } from '../runtime/crypto.js'

/** The members of a JWK that we read. The others, such as a chain of certificates, are not kept. */
const MEMBERS = ['kid', 'use', 'key_ops', 'alg', 'kty', 'crv', 'x', 'y', 'n', 'e', 'd']
/** What a key takes in memory once it is imported, apart from its text. */
const KEY_OVERHEAD_BYTES = 1024

/** An issuer's keys at one moment. */
export interface KeySet {
  /** It changes whenever a key is added or removed, so that cached tokens are verified again. */
  version: string
  keys: readonly IssuerKey[]
  /** An estimate of the memory that the set takes. */
  bytes: number
}

/** Why a key cannot verify an algorithm. */
export interface KeyFault {
  code: 'not_for_signatures' | 'other_algorithm' | 'weak' | 'malformed'
  message: string
}

type ImportResult = { publicKey: PublicKey; fault?: never } | { publicKey?: never; fault: KeyFault }

/** One key of a JWK Set. It is imported when a token first needs it. */
class IssuerKey {
  readonly #jwk: JsonObject
  readonly #importsByAlgorithm = new Map<string, ImportResult>()

  constructor(jwk: JsonObject) {
    this.#jwk = jwk
  }

  hasKid(kid: unknown): boolean {
    return typeof kid === 'string' && kid === this.#jwk.kid
  }

  async forAlgorithm(alg: string): Promise<ImportResult> {
    let result = this.#importsByAlgorithm.get(alg)
    if (!result) {
      result = await importIssuerKey(this.#jwk, alg)
      this.#importsByAlgorithm.set(alg, result)
    }
    return result
  }
}

/** Returns undefined if `jwks` is not a JWK Set (RFC 7517 §5). */
export function parseKeySet(jwks: unknown): KeySet | undefined {
  if (!isObject(jwks) || !Array.isArray(jwks.keys)) return undefined
  // Some serialisers write null for a member that the key does not have.
  const kept = jwks.keys.filter(isObject).map((jwk) => MEMBERS.map((name) => [name, jwk[name] ?? undefined]))
  const json = JSON.stringify(kept.map((members) => Object.fromEntries(members)))
  const keys = (JSON.parse(json) as JsonObject[]).map((jwk) => new IssuerKey(jwk))
  return { version: sha256(json), keys, bytes: json.length + KEY_OVERHEAD_BYTES * keys.length }
}

async function importIssuerKey(jwk: JsonObject, alg: string): Promise<ImportResult> {
  const fault = findFault(jwk, alg)
  if (fault) return { fault }
  const members = publicMembers(jwk)
  if (Object.values(members).every((member) => typeof member === 'string')) {
    const publicKey = await importKey(members as PublicJwk, alg)
    if (publicKey) return { publicKey }
  }
  return { fault: { code: 'malformed', message: 'it cannot be imported' } }
}

function publicMembers({ kty, crv, x, y, n, e }: JsonObject): JsonObject {
  if (kty === 'RSA') return { kty, n, e }
  if (kty === 'EC') return { kty, crv, x, y }
  return { kty, crv, x }
}

/** RFC 7517 §4.2 to §4.4 */
function findFault(jwk: JsonObject, alg: string): KeyFault | undefined {
  const { use, key_ops: operations } = jwk
  if (use !== undefined && use !== 'sig') {
    return { code: 'not_for_signatures', message: `its use is ${JSON.stringify(use)}, not "sig"` }
  }
  if (operations !== undefined && !(Array.isArray(operations) && operations.includes('verify'))) {
    return { code: 'not_for_signatures', message: 'its key_ops lack "verify"' }
  }
  if (jwk.kty === 'oct') return { code: 'malformed', message: 'it is symmetric' }
  if (jwk.d !== undefined) return { code: 'malformed', message: 'it is a private key' }

  const algorithm = algorithmNamed(alg)
  if (jwk.kty !== algorithm.kty || (algorithm.crv && jwk.crv !== algorithm.crv)) {
    return { code: 'other_algorithm', message: `its type or curve does not fit ${alg}` }
  }
  // The algorithms are compared and not their names, because EdDSA and Ed25519 are two names for one.
  if (jwk.alg !== undefined && ALGORITHMS.get(jwk.alg as string) !== algorithm) {
    return { code: 'other_algorithm', message: `its alg is ${JSON.stringify(jwk.alg)}, not ${alg}` }
  }
  if (jwk.kty === 'RSA' && typeof jwk.n === 'string' && bitLength(base64urlToBigint(jwk.n)) < 2048) {
    return { code: 'weak', message: 'it is an RSA key under 2048 bits' }
  }
  return undefined
}
