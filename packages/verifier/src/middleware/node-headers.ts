import type { OutgoingHttpHeader, ServerResponse } from 'node:http'
import { isObject } from '../encoding/json.js'
import { EXPOSE_HEADERS, mergeHeader, mergeNames, type ResponseHeaders } from '../errors/challenge.js'
import type { DpopError } from '../errors/dpop-error.js'
import type { MiddlewareResult } from './result.js'

const ENFORCED = Symbol('dpop-guard headers')

type Field = [name: string, value: OutgoingHttpHeader]

/** The headers that a response must start with. */
interface Enforced {
  always: ResponseHeaders
  /** An application that recovers from a refusal, and answers below 400, may change or remove these. */
  ofRefusal: ResponseHeaders
  /** The latest refusal that was thrown to the application, which may catch it and go on. */
  thrown?: DpopError
}

export interface HeaderOptions {
  /** What a framework that keeps headers of its own has in Access-Control-Expose-Headers. */
  exposed?: OutgoingHttpHeader | undefined
  /** Sets a forwarded refusal's headers in the framework's own store, for a framework whose error handlers cannot remove them from the Node response. */
  setRemovable?(headers: ResponseHeaders): void
}

/**
 * Sets `headers` now and again as the response starts, because error handlers clear or replace
 * headers, and a client that misses a nonce or challenge is locked out.
 */
export function enforceHeaders(
  response: ServerResponse,
  { headers, reply, error }: MiddlewareResult,
  { exposed, setRemovable }: HeaderOptions,
): void {
  if (Object.keys(headers).length === 0 || response.headersSent) return
  const enforced = enforcedOn(response)
  const ours = reply || error ? enforced.ofRefusal : enforced.always
  const exposedNames = mergeNames(
    response.getHeader(EXPOSE_HEADERS),
    exposed,
    ours[EXPOSE_HEADERS],
    headers[EXPOSE_HEADERS],
  )
  Object.assign(ours, headers)
  if (exposedNames) ours[EXPOSE_HEADERS] = exposedNames
  if (error && setRemovable) setRemovable(ours)
  else setHeaders(response, ours)
}

/**
 * For a refusal that is thrown: its headers are sent only if the response turns out to be a 401, or to have
 * the refusal's status. The application may instead catch the error, and let the caller in by other means.
 */
export function enforceIfRefused(response: ServerResponse, error: DpopError): void {
  enforcedOn(response).thrown = error
}

export function forgetThrownRefusal(response: ServerResponse & { [ENFORCED]?: Enforced }): void {
  delete response[ENFORCED]?.thrown
}

/** `writeHead` is wrapped only once, though every field of a GraphQL query may be refused. */
function enforcedOn(response: ServerResponse & { [ENFORCED]?: Enforced }): Enforced {
  if (!response[ENFORCED]) {
    response[ENFORCED] = { always: {}, ofRefusal: {} }
    wrapWriteHead(response, response[ENFORCED])
  }
  return response[ENFORCED]
}

function headersFor(status: number, { always, ofRefusal, thrown }: Enforced): ResponseHeaders {
  if (status < 400) return always
  const ofThrown = status === 401 || status === thrown?.status ? thrown?.headers : undefined
  return { ...always, ...ofThrown, ...ofRefusal }
}

function setHeaders(response: ServerResponse, headers: ResponseHeaders): void {
  for (const [name, value] of Object.entries(headers)) {
    response.setHeader(name, mergeHeader(name, response.getHeader(name), value))
  }
}

/** Makes the response set whatever is enforced at the moment that it starts. */
function wrapWriteHead(response: ServerResponse, enforced: Enforced): void {
  const writeHead = response.writeHead as (this: ServerResponse, ...args: unknown[]) => ServerResponse
  response.writeHead = function (this: ServerResponse, ...args: unknown[]): ServerResponse {
    if (this.headersSent) return writeHead.apply(this, args)
    // The call is writeHead(status, headers) or writeHead(status, statusMessage, headers).
    const [status, second, third] = args
    // Headers that are given to writeHead would win over ours, so they are set first.
    for (const [name, value] of gatherRepeats(toFields(third ?? second))) this.setHeader(name, value)
    const ours = headersFor(Number(status), enforced)
    setHeaders(this, ours)
    const statusLine = typeof second === 'string' ? [status, second] : [status]
    const locked = Object.keys(ours).filter((name) => name !== EXPOSE_HEADERS)
    return withLockedHeaders(this, locked, () => writeHead.apply(this, statusLine))
  }
}

/** Earlier middleware may have wrapped `writeHead` too. It then runs inside `write`, and must not replace `locked`. */
function withLockedHeaders<T>(response: ServerResponse, locked: string[], write: () => T): T {
  const { setHeader } = response
  response.setHeader = (name, value) => {
    if (locked.some((lockedName) => lockedName.toLowerCase() === name.toLowerCase())) return response
    return setHeader.call(response, name, value)
  }
  try {
    return write()
  } finally {
    response.setHeader = setHeader
  }
}

/** `writeHead` takes an object, a list of pairs, or a flat list of names and values in turn. */
function toFields(headers: unknown): Field[] {
  if (isObject(headers)) return Object.entries(headers) as Field[]
  if (!Array.isArray(headers)) return []
  if (headers.every(Array.isArray)) return headers as Field[]
  const fields: Field[] = []
  for (let at = 0; at < headers.length; at += 2) fields.push([headers[at], headers[at + 1]])
  return fields
}

/** Joins the values of a repeated name into a list, because `setHeader` would keep only the last one. */
function gatherRepeats(fields: Field[]): Iterable<Field> {
  const byName = new Map<string, Field>()
  for (const [name, value] of fields) {
    if (value === undefined) continue
    const earlier = byName.get(name.toLowerCase())
    if (earlier) byName.set(name.toLowerCase(), [name, [earlier[1], value].flat().map(String)])
    else byName.set(name.toLowerCase(), [name, value])
  }
  return byName.values()
}
