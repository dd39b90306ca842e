// These probes send the requests that a thief could make with the token but without its key.
import { decodeProtectedHeader } from 'jose'
import { isSuccess } from '../../client/api-response.js'
import { generateProofKeyPair } from '../../client/bound-token.js'
import { registerSecret } from '../../io/sanitize.js'
import type { ProbeClient } from '../probe-client.js'
import { expectAllRefused, type ProbeResult } from '../probe-result.js'

export async function probeNoCredentials(client: ProbeClient): Promise<ProbeResult> {
  const anonymous = await client.send({})
  let fix = 'Put the DPoP middleware before this route, and make sure that no cache serves its responses.'
  if (isSuccess(anonymous)) {
    const withoutProof = await client.send({ authorization: `DPoP ${client.token.accessToken}` })
    if ([400, 401, 403].includes(withoutProof.status)) {
      fix =
        'It refuses bad credentials, so a token seems optional here. If that is meant, check a route that requires one.'
    }
  }
  return expectAllRefused({ 'a request with no token': anonymous }, fix)
}

export async function probeTokenAsBearer(client: ProbeClient): Promise<ProbeResult> {
  const authorization = `Bearer ${client.token.accessToken}`
  const withoutProof = await client.send({ authorization })
  const withThiefsProof = await client.signAndSend({
    key: await generateProofKeyPair(client.token.key.alg),
    rewriteHeaders: (signed) => ({ ...signed, authorization }),
  })
  const withOwnersProof = await client.signAndSend({
    rewriteHeaders: (signed) => ({ ...signed, authorization }),
  })
  return expectAllRefused(
    {
      'the bound token as Bearer, with no proof': withoutProof,
      'the bound token as Bearer, with a proof by another key': withThiefsProof,
      "the bound token as Bearer, with its owner's proof": withOwnersProof,
    },
    'Refuse a token that has cnf.jkt unless it comes with the DPoP scheme (RFC 9449 §7.2).',
  )
}

export async function probeNoProof(client: ProbeClient): Promise<ProbeResult> {
  const authorization = `DPoP ${client.token.accessToken}`
  return expectAllRefused(
    { 'the token with no DPoP header': await client.send({ authorization }) },
    'Require a proof with every bound token (RFC 9449 §7.1).',
  )
}

export async function probeAnotherKey(client: ProbeClient): Promise<ProbeResult> {
  const key = await generateProofKeyPair(client.token.key.alg)
  return expectAllRefused(
    { "a proof by a key that is not the token's": await client.signAndSend({ key }) },
    "Compare the thumbprint of the proof's jwk with the token's cnf.jkt (RFC 9449 §4.3).",
  )
}

export async function probeForgedProof(client: ProbeClient): Promise<ProbeResult> {
  const wrongSignature = await client.signAndSend({
    rewriteHeaders: (signed) => ({ ...signed, dpop: corruptSignature(signed.dpop) }),
  })
  const noSignature = await client.signAndSend({
    rewriteHeaders: (signed) => ({ ...signed, dpop: toUnsecuredJwt(signed.dpop) }),
  })
  return expectAllRefused(
    {
      'a proof with a wrong signature': wrongSignature,
      'a proof with alg none and no signature': noSignature,
    },
    "Require an asymmetric alg, and verify the proof's signature with its jwk (RFC 9449 §4.3).",
  )
}

export async function probeForgedToken(client: ProbeClient): Promise<ProbeResult> {
  const accessToken = corruptSignature(client.token.accessToken)
  return expectAllRefused(
    { 'an altered token': await client.signAndSend({ accessToken }) },
    "Verify the token's signature, or introspect it.",
  )
}

/**
 * Changes one character near the end. The last one would not do, because base64url ignores some of its bits.
 */
function corruptSignature(jwt: string): string {
  const index = Math.max(0, jwt.length - 10)
  const replacement = jwt[index] === 'a' ? 'b' : 'a'
  const corrupted = jwt.slice(0, index) + replacement + jwt.slice(index + 1)
  registerSecret(corrupted)
  return corrupted
}

/** Keeps the header and claims, but sets `alg` to `none` and removes the signature (RFC 7519 §6). */
function toUnsecuredJwt(jwt: string): string {
  const header = JSON.stringify({ ...decodeProtectedHeader(jwt), alg: 'none' })
  const [, payload] = jwt.split('.')
  const unsecured = `${Buffer.from(header).toString('base64url')}.${payload}.`
  registerSecret(unsecured)
  return unsecured
}
