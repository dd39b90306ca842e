import { optionError } from '../config/validate.js'
import type { Audience } from './audience.js'
import type { Introspection, IntrospectionOptions } from './introspection.js'
import type { JwksCache } from './jwks-cache.js'

/** One issuer and how to check its tokens. */
export interface IssuerOptions {
  /** The issuer's URL, exactly as in the `iss` of its tokens. */
  issuer: string
  /** A token's `aud` must contain one of these. Default: `DPOP_AUDIENCE`. An entry of `issuer` inherits the top-level `audience`. */
  audience?: string | readonly string[] | undefined
  /** The URL of the issuer's JWKS. Default: the `jwks_uri` of the issuer's metadata. */
  jwksUri?: string | undefined
  /** The issuer's public keys, as a JWK Set. With this option no keys are fetched. */
  jwks?: { keys: readonly object[] } | undefined
  /** Ask the issuer about opaque tokens. Default: off, and opaque tokens are refused. */
  introspection?: IntrospectionOptions | undefined
}

/** Looks up a tenant on every request. `iss` comes from a token that is not verified yet, so return undefined unless it is one of your tenants. */
export type TenantResolver = (iss: string) => IssuerOptions | undefined | Promise<IssuerOptions | undefined>

export interface Issuer {
  url: string
  audience: Audience
  keys: JwksCache
  /** Whether `jwks` or `jwksUri` is set, so that the keys are not discovered. */
  keysGiven: boolean
  introspection: Introspection | undefined
}

/** The issuers that this API trusts. */
export interface IssuerRegistry {
  /** The issuers that are known at start. The list is empty if `issuer` is a function. */
  listed: readonly Issuer[]
  /** The one issuer at which opaque tokens are introspected. */
  opaque: Issuer | undefined
  /** Asks the application's function for a tenant. */
  findTenant?(iss: string): Promise<Issuer | undefined>
  /** Tells the registry that a token of this issuer was verified. */
  markVerified?(issuer: Issuer): void
}

export function listedIssuers(listed: Issuer[]): IssuerRegistry {
  const urls = new Set(listed.map(({ url }) => url))
  if (urls.size < listed.length) throw optionError('issuer', 'lists an issuer twice: give it one entry')
  return { listed, opaque: chooseOpaqueIssuer(listed) }
}

/** An opaque token does not name its issuer, and trying each issuer would leak it to the wrong ones. So only one issuer is asked. */
function chooseOpaqueIssuer(listed: Issuer[]): Issuer | undefined {
  const candidates = listed.filter(({ introspection }) => introspection && introspection.opaque !== false)
  if (candidates.length <= 1) return candidates[0]
  // Among several, an issuer with `always` is taken to introspect only its JWTs, unless it sets `opaque: true`.
  const chosen = candidates.filter(({ introspection }) => introspection?.opaque || !introspection?.always)
  if (chosen.length > 1) {
    throw optionError(
      'introspection',
      'can take opaque tokens for one issuer only. On the others remove it, or set always: true for their JWTs',
    )
  }
  return chosen[0]
}
