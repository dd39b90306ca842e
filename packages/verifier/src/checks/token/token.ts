import { runCheck, runValidate } from '../../answer/approval.js'
import { consult } from '../../answer/consult.js'
import type { Reporter, Trace } from '../../report/reporter.js'
import { sha256 } from '../../runtime/crypto.js'
import { readBinding, type TokenBinding } from '../binding.js'
import {
  type ClaimRules,
  describeToken,
  missingAudience,
  type VerifiedToken,
  type Vouched,
} from './claims.js'
import type { TokenSource } from './sources.js'

export interface TokenRules<Req> extends ClaimRules {
  source: TokenSource
  check: ((token: VerifiedToken, request: Req) => unknown) | undefined
  validate: ((token: VerifiedToken, request: Req) => unknown) | undefined
  warn: Reporter['warn']
}

export interface CheckedToken extends Omit<Vouched, 'claims'> {
  sent: string
  /** Its SHA-256, which a proof's `ath` must equal. */
  hash: string
  verified: VerifiedToken
  binding: TokenBinding
}

export async function checkToken<Req>(
  sent: string,
  request: Req,
  trace: Trace,
  rules: TokenRules<Req>,
): Promise<CheckedToken> {
  const { source, allowMissingAudience, check, validate } = rules
  const hash = sha256(sent)
  const { claims, json, issuer, audience } = await source(sent, hash, trace)
  const verified = describeToken(claims, issuer)
  trace.client = verified
  // This is read before any callback runs, as one that tidies the claims could drop `cnf`.
  const binding = readBinding(claims)
  // Some issuers use the opaque token itself as `jti`, and claims get logged.
  if (claims.jti === sent) Object.defineProperty(claims, 'jti', { enumerable: false })

  if (audience && claims.aud === undefined) {
    const allowed = await consult('token.allowMissingAudience', () => allowMissingAudience?.(verified))
    if (allowed !== true) throw missingAudience(audience)
  }
  if (validate) await runValidate('token', () => validate(verified, request), rules.warn)
  if (check) await runCheck('token', () => check(verified, request))
  return { sent, hash, verified, binding, json, issuer, audience }
}
