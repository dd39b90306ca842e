// Which headers cross the proxy, and the few that it changes.
import type { IncomingMessage, OutgoingHttpHeaders } from 'node:http'

/** These describe one connection (RFC 9110 §7.6.1), as do those that Connection names. */
const HOP_BY_HOP = [
  'connection',
  'keep-alive',
  'proxy-authenticate',
  'proxy-authorization',
  'proxy-connection',
  'te',
  'trailer',
  'transfer-encoding',
  'upgrade',
]
/** The proxy has read the whole body, and sends a request of its own. */
const REPLACED_IN_REQUEST = ['authorization', 'content-length', 'dpop', 'expect', 'host']

function endToEndNames({ headers }: IncomingMessage): string[] {
  const named = (headers.connection ?? '').toLowerCase().split(/\s*,\s*/)
  return Object.keys(headers).filter((name) => !HOP_BY_HOP.includes(name) && !named.includes(name))
}

export function headersForApi(
  request: IncomingMessage,
  apiOrigin: string,
  proxyOrigin: string,
): Record<string, string> {
  const names = endToEndNames(request).filter((name) => !REPLACED_IN_REQUEST.includes(name))
  const headers = Object.fromEntries(names.map((name) => [name, String(request.headers[name])]))
  // A page that was opened through the proxy is one of the API's own.
  if (headers.origin === proxyOrigin) headers.origin = apiOrigin
  return headers
}

export function headersForTool(
  response: IncomingMessage,
  url: URL,
  proxyOrigin: string,
): OutgoingHttpHeaders {
  // Only --allow-origin decides which pages may read a response.
  const names = endToEndNames(response).filter((name) => !name.startsWith('access-control-'))
  // Node re-encodes a Content-Disposition that follows Content-Length, so the length goes last.
  names.sort((a, b) => Number(a === 'content-length') - Number(b === 'content-length'))
  const headers: OutgoingHttpHeaders = Object.fromEntries(
    names.map((name) => [name, response.headersDistinct[name]]),
  )

  const { location } = response.headers
  if (location !== undefined && URL.canParse(location, url.href)) {
    const { origin, pathname, search, hash } = new URL(location, url)
    if (origin === url.origin) headers.location = proxyOrigin + pathname + search + hash
  }
  return headers
}

/** The API need not know the page that --allow-origin admits, so the proxy does CORS for it. */
export function corsHeaders({ headers }: IncomingMessage, allowedOrigin: string): Map<string, string> {
  return new Map([
    ['access-control-allow-origin', allowedOrigin],
    ['access-control-allow-credentials', 'true'],
    ['access-control-allow-methods', headers['access-control-request-method'] ?? '*'],
    ['access-control-allow-headers', headers['access-control-request-headers'] ?? '*'],
    ['access-control-expose-headers', '*'],
  ])
}
