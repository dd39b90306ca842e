import { isUtf8 } from 'node:buffer'
import { fstatSync } from 'node:fs'
import type { HttpResponse } from '../client/http.js'
import { escapeCharacter, redactSecrets } from '../io/sanitize.js'
import { markOutputEndsMidLine, printError } from '../io/terminal.js'

const TEXT_CONTENT_TYPE = /^text\/|json|[/+]xml|javascript|urlencoded|yaml|graphql/i
const NO_CONTENT_ENCODING = /^(?:identity|[\s,])*$/i
/** Any control character except a tab or a line end. */
const CONTROL_CHARACTER = /(?![\t\n]|\r\n)\p{Cc}/gu

/** Prints the response's body with our token and proofs redacted. A terminal is never sent binary data. */
export function printBody(response: HttpResponse): void {
  const { body } = response
  const { stdout } = process
  if (body.length === 0) return
  if (stdout.isTTY && !isText(response)) {
    printError(`the body is ${body.length} bytes that are not text. Add "> file" to save it.`)
    return
  }

  // Decoding as Latin-1 and encoding again leaves any bytes unchanged, so binary data survives the redaction.
  const encoding = isUtf8(body) ? 'utf8' : 'latin1'
  let text = redactSecrets(body.toString(encoding))
  if (!needsExactBytes(response)) text = text.replace(CONTROL_CHARACTER, escapeCharacter)
  stdout.write(text, encoding)

  if (text.endsWith('\n')) return
  if (stdout.isTTY) stdout.write('\n')
  else markOutputEndsMidLine()
}

function isText({ body, headers }: HttpResponse): boolean {
  const hasTextType = TEXT_CONTENT_TYPE.test(headers.get('content-type') ?? '')
  // Compressed data is hardly ever valid UTF-8, so for such a body Content-Encoding is ignored.
  if (isUtf8(body)) return hasTextType || !body.includes(0)
  return hasTextType && NO_CONTENT_ENCODING.test(headers.get('content-encoding') ?? '')
}

/**
 * Output to a file is always the exact bytes. Output to a pipe is exact only for binary data, because piped text
 * may still reach a terminal.
 */
function needsExactBytes(response: HttpResponse): boolean {
  if (process.stdout.isTTY) return false
  if (!isText(response)) return true
  // A binary format such as protobuf can be valid UTF-8 by chance.
  const contentType = response.headers.get('content-type')
  if (contentType !== null && !TEXT_CONTENT_TYPE.test(contentType)) return true
  return fstatSync(process.stdout.fd).isFile()
}
