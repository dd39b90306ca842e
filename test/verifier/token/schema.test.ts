import { createVerifier } from '@dpop-guard/verifier'
import * as v from 'valibot'
import { describe, expect, test, vi } from 'vitest'
import { z } from 'zod'
import { startIssuer } from '../../support/issuer.ts'
import { credentials, makeToken, tokenClaims, trusting, verdict } from '../../support/signing.ts'

const request = (claims) => ({ method: 'GET', url: '/orders', headers: credentials(makeToken(claims)) })
const withSchema = (schema, options = trusting) =>
  createVerifier({ onEvent() {}, ...options, token: { schema } })

describe.each([
  ['zod', z.object({ org: z.object({ id: z.number() }) })],
  ['async zod', z.object({ org: z.object({ id: z.number() }) }).refine(async () => true)],
  ['valibot', v.object({ org: v.object({ id: v.number() }) })],
])('%s', (_name, schema) => {
  test('a token that does not match gets 401, and the event names the path but not the value', async () => {
    const events = []
    const verifier = withSchema(schema, { ...trusting, onEvent: (event) => events.push(event) })
    expect((await verifier.verify(request({ org: { id: 1 } }))).ok).toBe(true)
    for (const claims of [{}, { org: { id: 'confidential' } }])
      expect((await verifier.verify(request(claims))).error).toMatchObject({
        status: 401,
        reason: 'token_claim_invalid',
      })
    expect(events.slice(1).map(({ detail }) => detail)).toEqual([
      'token.schema refused org',
      'token.schema refused org.id',
    ])
    expect(JSON.stringify(events)).not.toContain('confidential')
  })

  test('it runs on introspected claims and on those of verifyToken', async () => {
    const issuer = await startIssuer()
    const claimsOf = (token) =>
      tokenClaims({ iss: issuer.url, active: true, org: token === 'good' ? { id: 1 } : {} })
    for (const token of ['good', 'bad']) issuer.answers.set(token, claimsOf(token))
    const introspection = { clientId: 'api', clientSecret: 's' }
    for (const options of [
      { ...issuer.options, introspection },
      { audience: trusting.audience, verifyToken: claimsOf },
    ]) {
      const verifier = withSchema(schema, options)
      expect(await verdict(verifier, credentials('good'))).toBe('ok')
      expect(await verdict(verifier, credentials('bad'))).toBe('token_claim_invalid')
    }
  })
})

test('a rule about several claims has no path to name', async () => {
  const events = []
  const verifier = withSchema(
    z.any().refine(() => false),
    { ...trusting, onEvent: (event) => events.push(event) },
  )
  await verifier.verify(request())
  expect(events).toMatchObject([{ status: 401, detail: 'token.schema refused the claims as a whole' }])
})

test('the claims stay what the issuer said, whatever the schema does', async () => {
  const schema = z.object({ level: z.coerce.number(), plan: z.string().default('free') })
  const tampering = z.any().refine((claims) => delete claims.level)
  for (const verifier of [withSchema(schema), withSchema(tampering)]) {
    const { auth } = await verifier.verify(request({ level: '3' }))
    expect(auth.claims).toMatchObject({ level: '3', sub: 'user-1' })
    expect(auth.claims).not.toHaveProperty('plan')
  }
})

test.for([() => {}, () => ({}), () => true, () => Promise.reject(new Error('no'))])(
  'a schema that throws or gives no result is an outage: %s',
  async (validate) => {
    expect(await verdict(withSchema({ '~standard': { validate } }), credentials())).toBe('callback_failed')
  },
)

test.for([null, { org: z.string() }, { type: 'object' }, z.string().parse])(
  '%s throws at start',
  (schema) => {
    expect(() => withSchema(schema)).toThrow('"token.schema" must be a Standard Schema')
  },
)

test('an async zod refinement that throws is an outage, and runs once', async () => {
  const refinement = vi.fn(async () => Promise.reject(new Error('the database is down')))
  const verifier = createVerifier({
    ...trusting,
    onEvent() {},
    token: { schema: z.looseObject({}).refine(refinement) },
  })
  expect(await verdict(verifier, credentials())).toBe('callback_failed')
  expect(refinement).toHaveBeenCalledOnce()
})
