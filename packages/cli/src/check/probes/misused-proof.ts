// These probes send proofs that are signed with the right key, but are not valid for the request that carries them.
import { randomBytes } from 'node:crypto'
import { decodeJwt, decodeProtectedHeader, SignJWT } from 'jose'
import { type ApiResponse, describeStatus, isSuccess } from '../../client/api-response.js'
import type { ProofKeyPair } from '../../client/bound-token.js'
import { ConnectionClosedError } from '../../client/http.js'
import { CommandError } from '../../io/errors.js'
import { registerSecret } from '../../io/sanitize.js'
import type { ProbeClient, ProbeResponse } from '../probe-client.js'
import { expectAllRefused, type ProbeResult, passed, skipped } from '../probe-result.js'

/**
 * This host name appears in proofs and headers, but no request is sent to it. It can never resolve (RFC 6761 §6.4).
 */
const OTHER_HOST = 'other-site.invalid'
const METHOD_FIX = "Compare the proof's htm with the request's method (RFC 9449 §4.3)."
const HOST_FIX =
  "Compare htu with the API's configured address, not with a header (dpop-guard: set publicUrl)."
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
  const htm = client.otherMethod
  const responses = { [`a proof for ${htm}`]: await client.signAndSend({ claims: { htm } }) }
  const result = expectAllRefused(responses, METHOD_FIX)
  if (result.outcome === 'failed' || client.target.method !== 'GET') return result

  // An API that always compares `htm` with GET, whatever the real method, also refuses a proof for POST. A HEAD
  // request with a proof for GET reveals that fault, and has no side effects.
  let head: ProbeResponse
  try {
    head = await client.signAndSend({ sendAs: 'HEAD' })
  } catch (error) {
    if (!(error instanceof CommandError)) throw error
    // On Node, a route that streams without end never sends the headers of its answer to HEAD.
    return skipped('refused a proof for POST, but gave no answer to a HEAD request with a proof for GET')
  }
  // A 501 means that the server does not support HEAD, so there is nothing more to test.
  if (head.status === 501) return result
  return expectAllRefused(
    { ...responses, 'a HEAD request with a proof for GET': head },
    `${METHOD_FIX} A gateway, such as nginx with auth_request, must pass on the client's method.`,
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

export async function probePrivateKey(client: ProbeClient): Promise<ProbeResult> {
  const response = await client.signAndSend({
    rewriteHeaders: async (signed) => ({
      ...signed,
      dpop: await addPrivateMember(signed.dpop, client.token.key),
    }),
  })
  return expectAllRefused(
    { 'a proof whose jwk has the private member d': response },
    'Refuse a proof whose jwk holds a private key (RFC 9449 §4.3).',
  )
}

/**
 * Signs the proof again with a random private member `d` in its `jwk`. The real `d` would leak the private key to
 * the API's logs.
 */
async function addPrivateMember(proof: string, { alg, privateKey }: ProofKeyPair): Promise<string> {
  const { jwk, ...header } = decodeProtectedHeader(proof)
  const size = Buffer.byteLength(jwk?.x ?? jwk?.n ?? '', 'base64url')
  const jwkWithD = { ...jwk, d: randomBytes(size).toString('base64url') }
  const signed = await new SignJWT(decodeJwt(proof))
    .setProtectedHeader({ ...header, alg, jwk: jwkWithD })
    .sign(privateKey)
  registerSecret(signed)
  return signed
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
    // A proxy may answer for an unknown Host itself, with a default page or a 5xx.
    const mayBeDefaultSite = isSuccess(response) || response.status >= 500
    if (!mayBeDefaultSite || !(await isDueToHeaderAlone(client, 'host', response))) {
      responses['a proof for another site, when Host named that site'] = response
    }
  } catch (error) {
    // Some proxies close the connection when they do not serve the host.
    if (!(error instanceof ConnectionClosedError)) throw error
  }

  const forwarded = await sendWithOtherHostIn('x-forwarded-host')
  if (forwarded.status < 500 || !(await isDueToHeaderAlone(client, 'x-forwarded-host', forwarded))) {
    responses['a proof for another site, when X-Forwarded-Host named that site'] = forwarded
    return expectAllRefused(responses, HOST_FIX)
  }

  const note = `a foreign X-Forwarded-Host gets ${forwarded.status} even with no credentials, which is not a DPoP fault`
  if (Object.keys(responses).length === 0) return skipped(note)
  const result = expectAllRefused(responses, HOST_FIX)
  return { ...result, detail: `${result.detail}; ${note}` }
}

/**
 * Tells whether the other site's name in this header is enough to cause the status, even in a request with no
 * credentials. If so, the response says nothing about how the API checks a proof.
 */
async function isDueToHeaderAlone(
  client: ProbeClient,
  header: string,
  response: ApiResponse,
): Promise<boolean> {
  const anonymousWithHeader = await client.send({ [header]: OTHER_HOST })
  if (describeStatus(anonymousWithHeader) !== describeStatus(response)) return false
  const anonymous = await client.send({})
  return describeStatus(anonymous) !== describeStatus(response)
}

function onOtherHost({ protocol, pathname }: URL): string {
  return `${protocol}//${OTHER_HOST}${pathname}`
}
