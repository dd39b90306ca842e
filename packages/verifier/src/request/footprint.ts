import { Footprint, MIB } from '../runtime/quota.js'
import { hasDisconnected } from './abandoned.js'
import { isFetchRequest, isNodeRequest, type ParsedRequest } from './parse.js'

/** The request, its response, its socket and its other headers. */
const OVERHEAD_BYTES = 16 * 1024
/** Parsed JSON takes more memory than its text: about twice as much as a rule, and twenty times at worst. */
const PARSING_FACTOR = 8
/** Anyone can send a login, and an honest one has a small body. So the worst is assumed of its body. */
const LOGIN_BODY_FACTOR = 24
/** The usual parsers take no more than this. A larger body is an upload, which is not kept on the heap. */
const MAX_BODY_BYTES = MIB

const bytesReadAtLastCheck = new WeakMap<object, number>()

/** Estimates the memory that stays in use while a request waits. */
export function footprintOf(request: ParsedRequest, { isLogin = false } = {}): Footprint {
  const [authorization = ''] = request.header('authorization')
  const [proof = ''] = request.header('dpop')
  const body =
    Math.min(parsedBodyBytes(request), MAX_BODY_BYTES) * (isLogin ? LOGIN_BODY_FACTOR : PARSING_FACTOR)
  const credentials = (authorization.length + proof.length) * PARSING_FACTOR
  return new Footprint(OVERHEAD_BYTES + credentials + body, () => hasDisconnected(request))
}

/** A body counts only once a parser has read it. Until then nearly all of it is still with the network. */
function parsedBodyBytes({ source, framework, header }: ParsedRequest): number {
  const isRead = isNodeRequest(source) ? source.readableDidRead : isFetchRequest(source) && source.bodyUsed
  if (!isRead) return 0
  if (header('content-encoding').length > 0) return MAX_BODY_BYTES
  const declaredLength = Number(header('content-length')[0])
  if (Number.isSafeInteger(declaredLength) && declaredLength >= 0) return declaredLength

  // A body that was sent in chunks is no larger than what its connection has carried since the last such body.
  const socket = (isNodeRequest(source) ? source : framework?.nodeRequest)?.socket
  if (!socket?.bytesRead) return 0
  const bytes = socket.bytesRead - (bytesReadAtLastCheck.get(socket) ?? 0)
  bytesReadAtLastCheck.set(socket, socket.bytesRead)
  return bytes
}
