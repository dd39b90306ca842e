// Works out the public URL to compare the proof's `htu` with. Without --public-url, it has to be guessed.
import { isLoopback } from '@dpop-guard/verifier/internal'
import type { DecodedRequest } from './decode.js'

const HTTP_ORIGIN = /^https?:\/\/(?:[\w.~-]+|\[[\da-f:]+\])(?::\d+)?$/

export interface ResolvedPublicUrl {
  publicUrls: string[]
  /** What was guessed, in words for the "Not checked" list. */
  assumption?: string
  /**
   * The setting that the API needs in order to accept the guessed origin. It is undefined if the defaults accept
   * that origin.
   */
  condition?: string
}

interface GuessedOrigin {
  origin: string
  assumption: string
}

/** Returns undefined unless the value is an http or https URL with an ordinary host. */
export function tryParseHttpUrl(value: unknown): URL | undefined {
  if (typeof value !== 'string' || !URL.canParse(value)) return undefined
  const url = new URL(value)
  return HTTP_ORIGIN.test(url.origin) ? url : undefined
}

export function resolvePublicUrl(
  request: DecodedRequest,
  publicUrls: string[],
  audiences: string[],
): ResolvedPublicUrl {
  const hasRequestLine = request.path !== undefined
  if (hasRequestLine && publicUrls.length > 0) return allowForPrefix(request, publicUrls)

  let { origin, assumption } = guessOrigin(request, audiences)
  if (!hasRequestLine) assumption = "the proof's method and URL, as the paste has no request line."
  return {
    publicUrls: [origin],
    assumption,
    condition: findCondition(origin, request, publicUrls, audiences),
  }
}

/**
 * A public URL's path is a prefix that a proxy strips. A request that was copied on the client's side of that
 * proxy still has the prefix, so it must not be added again.
 */
function allowForPrefix(
  { scheme, path, headers, proof }: DecodedRequest,
  publicUrls: string[],
): ResolvedPublicUrl {
  const host = headers.get('host')?.[0]
  for (const publicUrl of publicUrls) {
    const { origin, protocol, pathname } = new URL(publicUrl)
    const prefix = pathname.replace(/\/+$/, '')
    const isToPublicHost = host === undefined || tryParseHttpUrl(`${protocol}//${host}`)?.origin === origin
    if (prefix === '' || !isToPublicHost || !`${path}/`.startsWith(`${prefix}/`)) continue
    // A raw request may have been captured behind the proxy, and the API's own path may happen to start with the
    // prefix.
    if (!scheme && tryParseHttpUrl(proof?.claims?.htu)?.pathname === prefix + path) continue
    return {
      publicUrls: publicUrls.map((url) => (url === publicUrl ? origin : url)),
      assumption: `whether a proxy strips ${prefix} from the path, as the API's publicUrl requires.`,
    }
  }
  return { publicUrls }
}

function guessOrigin({ scheme, headers, proof }: DecodedRequest, audiences: string[]): GuessedOrigin {
  const htu = tryParseHttpUrl(proof?.claims?.htu)
  const host = headers.get('host')?.[0]
  const audienceUrls = audiences.map(tryParseHttpUrl).filter((url) => url !== undefined)
  const whetherItIs = (origin: string): string =>
    `whether the API's public URL is ${origin}. Give --public-url.`

  // An API with no `publicUrl` accepts a proof for its audience's origin, whatever Host says.
  let audience = audienceUrls.find((url) => url.origin === htu?.origin)
  // If the paste has no scheme, an audience on the same host supplies it.
  if (!audience && !scheme) audience = audienceUrls.find((url) => url.host === host)
  if (audience) return { origin: audience.origin, assumption: whetherItIs(audience.origin) }

  let protocol = htu?.protocol ?? 'https:'
  if (scheme) protocol = `${scheme}:`
  const origin = tryParseHttpUrl(`${protocol}//${host ?? ''}`)?.origin
  if (!origin) {
    return {
      origin: htu?.origin ?? 'https://unknown.invalid',
      assumption: "the proof's origin, as the paste has no Host. Give --public-url.",
    }
  }
  if (!scheme) return { origin, assumption: `http against https, and ${whetherItIs(origin)}` }
  return { origin, assumption: whetherItIs(origin) }
}

/**
 * An API accepts the origins in its `publicUrl`. With no `publicUrl`, it accepts its audience's and loopback.
 */
function findCondition(
  origin: string,
  { token }: DecodedRequest,
  publicUrls: string[],
  audiences: string[],
): string | undefined {
  if (publicUrls.length === 0 && isLoopback(origin)) return undefined

  let acceptedUrls: unknown[] = publicUrls
  if (acceptedUrls.length === 0) acceptedUrls = audiences
  // If the user named no audience, the token's own is the best guess at the API's.
  if (acceptedUrls.length === 0) acceptedUrls = [token?.claims?.aud ?? []].flat()

  if (acceptedUrls.length === 0) return `the API's publicUrl or audience has the origin ${origin}`
  if (acceptedUrls.some((url) => tryParseHttpUrl(url)?.origin === origin)) return undefined
  return `the API's publicUrl has the origin ${origin}`
}
