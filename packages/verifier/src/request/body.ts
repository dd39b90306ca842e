import type { Readable } from 'node:stream'
import { Refusal, toRefusal } from '../errors/refusal.js'
import { retain } from '../runtime/platform.js'
import { isFetchRequest, isNodeRequest, type ParsedRequest } from './parse.js'

const EMPTY = Buffer.alloc(0)

export interface BodyState {
  /** A stream can be read only once, however many times the request is checked. */
  body?: Promise<Uint8Array | undefined>
}

/** Returns the body's bytes as they were sent. They stay in the request for the application's parser. */
export async function peekBody(request: ParsedRequest, state: BodyState, limit: number): Promise<Uint8Array> {
  const tooLarge = (): Refusal => new Refusal('body_too_large', { expected: `at most ${limit} bytes` })
  // This is NaN if the request has no Content-Length.
  const declaredLength = Number(request.header('content-length')[0])
  if (declaredLength > limit) throw tooLarge()

  state.body ??= readBody(request, declaredLength, limit)
  const body = await state.body
  if (body && body.length <= limit) return body
  // The rest is discarded, so that the client can finish sending and read the answer.
  if (!body && isNodeRequest(request.source)) request.source.on('data', () => undefined).resume()
  throw tooLarge()
}

/** Reads the body for a later `peekBody`. A body that is too large is left intact and is not refused here, because its route may be public. */
export async function keepBody(request: ParsedRequest, state: BodyState, limit: number): Promise<void> {
  const declaredLength = Number(request.header('content-length')[0])
  if (declaredLength > limit) return
  state.body ??= readBody(request, declaredLength, limit)
  await state.body
}

/** Returns undefined if a stream has more than `limit` bytes. */
async function readBody(
  request: ParsedRequest,
  declaredLength: number,
  limit: number,
): Promise<Uint8Array | undefined> {
  const { source } = request
  if (isNodeRequest(source)) {
    if (source.readableDidRead || source.readableEncoding) throw new Refusal('body_already_read')
    const declaresBody = declaredLength > 0
    if (source.readableEnded && !declaresBody) return EMPTY
    return peekStream(source, limit)
  }
  if (isFetchRequest(source)) return readFetchBody(source, limit)

  const { body } = source
  if (typeof body === 'string') return Buffer.from(body)
  if (ArrayBuffer.isView(body)) return body
  if (body === undefined && hasNoBody(request, declaredLength)) return EMPTY
  throw new Refusal('body_already_read', { detail: 'pass the bytes as sent in the "body" of the request' })
}

async function readFetchBody(request: Request, limit: number): Promise<Uint8Array | undefined> {
  if (request.bodyUsed || request.body?.locked) throw new Refusal('body_already_read')
  const clone = request.clone()
  // The stream holds the clone, because a handler may keep the stream and drop the request.
  if (request.body) retain(request.body, clone)
  try {
    return await readAtMost(clone.body, limit)
  } catch (thrown) {
    throw toRefusal(thrown, 'body_incomplete')
  }
}

function hasNoBody({ method, header }: ParsedRequest, declaredLength: number): boolean {
  if (header('transfer-encoding').length > 0) return false
  if (Number.isNaN(declaredLength)) return method === 'GET' || method === 'HEAD'
  return declaredLength === 0
}

/** Reads to the last byte and puts everything back before the stream can emit 'end'. */
function peekStream(stream: Readable, limit: number): Promise<Uint8Array | undefined> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = []
    let size = 0

    function abort(): void {
      stop()
      reject(new Refusal('body_incomplete'))
    }
    function stop(): void {
      stream.off('readable', pull).off('close', abort).off('error', abort)
    }
    /** True when there is nothing more to wait for. */
    function pull(): boolean {
      while (stream.readableLength > 0 && size <= limit) {
        const chunk = stream.read(stream.readableLength) as Buffer
        size += chunk.length
        chunks.push(chunk)
      }
      if (size <= limit && !hasArrived(stream)) return false
      stop()
      if ((stream as { aborted?: boolean }).aborted) abort()
      else {
        const body = Buffer.concat(chunks)
        if (size > 0) stream.unshift(body)
        resolve(size > limit ? undefined : body)
      }
      return true
    }

    if (stream.destroyed) abort()
    else if (!pull()) stream.on('readable', pull).on('close', abort).on('error', abort)
  })
}

/** Whether the last byte is in the stream's buffer. No public property of a stream tells that before 'end'. */
function hasArrived(stream: Readable): boolean {
  return (stream as Readable & { _readableState: { ended: boolean } })._readableState.ended
}

/** All the bytes of a body, or undefined as soon as there are more than `limit`. */
export async function readAtMost(
  body: AsyncIterable<Uint8Array> | null,
  limit: number,
): Promise<Buffer | undefined> {
  if (!body) return Buffer.alloc(0)
  const reader = body[Symbol.asyncIterator]()
  const chunks: Uint8Array[] = []
  let size = 0
  for (let step = await reader.next(); !step.done; step = await reader.next()) {
    size += step.value.length
    if (size > limit) {
      // Not awaited: cancelling a cloned body settles only when the original is cancelled too.
      reader.return?.().catch(() => undefined)
      return undefined
    }
    chunks.push(step.value)
  }
  return Buffer.concat(chunks)
}
