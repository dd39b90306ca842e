// Protected resource metadata (RFC 9728).

import { optionError, validateBoolean, validateUrl } from '../config/validate.js'
import { isObject } from '../encoding/json.js'
import { filterByHost, isSubpath, type NormalizedUrl, normalizePath, normalizeUrl } from '../encoding/url.js'
import type { Reply } from '../errors/dpop-error.js'
import type { Issuer } from '../issuer/registry.js'
import type { RequestContext } from '../logging/reporter.js'
import type { ParsedRequest } from '../request/parse.js'
import type { AccessTokenOptions } from '../token/options.js'

export interface MetadataOptions {
  /** Serve RFC 9728 metadata, and name its URL in challenges. Pass true, or an object with further members. Default: false. */
  resourceMetadata?: boolean | { resource?: string | undefined; [member: string]: unknown } | undefined
}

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

/** Makes one document for each URL that the resource is known by. */
export function readMetadataOptions<Req>(
  options: MetadataOptions & AccessTokenOptions<Req>,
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

/**
 * The `resource_metadata` of a challenge (RFC 9728 §5.1), or undefined if no metadata is served.
 * With several resources, it names the one whose path is the longest prefix of the request's path.
 */
export function metadataUrl(
  documents: readonly MetadataDocument[],
  { host, request }: RequestContext,
): string | undefined {
  if (documents.length === 0) return undefined
  const onHost = filterByHost(host, documents)
  const path = normalizePath(request?.path ?? '')
  const above = onHost.filter((document) => isAbove(document, path))
  above.sort((a, b) => b.resourcePath.length - a.resourcePath.length)
  const nearest = above[0] ?? onHost.find((document) => mayBeAbove(document, path)) ?? onHost[0]
  return nearest && nearest.origin + nearest.path
}

function isAbove({ resourcePath, gatewayPrefixes }: MetadataDocument, path: string): boolean {
  return gatewayPrefixes.some((prefix) => isSubpath(prefix + path, resourcePath))
}

/** A `publicUrl` function does not say what prefix a gateway strips, so any leading segments of the resource's path may have been stripped. */
function mayBeAbove({ resourcePath }: MetadataDocument, path: string): boolean {
  const slashes = [...resourcePath.matchAll(/\//g)]
  return slashes.some(({ index }) => isSubpath(path, resourcePath.slice(index)))
}

const ANY_ORIGIN = { 'Access-Control-Allow-Origin': '*' }
const PREFLIGHT = {
  ...ANY_ORIGIN,
  'Access-Control-Allow-Methods': 'GET, HEAD',
  'Access-Control-Allow-Headers': '*',
}

/** The response to a request for the metadata, or undefined for any other request. */
export function metadataReply(
  documents: readonly MetadataDocument[],
  request: ParsedRequest,
): Reply | undefined {
  const { method, authority, header } = request
  const atPath = documents.filter(({ path }) => path === normalizePath(request.path))
  if (atPath.length === 0) return undefined
  if (method === 'OPTIONS') return { status: 204, headers: { ...PREFLIGHT }, body: undefined }
  if (method !== 'GET' && method !== 'HEAD') return undefined
  const host = authority ?? header(':authority')[0] ?? header('host')[0]
  const [document] = filterByHost(host, atPath)
  return { status: 200, headers: { ...ANY_ORIGIN, 'Content-Type': 'application/json' }, body: document?.body }
}
