import * as forExpress from '@dpop-guard/express'
import * as forFastify from '@dpop-guard/fastify'
import * as forHono from '@dpop-guard/hono'
import * as forKoa from '@dpop-guard/koa'
import { authorize, createVerifier, DpopError } from '@dpop-guard/verifier'
import { describe, expect, test, vi } from 'vitest'
import { fetchRequest, watched } from '../../support/callers.ts'
import { now, stopClock } from '../../support/clock.ts'
import { LATEST, serve } from '../../support/frameworks.ts'
import { bearer, credentials, makeToken, tokenClaims } from '../../support/signing.ts'

const refusalOf = (auth, requirements) =>
  authorize(auth, requirements).then(
    () => expect.unreachable('it was authorized'),
    (error) => error,
  )

async function signIn(claims = {}, options = {}) {
  const { verifier, events } = watched(options)
  const request = fetchRequest(credentials(makeToken(claims)))
  const { auth } = await verifier.verify(request)
  events.length = 0
  return { auth, events, request }
}

test('every adapter exports the same authorize', () => {
  for (const adapter of [forExpress, forKoa, forFastify, forHono]) expect(adapter.authorize).toBe(authorize)
})

test('a caller who meets the requirements passes as often as asked, with no more events', async () => {
  const { auth, events, request } = await signIn({ realm_access: { roles: ['admin'] } })
  const check = (caller, given) => caller === auth && given === request
  for (const requirements of [
    {},
    { scopes: ['read'] },
    { claims: { realm_access: { roles: 'admin' } } },
    { check },
  ])
    await expect(authorize(auth, requirements)).resolves.toBeUndefined()
  expect(events).toEqual([])
})

describe.each(LATEST)('a refusal and its event are those of a route in $name', (framework) => {
  const options = {
    realm: 'shop',
    allowBearer: true,
    resourceMetadata: true,
    proof: { algorithms: ['ES256'] },
  }

  test.for([
    [{ scopes: ['admin'] }, 403, credentials],
    [{ anyScope: ['admin', 'root'] }, 403, bearer],
    [{ claims: { tenant: 'a' } }, 403, credentials],
    [{ check: () => false }, 403, credentials],
    [{ check: () => Promise.reject(new Error('down')) }, 503, credentials],
    [{ acr: 'mfa', maxAge: 60 }, 401, credentials],
    [{ bound: true }, 401, bearer],
  ])('%o gives %i', async ([requirements, status, signed]) => {
    const app = await serve(framework, options, { requires: requirements })
    const route = await app.send({ headers: signed() })
    const { verifier, events } = watched(options)
    const error = await refusalOf((await verifier.verify(fetchRequest(signed()))).auth, requirements)

    expect(error).toBeInstanceOf(DpopError)
    expect([error.status, route.status]).toEqual([status, status])
    expect(error.body).toEqual(route.body)
    expect(route.headers).toMatchObject(Object.fromEntries(new Headers(error.headers)))
    expect(error.headers['WWW-Authenticate']).toBe(route.headers['www-authenticate'])
    expect(events).toEqual(app.events.map((event) => ({ ...event, duration: expect.any(Number) })))
  })
})

test.for([
  ['undefined', () => undefined],
  ['null', () => null],
  ['a literal', () => ({ scheme: 'DPoP', subject: 'user-1', scopes: ['read'], claims: { scope: 'read' } })],
  ['a spread copy', (auth) => ({ ...auth, token: auth.token })],
  ['a structured clone', (auth) => structuredClone(auth)],
  ['a copy through JSON', (auth) => JSON.parse(JSON.stringify(auth))],
  ['a copy with the prototype', (auth) => Object.assign(Object.create(Object.getPrototypeOf(auth)), auth)],
  ['an heir', (auth) => Object.create(auth)],
  ['a proxy', (auth) => new Proxy(auth, {})],
  ['the token', (auth) => auth.token],
  ['a promise of one', async (auth) => auth],
])('%s is no Auth, and gets 401 with a challenge', async ([, forge]) => {
  const { auth } = await signIn()
  for (const requirements of [{}, { scopes: ['read'] }, { check: () => true }]) {
    const error = await refusalOf(forge(auth), requirements)
    expect(error).toBeInstanceOf(DpopError)
    expect(error).toMatchObject({ status: 401, reason: 'credentials_missing' })
    expect(error.headers['WWW-Authenticate']).toMatch(/^DPoP algs="/)
  }
})

test('a copy is explained once, as it has no event, and an anonymous caller is not', async () => {
  vi.resetModules()
  const fresh = await import('@dpop-guard/verifier')
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const { auth } = await signIn()
  for (const nobody of [undefined, null]) await expect(fresh.authorize(nobody, {})).rejects.toThrow()
  expect(warn).not.toHaveBeenCalled()
  for (const copy of [{ ...auth }, auth.token]) await expect(fresh.authorize(copy, {})).rejects.toThrow()
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/authorize.*no verifier made/)]])
})

test('changing an Auth neither grants nor takes away', async () => {
  const clock = stopClock()
  const { auth } = await signIn({ roles: ['user'], exp: now() + 60 })
  auth.scopes.splice(0, 2, 'admin')
  auth.claims.roles.push('admin')
  Object.assign(auth.claims, { scope: 'admin', acr: 'mfa', auth_time: now(), exp: now() + 9999 })
  expect((await refusalOf(auth, { scopes: ['admin'] })).reason).toBe('scope_missing')
  expect((await refusalOf(auth, { claims: { roles: 'admin' } })).reason).toBe('claim_mismatch')
  expect((await refusalOf(auth, { acr: 'mfa' })).reason).toBe('acr_insufficient')
  expect((await refusalOf(auth, { maxAge: 60 })).reason).toBe('authentication_too_old')
  await authorize(auth, { scopes: ['read'] })
  clock.advance(100)
  expect((await refusalOf(auth, {})).reason).toBe('token_expired')
})

test('a Bearer caller cannot be relabelled as bound', async () => {
  const { auth } = await watched({ allowBearer: true }).verifier.verify(fetchRequest(bearer()))
  Reflect.set(auth, 'scheme', 'DPoP')
  expect((await refusalOf(auth, { bound: true })).reason).toBe('bearer_not_allowed')
})

test('an Auth expires when a new request with its token would, and gets the same answer', async () => {
  const clock = stopClock()
  const { verifier, events } = watched({ token: { clockSkew: 10 }, realm: 'shop' })
  const token = makeToken({ exp: now() + 60 })
  const { auth } = await verifier.verify(fetchRequest(credentials(token)))
  clock.advance(69)
  await authorize(auth, {})
  clock.advance(1)
  const error = await refusalOf(auth, { scopes: ['admin'] })
  expect(events.at(-1)).toMatchObject({
    type: 'refused',
    reason: 'token_expired',
    subject: 'user-1',
    offset: -10,
  })
  expect({ ...error }).toEqual({ ...(await verifier.verify(fetchRequest(credentials(token)))).error })
})

test('a token without exp goes on passing, while its sign-in ages', async () => {
  const clock = stopClock()
  const verifier = createVerifier({
    verifyToken: () => tokenClaims({ exp: undefined, auth_time: now() }),
    trustHost: true,
  })
  const { auth } = await verifier.verify(fetchRequest(credentials('opaque-token')))
  await authorize(auth, { maxAge: 60 })
  clock.advance(86_400)
  await authorize(auth, { scopes: ['read'] })
  expect((await refusalOf(auth, { maxAge: 60 })).reason).toBe('authentication_too_old')
})

test('the event goes to the verifier that made the Auth, with its request', async () => {
  const [first, second] = [await signIn(), await signIn()]
  await refusalOf(first.auth, { scopes: ['admin'] })
  expect(first.events).toMatchObject([{ type: 'refused', status: 403, path: '/orders', clientId: 'app' }])
  expect(first.events[0].request).toBe(first.request)
  expect(second.events).toEqual([])
})

test.for([[{ scope: ['admin'] }], [['admin']], ['admin'], [undefined], [0]])(
  'the requirements %o reject as a mistake, whoever calls',
  async ([requirements]) => {
    for (const auth of [(await signIn()).auth, undefined])
      expect(await refusalOf(auth, requirements)).toBeInstanceOf(TypeError)
  },
)
