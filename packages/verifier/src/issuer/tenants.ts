// `issuer` as a function. It is asked on every request, so a tenant's removal or change takes effect at once.

import { LRUCache } from 'lru-cache'
import { isObject } from '../encoding/json.js'
import { invokeCallback } from '../errors/callback.js'
import type { Reporter } from '../logging/reporter.js'
import { sha256 } from '../runtime/crypto.js'
import { MIB } from '../runtime/quota.js'
import { warnOfTrailingSlash } from './error.js'
import type { Introspection } from './introspection.js'
import type { KeySet } from './key-set.js'
import type { Issuer, IssuerOptions, IssuerRegistry, TenantResolver } from './registry.js'

const MAX_VERIFIED_BYTES = 24 * MIB
const MAX_OTHER_BYTES = 8 * MIB
/** What a tenant takes in memory, apart from its keys. */
const TENANT_OVERHEAD_BYTES = 4096

type CreateIssuer = (entry: IssuerOptions, onKeys?: (keySet: KeySet) => void) => Issuer

interface Tenant {
  /** A hash of the tenant's options. */
  cacheKey: string
  bytes: number
  /** `introspection.privateKey`, if it is a key object. Those have no JSON, so `cacheKey` does not cover them. */
  keyObject: unknown
}

export function tenantRegistry(
  resolve: TenantResolver,
  createIssuer: CreateIssuer,
  warn: Reporter['warn'],
): IssuerRegistry {
  // Any caller can name a tenant, so those that have had a valid token have a separate cache, from which made-up tokens cannot evict them.
  const verified = new LRUCache<string, Issuer>({ maxSize: MAX_VERIFIED_BYTES })
  const others = new LRUCache<string, Issuer>({ maxSize: MAX_OTHER_BYTES })
  const tenants = new WeakMap<Issuer, Tenant>()

  function store(cache: LRUCache<string, Issuer>, issuer: Issuer, { cacheKey, bytes }: Tenant): void {
    // lru-cache does not measure a value again if it is already stored, so the entry is deleted first.
    verified.delete(cacheKey)
    others.delete(cacheKey)
    cache.set(cacheKey, issuer, { size: Math.min(bytes, cache.maxSize) })
  }

  function addTenant(entry: IssuerOptions, tenant: Tenant): Issuer {
    let issuer: Issuer | undefined
    issuer = createIssuer(entry, (keySet) => {
      tenant.bytes = TENANT_OVERHEAD_BYTES + keySet.bytes
      if (issuer) store(verified.has(tenant.cacheKey) ? verified : others, issuer, tenant)
    })
    tenants.set(issuer, tenant)
    store(others, issuer, tenant)
    return issuer
  }

  async function findTenant(iss: string): Promise<Issuer | undefined> {
    let entry = await resolve(iss)
    if (typeof entry === 'string') entry = { issuer: entry }
    if (typeof entry?.issuer !== 'string') return undefined
    if (entry.issuer !== iss) {
      warnOfTrailingSlash({ url: entry.issuer, keysGiven: Boolean(entry.jwks ?? entry.jwksUri) }, iss, warn)
      return undefined
    }

    const cacheKey = sha256(JSON.stringify(entry))
    const privateKey = entry.introspection?.privateKey
    const keyObject = isObject(privateKey) && privateKey.kty === undefined ? privateKey : undefined
    const issuer = verified.get(cacheKey) ?? others.get(cacheKey)
    if (!issuer) return addTenant(entry, { cacheKey, bytes: TENANT_OVERHEAD_BYTES, keyObject })

    const tenant = tenants.get(issuer) as Tenant
    if (issuer.introspection && keyObject !== tenant.keyObject) {
      // The private key has changed. The tenant keeps its caches, and signs with the new key.
      issuer.introspection.authenticate = (createIssuer(entry).introspection as Introspection).authenticate
      tenant.keyObject = keyObject
    }
    return issuer
  }

  return {
    listed: [],
    opaque: undefined,
    findTenant: async (iss) => invokeCallback('issuer', () => findTenant(iss)),
    markVerified: (issuer) => store(verified, issuer, tenants.get(issuer) as Tenant),
  }
}
