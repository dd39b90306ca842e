// Pass the result of createGuard() to app.use(), after setting DPOP_ISSUER and DPOP_AUDIENCE.
// These are settings for the FAPI 2.0 Security Profile: https://openid.net/specs/fapi-security-profile-2_0.html
//
// The profile wants bound tokens, sent in the header only, which is the default. It also limits the
// algorithms, and has you check for revocation. Leave `allowBearer` off, and give each route its
// requirements. We have not run the OpenID Foundation's conformance suite.
//
// The trap: an RSA `privateKey` signs with RS256, which the profile does not allow, unless it is a JWK
// with `alg: 'PS256'`. Use a P-256 or Ed25519 key.
import type { KeyObject } from 'node:crypto'
import { dpop } from 'dpop-guard/express'
import type { RequestHandler } from 'express'

// Ed25519 is the newer name of EdDSA on that curve.
const algorithms = ['PS256', 'ES256', 'EdDSA', 'Ed25519']

export function createGuard(privateKey: KeyObject): RequestHandler {
  return dpop({
    token: { algorithms },
    proof: { algorithms },
    // The issuer is asked about JWTs too, so a revoked token stops working within 5 seconds.
    introspection: { clientId: 'orders-api', privateKey, always: true, cacheTtl: 5 },
  })
}
