import { createHash, generateKeyPairSync, type JsonWebKey, sign } from 'node:crypto'

/**
 * A P-256 key that signs JWTs. It shares no code with the verifier, so a mistake in one cannot be cancelled out by
 * the same mistake in the other.
 */
export interface SigningKey {
  publicJwk: JsonWebKey
  thumbprint: string
  signJwt(header: object, claims: object): string
}

export function sha256Base64url(text: string): string {
  return createHash('sha256').update(text).digest('base64url')
}

export function createSigningKey(): SigningKey {
  const { privateKey, publicKey } = generateKeyPairSync('ec', {
    namedCurve: 'P-256',
    publicKeyEncoding: { type: 'spki', format: 'der' },
    privateKeyEncoding: { type: 'pkcs8', format: 'pem' },
  })
  // A DER-encoded public key ends with the two 32-byte coordinates of its point.
  const x = publicKey.subarray(-64, -32).toString('base64url')
  const y = publicKey.subarray(-32).toString('base64url')
  // The members are in alphabetical order, as the thumbprint requires (RFC 7638 §3).
  const publicJwk = { crv: 'P-256', kty: 'EC', x, y }

  return {
    publicJwk,
    thumbprint: sha256Base64url(JSON.stringify(publicJwk)),
    signJwt(header, claims) {
      const signingInput = `${encodeJson({ alg: 'ES256', ...header })}.${encodeJson(claims)}`
      const signature = sign('sha256', Buffer.from(signingInput), {
        key: privateKey,
        dsaEncoding: 'ieee-p1363',
      })
      return `${signingInput}.${signature.toString('base64url')}`
    },
  }
}

function encodeJson(value: object): string {
  return Buffer.from(JSON.stringify(value)).toString('base64url')
}
