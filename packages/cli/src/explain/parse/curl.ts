import { type ParseArgsConfig, parseArgs } from 'node:util'
import { CommandError } from '../../io/errors.js'
import { addHeader, type HeaderMap, type PastedRequest } from './pasted-request.js'
import { EXPANSION_MARK, splitShellWords } from './shell-words.js'

/** `parseArgs` would take minutes over a very large number of flags. */
const MAX_FLAGS = 2000
/** The group holds the path of a URL or request target, exactly as it is written. */
const LITERAL_PATH = /^(?:https?:\/*[^/?#]*)?([^?#]*)/i

/** These flags give the request a body, and so make its method POST. */
const BODY_FLAG = /^(?:data|json|form)/

/**
 * Most of these are ignored. They are listed so that their values are not mistaken for the URL or for flags.
 * A flag's short name follows the slash.
 */
const FLAGS_WITH_VALUE = [
  ...['data/d', 'data-raw', 'data-binary', 'data-ascii', 'data-urlencode', 'json', 'form/F', 'form-string'],
  ...['url', 'url-query', 'request/X', 'request-target', 'upload-file/T', 'range/r'],
  ...['header/H', 'oauth2-bearer', 'cookie/b', 'cookie-jar/c', 'user/u', 'user-agent/A', 'referer/e'],
  ...['output/o', 'dump-header/D', 'write-out/w', 'config/K'],
  ...['proxy/x', 'proxy-user/U', 'proxy-header', 'connect-to', 'resolve', 'unix-socket'],
  ...['max-time/m', 'connect-timeout', 'retry', 'max-redirs', 'cert/E', 'key', 'cacert'],
]

type CurlFlags = Record<string, string | boolean | (string | boolean)[] | undefined>

/** Returns the request that a curl command would send. It reads none of the files that the command names. */
export function parseCurlCommand(command: string): PastedRequest {
  const { flags, positionals } = parseArguments(splitShellWords(command).slice(1))
  const writtenUrl = findUrl(flags, positionals)
  throwIfShellSuppliesPart(flags, positionals, writtenUrl)
  // `URL` would turn a backslash into a slash, and curl does not.
  const escapedUrl = writtenUrl.replaceAll('\\', '%5C')
  if (!/^https?:/i.test(escapedUrl) || !URL.canParse(escapedUrl)) {
    throw new CommandError('the curl command has no http(s) URL.')
  }
  const url = new URL(escapedUrl)

  return {
    method: findMethod(flags),
    scheme: url.protocol.slice(0, -1),
    path: findLiteralPath(flags, writtenUrl) ?? url.pathname,
    headers: collectHeaders(flags, url.host),
  }
}

function parseArguments(args: string[]): { flags: CurlFlags; positionals: string[] } {
  // Short flags can be run together, as in `-sSL`, so one argument can hold too many.
  const hasHugeGroup = args.some((arg) => /^-[a-z]+$/i.test(arg) && arg.length > MAX_FLAGS)
  if (args.length > MAX_FLAGS || hasHugeGroup) throw new CommandError('the curl command has too many flags.')

  const options: ParseArgsConfig['options'] = {
    head: { type: 'boolean', short: 'I' },
    get: { type: 'boolean', short: 'G' },
  }
  for (const flag of FLAGS_WITH_VALUE) {
    const [name = '', short] = flag.split('/')
    options[name] = { type: 'string', multiple: true, ...(short && { short }) }
  }
  const { values, positionals } = parseArgs({ args, options, strict: false })
  return { flags: values, positionals }
}

/** Returns each value that was given for a flag, in order. */
function valuesOf(flags: CurlFlags, name: string): string[] {
  return [flags[name]].flat().filter((value) => typeof value === 'string')
}

function findUrl(flags: CurlFlags, positionals: string[]): string {
  // The value of a flag that we do not know ends up among the positionals, so a whole URL is preferred.
  const candidates = [...valuesOf(flags, 'url'), ...positionals]
  let url = candidates.find((candidate) => /^https?:\/\//i.test(candidate)) ?? candidates[0] ?? ''
  if (!url.includes('://')) url = `http://${url}`
  // Browsers escape the brackets and braces that curl would read as a pattern.
  return url.replace(/\\([[\]{}])/g, '$1')
}

/** A variable in the query, the body or an unrelated header is harmless, as it cannot change the verdict. */
function throwIfShellSuppliesPart(flags: CurlFlags, positionals: string[], writtenUrl: string): void {
  const headerLines = valuesOf(flags, 'header')
  const judgedParts = [
    writtenUrl.replace(/[?#].*/s, ''),
    ...valuesOf(flags, 'request'),
    ...valuesOf(flags, 'oauth2-bearer'),
    ...headerLines.filter((line) => /^(?:authorization|dpop|host):/i.test(line)),
  ]
  // An argument that is a variable from its start may hold any header or flag.
  const hasUnknownArgument = [...headerLines, ...positionals].some((word) => word.startsWith(EXPANSION_MARK))
  if (hasUnknownArgument || judgedParts.some((part) => part.includes(EXPANSION_MARK))) {
    throw new CommandError(
      'the curl command has a shell variable or substitution, which "explain" does not expand. Put its value in, or paste the output of curl -v.',
    )
  }
}

function findMethod(flags: CurlFlags): string {
  const explicitMethod = valuesOf(flags, 'request').at(-1)
  if (explicitMethod !== undefined) return explicitMethod
  if (flags.head) return 'HEAD'
  if (flags['upload-file']) return 'PUT'
  // With -G, curl puts the data in the query.
  if (flags.get) return 'GET'
  const hasBody = Object.keys(flags).some((name) => BODY_FLAG.test(name) && valuesOf(flags, name).length > 0)
  return hasBody ? 'POST' : 'GET'
}

/** Two flags make curl send a path without normalising it. Returns undefined if neither was given. */
function findLiteralPath(flags: CurlFlags, writtenUrl: string): string | undefined {
  let target = valuesOf(flags, 'request-target').at(-1)
  if (target === undefined && flags['path-as-is']) target = writtenUrl
  if (target === undefined) return undefined
  return LITERAL_PATH.exec(target)?.[1] || '/'
}

function collectHeaders(flags: CurlFlags, urlHost: string): HeaderMap {
  const lines = valuesOf(flags, 'header')
  const headers: HeaderMap = new Map()
  for (const line of lines) {
    const [, name, value] = /^([^:]+):(.*)$/s.exec(line) ?? []
    // curl does not send a header whose value is empty.
    if (name && value?.trim()) addHeader(headers, name, value)
  }
  for (const token of valuesOf(flags, 'oauth2-bearer')) addHeader(headers, 'authorization', `Bearer ${token}`)

  const configFileMayHoldCredentials = flags.config && !(headers.has('authorization') && headers.has('dpop'))
  if (configFileMayHoldCredentials || lines.some((line) => line.startsWith('@'))) {
    throw new CommandError('the curl command takes headers from a file. Paste them too.')
  }
  if (!headers.has('host')) headers.set('host', [urlHost])
  return headers
}
