import { addHeader, type HeaderMap, type PastedRequest } from './pasted-request.js'

/** The groups hold the method, the request target and the optional HTTP version. */
const REQUEST_LINE = /^([a-z]+)\s+((?:\/|https?:\/\/|\*)\S*)(\s+HTTP\/[\d.]+)?$/i
const COMMON_METHOD = /^(?:GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS)$/i
/** The groups hold the scheme and authority, if the target is a whole URL, and then the path. */
const REQUEST_TARGET = /^(?:(https?):\/\/([^/?#]*))?([^?#]*)/i
const HEADER_LINE = /^(:?[\w!#$%&'*+.^`|~-]+)\s*:(.*)$/s
const STARTS_LIKE_HEADER = /^[\w-]+:(?: |$)/
/**
 * A browser's header pane copies each name and its value as two lines. This matches the names that we need.
 */
const NAME_ONLY_LINE = /^(:(?:method|scheme|authority|path)|authorization|dpop|host):?$/i
/** An email or an RFC breaks a long token or proof into lines, which may end in a backslash. */
const CONTINUATION_LINE = /^[\w.~+/=-]+\\?$/

/**
 * A line with no HTTP version counts only if its method is a common one, so that prose is not taken for one.
 */
export function isRequestLine(line: string): boolean {
  const [, method = '', , version] = REQUEST_LINE.exec(line.trim()) ?? []
  return version !== undefined || COMMON_METHOD.test(method)
}

/**
 * Removes the `>` that `curl -v` puts before each line that it sent, and that an email puts before a quote.
 */
export function stripQuoteMarks(line: string): string {
  return line.replace(/^[>\s]+/, '')
}

/** Parses the text of an HTTP request, or of its headers alone. Returns undefined if the text is neither. */
export function parseRawRequest(text: string): PastedRequest | undefined {
  const allLines = text.split('\n').map((line) => line.trim())
  const quotedLines = allLines.filter((line) => line.startsWith('>')).map(stripQuoteMarks)
  const lines = quotedLines.some(isRequestLine) ? quotedLines : allLines

  const start = lines.findIndex(isRequestLine)
  if (start === -1) {
    const headers = parseHeaders(lines, { joinWrappedLines: false })
    if (!headers.has('authorization') && !headers.has('dpop')) return undefined
    return buildRequest(headers)
  }

  const [, method, target] = REQUEST_LINE.exec(lines[start] ?? '') ?? []
  const headers = parseHeaders(linesBeforeBody(lines.slice(start + 1)), { joinWrappedLines: true })
  return buildRequest(headers, method, target)
}

/** Takes whatever the request line does not give from the pseudo-headers of HTTP/2, such as `:path`. */
function buildRequest(headers: HeaderMap, method?: string, target?: string): PastedRequest {
  const header = (name: string): string | undefined => headers.get(name)?.[0]
  const [, scheme, authority, targetPath] = REQUEST_TARGET.exec(target ?? header(':path') ?? '') ?? []

  const host = authority ?? header(':authority')
  if (host) headers.set('host', [host.replace(/^.*@/, '')])

  // A whole URL with no path means `/`. If there is no target at all, the path is unknown.
  let path = targetPath
  if (path === '') {
    if (authority === undefined) path = undefined
    else if (authority !== '') path = '/'
  }
  return {
    method: method?.toUpperCase() ?? header(':method'),
    scheme: (scheme ?? header(':scheme'))?.toLowerCase(),
    path,
    headers: new Map([...headers].filter(([name]) => !name.startsWith(':'))),
  }
}

/** Takes the lines after the request line, and returns those before the blank line that ends the headers. */
function linesBeforeBody(lines: string[]): string[] {
  // Some ways of copying put a blank line after every line.
  const isDoubleSpaced = lines[0] === '' && !lines[2]
  const singleSpaced = isDoubleSpaced ? lines.filter((_, index) => index % 2 === 1) : lines
  const end = singleSpaced.indexOf('')
  return end === -1 ? singleSpaced : singleSpaced.slice(0, end)
}

function parseHeaders(lines: string[], { joinWrappedLines }: { joinWrappedLines: boolean }): HeaderMap {
  const headers: HeaderMap = new Map()
  let position = 0
  const peekLine = (): string => lines[position] ?? ''
  const takeLine = (): string => lines[position++] ?? ''

  while (position < lines.length) {
    const line = takeLine()
    const nameOnly = NAME_ONLY_LINE.exec(line)?.[1]
    if (nameOnly && !STARTS_LIKE_HEADER.test(peekLine())) {
      addHeader(headers, nameOnly, takeLine())
      continue
    }

    const [, name, value = ''] = HEADER_LINE.exec(line) ?? []
    if (!name) continue
    const continuations: string[] = []
    if (joinWrappedLines && /^(?:authorization|dpop)$/i.test(name)) {
      while (CONTINUATION_LINE.test(peekLine())) continuations.push(takeLine())
    }
    addHeader(headers, name, joinWrappedValue(value, continuations))
  }
  return headers
}

function joinWrappedValue(firstLine: string, continuations: string[]): string {
  if (continuations.length === 0) return firstLine
  // If the line broke right after the scheme, the space before the token was lost.
  const separator = /^\s*(?:dpop|bearer)$/i.test(firstLine) ? ' ' : ''
  return (firstLine + separator + continuations.join('')).replaceAll('\\', '')
}
