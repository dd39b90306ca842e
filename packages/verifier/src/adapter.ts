// What a framework's adapter needs. It is not a public API: each adapter depends on one exact version of this package.
export { optionError, validateBoolean, validateKeys } from './config/validate.js'
export type { AdapterOptions } from './core/options.js'
export type { Ready } from './core/ready.js'
export { normalizePath } from './encoding/url.js'
export { type Authenticator, createAuthenticator, type RouteSettings } from './middleware/authenticator.js'
export { addHeaders, withHeaders } from './middleware/fetch-response.js'
export {
  createGuard,
  misconfigured,
  missingMiddlewareError,
  readGuardRequirements,
  refuseUnlessAuthenticated,
  requireAuth,
} from './middleware/guard.js'
export { enforceIfRefused, forgetThrownRefusal } from './middleware/node-headers.js'
export { applyToNodeResponse } from './middleware/node-response.js'
export { expressOrigin, fastifyOrigin } from './middleware/origin.js'
export type { MiddlewareResult, RequestHandler } from './middleware/result.js'
export { type ParsedRequest, parseRequest } from './request/parse.js'
export { REQUIREMENTS, type Requirements, readRequirements } from './requirements/requirements.js'
