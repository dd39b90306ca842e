import { optionError, validateBoolean, validateUrl } from '../config/validate.js'
import { isObject } from '../encoding/json.js'
import { isSubpath, type NormalizedUrl, normalizeUrl } from '../encoding/url.js'
import type { Issuer } from '../issuer/registry.js'
import type { VerifierOptions } from './options.js'

const WELL_KNOWN = '/.well-known/oauth-protected-resource'

export interface MetadataDocument {
  origin: string
  /** The resource's own path. */
  resourcePath: string
  /** What a gateway may have stripped from the paths that clients call. */
  gatewayPrefixes: string[]
  /** Where the document is served. */
  path: string
  body: string
}

/** Protected resource metadata (RFC 9728): one document for each URL that the resource is known by. */
export function readMetadataOptions<Req>(
  options: VerifierOptions<Req>,
  issuers: readonly Issuer[],
  bases: readonly NormalizedUrl[],
  algorithms: readonly string[],
): MetadataDocument[] {
  const { resourceMetadata, allowBearer, certificate } = options
  if (!isObject(resourceMetadata) && !validateBoolean(resourceMetadata, 'resourceMetadata')) return []
  const extra = isObject(resourceMetadata) ? resourceMetadata : {}

  const audiences = [options.audience ?? [], ...issuers.map(({ audience }) => audience.values)].flat()
  return resourceUrls(extra.resource, audiences, bases).map((resource) => {
    const { origin, path } = normalizeUrl(resource) as NormalizedUrl
    const own = issuers.filter(({ audience }) => audience.values.includes(resource))
    const servers = (own.length > 0 ? own : issuers).map(({ url }) => url)
    const members = {
      authorization_servers: servers.length > 0 ? servers : undefined,
      bearer_methods_supported: ['header'],
      dpop_signing_alg_values_supported: algorithms,
      dpop_bound_access_tokens_required: !allowBearer && !certificate,
      tls_client_certificate_bound_access_tokens: certificate ? true : undefined,
      ...extra,
      resource,
    }
    // §3.1: the well-known part goes between the host and the resource's path.
    const resourcePath = path === '/' ? '' : path
    const gatewayPrefixes = [...bases.filter((url) => url.origin === origin).map((url) => url.path), '']
    return {
      origin,
      resourcePath,
      gatewayPrefixes,
      path: WELL_KNOWN + resourcePath,
      body: JSON.stringify(members),
    }
  })
}

/** Clients check `resource` against the URL they call (§3.3) and ask for it as the token's audience. */
function resourceUrls(given: unknown, audiences: string[], bases: readonly NormalizedUrl[]): string[] {
  const name = 'resourceMetadata.resource'
  const audienceUrls = [...new Set(audiences)].filter(
    (audience) => normalizeUrl(audience) && !/[?#]/.test(audience),
  )
  const underBases = bases.flatMap(({ origin, path }) => {
    const under = audienceUrls.filter((audience) => {
      const url = normalizeUrl(audience)
      return url?.origin === origin && isSubpath(url.path, path)
    })
    return under.length > 0 ? under : [origin + path]
  })
  const found = underBases.length > 0 ? underBases : audienceUrls
  const urls = given === undefined ? found : [validateUrl(given, name, 'no query')]
  if (urls.length > 0 && urls.every(normalizeUrl)) return urls
  throw optionError(name, 'must be the URL of this API, as neither "audience" nor "publicUrl" gives one')
}
