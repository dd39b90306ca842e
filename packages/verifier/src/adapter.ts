// For the @dpop-guard packages only, which each depend on one exact version of this one. Not a public API.
export { parseList, unquote } from './config/environment.js'
export { optionError, validateBoolean, validateKeys, validateSeconds } from './config/validate.js'
export type { AdapterOptions } from './core/options.js'
export { FIND_RISKS, type Inspectable, type Ready } from './core/ready.js'
export { ALGORITHMS } from './encoding/algorithms.js'
export { isLoopback, normalizePath } from './encoding/url.js'
export { errorMessage } from './errors/refusal.js'
export { metadataLocations } from './issuer/discovery.js'
export {
  type Authenticator,
  createAuthenticator,
  type RouteSettings as RouteRules,
} from './middleware/authenticator.js'
export { addHeaders, withHeaders } from './middleware/fetch-response.js'
export {
  createGuard,
  misconfigured,
  missingMiddlewareError,
  readGuardRequirements,
  refuseUnlessAuthenticated,
  requireAuth,
} from './middleware/guard.js'
export { applyToNodeResponse } from './middleware/node-response.js'
export { expressOrigin, fastifyOrigin } from './middleware/origin.js'
export type { MiddlewareResult, RequestHandler as Decide } from './middleware/result.js'
export { PRIVATE_JWK_MEMBERS } from './proof/key.js'
export { readAtMost } from './request/body.js'
export { TOKEN68 } from './request/credentials.js'
export { type ParsedRequest, parseRequest } from './request/parse.js'
export { REQUIREMENTS, type Requirements, readRequirements } from './requirements/requirements.js'
export { entryKeysOf, isCutOff, type RevocableToken, type RevocationEntry } from './revocation/entries.js'
export { createRevocationList, validateRetention } from './revocation/list.js'
export { sha256 } from './runtime/crypto.js'
export { afterPendingRequests } from './runtime/event-loop.js'
export { IS_WORKERD } from './runtime/platform.js'
export { SHORT_STEP, TimeoutError, withTimeout } from './runtime/time.js'
