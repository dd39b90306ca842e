import type { IncomingMessage } from 'node:http'
import { callApi } from '../client/api-call.js'
import { type ApiResponse, errorParameters } from '../client/api-response.js'
import type { BoundToken } from '../client/bound-token.js'
import { type HttpRequest, type HttpResponse, openResponse, TimeoutError } from '../client/http.js'
import type { Target } from '../client/target.js'
import { CommandError, errorMessage } from '../io/errors.js'

export interface Exchange {
  response: ApiResponse
  /** The response with its body still to be read. */
  stream: IncomingMessage
  /** The token that was sent. */
  token: BoundToken
  /** Whether the API refused an earlier token for this request. */
  wasResent?: boolean
}

/** The one API that the proxy calls, with the current token and nonce for it. */
export class Upstream {
  private nonce: string | undefined
  private renewedToken: BoundToken | undefined
  private renewal: Promise<BoundToken> | undefined

  constructor(
    readonly target: Target,
    private readonly firstToken: Promise<BoundToken>,
  ) {}

  /** Renews the token if it is about to expire, or once if the API refuses it. */
  async call(url: URL, request: HttpRequest, cancel: AbortSignal): Promise<Exchange> {
    let token = this.renewedToken ?? (await this.firstToken)
    if (token.renewAt !== undefined && Date.now() >= token.renewAt) {
      // The old token may still be good. If it is not, the renewal below reports the failure.
      token = await this.renew(token).catch(() => token)
    }
    const exchange = await this.send(url, request, token, cancel)
    const { response } = exchange
    const isTokenRefused = response.status === 401 && errorParameters(response).error === 'invalid_token'
    if (!isTokenRefused || !token.renew) return exchange
    const resent = await this.send(url, request, await this.renew(token), cancel)
    return { ...resent, wasResent: true }
  }

  private async send(
    url: URL,
    request: HttpRequest,
    token: BoundToken,
    cancel: AbortSignal,
  ): Promise<Exchange> {
    // `callApi` may send several requests, and returns the last response. `cancel` closes the connections of the
    // earlier ones.
    let stream!: IncomingMessage
    const open = async (_url: URL, signedRequest: HttpRequest): Promise<HttpResponse> => {
      const opened = await openResponse(this.target.url, signedRequest, cancel)
      stream = opened.stream
      this.nonce = opened.headers.get('dpop-nonce') ?? this.nonce
      return opened
    }
    const response = await callApi(url, request, token, this.nonce, open)
    return { response, stream, token }
  }

  /** Concurrent requests share one renewal, because an issuer may end the session if a refresh token is reused. */
  private async renew(oldToken: BoundToken): Promise<BoundToken> {
    if (!oldToken.renew) return oldToken
    if (this.renewedToken && this.renewedToken !== oldToken) return this.renewedToken
    this.renewal ??= oldToken.renew()
    try {
      this.renewedToken = await this.renewal
      return this.renewedToken
    } catch (error) {
      const message = `cannot renew the token: ${errorMessage(error)}`
      throw error instanceof TimeoutError ? new TimeoutError(message) : new CommandError(message)
    } finally {
      this.renewal = undefined
    }
  }
}
