// Each kind of key that `introspection.privateKey` takes.
import { createVerifier } from '@dpop-guard/verifier'
import { generateKeyPair, jwtVerify } from 'jose'
import { expect, test } from 'vitest'
import { startIssuer } from '../../support/issuer.ts'
import { credentials, issuerKey, trusting, verdict } from '../../support/signing.ts'

const withKey = (options, more) => () =>
  createVerifier({ ...options, introspection: { clientId: 'api', ...more } })

test.for(['RS256', 'PS384', 'ES384'])('a WebCrypto key for %s signs with that algorithm', async (alg) => {
  const issuer = await startIssuer()
  const { privateKey, publicKey } = await generateKeyPair(alg)
  await verdict(withKey(issuer.options, { privateKey })(), credentials('opaque'))
  const assertion = issuer.requests.at(-1).form.get('client_assertion')
  expect((await jwtVerify(assertion, publicKey, { audience: issuer.url })).protectedHeader.alg).toBe(alg)
})

test('a key that cannot sign throws at start', async () => {
  const keys = [
    (await generateKeyPair('ES256')).publicKey,
    (await generateKeyPair('RSA-OAEP')).privateKey,
    { ...issuerKey.privateKey.export({ format: 'jwk' }), alg: 'ES256' },
  ]
  for (const privateKey of keys)
    expect(withKey(trusting, { privateKey })).toThrow('must be an RSA, EC or Ed25519')
})

test('authMethod beside a key throws at start', () => {
  const more = { privateKey: issuerKey.privateKey, authMethod: 'client_secret_post' }
  expect(withKey(trusting, more)).toThrow('has no effect without "clientSecret"')
})
