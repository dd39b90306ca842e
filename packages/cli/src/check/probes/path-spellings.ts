// A router may match a route under more spellings of its path than it matches the middleware before it.
import { type ApiResponse, isSuccess } from '../../client/api-response.js'
import { ConnectionClosedError } from '../../client/http.js'
import { sanitize } from '../../io/sanitize.js'
import type { ProbeClient } from '../probe-client.js'
import { failed, failIfInconclusive, type ProbeResult, passed, skipped } from '../probe-result.js'

const MAX_SEGMENTS = 6
/** A letter that is not part of a percent-encoded byte. */
const LETTER = /(?<!%.?)[a-z]/i
const FIX =
  'Put the DPoP middleware on the app or on the route itself. With @koa/router, sensitive: true also closes this.'

export async function probePathSpellings(client: ProbeClient): Promise<ProbeResult> {
  const anonymous = await client.send({})
  if (isSuccess(anonymous)) return skipped('the path needs no token as it is')
  const inconclusive = failIfInconclusive(anonymous)
  if (inconclusive) return inconclusive

  const segments = client.target.url.pathname.split('/')
  const spellings = listSpellings(segments)
  let result = passed(`served none of ${spellings.size} spellings with no token`)
  if (spellings.size === 0) result = skipped('the path has no other spelling')

  for (const [path, changedIndex] of spellings) {
    const response = await sendTo(client, path)
    if (response?.status === 429) return failIfInconclusive(response) ?? result
    // A handler that is reached with no token often throws, as it finds no user.
    if (!response || !(isSuccess(response) || response.status >= 500)) continue

    // A catch-all page answers made-up names in the same way. If it repeats the name, its length tells nothing.
    const short = await sendTo(client, withSegment(segments, changedIndex, 'dpop-guard-check'))
    const long = await sendTo(client, withSegment(segments, changedIndex, 'dpop-guard-check-no-such-page'))
    const isLikeCatchAll = short?.status === response.status && hasSameHeader('content-type', response, short)
    if (isLikeCatchAll && !hasSameHeader('content-length', short, long)) {
      result = skipped(`cannot tell the answer to ${sanitize(path, 100)} from a catch-all page`)
    } else if (!isLikeCatchAll || !hasSameHeader('content-length', response, short)) {
      return failed(`answered ${response.status} to ${sanitize(path, 100)} with no token`, FIX)
    }
  }
  return result
}

/** Maps each other spelling of the path to the index of the segment that it changes. */
function listSpellings(segments: string[]): Map<string, number> {
  const path = segments.join('/')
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

function hasSameHeader(name: string, one: ApiResponse, other: ApiResponse | undefined): boolean {
  return one.headers.get(name) === other?.headers.get(name)
}
