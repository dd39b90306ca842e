import { createHash, randomBytes } from 'node:crypto'
import { exportJWK, SignJWT } from 'jose'
import { registerSecret } from '../io/sanitize.js'
import { type ApiResponse, isSuccess } from './api-response.js'
import type { Credentials } from './bound-token.js'

/** Claims to add to a proof, or to replace in it. A claim that is undefined is left out. */
export type ClaimOverrides = Record<string, string | number | undefined>

export type DpopHeaders = { authorization?: string; dpop: string }

/** Signs a new proof (RFC 9449 §4.2), and returns it with the token's header, if there is a token. */
export async function createDpopHeaders(
  { accessToken, key }: Credentials,
  method: string,
  url: URL,
  overrides: ClaimOverrides,
): Promise<DpopHeaders> {
  const claims = {
    iat: Math.floor(Date.now() / 1000),
    jti: randomBytes(32).toString('base64url'),
    htm: method,
    htu: url.origin + url.pathname,
    ath: accessToken && createHash('sha256').update(accessToken).digest('base64url'),
  }
  const { kty, crv, x, y, n, e } = await exportJWK(key.publicKey)
  const dpop = await new SignJWT({ ...claims, ...overrides })
    .setProtectedHeader({ alg: key.alg, typ: 'dpop+jwt', jwk: { kty, crv, x, y, n, e } })
    .sign(key.privateKey)
  registerSecret(dpop)
  if (accessToken === undefined) return { dpop }
  registerSecret(accessToken)
  return { authorization: `DPoP ${accessToken}`, dpop }
}

/**
 * If a refusal's `algs` (RFC 9449 §7.1) lacks our algorithm but has another that the key fits, changes
 * the key to that one. Returns true if it did, in which case the request is worth repeating.
 */
export function switchToAcceptedAlgorithm(credentials: Credentials, response: ApiResponse): boolean {
  if (isSuccess(response)) return false
  const accepted = response.challenges.flatMap(({ parameters }) => parameters.algs?.split(' ') ?? [])
  if (accepted.includes(credentials.key.alg)) return false

  const variant = credentials.keyVariants?.find(({ alg }) => accepted.includes(alg))
  if (!variant) return false
  credentials.key = variant
  return true
}
