import {
  optionError,
  validateAlgorithms,
  validateFunction,
  validateKeys,
  validateSeconds,
  warnOfMilliseconds,
} from '../config/validate.js'
import type { VerifierOptions } from '../core/options.js'
import { readAudience } from '../issuer/audience.js'
import { readHttpOptions } from '../issuer/http-client.js'
import { readIssuers } from '../issuer/options.js'
import type { IssuerRegistry } from '../issuer/registry.js'
import type { Reporter } from '../logging/reporter.js'
import { readScopeList } from '../requirements/requirements.js'
import { X5T } from './binding.js'
import type { ClaimRules, ImpliedScopes, VerifiedToken } from './claims.js'
import type { StandardSchema } from './schema.js'
import { issuerSource, type TokenSource } from './sources.js'
import { callbackSource } from './verify-token.js'

export interface TokenSettings<Req> extends ClaimRules {
  source: TokenSource
  /** The trusted issuers. It is undefined with `verifyToken`. */
  registry: IssuerRegistry | undefined
  algorithms: readonly string[]
  impliedScopes: ImpliedScopes
  schema: StandardSchema | undefined
  check: ((token: VerifiedToken, request: Req) => unknown) | undefined
  validate: ((token: VerifiedToken, request: Req) => unknown) | undefined
}

export function readTokenOptions<Req>(options: VerifierOptions<Req>, reporter: Reporter): TokenSettings<Req> {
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
  const rules = {
    clockSkew,
    algorithms,
    allowMissingAudience,
    impliedScopes: readImpliedScopes(token.impliedScopes),
  }
  const http = readHttpOptions(options)

  const verifyToken = validateFunction(options.verifyToken, 'verifyToken')
  if (verifyToken) {
    validateBesideVerifyToken(options, reporter)
    const expectedAudience = audience === undefined ? undefined : readAudience(audience, 'audience')
    const confirmationMethods = options.certificate ? ['jkt', X5T] : ['jkt']
    const source = callbackSource(verifyToken, expectedAudience, {
      ...rules,
      confirmationMethods,
      warn: reporter.warn,
    })
    return { ...rules, schema, check, validate, source, registry: undefined }
  }
  const registry = readIssuers(options, { audience, http, reporter })
  const source = issuerSource(registry, { ...rules, rfc9068: profile === 'rfc9068', warn: reporter.warn })
  return { ...rules, schema, check, validate, source, registry }
}

function readImpliedScopes(given: unknown = {}): ImpliedScopes {
  const name = 'token.impliedScopes'
  if (Object.prototype.toString.call(given) !== '[object Object]') {
    throw optionError(name, "must be an object such as { admin: ['write'], write: ['read'] }")
  }
  const implied = new Map<string, string[]>()
  for (const [scope, list] of Object.entries(given as object)) {
    readScopeList([scope], name)
    const impliesNothing = Array.isArray(list) && list.length === 0
    if (!impliesNothing) implied.set(scope, readScopeList(list, `${name}.${scope}`) ?? [])
  }
  return implied
}

function validateSchema(schema: StandardSchema | undefined): StandardSchema | undefined {
  if (schema === undefined || typeof schema?.['~standard']?.validate === 'function') return schema
  throw optionError(
    'token.schema',
    'must be a Standard Schema, such as z.object({ ... }) from zod 3.24 or later',
  )
}

/** `verifyToken` takes the place of several options. None of them may be ignored in silence. */
function validateBesideVerifyToken<Req>(options: VerifierOptions<Req>, reporter: Reporter): void {
  const { audience, token = {} } = options
  for (const name of ['issuer', 'jwksUri', 'jwks', 'introspection'] as const) {
    if (options[name] !== undefined)
      throw optionError(name, 'has no effect beside "verifyToken": remove one of them')
  }
  if (token.allowMissingAudience && audience === undefined) {
    throw optionError(
      'token.allowMissingAudience',
      'has no effect beside "verifyToken" unless you pass "audience"',
    )
  }
  if (audience === undefined && 'audience' in options) {
    reporter.warn(
      'audience',
      '"audience" is undefined, so beside verifyToken no aud is checked. Give it a value, or leave it out.',
    )
  }
  if (token.profile ?? token.algorithms) {
    reporter.warn(
      'verifyToken',
      'token.profile and token.algorithms have no effect beside verifyToken: check these in it.',
    )
  }
}
