import { CommandError } from '../../io/errors.js'
import { addHeader, credentialValues, type HeaderMap, type PastedRequest } from './pasted-request.js'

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
/** Where only headers were pasted, a shorter line after a token may be the name of the next header. */
const MIN_CONTINUATION_WITHOUT_REQUEST_LINE = 40
/** A log or a program prints a header's value in quotes or brackets, or with punctuation or an escaped line end after it. */
const PRINTED_AS_DATA = /^["'`[{]|(?:["'`,;\\\]}]|\\n)$/
const HEADER_FORMAT = 'Write each header on its own line as Name: value, or give a curl command.'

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
    const headers = parseHeaders(lines, MIN_CONTINUATION_WITHOUT_REQUEST_LINE)
    if (credentialValues(headers).length === 0) return undefined
    throwIfPrintedAsData(headers)
    return buildRequest(headers)
  }

  const [, method, target] = REQUEST_LINE.exec(lines[start] ?? '') ?? []
  const headerLines = linesBeforeBody(lines.slice(start + 1))
  const headers = parseHeaders(headerLines)
  // A request may really have no credentials, but we can say so only if we have read all of its headers.
  const wereAllRead = headerLines.length > 0 && headerLines.every((line) => HEADER_LINE.test(line))
  if (credentialValues(headers).length === 0 && !wereAllRead) {
    throw new CommandError(`cannot read the headers after the request line. ${HEADER_FORMAT}`)
  }
  throwIfPrintedAsData(headers)
  return buildRequest(headers, method, target)
}

/** If only one of the two credentials is in quotes, the client sent it so, and the verifier reports that. */
function throwIfPrintedAsData(headers: HeaderMap): void {
  const values = credentialValues(headers)
  if (values.length === 0 || !values.every((value) => PRINTED_AS_DATA.test(value))) return
  throw new CommandError(
    `cannot read the credentials, which have quotes or punctuation around them, as in a log or a program. ${HEADER_FORMAT}`,
  )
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

/** A token or proof goes on in the next lines if the first of them has at least `minContinuation` characters. */
function parseHeaders(lines: string[], minContinuation = 0): HeaderMap {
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
    if (/^(?:authorization|dpop)$/i.test(name) && peekLine().length >= minContinuation) {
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
