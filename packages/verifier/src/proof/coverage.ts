import {
  optionError,
  validateBoolean,
  validateCount,
  validateKeys,
  validateList,
} from '../config/validate.js'
import { isObject } from '../encoding/json.js'
import { type Covers, DIGESTS, headerLines } from '../encoding/req-claim.js'
import type { Reason } from '../errors/reasons.js'
import { Refusal } from '../errors/refusal.js'
import { type BodyState, peekBody } from '../request/body.js'
import type { ParsedRequest } from '../request/parse.js'
import { digest } from '../runtime/crypto.js'

const FIELD_NAME = /^[a-z\d_!#$%&'*+.^`|~-]+$/
const MAX_HEADERS = 100

/** The parts of the request that a proof must sign in its `req` claim. */
export interface CoverageOptions extends Covers {
  /** The largest body that is checked, in bytes. A larger one gets 413. Default: 1,048,576. */
  bodyLimit?: number | undefined
}

export type CoverageSettings = Required<CoverageOptions>

export function readCoverageOptions(options: CoverageOptions | undefined): CoverageSettings | undefined {
  if (options === undefined) return undefined
  validateKeys(options, 'proof.covers', ['query', 'headers', 'body', 'bodyLimit'])
  const query = validateBoolean(options.query, 'proof.covers.query')
  const body = validateBoolean(options.body, 'proof.covers.body')
  const bodyLimit = validateCount(options.bodyLimit, 'proof.covers.bodyLimit', 1024 * 1024, 'bytes')
  const headers = validateHeaderNames(options.headers)
  if (query || body || headers.length > 0) return { query, headers, body, bodyLimit }
  throw optionError('proof.covers', 'covers nothing: set query, headers or body, or leave it out')
}

function validateHeaderNames(names: unknown): string[] {
  if (names === undefined || (Array.isArray(names) && names.length === 0)) return []
  // A proof cannot hold its own hash.
  const coverable = (name: string): boolean =>
    FIELD_NAME.test(name.toLowerCase()) && name.toLowerCase() !== 'dpop'
  return validateList(names, 'proof.covers.headers', 'header names, other than dpop', coverable).map((name) =>
    name.toLowerCase(),
  )
}

/** The `req` claim is our own extension, of the kind that RFC 9449 §11.7 leaves room for. */
export async function checkCoverage(
  claim: unknown,
  request: ParsedRequest,
  state: BodyState,
  settings: CoverageSettings,
): Promise<void> {
  const { query, headers: required, body, bodyLimit } = settings
  if (!isObject(claim)) throw malformed('a req claim')
  const hash = DIGESTS.get(claim.alg === undefined ? 'S256' : claim.alg)
  if (!hash) throw malformed('req.alg as S256, S384 or S512')
  const compare = (sent: unknown, bytes: Uint8Array, reason: Reason): void => {
    if (sent !== digest(hash, bytes, 'base64url')) throw new Refusal(reason)
  }

  if (query) {
    if (typeof claim.q !== 'string') throw malformed('req.q')
    compare(claim.q, Buffer.from(request.query, 'latin1'), 'proof_query_mismatch')
  }
  if (required.length > 0) {
    // `h` is a pair: the names of the headers that are covered, and the hash of their lines.
    const isPair = Array.isArray(claim.h) && claim.h.length === 2
    const [names, sent] = isPair ? (claim.h as unknown[]) : []
    if (!isNameList(names) || !required.every((name) => names.includes(name))) {
      throw malformed(`req.h over distinct lower-case names, with ${required.join(' ')}`)
    }
    compare(sent, Buffer.from(headerLines(names, request.header), 'latin1'), 'proof_headers_mismatch')
  }
  if (body) {
    if (typeof claim.b !== 'string') throw malformed('req.b')
    compare(claim.b, await peekBody(request, state, bodyLimit), 'proof_body_mismatch')
  }
}

function isNameList(names: unknown): names is string[] {
  return (
    Array.isArray(names) &&
    names.length <= MAX_HEADERS &&
    new Set(names).size === names.length &&
    names.every((name) => typeof name === 'string' && FIELD_NAME.test(name))
  )
}

function malformed(expected: string): Refusal {
  return new Refusal('proof_req_invalid', { expected })
}
