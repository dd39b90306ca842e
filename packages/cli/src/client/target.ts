// Reads the request that the user describes in curl's manner: a URL, -H, -X and -d.
import { validateHeaderName, validateHeaderValue } from 'node:http'
import { CommandError } from '../io/errors.js'
import type { FlagValues } from '../io/flags.js'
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

/** A target with the one request that `request` and `check` send to it. */
export interface TargetRequest extends Target {
  method: string
  body: Buffer | string | undefined
}

export const REQUEST_FLAGS = {
  method: { type: 'string', short: 'X' },
  data: { type: 'string', short: 'd' },
} as const

export const REQUEST_HELP = `  -X, --method METHOD         Default: GET, or POST with -d
  -d, --data BODY             The body, @file, or @- for standard input. Typed as JSON if it is JSON`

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

/** As in curl, -d is the body itself, `@file`, or `@-` for standard input, and makes POST the default method. */
export async function readRequest(
  target: Target,
  values: FlagValues<typeof REQUEST_FLAGS>,
): Promise<TargetRequest> {
  const { data } = values
  const method = values.method?.toUpperCase() ?? (data === undefined ? 'GET' : 'POST')
  if (!/^[A-Z][A-Z-]*$/.test(method)) throw new CommandError('-X must be an HTTP method, such as POST.')
  const body = data?.startsWith('@') ? await readBytes(data.slice(1), 'the file of -d') : data
  return { ...target, method, body }
}

/** curl labels every body as a form, and a server then misreads JSON. We label JSON as JSON. */
export function guessContentType(body: Buffer | string): string {
  const isJson = typeof tryParseJson(body.toString().trim()) === 'object'
  return isJson ? 'application/json' : 'application/x-www-form-urlencoded'
}
