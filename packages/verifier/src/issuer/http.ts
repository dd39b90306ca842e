import {
  optionError,
  validateBoolean,
  validateFunction,
  validateSeconds,
  validateUrl,
} from '../config/validate.js'
import { type JsonObject, parseObject } from '../encoding/json.js'
import { isLoopback } from '../encoding/url.js'
import { errorMessage } from '../errors/refusal.js'
import { readAtMost } from '../request/body.js'
import { TimeoutError, withTimeout } from '../runtime/time.js'
import { IssuerError } from './error.js'
import { MAX_RETRY_AFTER } from './refreshing-cache.js'

const MAX_RESPONSE_BYTES = 512 * 1024
/** How a kept-alive connection fails if the issuer closed it while this process was idle or frozen. */
const CLOSED_CONNECTION = new Set<unknown>(['ECONNRESET', 'EPIPE', 'UND_ERR_SOCKET'])
/** The statuses with which an issuer may send an OAuth error in the body. */
const OAUTH_ERROR_STATUSES = [400, 401, 403]

/** How issuers are called. */
export interface HttpOptions {
  /** Makes the calls to issuers, for a proxy or a private CA. Default: the global `fetch`. */
  fetch?: ((url: string, init: RequestInit) => Promise<Response>) | undefined
  /** Seconds to wait for each single call to an issuer, up to 60. Default: 5. */
  issuerTimeout?: number | undefined
  /** Permit a plain-http issuer that is not on loopback. Default: false. */
  allowInsecureHttp?: boolean | undefined
}

export interface HttpClient {
  fetch(url: string, init: RequestInit): Promise<Response>
  /** Throws unless `value` is a URL that is safe to take keys from or send tokens to. */
  validateUrl(value: unknown, name: string): string
  /** Seconds for one call. */
  timeout: number
}

export function readHttpOptions(options: HttpOptions): HttpClient {
  const allowInsecureHttp = validateBoolean(options.allowInsecureHttp, 'allowInsecureHttp')
  const timeout = validateSeconds(options.issuerTimeout, 'issuerTimeout', 5, 'above 0', 60)
  const customFetch = validateFunction(options.fetch, 'fetch')
  return {
    fetch(url, init) {
      // The global is read for each call, because an application may replace it after we start.
      const fetch = customFetch ?? globalThis.fetch
      return fetch(url, withoutNextCache(init))
    },
    timeout,
    validateUrl(value, name) {
      const url = validateUrl(value, name, 'any query')
      const { protocol, origin } = new URL(url)
      if (protocol === 'https:' || isLoopback(origin) || allowInsecureHttp) return url
      throw optionError(
        name,
        'uses plain http. Use https, or on a network that you trust set allowInsecureHttp: true',
      )
    },
  }
}

/**
 * Next.js replaces `fetch` with one that can keep answers on disk for a year, POSTs included. A revoked
 * token or a withdrawn key would then keep working. A `fetch` option gets this too, as it may call Next's.
 *
 * `revalidate: 0` is the documented way to opt out, but a route's `fetchCache = 'force-cache'` overrides it.
 * `internal` is how Next exempts its own calls, and holds in every route. The standard `cache: 'no-store'`
 * is overridden too, and can make workerd throw, whereas every runtime ignores a member that it does not know.
 * Next.js 14 to 16 need this.
 */
function withoutNextCache(init: RequestInit): RequestInit & { next: object } {
  return { ...init, next: { revalidate: 0, internal: true } }
}

type IssuerRequest = { method?: 'POST'; headers: Record<string, string>; body?: string }
type JsonResponse = { body: JsonObject; headers: Headers }

/**
 * Fetches a JSON object from an issuer. A hang, a redirect, an endless body or any other response throws an `IssuerError`.
 * `createRequest` is called for each attempt, because an issuer may refuse a client assertion that it has seen before.
 */
export async function fetchJson(
  http: HttpClient,
  url: string,
  createRequest?: () => IssuerRequest | Promise<IssuerRequest>,
): Promise<JsonResponse> {
  const { fetch, timeout } = http
  const abort = new AbortController()

  async function send(mayRetry: boolean): Promise<JsonResponse> {
    const request = await createRequest?.()
    const headers = { accept: 'application/json', ...request?.headers }
    try {
      const response = await fetch(url, { ...request, headers, redirect: 'manual', signal: abort.signal })
      return { body: await readJson(response), headers: response.headers }
    } catch (thrown) {
      if (mayRetry && CLOSED_CONNECTION.has(systemCodeOf(thrown))) return send(false)
      throw thrown
    }
  }

  try {
    return await withTimeout(send(true), timeout)
  } catch (thrown) {
    abort.abort()
    const { code, message, details } = toIssuerError(thrown)
    // The query may hold a secret.
    throw new IssuerError(code, `${url.split('?')[0]}: ${message}`, details)
  }
}

async function readJson(response: Response): Promise<JsonObject> {
  const { status } = response
  if (response.redirected) throw new IssuerError('invalid_response', 'redirected')
  if (status !== 200 && !OAUTH_ERROR_STATUSES.includes(status)) {
    throw new IssuerError('http_status', `answered ${status}`, {
      status,
      retryAfter: readRetryAfter(response),
    })
  }

  const bytes = await readAtMost(response.body, MAX_RESPONSE_BYTES)
  if (!bytes) throw new IssuerError('invalid_response', `answered with more than ${MAX_RESPONSE_BYTES} bytes`)
  // RFC 8259 §8.1 lets a parser skip a byte-order mark.
  const hasByteOrderMark = bytes.toString('hex', 0, 3) === 'efbbbf'
  const json = parseObject(hasByteOrderMark ? bytes.subarray(3) : bytes)

  if (status !== 200) {
    // The error code goes into logs, so it is kept only if it is one short word.
    const oauthError =
      typeof json?.error === 'string' && /^\w{1,64}$/.test(json.error) ? json.error : undefined
    const message = oauthError ? `answered ${status} ${oauthError}` : `answered ${status}`
    throw new IssuerError('http_status', message, { status, oauthError })
  }
  if (!json) throw new IssuerError('invalid_response', 'did not answer with a JSON object')
  return json
}

function readRetryAfter({ status, headers }: Response): number | undefined {
  if (status !== 429 && status !== 503) return undefined
  const secondsUntil = (time: number): number => Math.ceil((time - Date.now()) / 1000)
  // RFC 9110 §10.2.3 allows seconds or a date. Better Auth 1 names the header X-Retry-After.
  const retryAfter = headers.get('retry-after') ?? headers.get('x-retry-after')
  // Okta and Auth0 give the time at which their rate limit resets.
  const reset = headers.get('x-rate-limit-reset') ?? headers.get('x-ratelimit-reset')

  let seconds = 0
  if (retryAfter && /^\d+$/.test(retryAfter)) seconds = Number(retryAfter)
  else if (retryAfter) seconds = secondsUntil(Date.parse(retryAfter))
  else if (reset && status === 429) seconds = secondsUntil(Number(reset) * 1000)
  return seconds > 0 ? Math.min(seconds, MAX_RETRY_AFTER) : undefined
}

function toIssuerError(thrown: unknown): IssuerError {
  if (thrown instanceof IssuerError) return thrown
  if (thrown instanceof TimeoutError) return new IssuerError('timeout', thrown.message)
  // undici has no code for a proxy's refusal. It says "fetch failed", and has the proxy's answer in a nested cause.
  const { cause } = Object(thrown) as Error
  const causes = [cause, (Object(cause) as Error).cause].map(errorMessage)
  const proxyAnswer = causes.find((message) => /^Proxy /.test(message))
  if (proxyAnswer)
    return new IssuerError('proxy_refused', `the outbound proxy refused the call: ${proxyAnswer}`)
  return new IssuerError('connection_failed', errorMessage(thrown), { systemCode: systemCodeOf(thrown) })
}

/** `fetch` puts Node's error in `cause`. Other clients throw it as it is. */
function systemCodeOf(thrown: unknown): string | undefined {
  const error = Object(thrown) as { code?: unknown; cause?: { code?: unknown } }
  const code = error.cause?.code ?? error.code
  return typeof code === 'string' ? code : undefined
}
