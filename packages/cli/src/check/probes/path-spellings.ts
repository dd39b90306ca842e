// A router may accept another spelling of a path for a route, but not for the middleware that guards it. The route
// is then open.
import { type ApiResponse, isSuccess } from '../../client/api-response.js'
import { ConnectionClosedError } from '../../client/http.js'
import { sanitize } from '../../io/sanitize.js'
import type { ProbeClient } from '../probe-client.js'
import { failed, failIfInconclusive, type ProbeResult, passed, skipped } from '../probe-result.js'

const MAX_SEGMENTS = 6
/** A letter that is not part of a percent-encoded byte. */
const LETTER = /(?<!%.?)[a-z]/i
/**
 * A page that shows a time or a random value varies a little in length. Two responses may be the same page if the
 * shorter one has at least this fraction of the longer one's length.
 */
const SIMILAR_LENGTH = 0.75
const FIX =
  'Put the DPoP middleware on the app or on the route itself. With @koa/router, sensitive: true also closes this.'

export async function probePathSpellings(client: ProbeClient): Promise<ProbeResult> {
  const anonymous = await client.send({})
  if (isSuccess(anonymous)) return skipped('the path needs no token as it is')
  const inconclusive = failIfInconclusive(anonymous)
  if (inconclusive) return inconclusive

  const spellings = listSpellings(client.target.url.pathname)
  let result = passed(`served none of ${spellings.size} spellings with no token`)
  if (spellings.size === 0) result = skipped('the path has no other spelling')

  for (const [path, changedIndex] of spellings) {
    const response = await sendTo(client, path)
    if (response?.status === 429) return failIfInconclusive(response) ?? result
    // A handler that is reached with no token often throws, as it finds no user.
    if (!response || !(isSuccess(response) || response.status >= 500)) continue

    const source = await findSource(client, response, withMadeUpSegment(path, changedIndex))
    const shownPath = sanitize(path, 100)
    if (source === 'route') return failed(`answered ${response.status} to ${shownPath} with no token`, FIX)
    if (source === 'unknown') result = skipped(`cannot tell the answer to ${shownPath} from a catch-all page`)
  }
  return result
}

/**
 * Decides whether `response` came from the guarded route or from a catch-all page, such as a single-page app's. A
 * catch-all page answers a made-up path in the same way. Only the statuses and headers are compared.
 */
async function findSource(
  client: ProbeClient,
  response: ApiResponse,
  madeUpPath: string,
): Promise<'route' | 'catch-all' | 'unknown'> {
  const catchAll = await sendTo(client, madeUpPath)
  if (catchAll?.status !== response.status || !hasSameHeader('content-type', response, catchAll))
    return 'route'
  const honest = client.honestResponse
  const isLikeRoute = honest?.status === response.status && hasSameHeader('content-length', response, honest)
  if (hasSameHeader('content-length', response, catchAll)) {
    if (!response.headers.has('content-length')) return 'unknown'
    if (await reachedCatchAll(client, madeUpPath, catchAll)) return 'catch-all'
    return isLikeRoute ? 'route' : 'unknown'
  }

  const lengths = [response, catchAll].map(({ headers }) => Number(headers.get('content-length')))
  if (Math.min(...lengths) < SIMILAR_LENGTH * Math.max(...lengths)) return 'route'
  return isLikeRoute ? 'route' : 'unknown'
}

/**
 * Tells whether the answer to the made-up path came from a catch-all page. When the spelling differs only in its
 * trailing slash, the made-up name may instead have matched a route parameter. A path with one more segment cannot,
 * so that is tried too.
 */
async function reachedCatchAll(
  client: ProbeClient,
  madeUpPath: string,
  answer: ApiResponse,
): Promise<boolean> {
  if (madeUpPath.endsWith('/') === client.target.url.pathname.endsWith('/')) return true
  const deeper = await sendTo(client, madeUpPath.replace(/\/?$/, '/q'))
  return deeper?.status === answer.status && hasSameHeader('content-type', deeper, answer)
}

/** The made-up path is as long as `path`, because a catch-all page may repeat it. */
function withMadeUpSegment(path: string, index: number): string {
  const segments = path.split('/')
  return withSegment(segments, index, 'q'.padEnd(segments[index]?.length ?? 0, 'zx'))
}

/** Maps each other spelling of the path to the index of the segment that it changes. */
function listSpellings(path: string): Map<string, number> {
  const segments = path.split('/')
  const spellings = new Map<string, number>()
  for (const [index, segment] of segments.slice(0, MAX_SEGMENTS + 1).entries()) {
    if (!LETTER.test(segment)) continue
    const otherCase = segment === segment.toUpperCase() ? segment.toLowerCase() : segment.toUpperCase()
    const encoded = segment.replace(LETTER, (letter) => `%${letter.charCodeAt(0).toString(16).toUpperCase()}`)
    spellings.set(withSegment(segments, index, otherCase), index)
    spellings.set(withSegment(segments, index, encoded), index)
  }
  if (!path.endsWith('/')) spellings.set(`${path}/`, segments.length - 1)
  else if (path !== '/') spellings.set(path.slice(0, -1), segments.length - 2)
  return spellings
}

function withSegment(segments: string[], index: number, segment: string): string {
  return [...segments.slice(0, index), segment, ...segments.slice(index + 1)].join('/')
}

/** Returns undefined if the server hangs up, as some proxies do for a path that they do not serve. */
async function sendTo(client: ProbeClient, path: string): Promise<ApiResponse | undefined> {
  try {
    return await client.send({}, { path: path + client.target.url.search })
  } catch (error) {
    if (error instanceof ConnectionClosedError) return undefined
    throw error
  }
}

function hasSameHeader(name: string, one: ApiResponse, other: ApiResponse): boolean {
  return one.headers.get(name) === other.headers.get(name)
}
