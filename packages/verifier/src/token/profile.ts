// `token.profile: 'rfc9068'`: the claims that a JWT access token must have.

import { isNonEmptyString } from '../encoding/json.js'
import { Refusal } from '../errors/refusal.js'
import type { Claims } from './identity.js'

type Shape = [description: string, fits: (value: unknown) => boolean]

const isStringList = (value: unknown): boolean => Array.isArray(value) && value.every(isNonEmptyString)
const optional = ([description, fits]: Shape): Shape => [
  description,
  (value) => value === undefined || fits(value),
]

const TEXT: Shape = ['a string', isNonEmptyString]
const TIME: Shape = ['a number', Number.isFinite]

/** RFC 9068 §2.2 to §2.2.3. `iss` and `exp` are checked in every token. */
const PROFILE: Record<string, Shape> = {
  aud: ['a string or a list of strings', (value) => isNonEmptyString(value) || isStringList(value)],
  sub: TEXT,
  client_id: TEXT,
  iat: TIME,
  jti: TEXT,
  auth_time: optional(TIME),
  acr: optional(TEXT),
  amr: optional(['a list of strings', isStringList]),
  scope: optional(['a string', (value) => typeof value === 'string']),
}

export function checkProfile(claims: Claims): void {
  for (const [name, [description, fits]] of Object.entries(PROFILE)) {
    if (fits(claims[name])) continue
    const received = claims[name] === undefined ? `no ${name}` : claims[name]
    throw new Refusal('token_claim_invalid', { expected: `${name} as ${description} (RFC 9068)`, received })
  }
}
