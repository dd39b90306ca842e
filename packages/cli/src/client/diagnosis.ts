import { calculateJwkThumbprint, decodeJwt, type JWTPayload } from 'jose'
import { sanitize } from '../io/sanitize.js'
import {
  type ApiResponse,
  describeStatus,
  errorParameters,
  isNonceChallenge,
  offersDpop,
} from './api-response.js'
import type { Credentials, ProofKeyPair } from './bound-token.js'

/**
 * These refusals each need a specific fix. The verifier does not send its reason code to a client, so each key is a
 * pattern that matches the refusal's `error_description`.
 */
const FIXES_BY_DESCRIPTION = {
  'signed with an unknown key':
    'If the issuer has just restarted or changed its key, retry in 10 seconds. If not, check which keys the API trusts.',
  'req claim':
    'The API sets proof.covers, and this command signs only standard proofs. Use a client that calls coverRequest.',
  'algorithm of the proof': "Give --token-file and --key-file, with a key for one of the challenge's algs.",
  'The proof was rejected': "The API's proof.check refused it. This command signs only standard proofs.",
  'algorithm of the access token':
    "If the app signs its own tokens, as with HS256, it needs verifyToken. If not, see the API's token.algorithms.",
}

export interface Diagnosis {
  /** The status, error code and error description, as sanitized text. */
  summary: string
  fix: string | undefined
}

/** Explains why a correct request got no 2xx response, as far as a client can tell. */
export async function diagnose(
  response: ApiResponse,
  url: URL,
  credentials: Credentials,
): Promise<Diagnosis> {
  let summary = describeStatus(response)
  const description = errorParameters(response).error_description
  if (description) summary += ` (${sanitize(description, 200)})`
  return { summary, fix: await suggestFix(response, url, credentials) }
}

async function suggestFix(
  response: ApiResponse,
  url: URL,
  { accessToken, key }: Credentials,
): Promise<string | undefined> {
  const { status, headers } = response
  const { error, error_description: description, scope } = errorParameters(response)

  const location = headers.get('location')
  if (status >= 300 && status < 400 && location) {
    const withoutQuery = sanitize(location.replace(/[?#].*/s, ''), 200)
    return `It redirects to ${withoutQuery}, and a token is never sent after a redirect. Call the final URL.`
  }
  if (isNonceChallenge(response)) {
    if (headers.has('dpop-nonce')) {
      return 'It refuses the nonce that it just gave. Give all its instances one nonce secret.'
    }
    return 'It asks for a nonce and gives none. Let the DPoP-Nonce header through any proxy.'
  }
  for (const [pattern, fix] of Object.entries(FIXES_BY_DESCRIPTION)) {
    if (description?.match(pattern)) return fix
  }
  if (error === 'insufficient_scope' && scope) return `Ask for the scope: --scope '${sanitize(scope, 200)}'.`
  if (error === 'invalid_dpop_proof') {
    return `The proof is new, and for ${url.origin}${url.pathname}. Check the API's public URL and both clocks.`
  }
  if (status === 503) return "The API's log has the cause. It may be unable to reach the issuer or its store."
  if (accessToken === undefined) {
    if (status !== 401 || !offersDpop(response)) return undefined
    return 'This route needs a token, so add --token-file. If it is the login route, mount it before dpop().'
  }
  if (lacksDpop(response)) return 'Its challenge does not offer DPoP. Turn DPoP on for this route.'
  if (status !== 401 && status !== 403) return undefined
  return suggestTokenFix(accessToken, key, description)
}

/** An API that supports only Bearer treats a DPoP request as if it had no token, or as malformed. */
function lacksDpop(response: ApiResponse): boolean {
  const { status, challenges } = response
  if (challenges.length === 0 || offersDpop(response)) return false
  if (status === 400) return true
  return (status === 401 || status === 403) && !errorParameters(response).error
}

async function suggestTokenFix(accessToken: string, key: ProofKeyPair, description = ''): Promise<string> {
  let claims: JWTPayload & { cnf?: { jkt?: unknown } }
  try {
    claims = decodeJwt(accessToken)
  } catch {
    return 'The token is opaque. Check that the API introspects it or has verifyToken, and that it is still active.'
  }
  if (claims.iss === undefined && description.includes('unknown issuer')) {
    return 'The token has no iss. An app that signs its own tokens needs verifyToken.'
  }
  if (!claims.cnf?.jkt) {
    return 'The token has no cnf.jkt, so it is bound to no key. Get one with DPoP. A login route must put cnf in it.'
  }
  if (claims.cnf.jkt !== (await calculateJwkThumbprint(key.publicKey))) {
    return 'The token is bound to another key. Give --key-file the key that asked for it.'
  }
  if (Number(claims.exp) < Date.now() / 1000) return 'The token has expired. Get a new one.'

  const described = ['iss', 'aud', 'scope'].map((name) => {
    if (claims[name] === undefined) return `no ${name}`
    return `${name} ${sanitize(JSON.stringify(claims[name]), 200)}`
  })
  return `Compare what the API requires with the token, which has ${described.join(', ')}.`
}
