import {
  optionError,
  validateAlgorithms,
  validateFunction,
  validateKeys,
  validateScopes,
  validateSeconds,
  warnOfMilliseconds,
} from '../config/validate.js'
import { readAudience } from '../issuer/audience.js'
import { readHttpOptions } from '../issuer/http.js'
import { type IssuersOptions, readIssuers } from '../issuer/options.js'
import type { IssuerRegistry } from '../issuer/registry.js'
import type { Reporter } from '../logging/reporter.js'
import { type BindingOptions, X5T } from './binding.js'
import type { ClaimSettings } from './claims.js'
import type { ImpliedScopes, TokenSource, VerifiedToken } from './record.js'
import { type StandardSchema, validateSchema } from './schema.js'
import { issuerSource } from './sources.js'
import { callbackSource } from './verify-token.js'

/** A string refuses the token. The type allows one only because the types of JWT libraries say that they may return one. */
type TokenResult = object | string | null | undefined

/** Where access tokens come from, and which are accepted. */
export interface AccessTokenOptions<Req> extends IssuersOptions, BindingOptions<Req> {
  /**
   * Your own token check, in place of `issuer`, such as `(token) => jwt.verify(token, key)`, where `key` comes
   * from `createSecretKey`. It must return all the token's claims. Any other result refuses the token, and so does an error
   * whose status is 401, or one that a common JWT library throws for a bad token. Any other error gives 503,
   * unless the token is a JWT that is malformed, unsigned, expired or not yet valid, which gives 401.
   * With this option `DPOP_AUDIENCE` is not read, so `aud` is checked only if you pass `audience`.
   */
  verifyToken?: ((token: string) => TokenResult | Promise<TokenResult>) | undefined
  /** Options for checking access tokens, such as their algorithms and your own checks. */
  token?: TokenOptions<Req> | undefined
}

/** Options for checking access tokens, such as their algorithms and your own checks. */
interface TokenOptions<Req = unknown> {
  /** The signature algorithms allowed. Default: all that are supported, none of them symmetric. */
  algorithms?: readonly string[] | undefined
  /** Seconds by which the issuer's clock may differ from this server's. Default: 5. */
  clockSkew?: number | undefined
  /** Require `typ: at+jwt` and every claim of RFC 9068. Default: off. */
  profile?: 'rfc9068' | undefined
  /** Decides whether to accept a verified token that has no `aud` at all. Only `true` passes. Default: such tokens are refused. */
  allowMissingAudience?: ((token: VerifiedToken) => boolean | Promise<boolean>) | undefined
  /** The further scopes that each scope grants, such as `{ admin: ['write'], write: ['read'] }`. Default: none. */
  impliedScopes?: Readonly<Record<string, readonly string[]>> | undefined
  /** A Standard Schema, such as zod's, that the verified claims must match. Its output is not used. Default: none. */
  schema?: StandardSchema | undefined
  /** Your own check of a verified token. It runs on every request. Only `true` passes, and a throw gives 503. */
  check?: ((token: VerifiedToken, request: Req) => boolean | Promise<boolean>) | undefined
  /** @deprecated Use `check`. Unlike `check`, `validate` also lets a request in when it returns `undefined`. */
  validate?: ((token: VerifiedToken, request: Req) => unknown) | undefined
}

export interface TokenSettings<Req> extends ClaimSettings {
  source: TokenSource
  /** The trusted issuers. It is undefined with `verifyToken`. */
  registry: IssuerRegistry | undefined
  algorithms: readonly string[]
  impliedScopes: ImpliedScopes
  schema: StandardSchema | undefined
  check: TokenOptions<Req>['check']
  validate: TokenOptions<Req>['validate']
}

export function readTokenOptions<Req>(
  options: AccessTokenOptions<Req>,
  reporter: Reporter,
): TokenSettings<Req> {
  const { token = {}, audience } = options
  const { profile } = validateKeys(token, 'token', [
    'algorithms',
    'clockSkew',
    'profile',
    'impliedScopes',
    'schema',
    'check',
    'validate',
    'allowMissingAudience',
  ])
  if (profile !== undefined && profile !== 'rfc9068')
    throw optionError('token.profile', "must be 'rfc9068', or left out")
  const validate = validateFunction(token.validate, 'token.validate')
  const schema = validateSchema(token.schema)
  const check = validateFunction(token.check, 'token.check')
  const clockSkew = validateSeconds(token.clockSkew, 'token.clockSkew', 5, 0)
  warnOfMilliseconds(clockSkew, 'token.clockSkew', reporter.warn)
  const algorithms = validateAlgorithms(token.algorithms, 'token.algorithms')
  const { allowMissingAudience } = token
  if (allowMissingAudience !== undefined && typeof allowMissingAudience !== 'function') {
    throw optionError(
      'token.allowMissingAudience',
      'must be a function that gives true only for tokens meant for this API, such as by their clientId',
    )
  }
  const impliedScopes = readImpliedScopes(token.impliedScopes)
  const settings = { clockSkew, algorithms, allowMissingAudience, warn: reporter.warn }
  const http = readHttpOptions(options)

  const verifyToken = validateFunction(options.verifyToken, 'verifyToken')
  if (verifyToken) {
    validateWithVerifyToken(options, reporter)
    const expectedAudience = audience === undefined ? undefined : readAudience(audience, 'audience')
    const confirmationMethods = options.certificate ? ['jkt', X5T] : ['jkt']
    const source = callbackSource(verifyToken, expectedAudience, confirmationMethods, settings)
    return { ...settings, impliedScopes, schema, check, validate, source, registry: undefined }
  }
  const registry = readIssuers(options, { audience, http, reporter })
  const source = issuerSource(registry, { ...settings, rfc9068: profile === 'rfc9068' })
  return { ...settings, impliedScopes, schema, check, validate, source, registry }
}

function readImpliedScopes(given: unknown = {}): ImpliedScopes {
  const name = 'token.impliedScopes'
  if (Object.prototype.toString.call(given) !== '[object Object]') {
    throw optionError(name, "must be an object such as { admin: ['write'], write: ['read'] }")
  }
  const implied = new Map<string, string[]>()
  for (const [scope, list] of Object.entries(given as object)) {
    validateScopes([scope], name)
    const impliesNothing = Array.isArray(list) && list.length === 0
    if (!impliesNothing) implied.set(scope, validateScopes(list, `${name}.${scope}`) ?? [])
  }
  return implied
}

/** `verifyToken` takes the place of several options. If one of those is set too, this throws or warns. */
function validateWithVerifyToken<Req>(options: AccessTokenOptions<Req>, reporter: Reporter): void {
  const { audience, token = {} } = options
  for (const name of ['issuer', 'jwksUri', 'jwks', 'introspection'] as const) {
    if (options[name] !== undefined)
      throw optionError(name, 'has no effect together with "verifyToken": remove one of them')
  }
  if (token.allowMissingAudience && audience === undefined) {
    throw optionError(
      'token.allowMissingAudience',
      'has no effect with "verifyToken" unless you pass "audience"',
    )
  }
  if (audience === undefined && 'audience' in options) {
    reporter.warn(
      'audience',
      '"audience" is undefined, so no aud is checked in the claims that verifyToken returns. Give it a value, or leave it out.',
    )
  }
  if (token.profile ?? token.algorithms) {
    reporter.warn(
      'verifyToken',
      'token.profile and token.algorithms have no effect with verifyToken. Make those checks in verifyToken.',
    )
  }
}
