import { LRUCache } from 'lru-cache'
import { algorithmNamed } from '../encoding/algorithms.js'
import { decodeSegment, mediaType } from '../encoding/jws.js'
import { importEcPoint, importKey } from '../encoding/public-key.js'
import { Refusal } from '../errors/refusal.js'
import { type SignatureVerifier, sha256 } from '../runtime/crypto.js'
import { checkRsaKey, invalidKey, readJwk } from './jwk.js'
import type { ProofJws } from './parse.js'

const MAX_KEYS = 10_000
/** A longer header, as with `x5c`, counts as several keys. */
const HEADER_BYTES = 1024

/** The public key in a proof's header, ready to verify with. It depends on the header's bytes alone. */
interface ProofKey {
  /** The header, still encoded. */
  header: string
  jkt: string
  verify: SignatureVerifier
}

/** Imports clients' keys, and caches them by the proof's header, which a client sends unchanged every time. */
export class ProofKeys {
  readonly algorithms: readonly string[]
  readonly #cache = new LRUCache<string, ProofKey>({
    maxSize: MAX_KEYS,
    sizeCalculation: ({ header }) => Math.ceil(header.length / HEADER_BYTES),
  })

  constructor(algorithms: readonly string[]) {
    this.algorithms = algorithms
  }

  /** RFC 9449 §4.3, checks 4, 5 and 7. */
  async read(encodedHeader: string): Promise<ProofKey> {
    const cached = this.#cache.get(encodedHeader)
    if (cached) return cached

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
    const verify = await (jwk.kty === 'EC' ? importEcPoint(jwk, alg) : importKey(jwk, alg))
    if (!verify) throw invalidKey('the key cannot be imported')
    return { header: encodedHeader, jkt: sha256(JSON.stringify(jwk)), verify }
  }

  /** Call this only once the key has signed a proof and matched the token, so that junk cannot fill the cache. */
  remember(key: ProofKey): void {
    if (this.#cache.has(key.header)) return
    // The header is copied, because a slice of a string keeps the whole proof in memory.
    const header = Buffer.from(key.header, 'latin1').toString('latin1')
    this.#cache.set(header, { ...key, header })
  }
}

export async function checkSignature(
  { signingInput, signature }: ProofJws,
  key: ProofKey,
  sender: string,
): Promise<void> {
  const isValid = await key.verify(signingInput, signature, sender)
  if (!isValid) throw new Refusal('proof_signature_invalid')
}
