// Reads the request that the user describes in curl's manner: a URL, -H, -X and -d.
import { validateHeaderName, validateHeaderValue } from 'node:http'
import { CommandError } from '../io/errors.js'
import { readBytes, tryParseJson } from '../io/input.js'
import { parseHttpUrl, parseTimeout } from '../io/settings.js'

/** The URL to call, and what applies to every request to it. */
export interface Target {
  url: URL
  /** The headers from -H, by lower-case name. */
  headers: Record<string, string>
  /** The time allowed for each request, in seconds. */
  timeout: number
}

/** `hasToken` is false for a request that is sent with only a proof. */
export function parseTarget(
  positionals: string[],
  values: { header?: string[]; timeout?: string },
  hasToken = true,
): Target {
  const [url] = positionals
  if (url === undefined) throw new CommandError('give the URL to call, such as http://localhost:3000/orders.')
  if (positionals.length > 1) {
    throw new CommandError('give one URL only. Put quotes around a value that has spaces.')
  }
  return {
    url: parseHttpUrl(url, 'the URL'),
    headers: parseHeaders(values.header ?? [], hasToken),
    timeout: parseTimeout(values.timeout),
  }
}

function parseHeaders(lines: string[], hasToken: boolean): Record<string, string> {
  const headers = new Headers()
  for (const line of lines) {
    const [, name = '', value = ''] = /^([^:]*):(.*)$/s.exec(line) ?? []
    try {
      validateHeaderName(name)
      validateHeaderValue(name, value)
    } catch {
      throw new CommandError("-H must be one line of the form 'Name: value', in Latin-1.")
    }
    // A login route may take a password or a refresh token in Authorization.
    const isOurs = hasToken ? /^(?:dpop|authorization):/i : /^(?:dpop:|authorization:\s*dpop\b)/i
    if (isOurs.test(line)) {
      throw new CommandError(
        `-H cannot set ${name}. To use your own token, give --token-file and --key-file.`,
      )
    }
    headers.append(name, value)
  }
  return Object.fromEntries(headers)
}

/** Parses the value of -X. As in curl, the default is POST if -d is given, and otherwise GET. */
export function parseMethod(methodFlag: string | undefined, dataFlag: string | undefined): string {
  if (methodFlag === undefined) return dataFlag === undefined ? 'GET' : 'POST'
  const method = methodFlag.toUpperCase()
  if (!/^[A-Z][A-Z-]*$/.test(method)) throw new CommandError('-X must be an HTTP method, such as POST.')
  return method
}

/** Reads the value of -d, which is the body itself, `@file`, or `@-` for standard input. */
export async function readBody(dataFlag: string | undefined): Promise<Buffer | string | undefined> {
  if (dataFlag?.startsWith('@')) return readBytes(dataFlag.slice(1), 'the file of -d')
  return dataFlag
}

/** curl labels every body as a form, and a server then misreads JSON. We label JSON as JSON. */
export function guessContentType(body: Buffer | string): string {
  const isJson = typeof tryParseJson(body.toString().trim()) === 'object'
  return isJson ? 'application/json' : 'application/x-www-form-urlencoded'
}
