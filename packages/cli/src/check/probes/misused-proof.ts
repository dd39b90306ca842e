// These probes send proofs that the right key signed, but for another request or at another time.
import { randomBytes } from 'node:crypto'
import { type ApiResponse, describeStatus, isSuccess } from '../../client/api-response.js'
import { ConnectionClosedError } from '../../client/http.js'
import type { ProbeClient, ProbeResponse } from '../probe-client.js'
import { expectAllRefused, type ProbeResult, passed } from '../probe-result.js'

/** This name goes into proofs and headers, and is never called. It can never resolve (RFC 6761 §6.4). */
const OTHER_HOST = 'other-site.invalid'
const HOUR = 3600
const IAT_OFFSETS = { 'a proof signed an hour ago': -HOUR, 'a proof dated a year ahead': 365 * 24 * HOUR }

export async function probeAnotherUrl(client: ProbeClient): Promise<ProbeResult> {
  const { url } = client.target
  const path = url.pathname.replace(/\/+$/, '')
  const sendProofFor = (htu: string): Promise<ProbeResponse> => client.signAndSend({ claims: { htu } })

  const responses: Record<string, ProbeResponse> = {}
  responses['a proof for another path'] = await sendProofFor(`${url.origin}${path}/other`)
  if (path !== '') {
    const parentPath = path.slice(0, path.lastIndexOf('/'))
    responses['a proof for the parent path'] = await sendProofFor(url.origin + parentPath)
  }
  responses['a proof for another site'] = await sendProofFor(onOtherHost(url))
  return expectAllRefused(
    responses,
    "Compare the proof's htu with the whole URL, less its query (RFC 9449 §4.3).",
  )
}

export async function probeAnotherMethod(client: ProbeClient): Promise<ProbeResult> {
  return expectAllRefused(
    { 'a proof for POST': await client.signAndSend({ claims: { htm: 'POST' } }) },
    "Compare the proof's htm with the request's method (RFC 9449 §4.3).",
  )
}

export async function probeAnotherTokenHash(client: ProbeClient): Promise<ProbeResult> {
  const wrongHash = await client.signAndSend({ claims: { ath: randomBytes(32).toString('base64url') } })
  const noHash = await client.signAndSend({ claims: { ath: undefined } })
  return expectAllRefused(
    { 'a proof for another token': wrongHash, 'a proof with no ath': noHash },
    "Require the proof's ath to be the SHA-256 of the token (RFC 9449 §4.3).",
  )
}

export async function probeOldProof(client: ProbeClient): Promise<ProbeResult> {
  const responses: Record<string, ProbeResponse> = {}
  let apiDatesProofsByNonce = false

  for (const [description, offset] of Object.entries(IAT_OFFSETS)) {
    const iat = Math.floor(Date.now() / 1000) + offset
    const response = await client.signAndSend({ claims: { iat } })
    if (client.nonce && isSuccess(response)) {
      // A server may take a proof's age from its nonce and ignore `iat` (RFC 9449 §4.3, step 11).
      // It must then refuse the same proof without the nonce.
      apiDatesProofsByNonce = true
      const withoutNonce = await client.sign({ claims: { iat, nonce: undefined } })
      responses[`${description}, with no nonce`] = await client.send(withoutNonce)
    } else {
      // Some servers refuse a stale proof with a nonce challenge, whatever its nonce.
      // Here that is a valid refusal.
      responses[description] = { ...response, stuckOnNonce: false }
    }
  }

  const result = expectAllRefused(
    responses,
    'Refuse a proof whose iat is more than a few minutes from now, either way (RFC 9449 §11.1).',
  )
  if (apiDatesProofsByNonce && result.outcome === 'passed') {
    return passed('refused without a nonce, by which this API dates proofs')
  }
  return result
}

/**
 * A malicious site that a client calls could forward the client's proof to the API, with its own name in
 * Host or X-Forwarded-Host. An API that builds its URL from that header would find that `htu` matches.
 */
export async function probeWrongHost(client: ProbeClient): Promise<ProbeResult> {
  const sendWithOtherHostIn = (header: string): Promise<ProbeResponse> =>
    client.signAndSend({
      claims: { htu: onOtherHost(client.target.url) },
      rewriteHeaders: (signed) => ({ ...signed, [header]: OTHER_HOST }),
    })
  const responses: Record<string, ProbeResponse> = {}

  try {
    const response = await sendWithOtherHostIn('host')
    if (!(await cameFromDefaultSite(client, response))) {
      responses['a proof for another site, when Host named that site'] = response
    }
  } catch (error) {
    // Some proxies close the connection when they do not serve the host.
    if (!(error instanceof ConnectionClosedError)) throw error
  }
  responses['a proof for another site, when X-Forwarded-Host named that site'] =
    await sendWithOtherHostIn('x-forwarded-host')

  return expectAllRefused(
    responses,
    "Compare htu with the API's configured address, not with a header (dpop-guard: set publicUrl).",
  )
}

/**
 * A proxy may answer for an unknown Host itself, with a default page or a 5xx, which says nothing about
 * the API. We assume so if a request with no credentials gets the same status under that Host, but not
 * under the real one.
 */
async function cameFromDefaultSite(client: ProbeClient, response: ApiResponse): Promise<boolean> {
  if (!isSuccess(response) && response.status < 500) return false
  const anonymousAtOtherHost = await client.send({ host: OTHER_HOST })
  if (describeStatus(anonymousAtOtherHost) !== describeStatus(response)) return false
  const anonymousAtRealHost = await client.send({})
  return describeStatus(anonymousAtRealHost) !== describeStatus(response)
}

function onOtherHost({ protocol, pathname }: URL): string {
  return `${protocol}//${OTHER_HOST}${pathname}`
}
