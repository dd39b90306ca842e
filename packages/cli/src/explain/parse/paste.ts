// Reads standard input, recognises its format, and hands it to the parser for that format.
import { CommandError } from '../../io/errors.js'
import { decodeText, readBytes } from '../../io/input.js'
import { parseCurlCommand } from './curl.js'
import { throwIfCredentialsWereMisread } from './misread.js'
import type { PastedRequest } from './pasted-request.js'
import { isRequestLine, parseRawRequest, stripQuoteMarks } from './raw-http.js'

const SHELL_PROMPT = [
  /\S{0,80}[$%>] ?/, // ~/api$
  /\S{1,40}@[^\n$%]{0,200}[$%] /, // user@host api %
  /(?:PS |[A-Z]:\\)[^>\n]{0,200}> ?/, // PS C:\My Files>
]
  .map((pattern) => pattern.source)
  .join('|')
/** Matches `curl`, or a path to it, at the start of a line. The group holds any indentation and prompt. */
const CURL_COMMAND = new RegExp(
  String.raw`^([ \t]*(?:${SHELL_PROMPT})?)(?:\S{0,80}/)?curl(?:\.exe)?[ \t]`,
  'im',
)
const CURL_VERBOSE_REQUEST_LINE = /^> [A-Z]+ \S+ HTTP/m
const PSEUDO_HEADER = /^[ \t]*(:(?:method|scheme|authority|path))\b/m
/** The other formats in which a browser copies a request. */
const UNREAD_FORMATS = {
  'JavaScript ("Copy as fetch")': /^(?:(?:const|let|var) \w+ = )?(?:await )?fetch\(/m,
  'PowerShell ("Copy as PowerShell")': /^\$session = New-Object |\bInvoke-(?:WebRequest|RestMethod) /im,
  'a HAR file': /^\{\s*"log"\s*:|"startedDateTime"\s*:/,
}
const MAX_REQUESTS = 20
const ACCEPTED_FORMATS = 'a curl command ("Copy as cURL" in a browser) or a raw HTTP request'
const CTRL_C = 0x03
const CTRL_D = 0x04

/** Returns the request on standard input. An error never quotes the input, which holds a token. */
export async function readPastedRequest(): Promise<PastedRequest> {
  const bytes = process.stdin.isTTY ? await readFromTerminal() : await readBytes('-', 'standard input')
  const text = undoRichTextFormatting(decodeText(bytes)).trim()
  if (text === '') throw new CommandError(`standard input is empty. Give ${ACCEPTED_FORMATS}.`)

  // Further down in a request that we can read, another format's text may be only part of the body.
  throwIfUnreadFormat(text, { onlyAtStart: true })
  const request = parseFirstRequest(text)
  if (!request) {
    throwIfUnreadFormat(text, { onlyAtStart: false })
    throw new CommandError(`found no request on standard input. Give ${ACCEPTED_FORMATS}.`)
  }

  const realRequest = isPreflight(request) ? (findRequestAfterPreflights(text) ?? request) : request
  throwIfCredentialsWereMisread(realRequest, text)
  return realRequest
}

function throwIfUnreadFormat(text: string, { onlyAtStart }: { onlyAtStart: boolean }): void {
  for (const [format, pattern] of Object.entries(UNREAD_FORMATS)) {
    const index = text.search(pattern)
    if (index === -1 || (index > 0 && onlyAtStart)) continue
    throw new CommandError(
      `standard input is ${format}, which "explain" does not read. In the browser's network panel, choose "Copy as cURL".`,
    )
  }
}

/** Reads in raw mode, because a terminal would otherwise echo the token and truncate long lines. */
async function readFromTerminal(): Promise<Buffer> {
  const { stdin, stderr } = process
  stdin.setRawMode(true)
  stderr.write(`Paste ${ACCEPTED_FORMATS}, then press Ctrl-D. It is not shown.\n`)
  const chunks: Buffer[] = []
  for await (const chunk of stdin.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
    // In raw mode Ctrl-C sends no signal, so we exit with the code that SIGINT would give.
    if (chunk.includes(CTRL_C)) process.exit(130)
    if (chunk.includes(CTRL_D)) {
      chunks.push(chunk.subarray(0, chunk.indexOf(CTRL_D)))
      break
    }
    chunks.push(chunk)
  }
  stdin.setRawMode(false).destroy()
  return Buffer.concat(chunks)
}

/** Chats and word processors add zero-width characters, code fences, no-break spaces and curly quotes. */
function undoRichTextFormatting(text: string): string {
  const plain = text.replace(/[\u200b\u2060]|^```.*$/gm, '').replace(/[\u00a0\u202f]/g, ' ')
  // A header's value may really hold curly quotes, so they are replaced only if they quote arguments.
  const hasCurlyQuotedArguments = /(?:-H|curl) [‘“]/.test(plain)
  if (!hasCurlyQuotedArguments) return plain
  return plain.replace(/[‘’]/g, "'").replace(/[“”]/g, '"')
}

function parseFirstRequest(text: string): PastedRequest | undefined {
  const curl = CURL_COMMAND.exec(text)
  if (!curl) return parseRawRequest(text)
  // A curl command that comes after a request line is only text in that request's body.
  if (text.slice(0, curl.index).split('\n').some(isRequestLine)) return parseRawRequest(text)
  // The output of `curl -v` shows what was really sent, so it is preferred to the command.
  if (CURL_VERBOSE_REQUEST_LINE.test(text)) return parseRawRequest(text)

  const [, prompt = ''] = curl
  return parseCurlCommand(text.slice(curl.index + prompt.length))
}

function isPreflight({ method, headers }: PastedRequest): boolean {
  if (method !== 'OPTIONS') return false
  return headers.has('access-control-request-method') || !headers.has('authorization')
}

/** A preflight has no body, so any text after it that looks like a request must be another request. */
function findRequestAfterPreflights(text: string): PastedRequest | undefined {
  // Several curl commands may share a line, joined by `;` or `&`.
  const lines = text.replace(/[;&] ?(?=curl )/g, '\n').split('\n')
  // HTTP/2 has no request line. There, each request starts with the same pseudo-header as the first.
  const firstPseudoHeader = PSEUDO_HEADER.exec(text)?.[1]

  function startsRequest(line: string): boolean {
    if (CURL_COMMAND.test(line) || isRequestLine(stripQuoteMarks(line))) return true
    return firstPseudoHeader !== undefined && line.trim().startsWith(firstPseudoHeader)
  }

  const startIndexes: number[] = []
  for (const [index, line] of lines.entries()) {
    if (startsRequest(line)) startIndexes.push(index)
  }
  for (const start of startIndexes.slice(1, MAX_REQUESTS)) {
    const request = parseFirstRequest(lines.slice(start).join('\n'))
    if (request && !isPreflight(request)) return { ...request, followsPreflight: true }
  }
  return undefined
}
