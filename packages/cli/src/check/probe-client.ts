import { type ApiResponse, isNonceChallenge, parseApiResponse } from '../client/api-response.js'
import type { BoundToken, ProofKeyPair } from '../client/bound-token.js'
import { sendRequest } from '../client/http.js'
import { type ClaimOverrides, createDpopHeaders, type DpopHeaders } from '../client/proof.js'
import type { Target } from '../client/target.js'

const MAX_NONCE_RETRIES = 2

/** The ways in which a probe's request differs from an honest one. */
export interface RequestOverrides {
  accessToken?: string
  key?: ProofKeyPair
  claims?: ClaimOverrides
  /** Takes the signed headers, and returns the headers to send in their place. */
  rewriteHeaders?: (signed: DpopHeaders) => Record<string, string>
}

export interface ProbeResponse extends ApiResponse {
  /**
   * True if the API never stopped asking for a nonce, and so may not have looked at the rest of the proof.
   */
  stuckOnNonce?: boolean
}

/** Sends the probes' requests. They all go to the target's URL, each on a new connection. */
export class ProbeClient {
  readonly method = 'GET'
  requestCount = 0
  /** The newest nonce that the API has sent. */
  nonce: string | undefined
  /** True once the API has sent a nonce challenge. */
  apiRequiresNonce = false

  constructor(
    readonly target: Target,
    readonly token: BoundToken,
  ) {}

  /** Returns the headers for one request, with a new proof that has the newest nonce. */
  async sign(overrides: RequestOverrides = {}): Promise<Record<string, string>> {
    const { accessToken = this.token.accessToken, key = this.token.key, rewriteHeaders } = overrides
    const claims = { nonce: this.nonce, ...overrides.claims }
    const signed = await createDpopHeaders({ accessToken, key }, this.method, this.target.url, claims)
    return rewriteHeaders ? rewriteHeaders(signed) : signed
  }

  /** Sends one request with these headers and the user's own. It adds no token or proof. */
  async send(extraHeaders: Record<string, string>): Promise<ApiResponse> {
    const { url, timeout } = this.target
    const headers = { ...this.target.headers, ...extraHeaders }
    this.requestCount++
    const response = await sendRequest(url, { method: this.method, headers, timeout, skipResponseBody: true })

    const nonce = response.headers.get('dpop-nonce')
    if (nonce) this.nonce = nonce
    if (isNonceChallenge(response)) this.apiRequiresNonce = true
    return parseApiResponse(response)
  }

  /**
   * Signs and sends a request. It retries after a nonce challenge, so that a refusal is due to the overrides.
   */
  async signAndSend(overrides: RequestOverrides = {}): Promise<ProbeResponse> {
    for (let retries = 0; ; retries++) {
      const response = await this.send(await this.sign(overrides))
      if (!isNonceChallenge(response)) return response
      if (retries === MAX_NONCE_RETRIES || !response.headers.has('dpop-nonce')) {
        return { ...response, stuckOnNonce: true }
      }
    }
  }
}
