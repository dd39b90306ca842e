// Reads and validates the values of flags and environment variables.
import { isLoopback, parseList, unquote } from '@dpop-guard/verifier/internal'
import { CommandError } from './errors.js'

/** The flag wins even if it is empty, so `--issuer ''` turns DPOP_ISSUER off. */
function flagOrVariable(flag: string | undefined, variable: string): string {
  return (flag ?? process.env[variable] ?? '').trim()
}

/**
 * Returns the flag's value, or else the environment variable's, without quotes. An empty value is undefined.
 */
export function readSetting(flag: string | undefined, variable: string): string | undefined {
  const value = unquote(flagOrVariable(flag, variable))
  return value === '' ? undefined : value
}

/** Like `readSetting`, for a comma-separated list. */
export function readListSetting(flag: string | undefined, variable: string): string[] {
  return parseList(flagOrVariable(flag, variable))
}

/** An error gives `label`, which says where the URL came from, and not the URL, which may hold a password. */
export function parseHttpUrl(text: string, label: string): URL {
  if (!/^https?:\/\/[^/]/i.test(text) || !URL.canParse(text)) {
    throw new CommandError(`${label} must be a whole URL that starts with https:// or http://.`)
  }
  const url = new URL(text)
  if (url.username || url.password) throw new CommandError(`${label} must not hold a user name or password.`)
  return url
}

/** Parses a URL that will receive a secret or supply keys, and so must use TLS or stay on this machine. */
export function parseSecureUrl(text: string, label: string, allowInsecureHttp: boolean | undefined): URL {
  const url = parseHttpUrl(text, label)
  if (url.protocol === 'https:' || isLoopback(url.origin) || allowInsecureHttp) return url
  throw new CommandError(
    `${label} uses plain http. Use https, or on a network that you trust add --allow-insecure-http.`,
  )
}

export function parseIssuerUrl(text: string, allowInsecureHttp: boolean | undefined): URL {
  const label = 'the issuer (--issuer or DPOP_ISSUER)'
  if (/[?#]|\/\.well-known\//.test(text)) {
    throw new CommandError(`${label} must be its own URL, with no query and no /.well-known/ part.`)
  }
  return parseSecureUrl(text, label, allowInsecureHttp)
}

/** Parses the value of `--timeout`, which is in seconds. */
export function parseTimeout(flag = '10'): number {
  const seconds = Number(flag)
  if (seconds > 0 && seconds <= 3600) return seconds
  throw new CommandError('--timeout must be a number of seconds, above 0 and up to 3600.')
}
