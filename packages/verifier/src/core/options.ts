import type { IssuerOptions, TenantResolver } from '../issuer/options.js'
import { PROOF_VERIFIER_OPTIONS, type ProofVerifierOptions } from '../proof/options.js'
import type { RevocationList } from '../revocation/list.js'
import type { ClientCertificate } from '../token/certificate.js'
import type { TokenPolicy, VerifiedToken } from '../token/claims.js'
import type { StandardSchema } from '../token/schema.js'

/** A string is refused. It is allowed here because the types of JWT libraries say that they may return one. */
type TokenResult = object | string | null | undefined

/** Options of `createVerifier`. All durations are seconds. `Req` is the framework's request. */
export interface VerifierOptions<Req = unknown>
  extends ProofVerifierOptions<Req>,
    Omit<IssuerOptions, 'issuer'> {
  /** Who issues tokens: a URL, a list, or a function that looks up a tenant. Default: `DPOP_ISSUER`. */
  issuer?: string | readonly (string | IssuerOptions)[] | TenantResolver | undefined
  /**
   * Your own token check, in place of `issuer`, such as `(token) => jwt.verify(token, secret)`. It returns all the
   * token's claims. Anything else refuses the token, as does what jose, jsonwebtoken or fast-jwt throws for a bad one.
   */
  verifyToken?: ((token: string) => TokenResult | Promise<TokenResult>) | undefined
  /** What an access token must be like. */
  token?: TokenOptions<Req> | undefined
  /** Tokens to refuse before they expire, as after a logout. It is read on every request. Default: none. */
  revocations?: RevocationList | undefined
  /** Also accept unbound tokens as Bearer, from all clients or some. Default: false. */
  allowBearer?: TokenPolicy | undefined
  /** Let a request without credentials through as anonymous. Bad ones are still refused. Default: false. */
  optional?: boolean | undefined
  /** Gives the request's TLS client certificate, for tokens bound to one (RFC 8705). Default: off. */
  certificate?: ((request: Req) => ClientCertificate | Promise<ClientCertificate>) | undefined
  /** Serve RFC 9728 metadata and name it in challenges: true, or extra members. Default: false. */
  resourceMetadata?: boolean | { resource?: string | undefined; [member: string]: unknown } | undefined
  /** The `realm` of challenges. Default: none for DPoP, `api` for Bearer. */
  realm?: string | undefined
  /** The scopes that the challenges of a 401 name, so that a client knows what to ask for. Default: none. */
  challengeScopes?: readonly string[] | undefined
  /** Makes the calls to issuers, for a proxy or a private CA. Default: the global `fetch`. */
  fetch?: ((url: string, init: RequestInit) => Promise<Response>) | undefined
  /** Seconds to wait for each single call to an issuer, up to 60. Default: 5. */
  issuerTimeout?: number | undefined
  /** Permit a plain-http issuer that is not on loopback. Default: false. */
  allowInsecureHttp?: boolean | undefined
}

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

/** What an access token must be like. */
interface TokenOptions<Req = unknown> {
  /** The signature algorithms allowed. Default: all that are supported, none of them symmetric. */
  algorithms?: readonly string[] | undefined
  /** Seconds by which the issuer's clock may differ from this server's. Default: 5. */
  clockSkew?: number | undefined
  /** Require `typ: at+jwt` and every claim of RFC 9068. Default: off. */
  profile?: 'rfc9068' | undefined
  /** Asked about a verified token that has no `aud` at all. Only true passes. Default: such tokens are refused. */
  allowMissingAudience?: ((token: VerifiedToken) => boolean | Promise<boolean>) | undefined
  /** The scopes that a scope brings with it, such as `{ admin: ['write'], write: ['read'] }`. Default: none. */
  impliedScopes?: Readonly<Record<string, readonly string[]>> | undefined
  /** A Standard Schema, such as zod's, that the verified claims must match. Its output is not used. Default: none. */
  schema?: StandardSchema | undefined
  /** Your own check of a verified token. It runs on every request. Only `true` passes, and a throw gives 503. */
  check?: ((token: VerifiedToken, request: Req) => boolean | Promise<boolean>) | undefined
  /** @deprecated Use `check`. This one also lets a request in when it returns `undefined`. */
  validate?: ((token: VerifiedToken, request: Req) => unknown) | undefined
}
