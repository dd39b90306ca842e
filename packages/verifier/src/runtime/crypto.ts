// The only way to node:crypto, so that another runtime can have a module of its own in this place.
import * as node from 'node:crypto'
import { toDerSignature } from './der.js'
import { WEB_CRYPTO_ONLY } from './platform.js'

export type KeyObject = node.KeyObject
export type CryptoKey = node.webcrypto.CryptoKey
export type PrivateKey = string | node.JsonWebKey | KeyObject | CryptoKey

export function digest(name: string, data: string | Uint8Array, encoding: 'base64url' | 'binary'): string {
  // Deno and workerd know "sha256" here, and not WebCrypto's "SHA-256".
  return node.hash(name.replace('SHA-', 'sha'), data, encoding)
}

export function sha256(data: string | Uint8Array): string {
  return digest('sha256', data, 'base64url')
}

export function hmac(secret: Uint8Array, text: string): string {
  return node.createHmac('sha256', secret).update(text).digest('base64url')
}

/** In constant time, for texts of one length. */
export function timingSafeEqual(a: string, b: string): boolean {
  return node.timingSafeEqual(Buffer.from(a), Buffer.from(b))
}

export function randomToken(): string {
  return node.randomBytes(32).toString('base64url')
}

/** The DER of a certificate that is given as PEM or DER. Throws for anything else. */
export function certificateBytes(certificate: string | Uint8Array): Uint8Array {
  return new node.X509Certificate(certificate).raw
}

export function toKeyObject(key: Exclude<PrivateKey, CryptoKey>): KeyObject {
  if (key instanceof node.KeyObject) return key
  return node.createPrivateKey(typeof key === 'string' ? key : { key, format: 'jwk' })
}

export type SignatureVerifier = (signed: Buffer, signature: Buffer) => boolean | Promise<boolean>

const P256_SPKI = Buffer.from('3059301306072a8648ce3d020106082a8648ce3d030107034200', 'hex')
/** Since OpenSSL 3.5 this import is cheaper than WebCrypto's. Before, it is much dearer. */
const QUICK_SPKI = !WEB_CRYPTO_ONLY && Number.parseFloat(process.versions.openssl) >= 3.5

/** A P-256 point as a key, or undefined where WebCrypto is the better way. Throws if it is not on the curve. */
export function importP256(point: Buffer, crv: string | undefined): KeyObject | undefined {
  if (!QUICK_SPKI || crv !== 'P-256' || point.length !== 65) return undefined
  // As PEM it needs no options: see `createNodeVerifier`.
  const spki = Buffer.concat([P256_SPKI, point]).toString('base64')
  return node.createPublicKey(`-----BEGIN PUBLIC KEY-----\n${spki}\n-----END PUBLIC KEY-----`)
}

/** Spares WebCrypto's trip to the thread pool, unless the key is so `slow` that it would hold up other requests. */
export function createNodeVerifier(
  given: KeyObject | CryptoKey,
  { hash, crv, pss }: { hash: string | null; crv?: string; pss?: boolean },
  slow: boolean,
): SignatureVerifier {
  const key = given instanceof node.KeyObject ? given : node.KeyObject.from(given)
  const { RSA_PKCS1_PSS_PADDING: padding, RSA_PSS_SALTLEN_DIGEST: saltLength } = node.constants
  // Some releases of Node 24 take 20 µs longer for a key that comes with options, as raw ECDSA signatures need.
  const raw = crv === 'P-384' || crv === 'P-521'
  const input = pss ? { key, padding, saltLength } : raw ? { key, dsaEncoding: 'ieee-p1363' as const } : key
  return (signed, sent) => {
    const signature = crv === 'P-256' ? toDerSignature(sent) : sent
    if (!slow) return node.verify(hash, signed, input, signature)
    return new Promise((resolve, reject) => {
      node.verify(hash, signed, input, signature, (error, valid) => (error ? reject(error) : resolve(valid)))
    })
  }
}
