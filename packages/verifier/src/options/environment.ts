import { isObject } from '../encoding/json.js'
import { createLog, loggable, type Output } from '../report/log.js'
import { splitAudience } from './audience.js'
import type { VerifierOptions } from './options.js'
import { checkUrl, invalid } from './validate.js'

/** Other ways to write each name, once case and all but letters are dropped. */
const NEAR_MISSES = {
  DPOP_ISSUER: /^DPOPISS(UERS?(BASE)?(UR[LI]S?)?)?$/,
  DPOP_AUDIENCE: /^DPOPAUD(IENCES?)?$/,
  DPOP_PUBLIC_URL: /^DPOP(PUBLIC|BASE)UR[LI]S?$/,
  DPOP_NONCE_SECRET: /^DPOPNONCESECRETS?$/,
}
type Name = keyof typeof NEAR_MISSES

/** Fills the gaps in `options` from the environment. A variable that an option overrides is not read. */
export function withEnvironment<Req>(options: VerifierOptions<Req>, output?: Output): VerifierOptions<Req> {
  function read(name: Name, required = false): string | undefined {
    const value = process.env[name]?.trim() || undefined
    const miss = value === undefined ? nearMiss(name, required) : undefined
    if (miss && required) throw invalid(name, miss)
    if (miss) createLog(output).once(name, `"${name}" ${miss}.`)
    return value
  }

  const filled = { ...options }
  const nonce = options.nonce === undefined || options.nonce === true ? {} : options.nonce
  const secret = isObject(nonce) && nonce.secrets === undefined && read('DPOP_NONCE_SECRET')
  if (secret) filled.nonce = { ...(nonce as object), secrets: [checkSecret(secret)] }
  if (filled.publicUrl === undefined) filled.publicUrl = urls(read('DPOP_PUBLIC_URL'), 'DPOP_PUBLIC_URL')
  if (filled.verifyToken !== undefined) {
    if (filled.audience === undefined && process.env.DPOP_AUDIENCE) {
      createLog(output).once(
        'audience',
        'DPOP_AUDIENCE is not read beside verifyToken. Pass audience, or check aud in it.',
      )
    }
    return filled
  }
  if (filled.issuer === undefined) filled.issuer = urls(read('DPOP_ISSUER', true), 'DPOP_ISSUER')
  if (filled.audience === undefined) {
    // An entry of `issuer` may bring its own.
    const text = read(
      'DPOP_AUDIENCE',
      [filled.issuer].flat().some((entry) => typeof entry === 'string'),
    )
    const values = parseList(text)
    filled.audience = text && values.length > 0 ? splitAudience(values, unquote(text)) : undefined
  }
  return filled
}

/** Docker's and other env files keep the quotes that a shell would drop. */
export function unquote(text: string): string {
  return text.replace(/^(["'])((?:(?!\1).)*)\1$/s, '$2').trim()
}

/** Splits a comma-separated list. An item in quotes may hold commas. */
export function parseList(text = ''): string[] {
  const quotedOrPlain = /\s*(["'])(?:(?!\1).)*\1\s*(?=,|$)|[^,]+/gs
  return (unquote(text).match(quotedOrPlain) ?? []).map((item) => unquote(item.trim())).filter(Boolean)
}

function urls(text: string | undefined, name: Name): string[] | undefined {
  // A comma that no other URL follows may be part of a path.
  const whole = text && /^["']?https?:\/\/[^/,]+\/[^:]*,[^:,]+$/i.test(text)
  const list = whole ? [unquote(text)] : [...new Set(parseList(text))]
  return list.length > 0 ? list.map((url) => checkUrl(url, name, 'no query')) : undefined
}

/** Quotes stay: they are part of the secret on instances that are running already. */
function checkSecret(secret: string): string {
  if (Buffer.byteLength(secret) >= 32) return secret
  throw invalid('DPOP_NONCE_SECRET', 'must have at least 32 bytes. Make one with: openssl rand -base64 32')
}

function nearMiss(name: Name, required: boolean): string | undefined {
  const plain = (text: string): string => text.replace(/[^a-z]/gi, '').toUpperCase()
  const found = Object.keys(process.env).find(
    (other) => other !== name && process.env[other] && NEAR_MISSES[name].test(plain(other)),
  )
  if (found === undefined) {
    // Of such a file Node keeps only the byte-order mark, as two bad characters, and the first letter.
    const utf16 = required && Object.keys(process.env).some((other) => other.startsWith('\ufffd\ufffd'))
    return utf16
      ? 'is not set, as the .env file is UTF-16. Save it as UTF-8 without a byte-order mark'
      : undefined
  }
  return /^(?:\ufeff|\xef\xbb\xbf)/.test(found)
    ? 'is not set, as its name starts with a byte-order mark. Save the .env file as UTF-8 without one'
    : `is not set, but "${loggable(found)}" is. Rename it`
}
