/** Maps a header's lower-case name to its values, one for each line on which it appeared. */
export type HeaderMap = Map<string, string[]>

/**
 * What a paste says about a request. The query and body are left out, as a standard proof does not sign them.
 */
export interface PastedRequest {
  /** This is undefined if only headers were pasted. */
  method: string | undefined
  /** This is undefined for most HTTP/1.1 requests, whose text does not say whether they came over TLS. */
  scheme: string | undefined
  /** This is undefined if only headers were pasted. */
  path: string | undefined
  headers: HeaderMap
  /** True if the paste had a CORS preflight before this request. */
  followsPreflight?: boolean
}

export function addHeader(headers: HeaderMap, name: string, value: string): void {
  const key = name.trim().toLowerCase()
  const values = headers.get(key) ?? []
  values.push(value.trim())
  headers.set(key, values)
}

/** Returns the values of the Authorization and DPoP headers. */
export function credentialValues(headers: HeaderMap): string[] {
  return ['authorization', 'dpop'].flatMap((name) => headers.get(name) ?? [])
}
