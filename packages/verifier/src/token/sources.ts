// Tokens from an issuer. A JWT is verified with the issuer's keys, and an opaque token by introspection.

import { Refusal } from '../errors/refusal.js'
import { warnOfTrailingSlash } from '../issuer/error.js'
import type { Issuer, IssuerRegistry } from '../issuer/registry.js'
import type { RequestContext } from '../logging/reporter.js'
import { MIB, WITH_VALID_TOKEN, WITHOUT_VALID_TOKEN } from '../runtime/quota.js'
import { createTokenCache } from './cache.js'
import type { Claims } from './identity.js'
import { IntrospectionVerifier } from './introspection.js'
import { checkJwtClaims, decodeJwt, type JwtSettings, VERIFY_TOKEN_ADVICE, verifyJwt } from './jwt.js'
import { createRecord, type TokenRecord, type TokenSource } from './record.js'

const NOT_A_JWT = `not a JWT, and no issuer has introspection for opaque tokens. ${VERIFY_TOKEN_ADVICE}`

/** A JWT's signature is verified once, and its claims are checked on every request. */
export function issuerSource(registry: IssuerRegistry, settings: JwtSettings): TokenSource {
  /** An entry is void once its issuer's key set has changed, or any of its tenant's options: such a tenant has a new `audience` object. */
  const verifiedJwts = createTokenCache<{ record: TokenRecord; keysVersion: string }>(24 * MIB)
  const introspected = new IntrospectionVerifier(settings)

  async function findTenant(iss: unknown, wasValid: boolean, { footprint }: RequestContext): Promise<Issuer> {
    if (typeof iss === 'string' && registry.findTenant) {
      footprint.countAgainst(wasValid ? WITH_VALID_TOKEN : WITHOUT_VALID_TOKEN)
      const tenant = await registry.findTenant(iss)
      if (tenant) return tenant
    }
    for (const issuer of registry.listed) warnOfTrailingSlash(issuer, iss, settings.warn)
    const expected = registry.listed.map(({ url }) => url).join(' or ') || 'a known tenant'
    const detail = typeof iss === 'string' && /^https?:/.test(iss) ? undefined : VERIFY_TOKEN_ADVICE
    throw new Refusal('token_issuer_unknown', { expected, received: iss ?? 'no iss', detail })
  }

  return async (token, hash, context) => {
    let verified = verifiedJwts.get(hash)
    const jwt = verified ? undefined : decodeJwt(token, settings)
    if (!verified && !jwt) {
      const issuer = registry.opaque
      if (!issuer?.introspection) throw new Refusal('token_malformed', { detail: NOT_A_JWT })
      return introspected.verify({ token, hash, issuer, introspection: issuer.introspection }, context)
    }

    const iss = verified?.record.issuer ?? jwt?.payload.iss
    const issuer =
      registry.listed.find(({ url }) => url === iss) ??
      (await findTenant(iss, verified !== undefined, context))
    if (
      verified?.record.audience === issuer.audience &&
      verified.keysVersion === issuer.keys.peek()?.version
    ) {
      checkJwtClaims(verified.record.claims, issuer, settings, context)
    } else {
      verified = await verifyJwt(jwt ?? decodeJwt(token, settings), issuer, settings, context)
      registry.markVerified?.(issuer)
      verifiedJwts.set(hash, verified)
    }
    const { introspection } = issuer
    if (!introspection?.always) return verified.record

    const jwtClaims = verified.record.claims
    const answer = await introspected.verify({ token, hash, issuer, introspection, jwtClaims }, context)
    return createRecord(JSON.stringify(mergeClaims(jwtClaims, answer.claims)), issuer, jwtClaims)
  }
}

/** The introspection response is newer, so it wins. But it cannot undo the binding or the expiry that the issuer signed. */
function mergeClaims(signed: Claims, introspected: Claims): Claims {
  const merged: Claims = { ...signed, ...introspected }
  if (signed.cnf) merged.cnf = signed.cnf
  merged.exp = Math.min(Number(merged.exp), Number(signed.exp))
  return merged
}
