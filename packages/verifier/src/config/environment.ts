import { isObject } from '../encoding/json.js'
import { createLog, type Logger, sanitizeForLog } from '../logging/log.js'
import { optionError, validateUrl } from './validate.js'

/** Other ways to write each name, once case and all but letters are dropped. */
const NEAR_MISSES = {
  DPOP_ISSUER: /^DPOPISS(UERS?(BASE)?(UR[LI]S?)?)?$/,
  DPOP_AUDIENCE: /^DPOPAUD(IENCES?)?$/,
  DPOP_PUBLIC_URL: /^DPOP(PUBLIC|BASE)UR[LI]S?$/,
  DPOP_NONCE_SECRET: /^DPOPNONCESECRETS?$/,
}
type Name = keyof typeof NEAR_MISSES

/** The options that the environment can fill, or that decide whether it does. */
interface Fillable {
  issuer?: unknown
  audience?: unknown
  publicUrl?: unknown
  nonce?: unknown
  verifyToken?: unknown
}

/** The original text of each list that was split from DPOP_AUDIENCE, because it may be one audience with a comma in it. */
export const unsplitAudiences = new WeakMap<object, string>()

/** Fills the gaps in `options` from the environment. A variable that an option overrides is not read. */
export function withEnvironment<Options extends Fillable>(options: Options, logger?: Logger): Options {
  function read(name: Name, required = false): string | undefined {
    const value = process.env[name]?.trim()
    if (value) return value
    const problem = explainMissing(name, required)
    if (problem === undefined) return undefined
    if (required) throw optionError(name, problem)
    createLog(logger).once(name, `"${name}" ${problem}.`)
    return undefined
  }

  const filled = { ...options }
  const nonce = options.nonce === undefined || options.nonce === true ? {} : options.nonce
  if (isObject(nonce) && nonce.secrets === undefined) {
    const secret = read('DPOP_NONCE_SECRET')
    if (secret) filled.nonce = { ...nonce, secrets: [validateSecret(secret)] }
    if (secret?.includes(',')) {
      createLog(logger).once(
        'DPOP_NONCE_SECRET',
        'DPOP_NONCE_SECRET has a comma, but it is read as one secret and not as a list. ' +
          'To rotate secrets, pass them as the option nonce.secrets.',
      )
    }
  }
  if (filled.publicUrl === undefined) filled.publicUrl = parseUrls(read('DPOP_PUBLIC_URL'), 'DPOP_PUBLIC_URL')
  if (filled.verifyToken !== undefined) {
    if (filled.audience === undefined && process.env.DPOP_AUDIENCE) {
      createLog(logger).once(
        'audience',
        'DPOP_AUDIENCE is not read when verifyToken is set. Pass audience, or check aud in verifyToken.',
      )
    }
    return filled
  }
  if (filled.issuer === undefined) filled.issuer = parseUrls(read('DPOP_ISSUER', true), 'DPOP_ISSUER')
  if (filled.audience === undefined) {
    // An entry of `issuer` that is an object may bring its own audience.
    const required = [filled.issuer].flat().some((entry) => typeof entry === 'string')
    const text = read('DPOP_AUDIENCE', required) ?? ''
    const values = parseList(text)
    if (values.length > 0) filled.audience = values
    if (text.includes(',')) unsplitAudiences.set(values, unquote(text))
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

function parseUrls(text: string | undefined, name: Name): string[] | undefined {
  if (text === undefined) return undefined
  // A comma that no other URL follows may be part of a path.
  const isOneUrlWithComma = /^["']?https?:\/\/[^/,]+\/[^:]*,[^:,]+$/i.test(text)
  const urls = isOneUrlWithComma ? [unquote(text)] : [...new Set(parseList(text))]
  if (urls.length === 0) return undefined
  return urls.map((url) => validateUrl(url, name, 'no query'))
}

/** Quotes are not removed, because releases 0.1.0 to 0.4.0 treat them as part of the secret. */
function validateSecret(secret: string): string {
  if (Buffer.byteLength(secret) >= 32) return secret
  throw optionError(
    'DPOP_NONCE_SECRET',
    'must have at least 32 bytes. Make one with: openssl rand -base64 32',
  )
}

/** Says why a variable is not set, if the environment shows that someone tried to set it. */
function explainMissing(name: Name, required: boolean): string | undefined {
  const plain = (text: string): string => text.replace(/[^a-z]/gi, '').toUpperCase()
  const found = Object.keys(process.env).find(
    (other) => other !== name && process.env[other] && NEAR_MISSES[name].test(plain(other)),
  )
  if (found === undefined) {
    // Node reads a name in a UTF-16 file as two replacement characters, for the byte-order mark, and one letter.
    const isUtf16 = Object.keys(process.env).some((other) => other.startsWith('\ufffd\ufffd'))
    if (!required || !isUtf16) return undefined
    return 'is not set, as the .env file is UTF-16. Save it as UTF-8 without a byte-order mark'
  }
  if (/^(?:\ufeff|\xef\xbb\xbf)/.test(found)) {
    return 'is not set, as its name starts with a byte-order mark. Save the .env file as UTF-8 without one'
  }
  return `is not set, but "${sanitizeForLog(found)}" is. Rename it`
}
