// The format of the `req` claim, shared by the client's side and the server's. It must run in browsers.

/** The hash algorithm of a `req` claim. */
export type CoverAlgorithm = 'S256' | 'S384' | 'S512'

/** The value of a proof's `req` claim. Hashes are base64url. */
export interface RequestClaim {
  /** The hash algorithm. Default: `S256`. */
  alg?: CoverAlgorithm
  /** The hash of the query. */
  q?: string
  /** The names of the covered headers, and the hash of their lines. */
  h?: [names: string[], hash: string]
  /** The hash of the body. */
  b?: string
}

/** The parts of a request that a proof signs. */
export interface Covers {
  /** Whether the proof signs the query, as it is sent. Default: false. */
  query?: boolean | undefined
  /** The names of the headers that the proof signs. If one is absent, the proof signs its absence. Default: none. */
  headers?: readonly string[] | undefined
  /** Whether the proof signs the body's bytes, as they are sent. Default: false. */
  body?: boolean | undefined
}

export const DIGESTS: ReadonlyMap<unknown, string> = new Map([
  ['S256', 'SHA-256'],
  ['S384', 'SHA-384'],
  ['S512', 'SHA-512'],
])

/** The text that `h` hashes. `valuesOf` gives one value for each line of a header. */
export function headerLines(names: readonly string[], valuesOf: (name: string) => readonly string[]): string {
  const line = (name: string): string => {
    const values = valuesOf(name)
    return values.length === 0 ? name : `${name}: ${values.map(trimBlanks).join(', ')}`
  }
  return names.map(line).join('\n')
}

function trimBlanks(value: string): string {
  const blank = (at: number): boolean => value[at] === ' ' || value[at] === '\t'
  let start = 0
  let end = value.length
  while (blank(start)) start++
  while (end > start && blank(end - 1)) end--
  return value.slice(start, end)
}
