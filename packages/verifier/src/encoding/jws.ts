import { type JsonObject, parseObject } from './json.js'

/** A longer token or proof is refused before it is parsed. */
export const MAX_CREDENTIAL_BYTES = 16 * 1024

/** Node's decoder skips what it does not know, so only text that encodes back to itself is taken. */
export function decodeBase64url(text: string): Buffer | undefined {
  const bytes = Buffer.from(text, 'base64url')
  return bytes.toString('base64url') === text ? bytes : undefined
}

export function decodeSegment(segment: string): JsonObject | undefined {
  // This is as strict as decodeBase64url, but refuses junk before it pays for encoding it again.
  const bytes = Buffer.from(segment, 'base64url')
  const json = parseObject(bytes)
  if (!json || bytes.toString('base64url') !== segment) return undefined
  return json
}

/** The three segments of a compact JWS (RFC 7515 §7.1). */
export function splitJws(text: string): [header: string, payload: string, signature: string] | undefined {
  const segments = text.split('.', 4)
  return segments.length === 3 ? (segments as [string, string, string]) : undefined
}

/** What the signature of a compact JWS covers: its header and payload, as they were sent. */
export function signingInputOf(jws: string): Buffer {
  return Buffer.from(jws.slice(0, jws.lastIndexOf('.')), 'latin1')
}

/** A `typ` ignores case and may leave out `application/` (RFC 7515 §4.1.9). */
export function mediaType(typ: unknown): string | undefined {
  return typeof typ === 'string' ? typ.toLowerCase().replace(/^application\//, '') : undefined
}
