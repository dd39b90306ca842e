import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http'
import { pipeline } from 'node:stream/promises'
import { diagnose } from '../client/diagnosis.js'
import { TimeoutError } from '../client/http.js'
import { errorMessage } from '../io/errors.js'
import { sanitize } from '../io/sanitize.js'
import { corsHeaders, isPreflight, readRequestBody } from '../io/server.js'
import { print } from '../io/terminal.js'
import { type AdmissionPolicy, checkRequest, checkSender, ProxyRefusal } from './admission.js'
import { CookieFilter, headersForApi, headersForTool } from './headers.js'
import type { Exchange, Upstream } from './upstream.js'

/** A request's body is held in memory, so that it can be sent again with a nonce. */
export const MAX_BODY_MEBIBYTES = 16

export function createRequestListener(upstream: Upstream, policy: AdmissionPolicy): RequestListener {
  const cookies = new CookieFilter()
  return async (request, response) => {
    try {
      checkSender(request, policy)
      const { origin } = request.headers
      if (origin !== undefined && origin === policy.allowedOrigin) {
        // The API's own CORS settings may not allow the origin in --allow-origin, so the proxy sets the CORS
        // headers itself.
        response.setHeaders(corsHeaders(request, origin))
        if (isPreflight(request)) {
          log(request, '204 (a CORS preflight, answered by the proxy)')
          response.writeHead(204).end()
          return
        }
      }
      checkRequest(request)
      await forward(request, response, upstream, cookies)
    } catch (error) {
      refuse(request, response, error)
    }
  }
}

async function forward(
  request: IncomingMessage,
  response: ServerResponse,
  upstream: Upstream,
  cookies: CookieFilter,
): Promise<void> {
  const { method = 'GET', url: path = '/' } = request
  const { target } = upstream
  const proxyOrigin = `http://${request.headers.host?.toLowerCase()}`
  // The path is appended and not resolved, so that `//other.example` stays a path.
  const url = new URL(target.url.origin + path)
  const closed = new AbortController()
  response.on('close', () => closed.abort())

  const headers = { ...headersForApi(request, url.origin, proxyOrigin), ...target.headers }
  const cookie = cookies.select(request.headers.cookie, target.headers.cookie)
  if (cookie) headers.cookie = cookie
  const body = await readBody(request)
  const exchange = await upstream.call(
    url,
    { method, path, headers, body, timeout: target.timeout },
    closed.signal,
  )
  cookies.remember(exchange.response.headers.getSetCookie())
  let outcome = await describeOutcome(exchange, url)
  if (exchange.wasResent) outcome += ' (sent again with a new token, after 401 invalid_token)'

  response.writeHead(exchange.response.status, headersForTool(exchange.stream, url, proxyOrigin))
  // This sends the headers at once. `flushHeaders` would encode their non-ASCII bytes a second time.
  response.write(Buffer.alloc(0))
  log(request, outcome)
  // If either connection breaks, `pipeline` closes the other, so the caller never mistakes a truncated body for a
  // complete one.
  await pipeline(exchange.stream, response).catch(() => {})
}

async function readBody(request: IncomingMessage): Promise<Buffer | undefined> {
  const { 'content-length': length, 'transfer-encoding': encoding } = request.headers
  if (length === undefined && encoding === undefined) return undefined
  const body = await readRequestBody(request, MAX_BODY_MEBIBYTES * 2 ** 20)
  if (body) return body
  throw new ProxyRefusal(
    413,
    `the body is over ${MAX_BODY_MEBIBYTES} MiB, which is the most that it holds for a retry.`,
  )
}

async function describeOutcome({ response, token }: Exchange, url: URL): Promise<string> {
  if (response.status < 400) return String(response.status)
  const { summary, fix } = await diagnose(response, url, token)
  if (fix === undefined) return summary
  return `${summary}. ${fix}`
}

function refuse(request: IncomingMessage, response: ServerResponse, error: unknown): void {
  if (response.destroyed) {
    log(request, 'was cancelled by the caller.')
    return
  }
  let status = error instanceof TimeoutError ? 504 : 502
  if (error instanceof ProxyRefusal) status = error.status
  if (status === 405) response.setHeader('allow', 'GET, HEAD, POST, PUT, PATCH, DELETE, OPTIONS')
  const message = sanitize(errorMessage(error))
  log(request, `${status} from the proxy: ${message}`)
  response.writeHead(status, {
    'content-type': 'text/plain; charset=utf-8',
    'x-content-type-options': 'nosniff',
  })
  response.end(`dpop-guard proxy: ${message}\n`)
}

/** The query is left out, as it can hold a secret. */
function log({ method, url = '' }: IncomingMessage, outcome: string): void {
  print(`${method} ${sanitize(url.replace(/\?.*/s, ''), 200)} ${outcome}`)
}
