// The method and URL that a proof must name (RFC 9449 §4.3, checks 8 and 9), and the host that a request names.

import { optionError, validateUrl } from '../config/validate.js'
import {
  filterByHost,
  isLoopback,
  type NormalizedUrl,
  normalizeOrigin,
  normalizePath,
  normalizeUrl,
  removeDotSegments,
} from '../encoding/url.js'
import { invokeCallback } from '../errors/callback.js'
import { Refusal } from '../errors/refusal.js'
import { sanitizeForLog } from '../logging/log.js'
import type { Reporter } from '../logging/reporter.js'
import type { ParsedRequest } from '../request/parse.js'

type PublicUrl<Req> = string | readonly string[] | ((request: Req) => string | URL | Promise<string | URL>)

/** Options that tell the verifier which URL a proof's `htu` must name. */
export interface UrlOptions<Req> {
  /**
   * The base URL(s) that clients call, with any prefix that a gateway strips, or a function that gives
   * a request's whole URL. The proof's method is always compared with the request's own, so for a proxy's forward auth
   * use examples/forward-auth instead. Default: `DPOP_PUBLIC_URL`, or else an audience's origin or a loopback host.
   */
  publicUrl?: PublicUrl<Req> | undefined
  /** If there is no `publicUrl`, trust the protocol and host that the framework reports. Default: false. */
  trustHost?: boolean | undefined
}

/** What decides the origin when `publicUrl` does not. */
interface OriginContext {
  host: string | undefined
  audienceOrigins: readonly string[]
}

export interface HtuSettings<Req> {
  publicUrl: PublicUrl<Req> | undefined
  /** The fixed URLs of `publicUrl`, with no trailing slash. */
  bases: readonly NormalizedUrl[]
  trustHost: boolean
  readsEnvironment: boolean
  warn: Reporter['warn']
}

export function validateBaseUrls(publicUrl: unknown): NormalizedUrl[] {
  if (publicUrl === undefined || typeof publicUrl === 'function') return []
  const urls: unknown[] = Array.isArray(publicUrl) ? publicUrl : [publicUrl]
  if (urls.length === 0) throw optionError('publicUrl', 'must hold at least one URL')
  return urls.map((url) => {
    const base = normalizeUrl(validateUrl(url, 'publicUrl', 'no query'))
    if (!base) throw optionError('publicUrl', 'must name one host, with no wildcard. Give a list for several')
    return { origin: base.origin, path: removeDotSegments(base.path).replace(/\/$/, '') }
  })
}

export function checkHtm(htm: string, { method }: ParsedRequest): void {
  if (htm !== method) throw new Refusal('proof_htm_mismatch', { expected: method, received: htm })
}

/** RFC 9449 §4.3, check 9: the proof must name one of `expectedUrls`. An empty list matches no proof. */
export function checkHtu<Req>(
  htu: string,
  expectedUrls: NormalizedUrl[],
  request: ParsedRequest<Req>,
  { publicUrl, readsEnvironment, warn }: HtuSettings<Req>,
): void {
  // Most clients write the normal form, which then need not be parsed.
  if (!htu.includes('/.') && expectedUrls.some((url) => htu === url.origin + url.path)) return

  const sent = normalizeUrl(htu)
  if (!sent) throw mismatch(expectedUrls, htu.replace(/[?#].*/s, '').replace(/^[^@]*@/, '[userinfo]@'))
  // Dot segments are resolved in the proof only. Routers do not resolve them, so a proof for /b must not open /a/../b.
  const sentPath = removeDotSegments(sent.path)
  if (expectedUrls.some((url) => url.origin === sent.origin && url.path === sentPath)) return

  const onlyOriginDiffers = sentPath === normalizePath(request.path)
  // No API is at a .invalid name (RFC 6761 §6.4), so a test request that names one does not trigger this one-time warning.
  if (onlyOriginDiffers && publicUrl === undefined && !sent.origin.endsWith('.invalid')) {
    const setting = readsEnvironment
      ? 'publicUrl or DPOP_PUBLIC_URL'
      : "createProofVerifier's publicUrl option"
    warn(
      'origin',
      `refused a proof only because it names another origin (${sanitizeForLog(sent.origin)}). The caller chose that ` +
        `text, so do not copy it into your settings. If honest clients are refused, set ${setting} ` +
        'to the address at which you yourself publish this API.',
    )
  }
  throw mismatch(expectedUrls, sent.origin + sentPath)
}

function mismatch(expectedUrls: NormalizedUrl[], received: string): Refusal {
  let expected = expectedUrls.map((url) => url.origin + url.path).join(' or ')
  if (expected === '')
    expected = 'none: publicUrl is needed, or the request target is a whole URL or has a fragment'
  return new Refusal('proof_htu_mismatch', { expected, received })
}

/** The URLs by which a client may have called this request's path. The caller controls `Host`, so the origins are configured. */
export function urlsFromSettings<Req>(
  request: ParsedRequest,
  originContext: OriginContext,
  { bases, trustHost }: HtuSettings<Req>,
): NormalizedUrl[] {
  if (!request.path.startsWith('/')) return []
  // Express and Koa read a whole URL, or a target with a fragment, with Node's legacy `url.parse`, which turns a backslash into a slash.
  if (request.hasUnusualTarget && request.path.includes('\\')) return []
  const path = normalizePath(request.path)
  if (bases.length === 0) {
    return originsWithoutPublicUrl(request, originContext, trustHost).map((origin) => ({ origin, path }))
  }

  const basesOnHost = filterByHost(originContext.host, bases)
  const urls = basesOnHost.map((base) => ({ origin: base.origin, path: base.path + path }))
  // A gateway that strips /orders turns both /orders and /orders/ into /.
  if (path === '/') urls.push(...basesOnHost.filter((base) => base.path !== ''))
  return urls
}

function originsWithoutPublicUrl(
  request: ParsedRequest,
  { host, audienceOrigins }: OriginContext,
  trustHost: boolean,
): readonly string[] {
  if (trustHost) {
    const trusted = request.framework?.origin() ?? { protocol: request.protocol, host }
    return [readOrigin(trusted.protocol, trusted.host)]
  }
  if (!host) return audienceOrigins
  // A loopback host is trusted, so that development needs no setting.
  const requestOrigin = readOrigin(request.protocol, host)
  if (isLoopback(requestOrigin)) return [...audienceOrigins, requestOrigin]
  return audienceOrigins
}

export async function urlsFromCallback<Req>(
  publicUrl: (request: Req) => unknown,
  request: ParsedRequest<Req>,
): Promise<NormalizedUrl[]> {
  if (request.hasUnusualTarget) return []
  const url = normalizeUrl(String(await invokeCallback('publicUrl', () => publicUrl(request.native))))
  if (!url) return []
  // A callback is likely to use `new URL(target, base)`. That takes a host from `//`, and resolves backslashes
  // and dot segments, which routers do not. Such a path counts only if the callback has left it as it is.
  const path = normalizePath(request.path)
  const isMisleading = /^\/\/|%5C/.test(path) || removeDotSegments(path) !== path
  if (isMisleading && !url.path.endsWith(path)) return []
  return [url]
}

/** The host that the caller named, if any. Refuses a malformed or repeated one (RFC 9112 §3.2). */
export function readHost(request: ParsedRequest): string | undefined {
  const lines = request.header('host')
  if (lines.length > 1) throw new Refusal('host_malformed', { detail: 'Host was sent more than once' })
  // The target's authority overrides HTTP/2's, which overrides Host. Each of them must be well-formed.
  const hosts = [request.authority, request.header(':authority')[0], lines[0]].filter(
    (host) => host !== undefined,
  )
  for (const host of hosts) readOrigin('http', host)
  return hosts[0]
}

/** Returns the origin in normal form, or refuses the request if it is malformed. */
function readOrigin(protocol: string, host: string | undefined): string {
  const origin = normalizeOrigin(protocol, host ?? '')
  if (origin !== undefined) return origin
  const received = `${protocol}://${host?.replace(/^.*@/s, '[userinfo]@') ?? ''}`
  throw new Refusal('host_malformed', { received })
}
