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
/**
 * These are not copied from the caller's request, because the proxy reads the whole body and then builds a request
 * of its own.
 */
const REPLACED_IN_REQUEST = ['authorization', 'content-length', 'cookie', 'dpop', 'expect', 'host']
const MAX_COOKIES = 1000

/**
 * Browsers do not separate cookies by port, so the proxy is also sent those of every other app on this machine.
 * A cookie is known by its name and value, because two apps may well use one name, such as `connect.sid`.
 */
export class CookieFilter {
  private readonly setByApi = new Set<string>()

  remember(setCookieLines: string[]): void {
    for (const line of setCookieLines) {
      const [cookie = ''] = splitCookies(line)
      this.setByApi.delete(cookie)
      this.setByApi.add(cookie)
    }
    for (const oldest of [...this.setByApi].slice(0, -MAX_COOKIES)) this.setByApi.delete(oldest)
  }

  /** Returns the Cookie header for the API: the cookies from -H, and those of the request that the API set. */
  select(fromRequest = '', fromFlag = ''): string {
    const given = splitCookies(fromFlag)
    const givenNames = given.map((cookie) => cookie.split('=')[0])
    const isForApi = (cookie: string): boolean =>
      this.setByApi.has(cookie) && !givenNames.includes(cookie.split('=')[0])
    return [...given, ...splitCookies(fromRequest).filter(isForApi)].join('; ')
  }
}

/** A browser drops the spaces around a cookie's name and value (RFC 6265 §5.2). */
function splitCookies(header: string): string[] {
  const cookies = header.split(';').map((cookie) => cookie.trim().replace(/\s*=\s*/, '='))
  return cookies.filter((cookie) => cookie !== '')
}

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
  // A page that was loaded through the proxy came from the API, so the API should see its own origin.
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
  // Node corrupts non-ASCII bytes in a Content-Disposition that follows Content-Length, so Content-Length goes
  // last. See https://github.com/nodejs/node/issues/58240.
  names.sort((a, b) => Number(a === 'content-length') - Number(b === 'content-length'))
  const headers: OutgoingHttpHeaders = Object.fromEntries(
    names.map((name) => [name, response.headersDistinct[name]]),
  )

  const { location, 'set-cookie': cookies } = response.headers
  // The Domain attribute is removed, because a browser would reject a cookie for the API's domain that came from
  // the proxy.
  if (cookies) headers['set-cookie'] = cookies.map((line) => line.replace(/;\s*domain\s*=[^;]*/gi, ''))
  if (location !== undefined && URL.canParse(location, url.href)) {
    const { origin, pathname, search, hash } = new URL(location, url)
    if (origin === url.origin) headers.location = proxyOrigin + pathname + search + hash
  }
  return headers
}
