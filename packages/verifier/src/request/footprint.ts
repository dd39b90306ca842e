import { Footprint, MIB } from '../runtime/quota.js'
import { hasDisconnected } from './abandoned.js'
import { isFetchRequest, isNodeRequest, type ParsedRequest } from './parse.js'

/** The request, its response, its socket and its other headers. */
const OVERHEAD_BYTES = 16 * 1024
/** How many times its text parsed JSON takes in memory, and how many times its size a compressed body grows. */
const GENEROUS = { parsing: 8, inflation: 10 }
/** Anyone can send a login, and an honest one has a small body. So the worst is assumed of a login's body. */
const WORST = { parsing: 24, inflation: 1032 }
/** The usual parsers take no more than this. A larger body is an upload, which is not kept on the heap. */
const MAX_BODY_BYTES = MIB

const bytesReadAtLastCheck = new WeakMap<object, number>()

/** Estimates the memory that stays in use while a request waits. */
export function footprintOf(request: ParsedRequest, { isLogin = false } = {}): Footprint {
  const [authorization = ''] = request.header('authorization')
  const [proof = ''] = request.header('dpop')
  const { parsing, inflation } = isLogin ? WORST : GENEROUS
  const [encoding = 'identity'] = request.header('content-encoding')
  const body =
    Math.min(readBodyBytes(request) * (encoding === 'identity' ? 1 : inflation), MAX_BODY_BYTES) * parsing
  const credentials = (authorization.length + proof.length) * GENEROUS.parsing
  return new Footprint(OVERHEAD_BYTES + credentials + body, () => hasDisconnected(request))
}

/** A body counts only once a parser has read it. Until then nearly all of it is still with the network. */
function readBodyBytes({ source, framework, header }: ParsedRequest): number {
  const isRead = isNodeRequest(source) ? source.readableDidRead : isFetchRequest(source) && source.bodyUsed
  if (!isRead) return 0
  const declaredLength = Number(header('content-length')[0])
  if (Number.isSafeInteger(declaredLength) && declaredLength >= 0) return declaredLength

  // A body that was sent in chunks is no larger than what its connection has carried since the last such body.
  const socket = (isNodeRequest(source) ? source : framework?.nodeRequest)?.socket
  if (!socket?.bytesRead) return 0
  const bytes = socket.bytesRead - (bytesReadAtLastCheck.get(socket) ?? 0)
  bytesReadAtLastCheck.set(socket, socket.bytesRead)
  return bytes
}
