import type { DpopError, DpopEvent } from '@dpop-guard/verifier'
import { PRIVATE_JWK_MEMBERS } from '@dpop-guard/verifier/internal'
import { calculateJwkThumbprint, type JWK } from 'jose'
import { sanitize } from '../io/sanitize.js'
import { colour, print, wrap } from '../io/terminal.js'
import { type DecodedRequest, isOpaque, type UnverifiedJwt } from './decode.js'
import { FIXES } from './fixes.js'
import { formatIsoTime, formatRelativeTime } from './time.js'
import type { Verdict, VerifierOutput } from './verify.js'

const LABEL_WIDTH = 12
const MAX_CLAIMS = 50
const TIME_CLAIMS = ['iat', 'exp', 'nbf', 'auth_time']

/** Prints the sections "Request", "Token" and "Proof". */
export async function printRequest(request: DecodedRequest, nowMs: number): Promise<void> {
  const { method, scheme, path, headers, token, proof } = request
  print(colour('bold', 'Request'))
  if (path) {
    const prefix = scheme ? `${scheme}://` : ''
    const hostWithoutUserInfo = headers.get('host')?.[0]?.replace(/^.*@/s, '') ?? ''
    printField(method ?? '', prefix + hostWithoutUserInfo + path)
  }
  printField('judged at', formatIsoTime(nowMs))
  if (request.followsPreflight) printField('note', 'The preflight before it was passed over.')

  print(`\n${colour('bold', 'Token')}`)
  if (token) printToken(token, nowMs)
  else print(headers.has('authorization') ? '  none that follows the scheme DPoP or Bearer' : '  none')

  print(`\n${colour('bold', 'Proof')}`)
  if (proof) await printProof(proof, nowMs)
  else print('  none')
}

function printToken(token: UnverifiedJwt, nowMs: number): void {
  if (isOpaque(token)) {
    print(`  opaque, ${token.text.length} characters`)
    return
  }
  // Some issuers use the opaque form of a token as its `jti`.
  printJwt(token, nowMs, new Map([['jti', '[redacted]']]))
}

async function printProof(proof: UnverifiedJwt, nowMs: number): Promise<void> {
  const redactedClaims = new Map<string, string>()
  const htu = proof.claims?.htu
  if (typeof htu === 'string' && htu !== '') {
    // A URL's query or user name can hold a secret.
    redactedClaims.set('htu', htu.replace(/([?#]).*/s, '$1...').replace(/\/\/[^/]*@/, '//...@'))
  }
  const { jwk, ...headerWithoutJwk } = proof.header ?? {}
  printJwt({ ...proof, header: headerWithoutJwk }, nowMs, redactedClaims)

  if (!jwk) return
  const { kty, crv } = jwk as JWK
  const jkt = await calculateJwkThumbprint(jwk).catch(() => undefined)
  if (jkt) printField('jwk', `${crv ?? kty} key with the thumbprint ${jkt}`)
  else printField('jwk', 'not a public key')
}

/** `redactedClaims` holds the text to show in place of a claim's value. */
function printJwt(
  { text, header, claims }: UnverifiedJwt,
  nowMs: number,
  redactedClaims: Map<string, string>,
): void {
  if (!claims) {
    print(`  not a JWT: ${text.length} characters, with ${text.split('.').length} of 3 parts`)
    return
  }
  printField('header', toJsonWithoutPrivateKeys(header))
  const entries = Object.entries(claims)
  for (const [name, value] of entries.slice(0, MAX_CLAIMS)) {
    printField(name, redactedClaims.get(name) ?? formatClaim(name, value, nowMs))
  }
  if (entries.length > MAX_CLAIMS) print(`  and ${entries.length - MAX_CLAIMS} more claims`)
}

function formatClaim(name: string, value: unknown, nowMs: number): string {
  if (TIME_CLAIMS.includes(name) && typeof value === 'number') {
    return `${value} (${formatIsoTime(value * 1000)}, ${formatRelativeTime(value - nowMs / 1000)})`
  }
  // A string is shown in quotes only if it has a stray space at either end, or could be mistaken for a number.
  if (typeof value === 'string' && value === value.trim() && Number.isNaN(Number(value))) return value
  return toJsonWithoutPrivateKeys(value)
}

/** A faulty client may have sent the private members of a JWK. */
function toJsonWithoutPrivateKeys(value: unknown): string {
  try {
    return JSON.stringify(value, function (this: JWK, name, member: unknown) {
      const parentIsJwk = this.kty !== undefined
      if (parentIsJwk && PRIVATE_JWK_MEMBERS.includes(name)) return '[redacted]'
      return member
    })
  } catch {
    return 'nested too deeply to show'
  }
}

/** Prints whether the request is accepted, and the section "Not checked". */
export function printVerdict(verdict: Verdict, hint: string | undefined): void {
  const { unverified, condition, withVerifyToken } = verdict
  print()
  printOutcome(verdict, condition)
  if (hint) printField('note', hint)
  if (withVerifyToken) {
    print(`\n${colour('bold', "If the API has verifyToken, and that accepts the token's signature")}`)
    printOutcome(withVerifyToken, condition)
  }
  print(`\n${colour('bold', 'Not checked')}`)
  for (const line of unverified) print(`  - ${wrap(sanitize(line), 4)}`)
}

function printOutcome({ error, event }: VerifierOutput, condition: string | undefined): void {
  if (error) {
    printRefusal(error, event)
  } else if (condition) {
    print(`${colour('yellow', 'Accepted only if')} ${sanitize(condition, 500)}, and as far as it was checked`)
  } else {
    print(`${colour('green', 'Accepted')}, as far as it was checked`)
  }
}

function printRefusal(error: DpopError, event: DpopEvent | undefined): void {
  const statusAndCode = `${error.status} ${error.code ?? ''}`.trim()
  const heading = error.status === 503 ? 'Not judged' : `Refused with ${statusAndCode}`
  print(`${colour('red', heading)}: ${error.message}`)
  printField('reason', error.reason)
  if (event?.expected) printField('expected', event.expected)
  if (event?.received) printField('received', event.received)
  if (event?.detail) printField('detail', event.detail)
  if (event?.offset !== undefined)
    printField('offset', `${event.offset} s (${formatRelativeTime(event.offset)})`)
  printField('fix', FIXES[error.reason])
}

/** Sanitizes the label as well as the value, because a claim's name comes from the paste too. */
function printField(label: string, value: string): void {
  print(`  ${sanitize(label, 40).padEnd(LABEL_WIDTH - 1)} ${wrap(sanitize(value, 500), LABEL_WIDTH + 2)}`)
}
