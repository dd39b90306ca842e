import { PROOF_VERIFIER_OPTIONS, type ProofVerifierOptions } from '../proof/options.js'
import type { RevocationList } from '../revocation/list.js'
import type { AccessTokenOptions } from '../token/options.js'
import type { MetadataOptions } from './metadata.js'

/** Options of `createVerifier`. All durations are seconds. `Req` is the framework's request. */
export interface VerifierOptions<Req = unknown>
  extends ProofVerifierOptions<Req>,
    AccessTokenOptions<Req>,
    MetadataOptions {
  /** The list of tokens to refuse before they expire, such as after a logout. It is read on every request. Default: none. */
  revocations?: RevocationList | undefined
  /** Let a request without credentials through as anonymous. Bad credentials are still refused. Default: false. */
  optional?: boolean | undefined
  /** The `realm` of challenges. Default: a DPoP challenge has none, and a Bearer challenge has `api`. */
  realm?: string | undefined
  /** The scopes that the challenges of a 401 name, so that a client knows what to ask for. Default: none. */
  challengeScopes?: readonly string[] | undefined
}

/** Whether an adapter answers a refusal itself, or hands it to the application's error handler. */
export type ErrorMode = NonNullable<AdapterOptions<unknown>['errors']>

/** Options of a framework's `dpop`. */
export interface AdapterOptions<Req> extends VerifierOptions<Req> {
  /** `'forward'` hands a refusal to the app's error handler as a `DpopError`. Default: `'respond'`. */
  errors?: 'respond' | 'forward' | undefined
}

export const VERIFIER_OPTIONS = [
  'issuer',
  'audience',
  'jwksUri',
  'jwks',
  'introspection',
  'verifyToken',
  'token',
  'revocations',
  ...PROOF_VERIFIER_OPTIONS,
  'allowBearer',
  'optional',
  'certificate',
  'resourceMetadata',
  'realm',
  'challengeScopes',
  'fetch',
  'issuerTimeout',
  'allowInsecureHttp',
] as const satisfies (keyof VerifierOptions)[]
