// Pass the result of createGuard() to app.use(). It accepts encrypted access tokens (JWE).
//
// The trap: anyone can encrypt to your public key, so only the signature of the JWT inside shows who
// issued it. Decrypt the token, and then verify that JWT.
//
// The audience, binding and proof are checked as for any token. jose's errors about the token get 401,
// and those about fetching keys get 503. `verifyToken` is not cached, so every request costs an RSA
// decryption.
import type { KeyObject } from 'node:crypto'
import { dpop } from 'dpop-guard/express'
import type { RequestHandler } from 'express'
import { compactDecrypt, createRemoteJWKSet, jwtVerify } from 'jose'

const issuer = 'https://login.example.com'
const issuerKeys = createRemoteJWKSet(new URL(`${issuer}/jwks`))

export function createGuard(privateKey: KeyObject): RequestHandler {
  return dpop({
    audience: 'https://api.example.com',
    async verifyToken(token) {
      const { plaintext } = await compactDecrypt(token, privateKey, {
        keyManagementAlgorithms: ['RSA-OAEP-256'],
      })
      const { payload } = await jwtVerify(plaintext, issuerKeys, { issuer, requiredClaims: ['exp'] })
      return payload
    },
  })
}
