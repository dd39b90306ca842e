// Why an issuer cannot be used, and what to tell the operator.

import { errorMessage } from '../errors/refusal.js'
import { sanitizeForLog } from '../logging/log.js'
import type { Reporter } from '../logging/reporter.js'

/** Why a call to an issuer failed. `ready()` chooses its advice by this. */
type IssuerErrorCode =
  | 'timeout'
  | 'connection_failed'
  | 'proxy_refused'
  | 'http_status'
  | 'invalid_response'
  | 'issuer_mismatch'
  | 'unsafe_endpoint'
  | 'no_jwks'
  | 'no_introspection_endpoint'
  | 'no_usable_key'

interface IssuerErrorDetails {
  /** For `connection_failed`: Node's code for the failure, such as ECONNREFUSED. */
  systemCode?: string
  /** For `http_status`: the response's status. */
  status?: number
  /** For `http_status`: the OAuth error in its body (RFC 6749 §5.2). */
  oauthError?: string
  /** For `http_status`: the seconds for which the issuer asks not to be called. */
  retryAfter?: number
  /** For `issuer_mismatch`: the issuer that the metadata names. */
  metadataIssuer?: unknown
}

export class IssuerError extends Error {
  constructor(
    readonly code: IssuerErrorCode,
    message: string,
    readonly details: IssuerErrorDetails = {},
  ) {
    super(message)
  }
}

/** Every discovery URL failed. Each has its own error, in the order in which they were tried. */
export class DiscoveryError extends Error {
  constructor(readonly errors: readonly IssuerError[]) {
    super(errors.map(({ message }) => message).join('; '))
  }
}

/** The failures behind whatever a call to an issuer threw. */
export function issuerErrorsOf(thrown: unknown): readonly IssuerError[] {
  if (thrown instanceof DiscoveryError) return thrown.errors
  return thrown instanceof IssuerError ? [thrown] : []
}

/** The seconds for which the issuer has asked not to be called, if it has. */
export function retryAfterOf(thrown: unknown): number | undefined {
  return issuerErrorsOf(thrown).find(({ details }) => details.retryAfter)?.details.retryAfter
}

const PROXY_FIX =
  "The outbound proxy does not let the call through. Give `fetch` the proxy's credentials, or have the proxy allow the issuer's host"

const FIXES: Partial<Record<IssuerErrorCode, string>> = {
  issuer_mismatch:
    'Set `issuer` to exactly the one that its metadata names, trailing slash included. If that has {tenantid}, name your own tenant. If this API reaches the issuer at another address, set `jwksUri` to that',
  unsafe_endpoint:
    "Its metadata names an address that is not safe to call. Correct the issuer's public address, as behind a proxy, or set `jwksUri` or `introspection.endpoint`",
  no_introspection_endpoint: 'Turn on introspection at the issuer, or set `introspection.endpoint`',
  no_jwks: "Set `jwksUri` to the issuer's key set or, for opaque tokens, set `introspection`",
  no_usable_key:
    'Have the issuer sign with an RSA, EC or Ed25519 key that `token.algorithms` allows and publish its public part, or point `jwksUri` at its signing keys',
  timeout:
    'Check that no firewall drops the call, set `fetch` for an outbound proxy, or raise `issuerTimeout`',
  proxy_refused: PROXY_FIX,
  connection_failed:
    'Its host cannot be reached. Check that it is running, and its port. In a container, localhost is the container itself. For an outbound proxy, set `fetch`',
}

/** Fixes for the families of Node's and OpenSSL's error codes. The first that matches is given. */
const CONNECTION_FIXES: [systemCode: RegExp, fix: string][] = [
  [/ALTNAME/, 'Its certificate is for another host name. Use that name in `issuer`'],
  [
    /CERT_HAS_EXPIRED|CERT_NOT_YET_VALID/,
    "Its certificate is out of date. Renew it, or correct this machine's clock",
  ],
  [
    /CERT|UNABLE_TO_VERIFY|UNABLE_TO_GET_ISSUER/,
    'Its certificate is from a CA that this process does not trust. Start Node with NODE_EXTRA_CA_CERTS=/path/to/ca.pem',
  ],
  [
    /ERR_SSL|EPROTO|UND_ERR_SOCKET|ECONNRESET/,
    'It drops the connection. Check that the scheme in `issuer`, http or https, is the one that its port speaks',
  ],
  [
    /ENOTFOUND|EAI_AGAIN/,
    'Its host name is not found. Check its spelling, and that this machine can look it up',
  ],
]

const NO_METADATA =
  'No metadata is there, and redirects are not followed. Check the realm, tenant or path in `issuer`: it must equal the `iss` of a token'
const NO_KEYS =
  "Check `jwksUri`, or the key set's address in the issuer's metadata. Redirects are not followed"

/** The errors of a discovery URL that did serve metadata. They explain more than the errors of a URL that served none. */
const METADATA_FAULTS: readonly IssuerErrorCode[] = [
  'issuer_mismatch',
  'unsafe_endpoint',
  'no_jwks',
  'no_introspection_endpoint',
]

/** The cause and the fix, for the error of `ready()`. */
export function describeIssuerFailure(issuer: string, thrown: unknown): string {
  const errors = issuerErrorsOf(thrown)
  const causes = errors.length > 0 ? errors : [thrown]
  const causeText = causes.map((cause) => sanitizeForLog(errorMessage(cause))).join('; ')

  const mostTelling = errors.find(({ code }) => METADATA_FAULTS.includes(code)) ?? errors[0]
  let fix = mostTelling && fixFor(mostTelling)
  fix ??= thrown instanceof DiscoveryError ? NO_METADATA : NO_KEYS
  if (findSlashMismatch(issuer, thrown) !== undefined) {
    fix += `. If the iss of its tokens is ${issuer}, the issuer contradicts itself: keep \`issuer\`, and set \`jwksUri\``
  }
  return `The issuer ${issuer} cannot be used: ${causeText}. ${fix}.`
}

function fixFor({ code, details }: IssuerError): string | undefined {
  const { status = 0, systemCode = '' } = details
  if (status === 429 || status >= 500) return 'It is failing or overloaded. See its own log'
  if (status === 407) return PROXY_FIX
  if (status === 401 || status === 403) {
    return 'It refuses this caller. Let this API through any firewall or sign-in page in front of it'
  }
  const connectionFix = CONNECTION_FIXES.find(([pattern]) => pattern.test(systemCode))
  return connectionFix?.[1] ?? FIXES[code]
}

/** Says why there are no keys for a token whose `iss` is `issuer`. */
export function describeKeyFailure(issuer: string, thrown: unknown): string {
  const metadataIssuer = findSlashMismatch(issuer, thrown)
  if (metadataIssuer === undefined) return errorMessage(thrown)
  return (
    `the issuer contradicts itself: its metadata is for the issuer ${metadataIssuer} but this token's iss is ${issuer}. ` +
    `If all its tokens say so, keep issuer as it is and set jwksUri, so that the metadata is not read`
  )
}

/** Returns the issuer that the metadata names, if it differs from ours only by a trailing slash. */
function findSlashMismatch(issuer: string, thrown: unknown): string | undefined {
  const named = issuerErrorsOf(thrown).map(({ details }) => details.metadataIssuer)
  return named.find((other) => differsBySlash(issuer, other))
}

function differsBySlash(url: string, other: unknown): other is string {
  return typeof other === 'string' && (other === `${url}/` || `${other}/` === url)
}

/** Warns of the commonest set-up mistake, which would otherwise show only as a 401 for every request. */
export function warnOfTrailingSlash(
  { url, keysGiven }: { url: string; keysGiven: boolean },
  iss: unknown,
  warn: Reporter['warn'],
): void {
  if (!differsBySlash(url, iss)) return
  const [ours, theirs] = [sanitizeForLog(url), sanitizeForLog(iss)]
  let message =
    `refused a token whose iss differs from the issuer ${ours} only by a trailing slash. ` +
    `If that is how your issuer writes it, set issuer to ${theirs}`
  if (!keysGiven)
    message += ` and, if its metadata says ${ours} and so contradicts its tokens, also set jwksUri`
  warn('slash', message)
}
