import { createPublicKey, verify } from 'node:crypto'
import { credentialsOf, makeKey } from './credentials.ts'
import type { Middleware } from './peers.ts'

/**
 * The work that no DPoP guard can avoid: one P-256 signature check for each request, in the thread pool.
 * It reads nothing of the request. It verifies the same proof every time, with a key that is already imported.
 */
export function oneSignatureCheck(): Middleware {
  const key = makeKey('ES256')
  const { dpop } = credentialsOf({ key, token: 'any' })
  const lastDot = dpop.lastIndexOf('.')
  const signingInput = Buffer.from(dpop.slice(0, lastDot))
  const signature = Buffer.from(dpop.slice(lastDot + 1), 'base64url')
  const publicKey = { key: createPublicKey(key.privateKey), dsaEncoding: 'ieee-p1363' } as const
  return (_req, _res, next) => {
    verify('sha256', signingInput, publicKey, signature, (error, isValid) => {
      next(isValid ? undefined : (error ?? new Error('The signature is invalid')))
    })
  }
}
