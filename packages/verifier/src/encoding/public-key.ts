import { importJWK, importRawPublic } from 'jose/key/import'
import {
  CAN_IMPORT_P256_QUICKLY,
  type CryptoKey,
  createNodeVerifier,
  importP256,
  type KeyObject,
  type SignatureVerifier,
  type VerificationCost,
} from '../runtime/crypto.js'
import { IS_NODE, IS_WORKERD, supportsRsaKey, WEB_CRYPTO_ONLY } from '../runtime/platform.js'
import { type Algorithm, algorithmNamed, coordinateSize, isOnCurve } from './algorithms.js'
import { decodeBase64url } from './jws.js'

/** Only the members that RFC 7638 §3.2 hashes, in its order, so the key is exactly what `jkt` names. */
export type PublicJwk =
  | { crv: string; kty: 'EC'; x: string; y: string }
  | { crv: string; kty: 'OKP'; x: string }
  | { e: string; kty: 'RSA'; n: string }

/** A key that has been imported for one algorithm. */
export interface PublicKey {
  verify: SignatureVerifier
  /** Whether a signature takes so long to verify that it must wait for its turn. */
  isSlow: boolean
}

type EcJwk = Extract<PublicJwk, { kty: 'EC' }>

const UNCOMPRESSED = Buffer.of(4)

/** The big-endian number that `text` encodes in base64url (RFC 7518 §2). */
export function base64urlToBigint(text: string): bigint {
  return BigInt(`0x0${Buffer.from(text, 'base64url').toString('hex')}`)
}

export function bitLength(value: bigint): number {
  return value.toString(2).length
}

// Both imports return undefined if the JWK is not a valid public key.
// They, and the key's `verify`, throw only for a failure of the runtime.

/** Imports an issuer's key, or a client's RSA or Ed25519 key. It tolerates missing or extra leading zeros. */
export async function importKey(given: PublicJwk, alg: string): Promise<PublicKey | undefined> {
  const jwk = toCanonicalJwk(given)
  if (!jwk) return undefined
  return toPublicKey((await importJWK(jwk, alg)) as CryptoKey, jwk, alg)
}

/** Imports a client's EC key. WebCrypto gets it as a point (SEC 1 §2.3.3), which it validates once, and a JWK twice. */
export async function importEcPoint(jwk: EcJwk, alg: string): Promise<PublicKey | undefined> {
  const size = coordinateSize(jwk.crv)
  const x = decodeBase64url(jwk.x)
  const y = decodeBase64url(jwk.y)
  // Other spellings of a coordinate get the more tolerant import.
  if (!x || !y || x.length !== y.length) return importKey(jwk, alg)
  if (x.length !== size) return undefined
  // Node's import refuses a point that is not on the curve. We do not rely on other runtimes to.
  if (!IS_NODE && !hasValidPoint(jwk)) return undefined

  let key: KeyObject | CryptoKey
  try {
    if (jwk.crv === 'P-256' && CAN_IMPORT_P256_QUICKLY) key = importP256(jwk)
    else key = (await importRawPublic(Buffer.concat([UNCOMPRESSED, x, y]), alg)) as CryptoKey
  } catch (thrown) {
    // The error does not tell a bad key from a failure of the runtime.
    if (hasValidPoint(jwk)) throw thrown
    return undefined
  }
  return toPublicKey(key, jwk, alg)
}

function hasValidPoint({ crv, x, y }: EcJwk): boolean {
  return isOnCurve(crv, base64urlToBigint(x), base64urlToBigint(y))
}

function toPublicKey(key: KeyObject | CryptoKey, jwk: PublicJwk, alg: string): PublicKey {
  const algorithm = algorithmNamed(alg)
  const signatureLength =
    jwk.kty === 'RSA' ? Buffer.byteLength(jwk.n, 'base64url') : 2 * coordinateSize(jwk.crv)
  const cost = costOf(algorithm, signatureLength)
  const verify = WEB_CRYPTO_ONLY
    ? createWebCryptoVerifier(key as CryptoKey, algorithm)
    : createNodeVerifier(key, algorithm, cost)
  return {
    // Runtimes differ on a signature of another length: some throw, and some pad it (RFC 7518 §3.4, RFC 8017 §8).
    verify: (signed) => signed.signature.length === signatureLength && verify(signed),
    // On workerd a request cannot wait for another.
    isSlow: cost === 'high' && !IS_WORKERD,
  }
}

function costOf({ kty, crv }: Algorithm, signatureLength: number): VerificationCost {
  if (kty === 'RSA') return signatureLength <= 4096 / 8 ? 'low' : 'high'
  return crv === 'P-256' || crv === 'Ed25519' ? 'medium' : 'high'
}

/** Returns the key in the one encoding that every runtime reads alike, or undefined if it cannot be used. */
function toCanonicalJwk(jwk: PublicJwk): PublicJwk | undefined {
  if (jwk.kty === 'RSA') {
    const n = base64urlToBigint(jwk.n)
    const e = base64urlToBigint(jwk.e)
    // RFC 8017 §3.1
    if (n % 2n === 0n || e % 2n === 0n || e < 3n) return undefined
    if (!supportsRsaKey(bitLength(n), e)) return undefined
    return { ...jwk, n: bigintToBase64url(n), e: bigintToBase64url(e) }
  }
  const size = coordinateSize(jwk.crv)
  if (jwk.kty === 'OKP') {
    const x = Buffer.from(jwk.x, 'base64url')
    if (x.length !== size) return undefined
    return { ...jwk, x: x.toString('base64url') }
  }
  if (!hasValidPoint(jwk)) return undefined
  const x = bigintToBase64url(base64urlToBigint(jwk.x), size)
  const y = bigintToBase64url(base64urlToBigint(jwk.y), size)
  return { ...jwk, x, y }
}

/** In base64url, in `size` bytes or as few as it takes. */
function bigintToBase64url(value: bigint, size = 0): string {
  const hex = value.toString(16).padStart(2 * size, '0')
  return Buffer.from(hex.length % 2 ? `0${hex}` : hex, 'hex').toString('base64url')
}

function createWebCryptoVerifier(key: CryptoKey, { hash }: Algorithm): SignatureVerifier {
  const bits = Number(hash?.slice(3))
  const { name } = key.algorithm
  const parameters = hash ? { name, hash: `SHA-${bits}`, saltLength: bits / 8 } : name
  return ({ signingInput, signature }) => crypto.subtle.verify(parameters, key, signature, signingInput)
}
