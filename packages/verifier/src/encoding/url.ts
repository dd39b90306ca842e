// RFC 3986 §6.2.2 and §6.2.3. The WHATWG parser is not used for whole URLs: it turns `\` into `/`,
// drops tabs and resolves dot segments, and so would equate paths that routers tell apart.

export interface NormalizedUrl {
  origin: string
  path: string
}

const HTTP_URL = /^(https?):\/\/([^/?#]*)([^?#]*)/i
const AUTHORITY = /^([\w.~-]+|\[[\da-f:.]+\])(?::(\d{0,5}))?$/i
const ENCODED_HOST = /^(?:[\w.~-]|%[\da-f]{2}|[^\0-\x7f])+$/i
const UNRESERVED = /^[\w.~-]$/
const ESCAPE_OR_ILLEGAL = /%[\da-f]{2}|%|[^\w.~!$&'()*+,;=:@/%-]+/gi
const LOOPBACK = /^https?:\/\/(?:localhost|127(?:\.\d{1,3}){3}|\[::1\])(?::\d+)?$/

/** `protocol://host[:port]` in normal form, or undefined if either part is malformed. */
export function normalizeOrigin(protocol: string, authority: string): string | undefined {
  const scheme = protocol.toLowerCase()
  const [, name, port] = AUTHORITY.exec(authority) ?? []
  if (scheme !== 'https' && scheme !== 'http') return undefined
  if (name === undefined || Number(port) > 65_535) return undefined
  const host = name.startsWith('[') ? parseHost(name) : name.toLowerCase()
  if (!host) return undefined
  const defaultPort = scheme === 'https' ? 443 : 80
  if (!port || Number(port) === defaultPort) return `${scheme}://${host}`
  return `${scheme}://${host}:${Number(port)}`
}

/** Normalises a path's percent-encoding. It does not resolve dot segments. */
export function normalizePath(path: string): string {
  return path.replace(ESCAPE_OR_ILLEGAL, (text) => {
    if (text.length === 1 || !text.startsWith('%')) return percentEncode(text, 'utf8')
    const char = String.fromCharCode(Number.parseInt(text.slice(1), 16))
    return UNRESERVED.test(char) ? char : text.toUpperCase()
  })
}

/** An http(s) URL without its query and fragment. Undefined for any other text, and with userinfo. */
export function normalizeUrl(url: string): NormalizedUrl | undefined {
  const [, protocol, authority = '', path] = HTTP_URL.exec(url) ?? []
  if (protocol === undefined) return undefined
  const origin = normalizeOrigin(protocol, authority) ?? normalizeOrigin(protocol, decodeHost(authority))
  return origin === undefined ? undefined : { origin, path: normalizePath(path || '/') }
}

/** RFC 3986 §5.2.4, for a path that starts with a slash. */
export function removeDotSegments(path: string): string {
  if (!path.includes('/.')) return path
  const segments = path.slice(1).split('/')
  const kept: string[] = []
  for (const [index, segment] of segments.entries()) {
    if (segment === '..') kept.pop()
    if (segment !== '.' && segment !== '..') kept.push(segment)
    else if (index === segments.length - 1) kept.push('')
  }
  return `/${kept.join('/')}`
}

export function isLoopback(origin: string): boolean {
  return LOOPBACK.test(origin)
}

export function percentEncode(text: string, encoding: BufferEncoding): string {
  return Buffer.from(text, encoding).toString('hex').toUpperCase().replace(/../g, '%$&')
}

/** An international or percent-encoded host name, as it appears in `Host`. */
function decodeHost(authority: string): string {
  const [name = '', ...port] = authority.split(':')
  if (name.length >= 256 || !ENCODED_HOST.test(name)) return ''
  const host = parseHost(name)
  return host ? [host, ...port].join(':') : ''
}

function parseHost(name: string): string | undefined {
  try {
    return new URL(`http://${name}`).hostname
  } catch {
    return undefined
  }
}

/** The items whose origin `host` names, or all of them if it names none. */
export function filterByHost<Item extends { origin: string }>(
  host: string | undefined,
  items: readonly Item[],
): readonly Item[] {
  if (host === undefined || items.length === 1) return items
  const origins = [normalizeOrigin('https', host), normalizeOrigin('http', host)]
  const named = items.filter(({ origin }) => origins.includes(origin))
  return named.length > 0 ? named : items
}

export function isSubpath(path: string, base: string): boolean {
  return `${path}/`.startsWith(base.endsWith('/') ? base : `${base}/`)
}
