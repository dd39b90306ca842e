import {
  createVerifier,
  type DpopError,
  type DpopEvent,
  type RequestLike,
  type VerifierOptions,
} from '@dpop-guard/verifier'
import { calculateJwkThumbprint, type JWK } from 'jose'
import { createIssuerFetch } from '../client/http.js'
import { type DecodedRequest, isOpaque } from './decode.js'
import { resolvePublicUrl, tryParseHttpUrl } from './public-url.js'

/**
 * This is longer than the verifier's own 5 seconds, so that the verifier gives up first and words the error.
 */
const ISSUER_TIMEOUT_SECONDS = 5.5
const PROXY_CHANGES =
  'what a proxy changes on the way to the API, such as the host, the path or a header. This command cannot see that. ' +
  "If the API still refuses the request, the API's log has the reason."

/** What the user has told us about the API's configuration. Any of the lists may be empty. */
export interface ApiSettings {
  issuers: string[]
  audiences: string[]
  publicUrls: string[]
  allowInsecureHttp: boolean | undefined
}

export interface VerifierOutput {
  /** This is undefined if the verifier accepted the request. */
  error: DpopError | undefined
  event: DpopEvent | undefined
}

export interface Verdict extends VerifierOutput {
  /** What had to be taken on trust, as the lines of the "Not checked" list. */
  unverified: string[]
  /**
   * The setting that the real API needs in order to accept the request as we did. It is undefined if the defaults
   * are enough.
   */
  condition: string | undefined
  /** What an API with `verifyToken` would say instead, if the token looks like an app's own. */
  withVerifyToken: VerifierOutput | undefined
}

type RunVerifier = (options: VerifierOptions) => Promise<VerifierOutput>

/** Runs the real verifier on a pasted request, as if the time were `nowMs`. */
export async function verifyRequest(
  request: DecodedRequest,
  settings: ApiSettings,
  nowMs: number,
): Promise<Verdict> {
  const { publicUrls, assumption, condition } = resolvePublicUrl(
    request,
    settings.publicUrls,
    settings.audiences,
  )

  const runVerifier: RunVerifier = async (options) => {
    let event: DpopEvent | undefined
    const onEvent = (reported: DpopEvent): void => {
      event = reported
    }
    const result = await withFixedClockAndNoWarnings(nowMs, () => {
      const verifier = createVerifier({ ...options, publicUrl: publicUrls, nonce: false, onEvent })
      return verifier.verify(toRequestLike(request))
    })
    return { error: result.ok ? undefined : result.error, event }
  }

  const output = await verifyAsFarAsPossible(request, settings, runVerifier)
  const withVerifyToken = await verifyAsOwnToken(request, settings, output, runVerifier)
  const unverified = listUnverified(request, settings, assumption)
  const isAccepted = !(withVerifyToken ?? output).error
  if (isAccepted) unverified.push(PROXY_CHANGES)
  return { ...output, unverified, condition, withVerifyToken }
}

/**
 * A token that is signed with an HMAC, or has no `iss`, is probably an app's own. The first verdict refuses it for
 * that alone, which hides any other fault. So this verifies the request again, as an API with `verifyToken` would.
 */
async function verifyAsOwnToken(
  { token }: DecodedRequest,
  { audiences }: ApiSettings,
  { error }: VerifierOutput,
  runVerifier: RunVerifier,
): Promise<VerifierOutput | undefined> {
  if (!token?.claims || !error?.reason.startsWith('token_')) return undefined
  const { header, claims } = token
  const isHmac = typeof header?.alg === 'string' && header.alg.startsWith('HS')
  if (!isHmac && claims.iss !== undefined) return undefined
  const output = await runVerifier({
    verifyToken: () => claims,
    audience: audiences.length > 0 ? audiences : undefined,
  })
  return output.error?.reason === error.reason ? undefined : output
}

/** Chooses how the token is verified, which depends on whether the user named an issuer. */
async function verifyAsFarAsPossible(
  request: DecodedRequest,
  { issuers, audiences, allowInsecureHttp }: ApiSettings,
  runVerifier: RunVerifier,
): Promise<VerifierOutput> {
  const { token, proof, headers } = request
  const audience = audiences.length > 0 ? audiences : audienceFromToken(request)

  if (issuers.length > 0) {
    const fetch = createIssuerFetch(ISSUER_TIMEOUT_SECONDS)
    return runVerifier({ issuer: issuers, audience, fetch, allowInsecureHttp })
  }

  if (token && isOpaque(token)) {
    // We assume that the token is good and, under the DPoP scheme, bound to the proof's key.
    const jkt = await calculateJwkThumbprint(proof?.header?.jwk as JWK).catch(() => 'unknown')
    const hasDpopScheme = /^dpop/i.test(headers.get('authorization')?.[0] ?? '')
    return runVerifier({ verifyToken: () => (hasDpopScheme ? { cnf: { jkt } } : {}) })
  }

  // The first run trusts no issuer, so the verifier validates the JWT's form and stops with no network call.
  const firstRun = await runVerifier({ issuer: () => undefined, audience })
  if (firstRun.error?.reason !== 'token_issuer_unknown') return firstRun
  // The second run takes the claims on trust. A JWT must have `exp`, but claims from `verifyToken` need not,
  // so a missing one is replaced by null, which the verifier refuses.
  const claims = { exp: null, ...token?.claims }
  return runVerifier({ verifyToken: () => claims, audience })
}

/**
 * Returns one of the token's own audiences. If the token has none, it returns a placeholder, so that the verifier
 * refuses the token.
 */
function audienceFromToken({ token }: DecodedRequest): string {
  for (const audience of [token?.claims?.aud].flat()) {
    if (typeof audience === 'string' && audience.trim() !== '') return audience
  }
  return "this API's audience"
}

/** If only headers were pasted, the method and path are taken from the proof. */
function toRequestLike({ method, path, headers, proof }: DecodedRequest): RequestLike {
  const { htm, htu } = proof?.claims ?? {}
  const proofMethod = typeof htm === 'string' ? htm : 'GET'
  const proofPath = tryParseHttpUrl(htu)?.pathname ?? '/'
  return { method: method ?? proofMethod, url: path ?? proofPath, headers: Object.fromEntries(headers) }
}

function listUnverified(
  { token, proof }: DecodedRequest,
  { issuers, audiences }: ApiSettings,
  urlAssumption: string | undefined,
): string[] {
  const lines: string[] = []
  if (token && issuers.length === 0) {
    if (isOpaque(token)) {
      lines.push('the token, and whether it is bound to this key. It is opaque, so only its issuer knows.')
    } else {
      lines.push("the token's signature and issuer, so it could be forged. Give --issuer.")
    }
  }
  if (proof && urlAssumption) lines.push(urlAssumption)
  if (token && !isOpaque(token) && audiences.length === 0)
    lines.push("the token's audience. Give --audience.")
  if (proof?.claims?.nonce !== undefined) lines.push('the nonce, which only the API can verify.')
  lines.push("replay, and the API's own options and requirements, such as scopes.")
  return lines
}

/**
 * The verifier reads the time from `Date.now`.
 * Its warnings are meant for an API's operator, so they are muted.
 */
async function withFixedClockAndNoWarnings<Result>(
  nowMs: number,
  work: () => Promise<Result>,
): Promise<Result> {
  const { now } = Date
  const { warn } = console
  Date.now = () => nowMs
  console.warn = () => {}
  try {
    return await work()
  } finally {
    Date.now = now
    console.warn = warn
  }
}
