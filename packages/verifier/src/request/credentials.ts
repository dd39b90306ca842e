import { MAX_CREDENTIAL_BYTES } from '../encoding/jws.js'
import type { Scheme } from '../errors/challenge.js'
import { Refusal } from '../errors/refusal.js'
import type { ParsedRequest } from './parse.js'

interface Credentials {
  scheme: Scheme
  accessToken: string
}

// RFC 9110 §11.4: credentials = auth-scheme [ 1*SP token68 ]
const AUTH_SCHEME = /^([\w!#$%&'*+.^`|~-]+)(?: +|$)/
export const TOKEN68: RegExp = /^[\w.~+/-]+=*$/
const OUR_SCHEME = /^(?:dpop|bearer)(?![\w-])/i
const OTHER_SCHEME = /^(token|jwt|basic|digest|negotiate|oauth|api-?key)(?: |$)/i
/** Matches DPoP or Bearer credentials that are in quotes or follow other credentials, as when a runtime joins two header lines. */
const MISPLACED = /(?:^["']|,\s*)(?:dpop|bearer)\s/i

/** The scheme that the client meant to use, even if its header is malformed. Our challenge names that one first. */
export function readScheme(request: ParsedRequest): Scheme | undefined {
  const [line = ''] = request.header('authorization')
  return schemeOf(line.trim())
}

function schemeOf(line: string): Scheme | undefined {
  const name = OUR_SCHEME.exec(line)?.[0]
  if (name === undefined) return undefined
  return name.toLowerCase() === 'dpop' ? 'DPoP' : 'Bearer'
}

/** Returns the access token and its scheme, or undefined if the request has no DPoP or Bearer credentials. */
export function readCredentials(request: ParsedRequest, optional: boolean): Credentials | undefined {
  const lines = request.header('authorization')
  const line = lines[0]?.trim()
  if (line === undefined) return undefined
  // However malformed it is, a header that is not meant for us is no reason to refuse an anonymous request.
  if (optional && !lines.some(mentionsOurScheme)) return undefined
  if (lines.length > 1) throw new Refusal('authorization_repeated')

  const match = AUTH_SCHEME.exec(line)
  if (!match) throw malformed(describeMistake(line))
  const [schemeWithSpaces, sentScheme] = match
  const scheme = schemeOf(line)
  if (scheme === undefined) {
    if (MISPLACED.test(line)) throw malformed(describeMistake(line))
    return undefined
  }
  // In `DPoP.abc`, for example, the token follows the scheme with no space.
  if (sentScheme?.length !== scheme.length) throw malformed(describeMistake(line))

  const accessToken = line.slice(schemeWithSpaces.length)
  if (accessToken.length > MAX_CREDENTIAL_BYTES) throw tooLarge('token_too_large', accessToken)
  if (!TOKEN68.test(accessToken)) throw malformed(describeBadToken(accessToken))
  return { scheme, accessToken }
}

/** For a request that has no credentials of ours: says what is wrong with its Authorization header, if it has one. */
export function explainUnusedAuthorization(request: ParsedRequest): string | undefined {
  const [line] = request.header('authorization')
  return line === undefined ? undefined : describeMistake(line.trim())
}

/** Any word of the line may be a token, so no word is quoted in the message unless it is the name of a well-known scheme. */
function describeMistake(line: string): string {
  const fix = 'Send "Authorization: DPoP <token>"'
  if (line === '') return `the Authorization header is empty. ${fix}`
  if (MISPLACED.test(line)) return `the credentials are in quotes, or follow others. ${fix}`
  if (/^(?:dpop|bearer)\S/i.test(line))
    return `no space follows the scheme of the Authorization header. ${fix}`
  const otherScheme = OTHER_SCHEME.exec(line)?.[1]
  if (otherScheme)
    return `the Authorization header has the scheme "${otherScheme}", which is not DPoP or Bearer. ${fix}`
  if (/\s/.test(line))
    return `the Authorization header does not start with the scheme DPoP or Bearer and a space. ${fix}`
  return `the Authorization header has a token but no scheme. ${fix}`
}

function describeBadToken(token: string): string {
  if (token === '') return 'no token follows the scheme'
  const [character = '='] = /[^\w.~+/=-]/.exec(token) ?? []
  if (character === ' ') return 'the token has a space in it'
  return `the token has the character "${character}", which is not allowed there`
}

function malformed(detail: string): Refusal {
  return new Refusal('authorization_malformed', { detail })
}

function mentionsOurScheme(line: string): boolean {
  return OUR_SCHEME.test(line.trim()) || MISPLACED.test(line)
}

/** Returns the request's one proof (RFC 9449 §4.3, check 1), or undefined if it has none and needs none. */
export function readProof(request: ParsedRequest, required: boolean): string | undefined {
  const lines = request.header('dpop')
  const proof = lines[0]?.trim()
  if (proof === undefined) {
    if (required) throw new Refusal('proof_missing')
    return undefined
  }
  if (proof.length > MAX_CREDENTIAL_BYTES) throw tooLarge('proof_too_large', proof)
  if (lines.length > 1 || proof.includes(',')) throw new Refusal('proof_repeated')
  return proof
}

/** The refusal for a request that has no credentials. */
export function noCredentials(request: ParsedRequest): Refusal {
  return new Refusal(isPreflight(request) ? 'cors_preflight' : 'credentials_missing')
}

export function isPreflight(request: ParsedRequest): boolean {
  return request.method === 'OPTIONS' && request.header('access-control-request-method').length > 0
}

function tooLarge(reason: 'token_too_large' | 'proof_too_large', sent: string): Refusal {
  const expected = `at most ${MAX_CREDENTIAL_BYTES} bytes`
  return new Refusal(reason, { expected, received: `${sent.length} bytes` })
}
