// This is the only module that imports node:crypto, so that it can be replaced for another runtime.
import * as node from 'node:crypto'
import { IS_NODE } from './platform.js'
import { type Job, runInPool, runWhereBest } from './thread-pool.js'

export type KeyObject = node.KeyObject
export type CryptoKey = node.webcrypto.CryptoKey
export type PrivateKey = string | node.JsonWebKey | KeyObject | CryptoKey

export function digest(name: string, data: string | Uint8Array, encoding: 'base64url' | 'binary'): string {
  // In Deno 2 and in the workerd of Miniflare 5, `hash` knows "sha256", and not WebCrypto's "SHA-256".
  return node.hash(name.replace('SHA-', 'sha'), data, encoding)
}

export function sha256(data: string | Uint8Array): string {
  return digest('sha256', data, 'base64url')
}

export function hmac(secret: Uint8Array, text: string): string {
  return node.createHmac('sha256', secret).update(text).digest('base64url')
}

/** Compares two strings in constant time. They must have the same length. */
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

/** What a JWS's signature covers, and that signature. */
export interface SignedBytes {
  signingInput: Buffer
  signature: Buffer
}

export type SignatureVerifier = (signed: SignedBytes) => boolean | Promise<boolean>

/** With OpenSSL 3.5, `importP256` is cheaper than WebCrypto's import. Node 20 and 22.12 have an older OpenSSL. */
export const CAN_IMPORT_P256_QUICKLY: boolean = IS_NODE && Number.parseFloat(process.versions.openssl) >= 3.5

/** Throws if the point is not on the curve. */
export function importP256(jwk: node.JsonWebKey): KeyObject {
  return node.createPublicKey({ key: jwk, format: 'jwk' })
}

/**
 * What one verification costs, compared with a trip to the thread pool. Common RSA keys cost less than the trip.
 * P-256 and Ed25519 cost more. Larger keys cost so much that they would hold up other requests,
 * so they wait for the pool even while it is busy.
 */
export type VerificationCost = 'low' | 'medium' | 'high'

interface SignatureScheme {
  hash: string | null
  crv?: string
  pss?: boolean
}

export function createNodeVerifier(
  publicKey: KeyObject | CryptoKey,
  scheme: SignatureScheme,
  cost: VerificationCost,
): SignatureVerifier {
  const key = publicKey instanceof node.KeyObject ? publicKey : node.KeyObject.from(publicKey)
  const keyInput = verifyOptions(key, scheme)
  return ({ signingInput, signature }) => {
    const job: Job<boolean> = {
      inline: () => node.verify(scheme.hash, signingInput, keyInput, signature),
      inPool: (callback) => node.verify(scheme.hash, signingInput, keyInput, signature, callback),
    }
    if (cost === 'low') return job.inline()
    return cost === 'medium' ? runWhereBest(job) : runInPool(job)
  }
}

function verifyOptions(key: KeyObject, { crv, pss }: SignatureScheme): node.VerifyKeyObjectInput {
  const { RSA_PKCS1_PSS_PADDING: padding, RSA_PSS_SALTLEN_DIGEST: saltLength } = node.constants
  if (pss) return { key, padding, saltLength }
  // RFC 7518 §3.4: an ECDSA signature is two numbers of a fixed length, and not DER.
  return crv?.startsWith('P-') ? { key, dsaEncoding: 'ieee-p1363' } : { key }
}
