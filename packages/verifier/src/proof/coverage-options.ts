import {
  optionError,
  validateBoolean,
  validateCount,
  validateKeys,
  validateList,
} from '../config/validate.js'
import type { Covers } from '../encoding/req-claim.js'
import { type CoverageRules, FIELD_NAME } from './coverage.js'

/** The parts of the request that a proof must sign in its `req` claim. */
export interface CoverageOptions extends Covers {
  /** The largest body that is checked, in bytes. A larger one gets 413. Default: 1,048,576. */
  bodyLimit?: number | undefined
}

export function readCoverageOptions(options: CoverageOptions | undefined): CoverageRules | undefined {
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
