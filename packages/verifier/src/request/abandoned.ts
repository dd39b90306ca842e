import type { Http2ServerRequest } from 'node:http2'
import { isFetchRequest, isNodeRequest, type NodeRequest, type ParsedRequest } from './parse.js'

export function hasDisconnected(request: ParsedRequest): boolean {
  const source = request.framework?.nodeRequest ?? request.source
  // Node ends its own side of the connection as soon as the caller has ended theirs.
  if (isNodeRequest(source)) return source.socket?.destroyed === true || source.socket?.writableEnded === true
  return isFetchRequest(source) && source.signal?.aborted === true
}

/**
 * Whether the caller has disconnected, so that the handler must not run. Node drops the unread body of such a
 * request, and a body parser then passes it on as if it had none. The handler of a GET that streams would wait for a `close`
 * event that has already fired. Any other request, such as a DELETE, is whole, and the caller meant it to take effect.
 */
export function isAbandoned(request: ParsedRequest): boolean {
  if (!hasDisconnected(request)) return false
  const source = request.framework?.nodeRequest ?? request.source
  const isRead = request.method === 'GET' || request.method === 'HEAD'
  if (isRead) return true
  if (isNodeRequest(source)) return hasUnreadBody(source)
  if (!isFetchRequest(source) || source.body === null || source.bodyUsed) return false
  // Some servers give every DELETE a stream, so only the headers tell whether it has a body.
  const { headers } = source
  if (headers.has('content-length')) return Number(headers.get('content-length')) > 0
  return headers.has('transfer-encoding') || headers.has('content-type')
}

function hasUnreadBody(request: NodeRequest): boolean {
  if (request.readableDidRead && request.readableEnded) return false
  const { 'content-length': length, 'transfer-encoding': encoding } = request.headers
  if (length !== undefined) return Number(length) > 0
  // HTTP/2 needs neither header.
  return encoding !== undefined || (request as Http2ServerRequest).stream?.endAfterHeaders === false
}
