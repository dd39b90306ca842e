import { createReadStream } from 'node:fs'
import { readAtMost } from '@dpop-guard/verifier/internal'
import { CommandError, errorMessage } from './errors.js'

const MAX_MEBIBYTES = 16
const FILE_ERRORS: Record<string, string> = {
  ENOENT: 'there is no such file',
  ENAMETOOLONG: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
}

/**
 * Reads a file, or standard input if the path is `-`.
 * An error gives `label` and not the path, because a secret is easily typed in place of a path.
 */
export async function readBytes(path: string, label: string): Promise<Buffer> {
  try {
    const bytes = await readAtMost(
      path === '-' ? process.stdin : createReadStream(path),
      MAX_MEBIBYTES * 2 ** 20,
    )
    if (!bytes) throw new Error(`it is over ${MAX_MEBIBYTES} MiB`)
    return bytes
  } catch (error) {
    throw new CommandError(`cannot read ${label}: ${describeFileError(error)}.`)
  }
}

function describeFileError(error: unknown): string {
  const { code } = error as NodeJS.ErrnoException
  if (!code) return errorMessage(error)
  return FILE_ERRORS[code] ?? code
}

/** Decodes text as editors and shells save it. Byte-order marks are removed, and every line ends in LF. */
export function decodeText(bytes: Buffer): string {
  const text = decodeUtf8OrUtf16(bytes).replaceAll('\ufeff', '')
  return text.replace(/\r+\n?/g, (ending) => {
    // CR CR LF is one line end that was converted twice. With no LF, each CR ends a line.
    if (ending.endsWith('\n')) return '\n'
    return '\n'.repeat(ending.length)
  })
}

/** UTF-16 is recognised by its byte-order mark, or by the zero byte in its first ASCII character. */
function decodeUtf8OrUtf16(bytes: Buffer): string {
  const isBigEndian = bytes[0] === 0xfe || bytes[0] === 0
  const isLittleEndian = bytes[0] === 0xff || bytes[1] === 0
  if (!isBigEndian && !isLittleEndian) return bytes.toString('utf8')

  const evenLength = bytes.length - (bytes.length % 2)
  const codeUnits = Buffer.from(bytes.subarray(0, evenLength))
  if (isBigEndian) codeUnits.swap16()
  return codeUnits.toString('utf16le')
}

/** Returns undefined if the text is not JSON. The parser's own error is dropped, as it can quote a secret. */
export function tryParseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}

/** Parses text that starts with `{`. `flag` names its file in the error. */
export function parseJsonObject(text: string, flag: string): Record<string, unknown> {
  const value = tryParseJson(text)
  if (value) return value as Record<string, unknown>
  throw new CommandError(
    `${flag} is not valid JSON. Look for a comment, a trailing comma, a value with no quotes or a missing end.`,
  )
}
