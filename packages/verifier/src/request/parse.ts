import type { IncomingMessage } from 'node:http'
import type { Http2ServerRequest } from 'node:http2'
import { Readable } from 'node:stream'
import type { TLSSocket } from 'node:tls'
import { percentEncode } from '../encoding/url.js'
import type { Logger } from '../logging/log.js'

export type NodeRequest = IncomingMessage | Http2ServerRequest

/** A plain object that describes a request. */
interface PlainRequest {
  /** The method, as received. */
  method: string
  /** The request target as received (`/orders?page=2`), or the whole URL. */
  url: string
  /** The headers. Names may be in any case, and a repeated header is a list of values. */
  headers: Headers | Record<string, string | readonly string[] | undefined>
  /** The body's bytes as they were sent. They are needed only with `proof.covers.body`. */
  body?: string | Uint8Array | undefined
}

/** What `verify` takes: a Node request, a Fetch `Request`, or a description of one. */
export type RequestLike = NodeRequest | Request | PlainRequest

export interface Origin {
  protocol: string
  host: string | undefined
}

/** One view of every kind of request. Nothing in it has been checked. */
export interface ParsedRequest<Req = unknown> {
  /** The Node request, Fetch `Request` or plain object that was parsed. */
  source: RequestLike
  /** What the application's callbacks get: the framework's own request, or else `source`. */
  native: Req
  method: string
  path: string
  query: string
  protocol: string
  /** The authority of an absolute target, which overrides `Host` (RFC 9112 §3.2.2). */
  authority: string | undefined
  /** The target came over the wire as a whole URL or with a fragment, which no ordinary client sends. */
  hasUnusualTarget: boolean
  /** What a framework knows beyond the Node object. */
  framework?: {
    /** Its own request, which callbacks get. */
    native: Req
    /** The request target before mounts and rewrites. */
    url: string
    /** Protocol and host under its trust-proxy setting. */
    origin(): Origin
    /** The Node request behind a Fetch `Request`, if there is one. */
    nodeRequest?: NodeRequest
    /** Its logger, in place of the console. */
    logger?: Logger
  }
  /** One value for each line that was sent with this lower-case name. */
  header(name: string): readonly string[]
}

const ABSOLUTE_TARGET = /^(https?):\/\/([^/?#]*)(\/.*|\?[^/]*)?$/is

type Framework<Req> = ParsedRequest<Req>['framework']

/** The parts of a request target (RFC 9112 §3.2). Only an absolute one has a protocol and an authority. */
interface Target {
  protocol: string | undefined
  authority: string | undefined
  path: string
  /** All that follows the path, without a leading `?`. It includes any fragment. */
  afterPath: string
}

export function parseRequest<Req>(source: RequestLike, framework?: Framework<Req>): ParsedRequest<Req> {
  const url = String(framework?.url ?? (source as { originalUrl?: string }).originalUrl ?? source.url ?? '')
  const { protocol = 'http', authority, path, afterPath } = parseTarget(url)
  const native = framework ? framework.native : (source as Req)
  const method = source.method ?? ''

  if (isNodeRequest(source)) {
    // Here `url` is the target as it came over the wire, so the caller chose its form and any protocol in it.
    const isEncrypted = (source.socket as TLSSocket | undefined)?.encrypted === true
    return {
      source,
      native,
      method,
      // Node gives one character for each byte received.
      path: path.replace(/[\x80-\xff]+/g, (bytes) => percentEncode(bytes, 'latin1')),
      // No client sends a fragment. Fastify would read one as part of the query, so we treat it as part of the query too.
      query: afterPath,
      protocol: isEncrypted ? 'https' : 'http',
      authority,
      hasUnusualTarget: authority !== undefined || url.includes('#'),
      framework,
      header: (name) => nodeHeader(source, name),
    }
  }

  // Here the runtime or the application has built `url`, and a whole URL is the usual form.
  return {
    source,
    native,
    method,
    path,
    // Hono reads a fragment as part of the query in releases 4.6.0 and 4.12.0, though no longer in 4.13.27.
    // So under a framework we treat it as part of the query too.
    query: framework ? afterPath : afterPath.replace(/#.*/s, ''),
    protocol,
    authority,
    hasUnusualTarget: false,
    framework,
    header: (name) => plainHeader(source.headers, name),
  }
}

function parseTarget(url: string): Target {
  const absolute = url.startsWith('/') ? null : ABSOLUTE_TARGET.exec(url)
  let relative = url
  if (absolute) relative = absolute[3] ?? ''
  const pathEnd = relative.search(/[?#]|$/)
  return {
    protocol: absolute?.[1],
    authority: absolute?.[2],
    path: relative.slice(0, pathEnd) || '/',
    afterPath: relative.slice(pathEnd).replace(/^\?/, ''),
  }
}

export function isNodeRequest(source: RequestLike): source is NodeRequest {
  return source instanceof Readable
}

export function isFetchRequest(source: RequestLike): source is Request {
  return typeof (source as Partial<Request>).clone === 'function'
}

// `headers` drops or joins repeated lines. `rawHeaders` keeps them, but is partial in some serverless
// wrappers and misses what earlier middleware set, so it is used only to find repeats.
function nodeHeader({ headers, rawHeaders }: NodeRequest, name: string): readonly string[] {
  const rawLines: string[] = []
  for (let at = 0; at < (rawHeaders?.length ?? 0); at += 2) {
    const sentName = rawHeaders[at]
    if (sentName?.length === name.length && sentName.toLowerCase() === name) {
      rawLines.push(String(rawHeaders[at + 1]))
    }
  }
  if (rawLines.length > 1) return rawLines
  return Object.hasOwn(headers, name) ? asLines(headers[name]) : []
}

function plainHeader(headers: PlainRequest['headers'], name: string): readonly string[] {
  if (typeof headers.get === 'function') {
    // `Headers` throws for the name of an HTTP/2 pseudo-header.
    return name.startsWith(':') ? [] : asLines(headers.get(name))
  }
  const fields = Object.entries(headers).filter(([sentName]) => sentName.toLowerCase() === name)
  return fields.flatMap(([, value]) => asLines(value))
}

function asLines(value: unknown): readonly string[] {
  if (value === undefined || value === null) return []
  return Array.isArray(value) ? value.map(String) : [String(value)]
}
