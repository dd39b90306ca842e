import { LRUCache } from 'lru-cache'
import { isObject } from '../encoding/json.js'
import { invokeCallback } from '../errors/callback.js'
import type { Reporter } from '../logging/reporter.js'
import { sha256 } from '../runtime/crypto.js'
import { warnOfTrailingSlash } from './advice.js'
import type { Introspection } from './introspection.js'
import type { JwksCache } from './jwks-cache.js'

const MAX_TENANTS = 1000

export interface Audience {
  values: readonly string[]
  /** The values and, if they were split at commas, the whole text. */
  accepted: readonly string[]
  /** The origins of the values that are http(s) URLs. */
  origins: readonly string[]
  /** The names under which nonces are signed. The first is the same on every instance, whatever the values' order. */
  nonceAudiences: readonly string[]
}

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
  /** The issuers known at start: none with a tenant resolver. */
  listed: readonly Issuer[]
  /** The one issuer that is shown opaque tokens. */
  opaque: Issuer | undefined
  find(iss: string): Issuer | undefined | Promise<Issuer | undefined>
  /** Tells the registry that a token of this issuer was verified. */
  markVerified?(issuer: Issuer): void
}

type TenantOptions = {
  issuer: string
  jwks?: unknown
  jwksUri?: unknown
  introspection?: { privateKey?: unknown }
}

/** The resolver is asked on every request, so a tenant's removal or change takes effect at once. */
export function tenantRegistry<Entry extends TenantOptions>(
  resolve: (iss: string) => Entry | undefined | Promise<Entry | undefined>,
  createIssuer: (entry: Entry) => Issuer,
  warn: Reporter['warn'],
): IssuerRegistry {
  // Any caller can name a tenant, so those that have had a valid token are kept where junk cannot evict them.
  // Both caches are keyed by a hash of the tenant's settings.
  const verifiedTenants = new LRUCache<string, Issuer>({ max: MAX_TENANTS })
  const otherTenants = new LRUCache<string, Issuer>({ max: MAX_TENANTS })
  const settings = new WeakMap<Issuer, { cacheKey: string; keyObject: unknown }>()

  async function findTenant(iss: string): Promise<Issuer | undefined> {
    let entry = await resolve(iss)
    if (typeof entry === 'string') entry = { issuer: entry as string } as Awaited<Entry>
    if (typeof entry?.issuer !== 'string') return undefined
    if (entry.issuer !== iss) {
      warnOfTrailingSlash({ url: entry.issuer, keysGiven: Boolean(entry.jwks ?? entry.jwksUri) }, iss, warn)
      return undefined
    }

    const cacheKey = sha256(JSON.stringify(entry))
    const privateKey = entry.introspection?.privateKey
    const keyObject = isObject(privateKey) && privateKey.kty === undefined ? privateKey : undefined
    let issuer = verifiedTenants.get(cacheKey) ?? otherTenants.get(cacheKey)
    if (!issuer) {
      issuer = createIssuer(entry)
      otherTenants.set(cacheKey, issuer)
    } else if (issuer.introspection && keyObject !== settings.get(issuer)?.keyObject) {
      // A key object has no JSON, and may not be exportable. So the tenant keeps its caches, and signs with the new one.
      issuer.introspection.authenticate = (createIssuer(entry).introspection as Introspection).authenticate
    }
    settings.set(issuer, { cacheKey, keyObject })
    return issuer
  }

  return {
    listed: [],
    opaque: undefined,
    find: (iss) => invokeCallback('issuer', () => findTenant(iss)),
    markVerified(issuer) {
      const cacheKey = settings.get(issuer)?.cacheKey
      if (cacheKey === undefined) return
      otherTenants.delete(cacheKey)
      verifiedTenants.set(cacheKey, issuer)
    },
  }
}
