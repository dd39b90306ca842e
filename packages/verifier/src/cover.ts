import { validateKeys } from './config/validate.js'
import {
  type CoverAlgorithm,
  type Covers,
  DIGESTS,
  headerLines,
  type RequestClaim,
} from './encoding/req-claim.js'

export type { Covers, RequestClaim }

/** `bodyLimit` is for the server, and is allowed so that both sides can share one object. */
const OPTIONS = ['query', 'headers', 'body', 'alg', 'bodyLimit']

/** A request that a client is about to send. */
export interface CoveredRequest {
  /** The URL, as it will be given to `fetch`. */
  url: string | URL
  /** The headers. A repeated field is a list of values, or several pairs. */
  headers?:
    | Iterable<readonly [string, string]>
    | Record<string, string | readonly string[] | undefined>
    | undefined
  /** The body as it will be sent, after any compression. Default: empty. */
  body?: string | URLSearchParams | Blob | ArrayBuffer | ArrayBufferView | null | undefined
}

/**
 * Makes the value of the `req` claim, for an API that sets `proof.covers`. This is dpop-guard's own
 * extension of RFC 9449. Runs in Node and in browsers. `covers.alg` defaults to `S256`.
 *
 * @example
 * ```ts
 * import { coverRequest } from 'dpop-guard/cover'
 *
 * const payment = { url: 'https://api.example.com/payments', body: '{"amount":10}' }
 * // Put this in the proof's payload, as its `req` claim.
 * const req = await coverRequest(payment, { body: true })
 * ```
 */
export async function coverRequest(
  { url, headers = {}, body }: CoveredRequest,
  covers: Covers & { alg?: CoverAlgorithm | undefined },
): Promise<RequestClaim> {
  validateKeys(covers, '', OPTIONS)
  const name = DIGESTS.get(covers.alg ?? 'S256')
  if (!name) throw new TypeError('dpop-guard: "alg" must be S256, S384 or S512.')
  const hash = async (bytes: Uint8Array | ArrayBuffer): Promise<string> => {
    const text = btoa(String.fromCharCode(...new Uint8Array(await crypto.subtle.digest(name, bytes))))
    return text.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')
  }

  const claim: RequestClaim = covers.alg ? { alg: covers.alg } : {}
  if (covers.query) claim.q = await hash(latin1(new URL(url, 'http://base.invalid').search.slice(1)))
  if (covers.headers?.length) {
    const names = [...new Set(covers.headers.map((name) => name.toLowerCase()))]
    const fields = Symbol.iterator in headers ? [...headers] : Object.entries(headers)
    const valuesOf = (name: string): string[] =>
      fields.flatMap(([sent, value]) => (sent.toLowerCase() === name ? (value ?? []) : [])).map(String)
    claim.h = [names, await hash(latin1(headerLines(names, valuesOf)))]
  }
  if (covers.body) claim.b = await hash(await bytesOf(body ?? ''))
  return claim
}

/** HTTP clients send each character of a header as one byte. */
function latin1(text: string): Uint8Array {
  return Uint8Array.from(text, (char) => char.charCodeAt(0))
}

async function bytesOf(body: NonNullable<CoveredRequest['body']>): Promise<Uint8Array | ArrayBuffer> {
  if (typeof body === 'string' || body instanceof URLSearchParams)
    return new TextEncoder().encode(String(body))
  if (ArrayBuffer.isView(body)) return new Uint8Array(body.buffer, body.byteOffset, body.byteLength)
  if (body instanceof Blob) return body.arrayBuffer()
  if (typeof body.byteLength === 'number') return body
  throw new TypeError('dpop-guard: "body" must be the text or bytes that will be sent. Serialise it first.')
}
