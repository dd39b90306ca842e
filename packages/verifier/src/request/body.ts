import type { Readable } from 'node:stream'
import { asRefusal, Refusal } from '../answer/refusal.js'
import { readAtMost } from '../encoding/stream.js'
import { retain } from '../runtime/retain.js'
import { type Incoming, isFetchRequest, isNodeRequest } from './incoming.js'
import { perRequest } from './per-request.js'

const EMPTY = Buffer.alloc(0)
const bodyOf = perRequest<Promise<Uint8Array | undefined>>()

/** The body's bytes as sent. They stay in the request for the application's parser. */
export async function peekBody(request: Incoming, limit: number): Promise<Uint8Array> {
  const declared = Number(request.header('content-length')[0])
  if (Number.isNaN(declared) || declared <= limit) {
    const { source } = request
    const body = await (bodyOf.get(source) ?? bodyOf.set(source, read(request, declared, limit)))
    if (body && body.length <= limit) return body
  }
  throw new Refusal('body_too_large', { expected: `at most ${limit} bytes` })
}

/** Undefined if there are more than `limit` bytes. */
async function read(request: Incoming, declared: number, limit: number): Promise<Uint8Array | undefined> {
  const { source, method } = request
  if (isNodeRequest(source)) {
    if (source.readableDidRead || source.readableEncoding) throw new Refusal('body_already_read')
    return source.readableEnded && !(declared > 0) ? EMPTY : peekStream(source, limit)
  }
  if (isFetchRequest(source)) {
    if (source.bodyUsed || source.body?.locked) throw new Refusal('body_already_read')
    const clone = source.clone()
    // The stream holds the clone, because a handler may keep the stream and drop the request.
    if (source.body) retain(source.body, clone)
    return readAtMost(clone.body, limit).catch((thrown: unknown) => {
      throw asRefusal(thrown, 'body_incomplete')
    })
  }
  if (typeof source.body === 'string') return Buffer.from(source.body)
  if (ArrayBuffer.isView(source.body)) return source.body
  const bodiless = Number.isNaN(declared) ? method === 'GET' || method === 'HEAD' : declared === 0
  if (bodiless && source.body === undefined && request.header('transfer-encoding').length === 0) return EMPTY
  throw new Refusal('body_already_read', { detail: 'pass the bytes as sent in the "body" of the request' })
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
      if (size > limit) {
        // The rest is discarded, so that the client can finish sending and read the answer.
        stream.on('data', () => undefined).resume()
        resolve(undefined)
      } else if ((stream as { aborted?: boolean }).aborted) abort()
      else {
        const body = Buffer.concat(chunks)
        if (size > 0) stream.unshift(body)
        resolve(body)
      }
      return true
    }

    if (stream.destroyed) abort()
    else if (!pull()) stream.on('readable', pull).on('close', abort).on('error', abort)
  })
}

/** Whether the last byte is in the stream's buffer. Node's public properties tell only after 'end'. */
function hasArrived(stream: Readable): boolean {
  return (stream as Readable & { _readableState: { ended: boolean } })._readableState.ended
}
