import { importJWK, importRawPublic } from 'jose'
import { type CryptoKey, createNodeVerifier, importP256, type SignatureVerifier } from '../runtime/crypto.js'
import { supportsRsaKey, WEB_CRYPTO_ONLY } from '../runtime/platform.js'
import { ALGORITHMS, type Algorithm } from './algorithms.js'
import { coordinateSize, isOnCurve } from './curves.js'

/** Only the members that RFC 7638 §3.2 hashes, in its order, so the key is exactly what `jkt` names. */
export type PublicJwk =
  | { crv: string; kty: 'EC'; x: string; y: string }
  | { crv: string; kty: 'OKP'; x: string }
  | { e: string; kty: 'RSA'; n: string }

/** The big-endian number that `text` spells in base64url (RFC 7518 §2). */
export function base64urlToBigint(text: string): bigint {
  return BigInt(`0x0${Buffer.from(text, 'base64url').toString('hex')}`)
}

export function bitLength(value: bigint): number {
  return value.toString(2).length
}

/**
 * Gives undefined for a key that is none. `point` is the same key in the form of SEC 1 §2.3.3, which is
 * cheaper to import. This and the check that it gives throw only for a failure of the runtime.
 */
export async function importKey(
  given: PublicJwk,
  alg: string,
  point?: Buffer,
): Promise<SignatureVerifier | undefined> {
  const jwk = usable(given)
  if (!jwk) return undefined
  const length = jwk.kty === 'RSA' ? Buffer.byteLength(jwk.n, 'base64url') : 2 * coordinateSize(jwk.crv)
  if (point && point.length !== 1 + length) return undefined

  const algorithm = ALGORITHMS.get(alg) as Algorithm
  const slow = length > (jwk.kty === 'RSA' ? 512 : 64)
  const key =
    (point && importP256(point, algorithm.crv)) ??
    ((await (point ? importRawPublic(point, alg) : importJWK(jwk, alg))) as CryptoKey)
  const verify = WEB_CRYPTO_ONLY
    ? createWebCryptoVerifier(key as CryptoKey, algorithm)
    : createNodeVerifier(key, algorithm, slow)
  // Runtimes differ on a signature of another length: some throw, and some pad it (RFC 7518 §3.4, RFC 8017 §8).
  return (signed, signature) => signature.length === length && verify(signed, signature)
}

/** The key in the one spelling that every runtime reads alike, or undefined if it cannot be used. */
function usable(jwk: PublicJwk): PublicJwk | undefined {
  if (jwk.kty === 'RSA') {
    const [n, e] = [base64urlToBigint(jwk.n), base64urlToBigint(jwk.e)]
    // RFC 8017 §3.1
    const sound = n % 2n === 1n && e % 2n === 1n && e >= 3n && supportsRsaKey(bitLength(n), e)
    return sound ? { ...jwk, n: bigintToBase64url(n), e: bigintToBase64url(e) } : undefined
  }
  const size = coordinateSize(jwk.crv)
  if (jwk.kty === 'OKP') {
    const x = Buffer.from(jwk.x, 'base64url')
    return x.length === size ? { ...jwk, x: x.toString('base64url') } : undefined
  }
  const [x, y] = [base64urlToBigint(jwk.x), base64urlToBigint(jwk.y)]
  return isOnCurve(jwk.crv, x, y)
    ? { ...jwk, x: bigintToBase64url(x, size), y: bigintToBase64url(y, size) }
    : undefined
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
  return (signed, signature) => crypto.subtle.verify(parameters, key, signature, signed)
}
