import { createVerifier } from '@dpop-guard/verifier'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { LATEST, serve } from '../../support/frameworks.ts'
import { parseChallenges, send } from '../../support/http.ts'
import {
  clientKey,
  credentials,
  encode,
  issuerKey,
  makeToken,
  proofClaims,
  proofHeader,
  signJws,
  tokenClaims,
  trusting,
  verdict,
} from '../../support/signing.ts'

const runs = (numRuns) => ({ seed: 9449, numRuns })
const token = makeToken()
const bytes = fc.uint8Array({ maxLength: 40 }).map((array) => Buffer.from(array).toString('latin1'))
const marks = fc.string({
  unit: fc.constantFrom(...'%2e/\\.?#@:[], "=\té', 'DPoP ', 'Bearer ', 'http://', '%00', token),
  maxLength: 8,
})
const junk = fc.oneof(
  bytes,
  marks,
  marks.map((text) => `/${text}`),
)
const someOf = (names, value) => fc.dictionary(fc.constantFrom(...names), value, { minKeys: 1, maxKeys: 2 })
const hostile = fc.oneof(fc.jsonValue({ maxDepth: 2 }), fc.constant({ toString: 1, valueOf: 1 }), marks)

test.for(LATEST)(
  '$name: no bytes in the headers or target give a 5xx, and every challenge parses',
  async (framework) => {
    const app = await serve(framework, {
      allowBearer: true,
      nonce: true,
      resourceMetadata: true,
      trustHost: true,
    })
    // A line break would start another header or request, which is Node's to handle.
    const oneLine = junk.map((text) => text.replace(/[\r\n]/g, ''))
    const property = fc.asyncProperty(
      someOf(['authorization', 'dpop', 'host', 'path'], oneLine),
      async ({ path, ...headers }) => {
        const response = await send(app.url, {
          raw: true,
          path,
          headers: { ...credentials(token), ...headers },
        })
        expect([400, 401]).toContain(response.status)
        if (response.status === 401)
          expect(await parseChallenges(response.headers['www-authenticate'])).not.toHaveLength(0)
      },
    )
    await fc.assert(property, runs(400))
  },
)

async function expectNoFailure(verifier, headers, url = '/orders') {
  const { error } = await verifier.verify({ method: 'GET', url, headers })
  if (!error) return
  expect(error.status, error.reason).toBeLessThan(500)
  expect((await parseChallenges(error.headers['WWW-Authenticate']))[0].parameters.error).toBe(error.code)
}

test('no text that Node would have stopped makes the verifier fail either', async () => {
  const verifier = createVerifier({ ...trusting, onEvent() {} })
  const text = fc.oneof(junk, fc.string({ unit: 'binary' }))
  const property = fc.asyncProperty(
    someOf(['authorization', 'dpop', 'host', 'url'], text),
    ({ url, ...headers }) => expectNoFailure(verifier, { ...credentials(token), ...headers }, url),
  )
  await fc.assert(property, runs(2000))
})

test('no JSON in a well-signed proof or token makes the verifier fail', async () => {
  const verifier = createVerifier({ ...trusting, onEvent() {}, proof: { covers: { headers: ['a'] } } })
  const parts = fc.oneof(
    someOf(['typ', 'alg', 'jwk', 'crit'], hostile).map((header) => credentials(token, {}, header)),
    someOf(['kty', 'crv', 'x', 'y'], hostile).map((jwk) =>
      credentials(token, {}, { jwk: { ...clientKey.jwk, ...jwk } }),
    ),
    someOf(['jti', 'htm', 'htu', 'iat', 'ath', 'exp', 'nbf', 'req'], hostile).map((claims) =>
      credentials(token, claims),
    ),
    someOf(['alg', 'h'], hostile).map((req) => credentials(token, { req })),
    someOf(['typ', 'alg', 'kid', 'crit', 'b64'], hostile).map((header) => credentials(makeToken({}, header))),
    someOf(['iss', 'aud', 'exp', 'nbf', 'cnf', 'scope', 'sub', 'events'], hostile).map((claims) =>
      credentials(makeToken(claims)),
    ),
  )
  await fc.assert(
    fc.asyncProperty(parts, (headers) => expectNoFailure(verifier, headers)),
    runs(2000),
  )
})

test('no change to a valid proof or token is accepted, with the original cached', async () => {
  const verifier = createVerifier({ ...trusting, replay: false })
  const good = credentials(token)
  expect(await verdict(verifier, good)).toBe('ok')
  const edit = fc.tuple(fc.nat(), fc.nat(1), fc.constantFrom('', ...'AQgw09-_.=+/'))
  const property = fc.asyncProperty(fc.boolean(), edit, async (inToken, [position, removed, added]) => {
    const original = inToken ? token : good.dpop
    const at = position % original.length
    const changed = original.slice(0, at) + added + original.slice(at + removed)
    fc.pre(changed !== original)
    expect(await verdict(verifier, inToken ? credentials(changed) : { ...good, dpop: changed })).not.toBe(
      'ok',
    )
  })
  await fc.assert(property, runs(2000))
})

test('no well-formed content passes under the signature of other content', async () => {
  const verifier = createVerifier({ ...trusting, replay: false })
  const swap = (jws, payload) => jws.replace(/\..*\./, `.${encode(payload)}.`)
  const property = fc.asyncProperty(fc.string(), async (note) => {
    const proof = signJws(clientKey, proofHeader(), proofClaims(token))
    expect(
      await verdict(verifier, { ...credentials(token), dpop: swap(proof, proofClaims(token, { note })) }),
    ).toBe('proof_signature_invalid')
    const signed = signJws(issuerKey, { alg: 'RS256' }, tokenClaims())
    expect(await verdict(verifier, credentials(swap(signed, tokenClaims({ note }))))).toBe(
      'token_signature_invalid',
    )
  })
  await fc.assert(property, runs(100))
})
