import { optionError, validateKeys } from '../config/validate.js'
import { reportRefusal } from '../core/decision.js'
import { metadataReply } from '../core/metadata.js'
import { VERIFIER_OPTIONS, type VerifierOptions } from '../core/options.js'
import type { ProofContext, ProofResult } from '../core/proof-endpoint.js'
import type { Ready } from '../core/ready.js'
import { readSettings } from '../core/settings.js'
import { DpopError, errorReply, type NoError, type Reply } from '../errors/dpop-error.js'
import { createContext } from '../logging/reporter.js'
import { type Authenticator, authenticatorFor } from '../middleware/authenticator.js'
import { toResponse, withHeaders } from '../middleware/fetch-response.js'
import { createGuard } from '../middleware/guard.js'
import { type ParsedRequest, parseRequest, type RequestLike } from '../request/parse.js'
import {
  type Auth,
  type RequirementSettings,
  type Requirements,
  readRequirements,
} from '../requirements/requirements.js'

/** The result of `verify`. On success, add `headers` to the response: they may hold the client's next nonce. */
export type VerifyResult<AuthType = Auth> =
  ({ ok: true; auth: AuthType; headers: Record<string, string> } & NoError) | { ok: false; error: DpopError }

/** Checks requests without a framework. `AuthType` is `Auth | undefined` with `optional`. */
export interface Verifier<Req = RequestLike, AuthType = Auth> extends Ready {
  /**
   * Checks one request. Bad credentials and outages give `{ ok: false }`. The promise rejects only if a requirement is misspelt.
   * A number in place of `requirements` is ignored, so that `requests.map(verifier.verify)` works.
   */
  verify(request: Req, requirements?: Requirements<Req> | number): Promise<VerifyResult<AuthType>>
  /**
   * For a login or refresh route: checks the proof of a request that has no access token, with this guard's URL rules,
   * algorithms, replay store, nonce secret and `onEvent`. Put the result's `cnf` into the token that you sign.
   * It rejects only if an option in `context` is misspelt or has the wrong type.
   */
  verifyProof(request: Req, context?: ProofContext): Promise<ProofResult>
  /**
   * Wraps a Fetch handler: answers refusals, serves the metadata, and adds the next nonce to the response.
   * The handler gets the request, the caller's `Auth`, and then the runtime's other arguments. Throws if a requirement is misspelt.
   */
  protect<Fetched extends Request = Request, Rest extends unknown[] = unknown[]>(
    handler: (request: Fetched, auth: AuthType, ...rest: Rest) => Response | Promise<Response>,
    requirements?: Requirements<Fetched>,
  ): (request: Fetched, ...rest: Rest) => Promise<Response>
  /** Returns the response to send if `resourceMetadata` is on and the request asks for it. Otherwise it returns undefined. */
  metadata(request: Req): Reply | undefined
}

/**
 * Makes a verifier for `node:http`, WebSocket upgrades and Fetch handlers. Make one and keep it,
 * as it holds the caches and the default replay store. Throws if an option is wrong.
 *
 * @example
 * ```ts
 * import { createVerifier } from 'dpop-guard'
 *
 * const verifier = createVerifier({ issuer: 'https://auth.example.com', audience: 'https://api.example.com' })
 *
 * export const GET = verifier.protect((request, auth) => Response.json({ subject: auth.subject }), {
 *   scopes: ['orders:read'],
 * })
 * ```
 */
export function createVerifier<Req extends RequestLike = RequestLike>(
  options?: VerifierOptions<Req> & { optional?: false | undefined },
): Verifier<Req>
/** With `optional`, a request without credentials passes, and its `auth` is undefined. */
export function createVerifier<Req extends RequestLike = RequestLike>(
  options: VerifierOptions<Req>,
): Verifier<Req, Auth | undefined>
export function createVerifier<Req extends RequestLike>(
  options: VerifierOptions<Req> = {},
): Verifier<Req, Auth | undefined> {
  const settings = readSettings(validateKeys(options, '', VERIFIER_OPTIONS))
  const authenticator = authenticatorFor(settings, 'respond') as Authenticator<unknown>
  return {
    ready: authenticator.ready,
    verifyProof: (source, context) => authenticator.verifyProof(() => parseRequest(source), context),
    async verify(source, requirements) {
      const required =
        typeof requirements === 'number' ? undefined : readIfGiven(requirements as Requirements)
      let request: ParsedRequest
      try {
        request = parseRequest(source)
      } catch (thrown) {
        return { ok: false, error: reportRefusal(settings, createContext('authentication'), thrown) }
      }
      const { auth, headers, error } = await authenticator.verify(request, { requirements: required })
      return error ? { ok: false, error } : { ok: true, auth, headers }
    },
    protect(handler, requirements) {
      if (typeof handler !== 'function')
        throw optionError('handler', 'must be a function: protect(handler, requirements)')
      const route = { requirements: readIfGiven(requirements as Requirements | undefined) }
      return async (request, ...rest) => {
        const { auth, headers, reply } = await authenticator.handle(parseRequest(request), route)
        if (reply) return toResponse(reply, headers, request.method)
        try {
          return withHeaders(await handler(request, auth, ...rest), headers)
        } catch (thrown) {
          if (!(thrown instanceof DpopError)) throw thrown
          return withHeaders(await answerRefusal(request, thrown), headers)
        }
      }
    },
    metadata: (request) => metadataReply(settings.metadataDocuments, parseRequest(request)),
  }
}

/** Answers a refusal that a handler has thrown, as from `authorize`. */
async function answerRefusal(request: Request, error: DpopError): Promise<Response> {
  if (error.reason === 'credentials_missing') {
    // `authorize(undefined)` cannot tell which verifier to use, so the request is refused again to get this verifier's challenge and event.
    const { reply, headers } = await createGuard({})(parseRequest(request))
    if (reply) return toResponse(reply, headers, request.method)
  }
  return toResponse(errorReply(error), error.headers, request.method)
}

function readIfGiven<Req>(requirements: Requirements<Req> | undefined): RequirementSettings<Req> | undefined {
  return requirements === undefined ? undefined : readRequirements(requirements)
}
