import { type ApiResponse, isNonceChallenge, parseApiResponse } from '../client/api-response.js'
import type { BoundToken, ProofKeyPair } from '../client/bound-token.js'
import { type HttpRequest, sendRequest } from '../client/http.js'
import { type ClaimOverrides, createDpopHeaders, type DpopHeaders } from '../client/proof.js'
import { guessContentType, type TargetRequest } from '../client/target.js'

const MAX_NONCE_RETRIES = 2

/** The ways in which a probe's request differs from an honest one. */
export interface RequestOverrides {
  accessToken?: string
  key?: ProofKeyPair
  claims?: ClaimOverrides
  /** Takes the signed headers, and returns the headers to send in their place. */
  rewriteHeaders?: (signed: DpopHeaders) => Record<string, string> | Promise<Record<string, string>>
  /** Sends the request with this method and no body. The proof still names the route's method. */
  sendAs?: 'GET' | 'HEAD'
}

type SendOptions = Pick<RequestOverrides, 'sendAs'> & Pick<HttpRequest, 'path' | 'onUpgrade'>

/** Asks the issuer for one more token, for this audience. */
export type RequestToken = (audience: string) => Promise<BoundToken>

export interface ProbeResponse extends ApiResponse {
  /**
   * True if the API asked for a nonce at every retry. It may then have refused the proof without checking the rest
   * of it.
   */
  stuckOnNonce?: boolean
}

/** Sends the probes' requests. They all go to the target's origin, each on a new connection. */
export class ProbeClient {
  requestCount = 0
  /** The newest nonce that the API has sent. */
  nonce: string | undefined
  /** True once the API has sent a nonce challenge. */
  apiRequiresNonce = false
  /** The response to the honest request. It is undefined until that request has succeeded. */
  honestResponse: ApiResponse | undefined

  constructor(
    /** The request that the route answers with 2xx, if its credentials are good. */
    readonly target: TargetRequest,
    readonly token: BoundToken,
    /** This is undefined if the command cannot get a second token by itself. */
    readonly requestToken: RequestToken | undefined,
  ) {}

  /** An HTTP method other than the target's, for a proof that the API must refuse. */
  get otherMethod(): string {
    return this.target.method === 'GET' ? 'POST' : 'GET'
  }

  /** Returns the headers for one request, with a new proof that has the newest nonce. */
  async sign(overrides: RequestOverrides = {}): Promise<Record<string, string>> {
    const { accessToken = this.token.accessToken, key = this.token.key, rewriteHeaders } = overrides
    const claims = { nonce: this.nonce, ...overrides.claims }
    const signed = await createDpopHeaders({ accessToken, key }, this.target.method, this.target.url, claims)
    return rewriteHeaders ? rewriteHeaders(signed) : signed
  }

  /** Sends one request with these headers and the user's own. It adds no token or proof. */
  async send(
    extraHeaders: Record<string, string>,
    { sendAs, path, onUpgrade }: SendOptions = {},
  ): Promise<ApiResponse> {
    const { url, timeout } = this.target
    const method = sendAs ?? this.target.method
    const body = sendAs ? undefined : this.target.body
    const headers = { ...this.target.headers, ...extraHeaders }
    if (body !== undefined) headers['content-type'] ??= guessContentType(body)
    this.requestCount++
    const request = { method, path, headers, body, timeout, onUpgrade, skipResponseBody: true }
    const response = await parseApiResponse(await sendRequest(url, request))

    const nonce = response.headers.get('dpop-nonce')
    if (nonce) this.nonce = nonce
    if (isNonceChallenge(response)) this.apiRequiresNonce = true
    return response
  }

  /** Sends an OPTIONS request as a browser sends a preflight: with no body, and none of the user's headers but Host. */
  async sendPreflight(corsHeaders: Record<string, string>): Promise<ApiResponse> {
    const { url, timeout } = this.target
    const { host } = this.target.headers
    const headers = host === undefined ? corsHeaders : { ...corsHeaders, host }
    this.requestCount++
    const request = { method: 'OPTIONS', headers, timeout, skipResponseBody: true }
    return parseApiResponse(await sendRequest(url, request))
  }

  /**
   * Signs and sends a request. It retries after a nonce challenge, so that any refusal is caused by the overrides
   * and not by a missing nonce.
   */
  async signAndSend(overrides: RequestOverrides = {}): Promise<ProbeResponse> {
    for (let retries = 0; ; retries++) {
      const response = await this.send(await this.sign(overrides), overrides)
      if (!isNonceChallenge(response)) return response
      if (retries === MAX_NONCE_RETRIES || !response.headers.has('dpop-nonce')) {
        return { ...response, stuckOnNonce: true }
      }
    }
  }
}
