// This probe tests whether a page on another origin can call the API. The browser first sends a preflight, which
// has no credentials and must succeed. The page can then read only the headers that CORS exposes (RFC 9449 §7.1, §8).
import { type ApiResponse, isSuccess } from '../../client/api-response.js'
import { ConnectionClosedError, TimeoutError } from '../../client/http.js'
import { guessContentType } from '../../client/target.js'
import { sanitize } from '../../io/sanitize.js'
import type { ProbeClient } from '../probe-client.js'
import { failed, failIfInconclusive, type ProbeResult, passed, skipped } from '../probe-result.js'

/** This is sent as Origin unless the user or the API names one. No request is sent to it. */
const PLACEHOLDER_ORIGIN = 'https://web-page.invalid'
/** A preflight's answer need not list these methods. */
const SAFELISTED_METHODS = ['GET', 'HEAD', 'POST']
const BROWSERS_CANNOT_CALL = 'browsers cannot call this API from another origin'
const MOUNT_CORS_FIRST = 'Allow the origin, and mount CORS before the DPoP middleware.'

export async function probeCors(client: ProbeClient): Promise<ProbeResult> {
  const pageOrigin = client.target.headers.origin ?? (await findAllowedOrigin(client))
  const origin = pageOrigin ?? PLACEHOLDER_ORIGIN
  const preflight = await sendPreflight(client, origin)
  const rateLimited = preflight?.status === 429 && failIfInconclusive(preflight)
  if (rateLimited) return rateLimited

  const preflightFailure = failIfPreflightRefused(client, preflight, origin)
  if (!preflightFailure) return probeExposedHeaders(client, origin)

  // An API that no page on another origin calls needs no CORS, so the lack of it fails nothing.
  const hasCors = pageOrigin !== undefined || (preflight !== undefined && allowsOrigin(preflight, origin))
  if (hasCors) return preflightFailure
  return skipped(`${preflightFailure.detail}. If CORS allows only your page, add -H 'Origin: ...'`)
}

/**
 * Returns an origin that the API's CORS settings allow, or undefined if its answer names none.
 * It reads the answer to an honest request, which also reaches CORS middleware that is mounted after the guard.
 */
async function findAllowedOrigin(client: ProbeClient): Promise<string | undefined> {
  let answer = client.honestResponse
  // Some CORS middleware is silent unless the request has an Origin. Only a GET is harmless to repeat for that.
  if (client.target.method === 'GET') {
    answer = await client.signAndSend({
      rewriteHeaders: (signed) => ({ ...signed, origin: PLACEHOLDER_ORIGIN }),
    })
  }
  const allowed = answer?.headers.get('access-control-allow-origin') ?? ''
  if (allowed === '*') return PLACEHOLDER_ORIGIN
  return URL.canParse(allowed) ? allowed : undefined
}

/** Returns undefined if the server does not answer, as some do not for a method that they do not know. */
async function sendPreflight(client: ProbeClient, origin: string): Promise<ApiResponse | undefined> {
  try {
    return await client.sendPreflight({
      origin,
      'access-control-request-method': client.target.method,
      'access-control-request-headers': listHeadersToAllow(client).join(',').toLowerCase(),
    })
  } catch (error) {
    if (error instanceof ConnectionClosedError || error instanceof TimeoutError) return undefined
    throw error
  }
}

/** A browser asks before it sends the two credentials, and before it sends a JSON body. */
function listHeadersToAllow({ target: { headers, body } }: ProbeClient): string[] {
  const hasJsonBody =
    body !== undefined && (headers['content-type'] ?? guessContentType(body)).includes('json')
  return hasJsonBody ? ['Authorization', 'Content-Type', 'DPoP'] : ['Authorization', 'DPoP']
}

function failIfPreflightRefused(
  client: ProbeClient,
  preflight: ApiResponse | undefined,
  origin: string,
): ProbeResult | undefined {
  const fail = (cause: string, fix: string): ProbeResult => failed(`${BROWSERS_CANNOT_CALL}: ${cause}`, fix)
  if (!preflight) return fail('the preflight got no answer', MOUNT_CORS_FIRST)
  if (!isSuccess(preflight)) return fail(`the preflight got ${preflight.status}`, MOUNT_CORS_FIRST)
  if (!allowsOrigin(preflight, origin))
    return fail('the preflight does not allow the origin', MOUNT_CORS_FIRST)

  const { method } = client.target
  const methodsToAllow = SAFELISTED_METHODS.includes(method) ? [] : [method]
  const required = {
    'Access-Control-Allow-Methods': methodsToAllow,
    'Access-Control-Allow-Headers': listHeadersToAllow(client),
  }
  for (const [header, names] of Object.entries(required)) {
    const missing = findUnlisted(preflight, header, names)
    if (missing.length > 0) {
      return fail(
        `the preflight does not allow ${missing.join(' or ')}`,
        `Add ${missing.join(' and ')} to ${header}.`,
      )
    }
  }
  return undefined
}

async function probeExposedHeaders(client: ProbeClient, origin: string): Promise<ProbeResult> {
  // If the API requires a nonce, a proof with none makes it send both WWW-Authenticate and DPoP-Nonce.
  const dpopHeaders = client.apiRequiresNonce ? await client.sign({ claims: { nonce: undefined } }) : {}
  const refusal = await client.send({ ...dpopHeaders, origin })

  const needed = ['WWW-Authenticate', 'DPoP-Nonce'].filter((name) => refusal.headers.has(name))
  if (needed.length === 0) {
    return failIfInconclusive(refusal) ?? skipped('the answer has no challenge to expose')
  }
  if (!allowsOrigin(refusal, origin)) {
    return failed(
      `the refusal does not allow the origin ${sanitize(origin, 100)}, so a browser can read none of it`,
      MOUNT_CORS_FIRST,
    )
  }
  const hidden = findUnlisted(refusal, 'Access-Control-Expose-Headers', needed)
  if (hidden.length === 0) return passed(`allows the preflight, and exposes ${needed.join(' and ')}`)
  return failed(
    `a browser cannot read ${hidden.join(' or ')}`,
    `Add ${hidden.join(' and ')} to Access-Control-Expose-Headers.`,
  )
}

function allowsOrigin({ headers }: ApiResponse, origin: string): boolean {
  return ['*', origin].includes(headers.get('access-control-allow-origin') ?? '')
}

/** Returns those of `names` that a comma-separated response header lacks. A `*` in the header stands for them all. */
function findUnlisted({ headers }: ApiResponse, header: string, names: string[]): string[] {
  const listed = (headers.get(header) ?? '').toLowerCase().split(/\s*,\s*/)
  if (listed.includes('*')) return []
  return names.filter((name) => !listed.includes(name.toLowerCase()))
}
