import { callbackSource } from '../checks/token/callback.js'
import { issuerSource } from '../checks/token/sources.js'
import type { TokenRules } from '../checks/token/token.js'
import type { Registry } from '../issuer/registry.js'
import type { Reporter } from '../report/reporter.js'
import { readAudience } from './audience.js'
import { readIssuers } from './issuer.js'
import { readNetworkOptions } from './network.js'
import type { VerifierOptions } from './options.js'
import {
  checkAlgorithms,
  checkFunction,
  checkKeys,
  checkSeconds,
  invalid,
  warnOfMilliseconds,
} from './validate.js'

/** The token's rules, and the trusted issuers, of which there are none with `verifyToken`. */
export function readTokenOptions<Req>(
  options: VerifierOptions<Req>,
  reporter: Reporter,
): { token: TokenRules<Req>; registry: Registry | undefined; tokenAlgorithms: readonly string[] } {
  const { token = {}, audience } = options
  const { profile } = checkKeys(token, 'token', [
    'algorithms',
    'clockSkew',
    'profile',
    'check',
    'validate',
    'allowMissingAudience',
  ])
  if (profile !== undefined && profile !== 'rfc9068')
    throw invalid('token.profile', "must be 'rfc9068', or left out")
  const validate = checkFunction(token.validate, 'token.validate')
  const check = checkFunction(token.check, 'token.check')
  const clockSkew = checkSeconds(token.clockSkew, 'token.clockSkew', 5, 0)
  warnOfMilliseconds(clockSkew, 'token.clockSkew', reporter.warn)
  const algorithms = checkAlgorithms(token.algorithms, 'token.algorithms')
  const { allowMissingAudience } = token
  if (allowMissingAudience !== undefined && typeof allowMissingAudience !== 'function') {
    throw invalid(
      'token.allowMissingAudience',
      'must be a function that gives true only for tokens meant for this API, such as by their clientId',
    )
  }
  const rules = { clockSkew, check, validate, allowMissingAudience, warn: reporter.warn }
  const network = readNetworkOptions(options)

  const verifyToken = checkFunction(options.verifyToken, 'verifyToken')
  if (!verifyToken) {
    const registry = readIssuers(options, { audience, network, reporter })
    const source = issuerSource(registry, {
      ...rules,
      algorithms,
      rfc9068: profile === 'rfc9068',
    })
    return { token: { ...rules, source }, registry, tokenAlgorithms: algorithms }
  }
  for (const name of ['issuer', 'jwksUri', 'jwks', 'introspection'] as const) {
    if (options[name] !== undefined)
      throw invalid(name, 'has no effect beside "verifyToken": remove one of them')
  }
  if (allowMissingAudience && audience === undefined) {
    throw invalid(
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
  if (profile ?? token.algorithms) {
    reporter.warn(
      'verifyToken',
      'token.profile and token.algorithms have no effect beside verifyToken: check these in it.',
    )
  }
  const source = callbackSource(
    verifyToken,
    audience === undefined ? undefined : readAudience(audience, 'audience'),
    rules,
  )
  return { token: { ...rules, source }, registry: undefined, tokenAlgorithms: algorithms }
}
