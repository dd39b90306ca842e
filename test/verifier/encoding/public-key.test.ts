// test/install/runtimes.test.ts holds the other runtimes to the answers that these cases get on Node.
import { createVerifier } from '@dpop-guard/verifier'
import { expect, test, vi } from 'vitest'
import { oddCases } from '../../support/odd-keys.ts'
import {
  credentials,
  issuerKey,
  jwksOf,
  makeKey,
  makeToken,
  trusting,
  verdict,
} from '../../support/signing.ts'

test('an odd key or signature is never an outage, and only another spelling of the true key passes', async () => {
  const { published, cases } = oddCases()
  const verifier = createVerifier({ ...trusting, jwks: jwksOf(issuerKey, ...published), onEvent() {} })
  const lines = []
  for (const { name, headers } of cases) lines.push(`${name}: ${await verdict(verifier, headers)}`)
  const refused = /: (proof_(key|signature)_invalid|token_(key_unknown|signature_invalid))$/
  // Half of all P-521 coordinates start with a zero.
  const spelling = /key \w+ (a leading zero|padded|with a space|in base64): ok$|^ES.*key.* a byte short: ok$/
  expect(lines.filter((line) => !refused.test(line) && !spelling.test(line))).toEqual([])
})

test('a sound key that the runtime fails to import is an outage, which ends with the failure', async () => {
  const verifier = createVerifier({ ...trusting, onEvent() {} })
  vi.spyOn(crypto.subtle, 'importKey').mockRejectedValueOnce(new Error('out of memory'))
  expect([await verdict(verifier, credentials()), await verdict(verifier, credentials())]).toEqual([
    'internal_error',
    'ok',
  ])
})

test("so is a failure to import a client's sound key", async () => {
  const verifier = createVerifier({ ...trusting, onEvent() {} })
  // P-384 goes through WebCrypto on every release of Node. The first request imports the issuer's key.
  const key = makeKey('ES384')
  const call = () => verdict(verifier, credentials(makeToken({ cnf: { jkt: key.jkt } }), {}, {}, key))
  await verdict(verifier, credentials())
  vi.spyOn(crypto.subtle, 'importKey').mockRejectedValueOnce(new Error('out of memory'))
  expect([await call(), await call()]).toEqual(['internal_error', 'ok'])
})
