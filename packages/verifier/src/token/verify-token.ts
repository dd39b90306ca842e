import { isObject, type JsonObject } from '../encoding/json.js'
import { decodeSegment, splitJws } from '../encoding/jws.js'
import { hasFalseVerdict, invokeCallback, reportsFailure } from '../errors/callback.js'
import { Refusal, toRefusal } from '../errors/refusal.js'
import type { Audience } from '../issuer/audience.js'
import type { RequestContext } from '../logging/reporter.js'
import { WITHOUT_VALID_TOKEN } from '../runtime/quota.js'
import { confirmationOf } from './binding.js'
import { type ClaimSettings, checkActive, checkClaims, checkLifetime } from './claims.js'
import { type Claims, identify, refuseUnsafeNumericIds } from './identity.js'
import { reasonForLibraryError } from './library-errors.js'
import { createRecord, type TokenSource } from './record.js'

const STANDARD_CLAIMS = ['iss', 'sub', 'aud', 'exp', 'cnf']
const NO_STANDARD_CLAIM =
  'verifyToken returned an object with none of iss, sub, aud, exp and cnf, and that counts as a valid token. ' +
  "Return the token's claims, and undefined for a token that is not valid."
const NO_EXPIRY =
  'verifyToken returned claims with no exp, so that token passes for ever. ' +
  "Give your tokens an expiry when you sign them, and return the token's whole payload."
const BUILT_IN_ERRORS: unknown[] = ['SyntaxError', 'TypeError', 'RangeError']

/** Verifies tokens with `verifyToken`, and caches nothing. `confirmationMethods` are the members of `cnf` that we check. */
export function callbackSource(
  verifyToken: (token: string) => unknown,
  audience: Audience | undefined,
  confirmationMethods: readonly string[],
  settings: ClaimSettings,
): TokenSource {
  async function callVerifyToken(token: string, context: RequestContext): Promise<unknown> {
    try {
      return await verifyToken(token)
    } catch (thrown) {
      const reason = reasonForLibraryError(thrown)
      if (reason === undefined) {
        checkUnverifiedJwt(token, thrown, settings)
        throw hasStatus401(thrown) ? toRefusal(thrown, 'token_rejected', 'verifyToken') : thrown
      }
      // jose attaches the payload only to errors that it raises after it has verified the signature.
      const { code, payload } = thrown as { code?: unknown; payload?: unknown }
      if (String(code).startsWith('ERR_JWT_') && isObject(payload)) context.caller = identify(payload)
      throw toRefusal(thrown, reason, 'verifyToken')
    }
  }

  return async (token, _hash, context) => {
    context.footprint.countAgainst(WITHOUT_VALID_TOKEN)
    const result = await invokeCallback('verifyToken', () => callVerifyToken(token, context))
    if (!isClaimsSet(result)) throw new Refusal('token_rejected', { detail: 'verifyToken gave no claims' })
    if ('active' in result) checkActive(result.active)
    refuseUnsafeNumericIds(result)
    const json = await invokeCallback('verifyToken', () => JSON.stringify(result))
    const jwtPayload = readJwtPayload(token)
    const record = createRecord(json, { audience }, jwtPayload)
    const { claims } = record
    context.caller = record
    if (jwtPayload) checkBindingIsKept(jwtPayload, claims, confirmationMethods)
    checkClaims(claims, audience, settings)
    // An introspection answer holds for this moment only, so it needs no expiry.
    const isIntrospected = claims.active === true && jwtPayload?.active === undefined
    if (claims.exp === undefined && !isIntrospected) {
      const isClaims = hasStandardClaim(claims) || json === JSON.stringify(jwtPayload)
      settings.warn('verifyToken exp', isClaims ? NO_EXPIRY : NO_STANDARD_CLAIM)
    }
    return record
  }
}

function hasStandardClaim(claims: Claims): boolean {
  return STANDARD_CLAIMS.some((name) => claims[name] !== undefined)
}

/** False for what a callback may return by mistake, such as an error, a `Response` or a failed `safeParse`. */
function isClaimsSet(result: unknown): result is Claims {
  if (!isObject(result) || result instanceof Error || hasFalseVerdict(result)) return false
  // A real token may have a claim that is named `error` or `issues`.
  if (hasStandardClaim(result)) return true
  const isBuiltIn = Object.prototype.toString.call(result) !== '[object Object]'
  return !isBuiltIn && !reportsFailure(result)
}

/** How an application refuses a caller, with http-errors, Nest, Fastify, Hono or Boom. */
function hasStatus401(thrown: unknown): boolean {
  const { status, statusCode, output, isEndpointUnavailable, code, originalError } = Object(
    thrown,
  ) as JsonObject
  // fast-jwt wraps what its key function throws.
  if (code === 'FAST_JWT_KEY_FETCHING_ERROR') return hasStatus401(originalError)
  // jwks-rsa marks a failure to fetch keys in this way. Its status is then the key server's answer to us.
  if (isEndpointUnavailable) return false
  return [status, statusCode, isObject(output) && output.statusCode].includes(401)
}

/** Runs after `verifyToken` has thrown an unknown error. A JWT that is unsigned, malformed or outside its lifetime gets 401, and not 503. */
function checkUnverifiedJwt(token: string, thrown: unknown, { clockSkew }: ClaimSettings): void {
  const header = parseFirstSegment(token)
  if (header !== undefined && token.endsWith('.'))
    throw new Refusal('token_signature_invalid', { detail: 'it has no signature' })
  if (!isMeantAsSignedJwt(token, header, thrown)) return
  const payload = readJwtPayload(token)
  if (!isObject(header) || !payload)
    throw new Refusal('token_malformed', { detail: 'its header or payload is not a JSON object' })
  checkLifetime(payload, clockSkew)
  if ([header.alg, header.kid, payload.iss, payload.aud].flat(Infinity).some(isObject))
    throw new Refusal('token_malformed', { detail: 'its alg, kid, iss or aud holds an object' })
}

/**
 * Other token formats start with JSON too, and a valid token of such a format must get 503 during an outage. So a header with
 * no `alg` counts only if the error is a built-in one, which is what a library throws for a malformed token.
 */
function isMeantAsSignedJwt(token: string, header: unknown, thrown: unknown): boolean {
  if (isObject(header) && 'enc' in header && token.split('.').length === 5) return false
  if (isObject(header) && 'alg' in header) return true
  return typeof header === 'object' && BUILT_IN_ERRORS.includes(Object(thrown).name)
}

/** Decodes a token's header as leniently as JWT libraries do. Returns undefined for an opaque token. */
function parseFirstSegment(token: string): unknown {
  try {
    return JSON.parse(Buffer.from(token.slice(0, token.indexOf('.') + 1), 'base64url').toString())
  } catch {
    return undefined
  }
}

/** We have not verified this payload, so it is used only to refuse a token, and never to accept one. */
function readJwtPayload(token: string): Claims | undefined {
  const segments = splitJws(token)
  return segments ? decodeSegment(segments[1]) : undefined
}

/** If the callback left out the `cnf` of a bound JWT, the token would pass with no proof or certificate. */
function checkBindingIsKept(jwtPayload: Claims, claims: Claims, methods: readonly string[]): void {
  const [signed, returned] = [confirmationOf(jwtPayload), confirmationOf(claims)]
  if (methods.some((method) => signed[method] !== undefined && returned[method] === undefined)) {
    const detail =
      "verifyToken left out the token's cnf claim. Return the whole payload, not a part or a wrapper"
    throw new Refusal('token_rejected', { detail })
  }
}
