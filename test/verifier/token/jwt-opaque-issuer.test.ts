// How the checks of a JWT change when its issuer is introspected too.
import { createVerifier } from '@dpop-guard/verifier'
import { expect, test } from 'vitest'
import { startIssuer } from '../../support/issuer.ts'
import { API, credentials, verdict } from '../../support/signing.ts'

const client = { clientId: 'api', clientSecret: 'secret' }

test.for([
  [true, undefined, API, 'ok'],
  [true, API, undefined, 'ok'],
  [true, undefined, undefined, 'token_audience_mismatch'],
  [false, undefined, API, 'token_audience_mismatch'],
])(
  'with always %s, the aud %s in a JWT and %s in its introspection give %s',
  async ([always, signed, returned, expected]) => {
    const issuer = await startIssuer()
    const token = issuer.token({ aud: signed })
    issuer.answers.set(token, { active: true, aud: returned })
    const verifier = createVerifier({ ...issuer.options, introspection: { ...client, always } })
    expect(await verdict(verifier, credentials(token))).toBe(expected)
  },
)

const KEYS = {
  'names no keys': undefined,
  'has no keys where it names them': '/missing',
  'cannot be reached': '/broken',
}

test.for([
  ['names no keys', client, 'token_key_unknown'],
  ['names no keys', undefined, 'keys_unavailable'],
  ['has no keys where it names them', client, 'token_key_unknown'],
  ['has no keys where it names them', { ...client, always: true }, 'keys_unavailable'],
  ['cannot be reached', client, 'keys_unavailable'],
])('a JWT from an issuer that %s (%#)', async ([state, introspection, expected]) => {
  const issuer = await startIssuer()
  issuer.metadata.jwks_uri = KEYS[state] && issuer.url + KEYS[state]
  const failing = async (url, init) =>
    url.endsWith('/broken') ? new Response(null, { status: 500 }) : fetch(url, init)
  const verifier = createVerifier({ ...issuer.options, introspection, fetch: failing, onEvent() {} })
  expect(await verdict(verifier, credentials(issuer.token()))).toBe(expected)
})

test('a jwksUri that was given and is not found is an outage', async () => {
  const issuer = await startIssuer()
  const options = { ...issuer.options, jwksUri: `${issuer.url}/missing`, introspection: client, onEvent() {} }
  expect(await verdict(createVerifier(options), credentials(issuer.token()))).toBe('keys_unavailable')
})

test('discovery that finds nothing in one place and fails in the other is an outage', async () => {
  const issuer = await startIssuer()
  issuer.fault = (res) => res.writeHead(res.req.url.includes('openid') ? 404 : 500).end()
  const verifier = createVerifier({ ...issuer.options, introspection: client, onEvent() {} })
  expect(await verdict(verifier, credentials(issuer.token()))).toBe('keys_unavailable')
})
