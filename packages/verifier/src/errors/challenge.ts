import { DpopError } from './dpop-error.js'
import { ERRORS } from './reasons.js'
import type { Refusal } from './refusal.js'

export type Scheme = 'DPoP' | 'Bearer'
export type ResponseHeaders = Record<string, string>
type Parameters = Record<string, string | undefined>

export const EXPOSE_HEADERS = 'Access-Control-Expose-Headers'
const RETRY_AFTER_SECONDS = 5

/** What an API tells clients that it accepts. */
export interface ChallengeSettings {
  algs: string
  bearer: boolean
  realm: string | undefined
  resourceMetadata?: string
  /** What a client should ask its issuer for. */
  scope?: string
}

/** The headers of a response that hands out a nonce (RFC 9449 §8.2), or none. */
export function nonceHeaders(nonce: string | undefined): ResponseHeaders {
  if (nonce === undefined) return {}
  return { 'DPoP-Nonce': nonce, 'Cache-Control': 'no-store', [EXPOSE_HEADERS]: 'DPoP-Nonce' }
}

/** Returns the value to send for one of our headers, given the value that the response already has. */
export function mergeHeader(name: string, theirs: unknown, ours: string): string {
  if (name === EXPOSE_HEADERS) return mergeNames(theirs, ours)
  // `no-transform` must stay, because it keeps compression from holding back an event stream.
  if (name === 'Cache-Control' && /\bno-transform\b/i.test(String(theirs))) return `${ours}, no-transform`
  return ours
}

/** Several values of Access-Control-Expose-Headers as one. */
export function mergeNames(...lists: unknown[]): string {
  const names = lists.flatMap((list) => String(list ?? '').split(',')).map((name) => name.trim())
  return [...new Map(names.filter(Boolean).map((name) => [name.toLowerCase(), name])).values()].join(', ')
}

/** The answer of a protected resource (RFC 9449 §7.1). `used` is the scheme that the client sent. */
export function resourceError(
  refusal: Refusal,
  options: ChallengeSettings,
  used: Scheme | undefined,
): DpopError {
  const headers = baseHeaders(refusal)
  const { status } = ERRORS[refusal.reason]
  if (status <= 403) {
    headers['WWW-Authenticate'] = challenges(refusal, options, used)
    headers[EXPOSE_HEADERS] = refusal.details.nonce ? 'WWW-Authenticate, DPoP-Nonce' : 'WWW-Authenticate'
  }
  return new DpopError(refusal.reason, headers)
}

/** An answer with no challenge and 400 in place of 401, as a token endpoint gives (RFC 9449 §5, §8). */
export function endpointError(refusal: Refusal): DpopError {
  const { status } = ERRORS[refusal.reason]
  return new DpopError(refusal.reason, baseHeaders(refusal), status === 401 ? 400 : status)
}

function baseHeaders({ reason, details }: Refusal): ResponseHeaders {
  const headers: ResponseHeaders = { 'Cache-Control': 'no-store', ...nonceHeaders(details.nonce) }
  const { status } = ERRORS[reason]
  if (status === 429 || status === 503)
    headers['Retry-After'] = String(details.retryAfter ?? RETRY_AFTER_SECONDS)
  if (status === 429) headers[EXPOSE_HEADERS] = 'Retry-After'
  return headers
}

// Clients parse challenges loosely: many read only the first challenge, and some only its first parameter.
function challenges(
  { reason, details }: Refusal,
  options: ChallengeSettings,
  used: Scheme | undefined,
): string {
  const { status, code, text } = ERRORS[reason]
  const error: Parameters = code ? { error: code, error_description: text, ...details.parameters } : {}
  const { realm, algs, resourceMetadata: resource_metadata } = options
  const scope: Parameters = status === 401 && code !== 'use_dpop_nonce' ? { scope: options.scope } : {}
  const dpop = (first?: Parameters): string =>
    challenge('DPoP', { ...first, ...scope, realm, algs, resource_metadata })
  const bearer = (first?: Parameters): string =>
    challenge('Bearer', { ...first, ...scope, realm: realm ?? 'api', resource_metadata })

  if (!options.bearer || code === 'use_dpop_nonce') return dpop(error)
  if (used === 'DPoP') return `${dpop(error)}, ${bearer()}`
  return `${bearer(error)}, ${dpop()}`
}

function challenge(scheme: Scheme, parameters: Parameters): string {
  const given = Object.entries(parameters).filter(([, value]) => value !== undefined)
  return `${scheme} ${given.map(([name, value]) => `${name}="${value}"`).join(', ')}`
}
