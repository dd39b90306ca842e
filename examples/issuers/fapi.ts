// Pass the result of createGuard() to app.use(), after setting DPOP_ISSUER and DPOP_AUDIENCE.
// These are settings for the FAPI 2.0 Security Profile: https://openid.net/specs/fapi-security-profile-2_0.html
//
// The profile wants bound tokens, sent in the header only, which is the default. It also limits the
// algorithms, and has you check for revocation. Leave `allowBearer` off, and give each route its
// requirements. The guard accepts both JWTs and opaque tokens.
//
// The traps:
// - A JWT that is not introspected works until it expires, even if the issuer has revoked it. Turn on
//   `introspectJwts` if your issuer can introspect JWTs. oidc-provider cannot, so have it issue opaque tokens.
// - Most issuers sign JWTs with RS256 by default, and this guard refuses those. Have yours use PS256 or ES256.
// - An RSA `privateKey` signs with RS256, which the profile does not allow, unless it is a JWK
//   with `alg: 'PS256'`. Use a P-256 or Ed25519 key.
import type { KeyObject } from 'node:crypto'
import { dpop } from 'dpop-guard/express'
import type { RequestHandler } from 'express'

// Ed25519 is the newer name of EdDSA on that curve.
const algorithms = ['PS256', 'ES256', 'EdDSA', 'Ed25519']

export interface FapiSettings {
  /** Asks the issuer about JWTs as well as opaque tokens. If the issuer cannot answer, every JWT is refused. */
  introspectJwts?: boolean
}

export function createGuard(
  privateKey: KeyObject,
  { introspectJwts = false }: FapiSettings = {},
): RequestHandler {
  return dpop({
    token: { algorithms },
    proof: { algorithms },
    introspection: {
      clientId: 'orders-api',
      privateKey,
      always: introspectJwts,
      // `cacheTtl: 0` turns the cache off, so a revoked token is refused at once, and each request costs a call
      // to the issuer. A higher value is the number of seconds for which a revoked token may still work.
      cacheTtl: 0,
    },
  })
}
