// What the Redis stores and the command use of the verifier. Like adapter.ts, it is not a public API.

// Without these two imports the build would split the verifier into two more files, and each file adds to a cold start.
import './middleware/authenticator.js'
import './middleware/fetch-response.js'

export { parseList, unquote } from './config/environment.js'
export { optionError, validateKeys, validateSeconds } from './config/validate.js'
export { FIND_RISKS, type Inspectable } from './core/ready.js'
export { ALGORITHMS } from './encoding/algorithms.js'
export { isLoopback } from './encoding/url.js'
export { errorMessage } from './errors/refusal.js'
export { metadataLocations } from './issuer/discovery.js'
export { PRIVATE_JWK_MEMBERS } from './proof/key.js'
export { readAtMost } from './request/body.js'
export { TOKEN68 } from './request/credentials.js'
export { entryKeysOf, isCutOff, type RevocableToken, type RevocationEntry } from './revocation/entries.js'
export { createRevocationList, validateRetention } from './revocation/list.js'
export { sha256 } from './runtime/crypto.js'
export { afterPendingRequests } from './runtime/event-loop.js'
export { IS_WORKERD } from './runtime/platform.js'
export { SHORT_STEP, TimeoutError, withTimeout } from './runtime/time.js'
