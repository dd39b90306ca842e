// Reads a token and key that the user already has, from --token-file and --key-file.
// An error names what a file holds, but never quotes a token or key.
import { existsSync } from 'node:fs'
import { TOKEN68 } from '@dpop-guard/verifier/internal'
import { CommandError } from '../io/errors.js'
import { decodeText, parseJsonObject, readBytes } from '../io/input.js'
import { registerSecret } from '../io/sanitize.js'
import type { BoundToken, Credentials } from './bound-token.js'
import { importKeyFile, looksLikeKey } from './key-file.js'

const SCHEME_PREFIX = /^(?:authorization: *)?(?:dpop|bearer)\s+/i
const JWT = /^eyJ[\w-]*\.[\w-]+\.[\w-]+$/
/** These are the usual names of the access token in a login route's JSON response. */
const TOKEN_MEMBER = /^(?:access|(?:access_?|auth_?)?token|jwt)$/i
const MAX_TOKEN_DEPTH = 4
export const MAKE_KEY = 'openssl ecparam -name prime256v1 -genkey -noout -out key.pem'

/** Reads the key for a request that has a proof and no token yet, such as a login. */
export async function readKeyFile(keyFile: string): Promise<Credentials> {
  if (keyFile !== '-' && !existsSync(keyFile)) {
    throw new CommandError(`cannot read --key-file: there is no such file. To make a key, run: ${MAKE_KEY}`)
  }
  return importKeyFile(await readText(keyFile, '--key-file'))
}

export async function readTokenFiles(tokenFile: string, keyFile: string): Promise<BoundToken> {
  const tokenText = await readText(tokenFile, '--token-file')
  const keyText = await readText(keyFile, '--key-file')

  if (looksLikeKey(tokenText)) {
    if (looksLikeKey(keyText)) throw tokenFileError('holds a key. Give it the access token.')
    throw new CommandError('--token-file holds a key and --key-file does not, so the two seem to be swapped.')
  }
  const keys = await importKeyFile(keyText)

  const accessToken = extractAccessToken(tokenText)
  registerSecret(accessToken)
  return { accessToken, ...keys }
}

/** Text that was copied from a chat or a README may still have its code fence, or a comment line. */
async function readText(path: string, flag: string): Promise<string> {
  const text = decodeText(await readBytes(path, flag))
    .replace(/^(?:```|\/\/ |# ).*$/gm, '')
    .trim()
  if (text === '') throw new CommandError(`${flag} is empty. See whether the command that wrote it failed.`)
  return text
}

/** Takes a bare token, an Authorization header, either of them in quotes, or a saved token response. */
function extractAccessToken(text: string): string {
  if (text.startsWith('<')) throw tokenFileError("holds HTML or XML. Check the token endpoint's URL.")
  const value = text.startsWith('{') ? readTokenResponse(text) : unquote(text)
  const token = joinWrappedLines(value).replace(SCHEME_PREFIX, '')

  if (token === 'null' || token === 'undefined') {
    throw tokenFileError(
      `holds the text "${token}", which a script writes when the issuer's answer has no access_token. Read that answer.`,
    )
  }
  if (!TOKEN68.test(token)) {
    throw tokenFileError('holds a space or another character that no access token has. Save the token alone.')
  }
  return token
}

function unquote(text: string): string {
  // Some JSON encoders escape the slashes of a base64 token.
  return text.replace(/^(["'])(.+)\1$/s, '$2').replaceAll('\\/', '/')
}

function readTokenResponse(text: string): string {
  const response = parseJsonObject(text, '--token-file')
  const { access_token: accessToken, error } = response
  if (typeof accessToken === 'string' && accessToken !== '') return accessToken
  if (!error) {
    const [token, ...others] = new Set(findTokens(response, MAX_TOKEN_DEPTH))
    if (others.length > 0)
      throw tokenFileError('holds JSON with several tokens. Save the access token alone.')
    if (token) return token
    throw tokenFileError('holds JSON with no access_token or token. See whether the request for it failed.')
  }

  // Only a plain code is shown, as a description may quote the client's secret.
  const code = typeof error === 'string' && /^[a-z_]{1,40}$/.test(error) ? ` (${error})` : ''
  throw tokenFileError(`holds the issuer's error${code} in place of a token. Correct the token request.`)
}

/** Searches an answer such as `{ user: { token } }` or `{ tokens: { access: { token }, refresh: { token } } }`. */
function findTokens(value: unknown, depth: number): string[] {
  if (typeof value !== 'object' || value === null || depth === 0) return []
  return Object.entries(value).flatMap(([name, member]) => {
    if (typeof member === 'string') return TOKEN_MEMBER.test(name) ? [member] : []
    return /refresh/i.test(name) ? [] : findTokens(member, depth - 1)
  })
}

/**
 * Joins the lines of a JWT that was wrapped at a fixed width. Other text with several lines is not joined, because
 * it might hold two values, such as an access token and a refresh token.
 */
function joinWrappedLines(text: string): string {
  const [first = '', ...rest] = text
    .split('\n')
    .map((line) => line.trim())
    .filter((line) => line !== '')
  const last = rest.pop()
  if (last === undefined) return first

  const isJwt = (value: string): boolean => JWT.test(value.replace(SCHEME_PREFIX, ''))
  const hasFixedWidth = rest.every((line) => line.length === first.length) && last.length <= first.length
  const joined = [first, ...rest, last].join('')
  if (hasFixedWidth && isJwt(joined) && !isJwt(first)) return joined
  throw tokenFileError(
    'has several lines. If the token is wrapped over them, join them. If not, keep only the token.',
  )
}

function tokenFileError(problem: string): CommandError {
  return new CommandError(`--token-file ${problem}`)
}
