import { sanitizeForLog } from '../logging/log.js'
import type { Reporter } from '../logging/reporter.js'
import { withoutTrailingSlash } from './entries.js'

/** The member by which our own lists learn whom they serve. A wrapper that spreads the list keeps it. */
export const SERVED_ISSUERS: unique symbol = Symbol('dpop-guard served issuers')

/** The issuers of the verifiers that read one list. A revocation for any other issuer is probably a typing error. */
export class ServedIssuers {
  readonly #urls = new Set<string>()
  #servesAnyIssuer = false
  #warn: Reporter['warn'] | undefined

  /** `urls` is empty for a verifier with a tenant resolver or `verifyToken`, whose issuers are not known. */
  addVerifier(urls: readonly string[], warn: Reporter['warn']): void {
    if (urls.length === 0) this.#servesAnyIssuer = true
    for (const url of urls) this.#urls.add(withoutTrailingSlash(url))
    this.#warn ??= warn
  }

  /** It is only a warning, because another process may read the same list for other issuers. */
  warnIfUnknown(issuer: string): void {
    if (this.#servesAnyIssuer || this.#urls.has(issuer)) return
    this.#warn?.(
      'revoked issuer',
      `revoke was called for the issuer ${sanitizeForLog(issuer)}, but this API trusts only ` +
        `${[...this.#urls].join(' and ')}, so it revokes no token here. Pass the issuer as in the tokens' iss.`,
    )
  }
}
