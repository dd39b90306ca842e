import { Refusal } from '../errors/refusal.js'
import type { IssuerRegistry } from '../issuer/registry.js'
import type { Claims, TokenSource } from './claims.js'
import { IntrospectionVerifier } from './introspection.js'
import { type JwtRules, JwtVerifier, VERIFY_TOKEN_ADVICE } from './jwt.js'

/** Verifies JWTs with their issuer's keys, and opaque tokens by introspection. With `always`, a JWT gets both. */
export function issuerSource(registry: IssuerRegistry, rules: JwtRules): TokenSource {
  const jwts = new JwtVerifier(registry, rules)
  const introspected = new IntrospectionVerifier(rules)

  return async (token, hash, context) => {
    const jwt = await jwts.verify(token, hash, context)
    if (!jwt) {
      const issuer = registry.opaque
      if (!issuer?.introspection) {
        const detail = `not a JWT, and no issuer has introspection for opaque tokens. ${VERIFY_TOKEN_ADVICE}`
        throw new Refusal('token_malformed', { detail })
      }
      const { introspection } = issuer
      return introspected.verify({ token, hash, issuer, introspection, signedClaims: undefined }, context)
    }

    const { issuer } = jwt
    const { url, audience, introspection } = issuer
    if (!introspection?.always) return { claims: jwt.claims, json: jwt.json, issuer: url, audience }

    const signedClaims = jwt.claims
    const response = await introspected.verify({ token, hash, issuer, introspection, signedClaims }, context)
    const claims = mergeClaims(signedClaims, response.claims)
    return { claims, json: JSON.stringify(claims), jwtJson: jwt.json, issuer: url, audience }
  }
}

/** The introspection response is newer, so it wins. But it cannot undo the binding or the expiry that the issuer signed. */
function mergeClaims(signed: Claims, introspected: Claims): Claims {
  const merged: Claims = { ...signed, ...introspected }
  if (signed.cnf) merged.cnf = signed.cnf
  merged.exp = Math.min(Number(merged.exp), Number(signed.exp))
  return merged
}
