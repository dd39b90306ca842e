import { LRUCache } from 'lru-cache'
import { type Algorithm, algorithmNamed } from '../encoding/algorithms.js'
import { isObject } from '../encoding/json.js'
import { decodeBase64url, decodeSegment, mediaType } from '../encoding/jws.js'
import {
  base64urlToBigint,
  bitLength,
  importEcPoint,
  importKey,
  type PublicJwk,
  type PublicKey,
} from '../encoding/public-key.js'
import { Refusal } from '../errors/refusal.js'
import { sha256 } from '../runtime/crypto.js'

/** How many keys are cached for callers with a valid token, and for logins, which anyone can send. */
export const MAX_KEYS = { withToken: 10_000, withoutToken: 1000 }
/** A longer header, as with `x5c`, counts as several keys. */
const HEADER_BYTES = 1024
/** RFC 7518 §6 */
export const PRIVATE_JWK_MEMBERS: readonly string[] = ['d', 'p', 'q', 'dp', 'dq', 'qi', 'oth', 'k', 'priv']

/** The public key in a proof's header, ready to verify with. It depends on the header's bytes alone. */
export interface ProofKey extends PublicKey {
  /** The header, still encoded. */
  header: string
  jkt: string
}

/** Imports clients' keys, and caches them by the proof's header, which a client sends unchanged every time. */
export class ProofKeys {
  readonly algorithms: readonly string[]
  readonly #cache: LRUCache<string, ProofKey>

  constructor(algorithms: readonly string[], maxKeys: number) {
    this.algorithms = algorithms
    this.#cache = new LRUCache<string, ProofKey>({
      maxSize: maxKeys,
      sizeCalculation: ({ header }) => Math.ceil(header.length / HEADER_BYTES),
    })
  }

  cached(encodedHeader: string): ProofKey | undefined {
    return this.#cache.get(encodedHeader)
  }

  /** RFC 9449 §4.3, checks 4, 5 and 7. */
  async import(encodedHeader: string): Promise<ProofKey> {
    const header = decodeSegment(encodedHeader)
    if (!header) throw new Refusal('proof_malformed')
    const { typ, alg, crit } = header
    if (mediaType(typ) !== 'dpop+jwt') {
      throw new Refusal('proof_typ_invalid', { expected: 'dpop+jwt', received: typ ?? 'no typ' })
    }
    if (typeof alg !== 'string' || !this.algorithms.includes(alg)) {
      throw new Refusal('proof_alg_not_allowed', { expected: this.algorithms.join(' '), received: alg })
    }
    // RFC 7515 §4.1.11: we understand no extension.
    if (crit !== undefined) throw new Refusal('proof_crit_unsupported', { received: crit })

    const jwk = readJwk(header.jwk, algorithmNamed(alg))
    if (jwk.kty === 'RSA') checkRsaKey(jwk)
    const key = await (jwk.kty === 'EC' ? importEcPoint(jwk, alg) : importKey(jwk, alg))
    if (!key) throw invalidKey('the key cannot be imported')
    return { ...key, header: encodedHeader, jkt: sha256(JSON.stringify(jwk)) }
  }

  /** Call this only once the key has signed a proof and matched the token, so that made-up keys cannot fill the cache. */
  remember(key: ProofKey): void {
    if (this.#cache.has(key.header)) return
    // The header is copied, because a slice of a string keeps the whole proof in memory.
    const header = Buffer.from(key.header, 'latin1').toString('latin1')
    this.#cache.set(header, { ...key, header })
  }
}

function readJwk(jwk: unknown, { kty, crv }: Algorithm): PublicJwk {
  if (!isObject(jwk)) throw invalidKey('the header has no jwk object')
  if (PRIVATE_JWK_MEMBERS.some((name) => jwk[name] !== undefined)) throw new Refusal('proof_key_private')
  if (jwk.kty !== kty || (crv && jwk.crv !== crv)) throw invalidKey('the type or curve does not fit alg')
  const member = (name: string): string => {
    const value = jwk[name]
    if (typeof value === 'string') return value
    throw invalidKey(`${name} is not a string`)
  }
  if (kty === 'RSA') return { e: member('e'), kty, n: member('n') }
  if (kty === 'OKP') return { crv: member('crv'), kty, x: member('x') }
  return { crv: member('crv'), kty, x: member('x'), y: member('y') }
}

/** A small key or exponent is weak, and a huge one lets a caller choose how long we compute. */
function checkRsaKey({ n, e }: { n: string; e: string }): void {
  const bits = bitLength(readInteger(n))
  if (bits < 2048 || bits > 8192) throw invalidKey('an RSA key must have 2048 to 8192 bits')
  const exponent = readInteger(e)
  if (exponent < 65_537n || exponent >= 2n ** 32n || exponent % 2n === 0n)
    throw invalidKey('an RSA exponent must be odd, from 65537 to 2^32')
}

/** Text that is not strict base64url counts as zero, which no check lets through. */
function readInteger(text: string): bigint {
  return decodeBase64url(text) ? base64urlToBigint(text) : 0n
}

function invalidKey(detail: string): Refusal {
  return new Refusal('proof_key_invalid', { detail })
}
