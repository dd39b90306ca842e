// The command's HTTP client, which never follows a redirect.
// It is built on node:http, because `fetch` can neither set Host nor promise a new connection.
import { request as httpRequest, type IncomingMessage } from 'node:http'
import { request as httpsRequest } from 'node:https'
import { isIP, type Socket } from 'node:net'
import { readAtMost } from '@dpop-guard/verifier/internal'
import { CommandError, errorMessage } from '../io/errors.js'
import { registerSecret } from '../io/sanitize.js'

const MAX_BODY_MEBIBYTES = 64
const UNTRUSTED_CERTIFICATE_CODE = /SELF_SIGNED|UNABLE_TO_(?:VERIFY|GET_ISSUER)/
const NETWORK_ERRORS: Record<string, string> = {
  ECONNREFUSED: 'nothing is listening there. Is it running?',
  ECONNRESET: 'it closed the connection.',
  ENOTFOUND: 'the host name is unknown.',
  EPROTO: 'it does not speak TLS. Should the URL start with http://?',
}

export interface HttpRequest {
  method: string
  headers: Record<string, string>
  body?: Buffer | string
  /** The path and query to send, in place of the URL's normalized ones. */
  path?: string
  /** The time allowed for the whole exchange, in seconds. */
  timeout: number
  /** Closes the connection after the response's headers, so that a large or endless body costs nothing. */
  skipResponseBody?: boolean
  /** Takes the connection after a 101, and must close it. Without this, a 101 is an error. */
  onUpgrade?: (socket: Socket) => Promise<void>
}

export interface HttpResponse {
  status: number
  /** The status line and the header lines, as the server sent them. */
  headLines: string[]
  headers: Headers
  body: Buffer
}

type IssuerFetch = (
  url: string,
  init: { method?: string; headers?: unknown; body?: unknown },
) => Promise<Response>

/** The server accepted the connection, and closed it without a complete response. */
export class ConnectionClosedError extends CommandError {}

export class TimeoutError extends CommandError {}

/** Sends one request on a connection of its own, and reads the response into memory. */
export async function sendRequest(url: URL, request: HttpRequest): Promise<HttpResponse> {
  const signal = AbortSignal.timeout(Math.ceil(request.timeout * 1000))
  try {
    const message = await startRequest(url, request, signal)
    const head = readHead(message)
    const body = request.skipResponseBody
      ? Buffer.alloc(0)
      : await readAtMost(message, MAX_BODY_MEBIBYTES * 2 ** 20)
    if (!body) throw new Error(`the body is over ${MAX_BODY_MEBIBYTES} MiB`)
    message.destroy()
    // If only the end of the connection delimits the body, one that the timeout cut short looks complete.
    signal.throwIfAborted()
    return { ...head, body }
  } catch (error) {
    throw toConnectionError(error, url, request, signal)
  }
}

/**
 * Like `sendRequest`, but leaves the body to be read from `stream`. The timeout covers only the wait for the
 * response's headers. `cancel` closes the connection at any time.
 */
export async function openResponse(
  url: URL,
  request: HttpRequest,
  cancel: AbortSignal,
): Promise<HttpResponse & { stream: IncomingMessage }> {
  cancel.throwIfAborted()
  const controller = new AbortController()
  cancel.addEventListener('abort', () => controller.abort())
  const timer = setTimeout(() => controller.abort(), request.timeout * 1000)
  try {
    const stream = await startRequest(url, request, controller.signal)
    return { ...readHead(stream), body: Buffer.alloc(0), stream }
  } catch (error) {
    cancel.throwIfAborted()
    throw toConnectionError(error, url, request, controller.signal)
  } finally {
    clearTimeout(timer)
  }
}

/** Sends the request, and resolves as soon as the response's headers have arrived. */
function startRequest(url: URL, request: HttpRequest, signal: AbortSignal): Promise<IncomingMessage> {
  const { method, body, path = url.pathname + url.search } = request
  const headers: Record<string, string> = { accept: '*/*', 'user-agent': 'dpop-guard', ...request.headers }
  if (body !== undefined) {
    headers['content-length'] = String(Buffer.byteLength(body))
    // With `close`, a server that answers before it has read a large body resets the connection,
    // and its answer, such as a nonce challenge, is lost.
    headers.connection ??= 'keep-alive'
  }
  // Node would take the TLS server name from Host, which may name another site.
  // An IP address has no such name.
  const servername = isIP(url.hostname.replace(/[[\]]/g, '')) ? '' : url.hostname
  const send = url.protocol === 'https:' ? httpsRequest : httpRequest

  return new Promise((resolve, reject) => {
    const outgoing = send(url, { method, path, headers, servername, signal, agent: false }, resolve)
    outgoing.on('error', reject)
    const { onUpgrade } = request
    if (onUpgrade) {
      outgoing.on('upgrade', (message, socket, head) => {
        socket.unshift(head)
        resolve(onUpgrade(socket).then(() => message))
      })
    }
    // If the server switches protocols unasked, Node emits only 'close'.
    outgoing.on('close', () => reject(new Error('it does not answer in HTTP')))
    outgoing.end(body)
  })
}

function readHead(message: IncomingMessage): Omit<HttpResponse, 'body'> {
  const { statusCode: status = 0, httpVersion, statusMessage, rawHeaders } = message
  const headLines = [`HTTP/${httpVersion} ${status} ${statusMessage}`]
  const headers = new Headers()
  for (let index = 0; index < rawHeaders.length; index += 2) {
    const [name = '', value = ''] = rawHeaders.slice(index, index + 2)
    headLines.push(`${name}: ${value}`)
    headers.append(name, value)
  }
  return { status, headLines, headers }
}

function toConnectionError(error: unknown, url: URL, request: HttpRequest, timer: AbortSignal): CommandError {
  const { code = '' } = error as NodeJS.ErrnoException
  const prefix = `cannot get an answer from ${url.origin}:`
  if (timer.aborted) {
    return new TimeoutError(`${prefix} timed out after ${request.timeout} s. --timeout allows longer.`)
  }
  if (UNTRUSTED_CERTIFICATE_CODE.test(code)) {
    return new CommandError(
      `${prefix} its certificate is not trusted. Name your CA file in NODE_EXTRA_CA_CERTS.`,
    )
  }
  const cause = NETWORK_ERRORS[code] ?? `${errorMessage(error) || code}.`
  if (code === 'ECONNRESET') return new ConnectionClosedError(`${prefix} ${cause}`)
  return new CommandError(`${prefix} ${cause}`)
}

/** Wraps `sendRequest` as a `fetch`, for the libraries that call an issuer. The timeout is in seconds. */
export function createIssuerFetch(timeout: number): IssuerFetch {
  return async (url, init) => {
    const requestHeaders = new Headers(init.headers as Record<string, string>)
    registerSecret(requestHeaders.get('dpop') ?? '')
    const { status, headers, body } = await sendRequest(new URL(url), {
      method: init.method ?? 'GET',
      headers: Object.fromEntries(requestHeaders),
      body: init.body ? String(init.body) : undefined,
      timeout,
    })
    // The `Response` constructor throws for a status outside this range, and for a 205 that has a body.
    if (status < 200 || status > 599) {
      throw new CommandError(
        `the issuer at ${new URL(url).origin} answered ${status}, which is no final HTTP status.`,
      )
    }
    const hasBody = body.length > 0 && status !== 205
    return new Response(hasBody ? body : null, { status, headers })
  }
}
