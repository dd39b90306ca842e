import { filterByHost, isSubpath, normalizePath } from '../encoding/url.js'
import type { Reply } from '../errors/reply.js'
import type { RequestContext } from '../logging/reporter.js'
import type { ParsedRequest } from '../request/parse.js'
import type { MetadataDocument } from './metadata-options.js'

const ANY_ORIGIN = { 'Access-Control-Allow-Origin': '*' }
const PREFLIGHT = {
  ...ANY_ORIGIN,
  'Access-Control-Allow-Methods': 'GET, HEAD',
  'Access-Control-Allow-Headers': '*',
}

/**
 * The `resource_metadata` of a challenge (RFC 9728 §5.1), or undefined if no metadata is served.
 * With several resources, it is that of the nearest one above the request's path.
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

/** A `publicUrl` function does not say what prefix a gateway strips, so any start of a resource's path may be it. */
function mayBeAbove({ resourcePath }: MetadataDocument, path: string): boolean {
  const slashes = [...resourcePath.matchAll(/\//g)]
  return slashes.some(({ index }) => isSubpath(path, resourcePath.slice(index)))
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
