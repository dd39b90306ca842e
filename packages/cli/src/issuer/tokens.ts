import { randomUUID } from 'node:crypto'
import { type CryptoKey, calculateJwkThumbprint, exportJWK, generateKeyPair, type JWK, SignJWT } from 'jose'

/** The `aud` of a token whose request names no audience. It is only a name, and is never called. */
export const DEFAULT_AUDIENCE = 'https://api.example.com'
export const TOKEN_LIFETIME_SECONDS = 3600

/** The claims that the issuer sets itself. */
export const RESERVED_CLAIMS = ['iss', 'aud', 'sub', 'client_id', 'jti', 'scope', 'cnf', 'iat', 'exp']

export interface SigningKey {
  privateKey: CryptoKey
  publicJwk: JWK
}

/** Makes a key that is kept in memory only. It is for RS256, which every API must accept (RFC 9068 §2.1). */
export async function createSigningKey(): Promise<SigningKey> {
  const { privateKey, publicKey } = await generateKeyPair('RS256')
  const jwk = await exportJWK(publicKey)
  const kid = await calculateJwkThumbprint(jwk)
  return { privateKey, publicJwk: { ...jwk, kid, alg: 'RS256', use: 'sig' } }
}

/** Signs an access token, whose `typ` is `at+jwt` (RFC 9068), or an ID token. */
export function signToken(typ: 'at+jwt' | 'JWT', claims: object, signingKey: SigningKey): Promise<string> {
  return new SignJWT({ ...claims, jti: randomUUID() })
    .setProtectedHeader({ alg: 'RS256', typ, kid: signingKey.publicJwk.kid })
    .setIssuedAt()
    .setExpirationTime(`${TOKEN_LIFETIME_SECONDS}s`)
    .sign(signingKey.privateKey)
}
