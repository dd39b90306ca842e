import { createHmac } from 'node:crypto'
import { createVerifier, memoryReplayStore } from '@dpop-guard/verifier'
import { beforeEach, expect, test, vi } from 'vitest'
import { now, stopClock } from '../../support/clock.ts'
import {
  API,
  clientKey,
  credentials,
  ISSUER,
  makeToken,
  SECRET,
  thiefKey,
  tokenClaims,
  trusting,
  verdict,
} from '../../support/signing.ts'

const NEXT = Buffer.alloc(32, 7)
const instance = (nonce, options) =>
  createVerifier({ ...trusting, nonce: { secrets: [SECRET], ...nonce }, ...options })
const using = (nonce, claims, token = makeToken()) => credentials(token, { nonce, ...claims })
const verify = (verifier, headers) => verifier.verify({ method: 'GET', url: '/orders', headers })
const nonceOf = async (verifier) => (await verify(verifier, credentials())).error.headers['DPoP-Nonce']

let clock
beforeEach(() => {
  clock = stopClock()
})

test('format 1 is what is issued and read', async () => {
  const time = Date.now().toString(36)
  const signed = JSON.stringify(['dpop-nonce-1', time, JSON.stringify([API]), ISSUER, 'app'])
  const nonce = `1.${time}.${createHmac('sha256', SECRET).update(signed).digest('base64url')}`
  expect(await nonceOf(instance())).toBe(nonce)
  expect(await verdict(instance(), using(nonce))).toBe('ok')
})

test("a nonce is reusable on every route and with each of the client's keys, until its lifetime ends", async () => {
  const verifier = instance({ lifetime: 60 })
  const nonce = await nonceOf(verifier)
  clock.advance(59)
  expect(await verdict(verifier, using(nonce, { htu: `${API}/other` }), { url: '/other' })).toBe('ok')
  expect(
    await verdict(verifier, credentials(makeToken({ cnf: { jkt: thiefKey.jkt } }), { nonce }, {}, thiefKey)),
  ).toBe('ok')
  clock.advance(1)
  expect(await verdict(verifier, using(nonce))).toBe('nonce_expired')
})

test('a nonce is specific to its secret, API, issuer, client and time', async () => {
  const nonce = await nonceOf(instance())
  expect(await verdict(instance({ secrets: [NEXT] }), using(nonce))).toBe('nonce_invalid')
  expect(
    await verdict(instance({}, { audience: 'b', publicUrl: API }), using(nonce, {}, makeToken({ aud: 'b' }))),
  ).toBe('nonce_invalid')
  expect(await verdict(instance({}, { issuer: API }), using(nonce, {}, makeToken({ iss: API })))).toBe(
    'nonce_invalid',
  )
  expect(await verdict(instance(), using(nonce, {}, makeToken({ client_id: 'other' })))).toBe('nonce_invalid')
  expect(
    await verdict(instance(), using(nonce.replace(/\.\w+\./, `.${(Date.now() + 1).toString(36)}.`))),
  ).toBe('nonce_invalid')
})

test('each step of a rotation works beside the one before', async () => {
  const steps = [[SECRET], [SECRET, NEXT], [NEXT, SECRET], [NEXT]].map((secrets) => instance({ secrets }))
  for (const [index, next] of steps.slice(1).entries()) {
    expect(await verdict(next, using(await nonceOf(steps[index])))).toBe('ok')
    expect(await verdict(steps[index], using(await nonceOf(next)))).toBe('ok')
  }
})

test('an undefined after the first secret is skipped, and the first must be there', async () => {
  const verifier = instance({ secrets: [NEXT, undefined, SECRET, undefined] })
  expect(await verdict(verifier, using(await nonceOf(instance())))).toBe('ok')
  expect(await verdict(instance({ secrets: [NEXT] }), using(await nonceOf(verifier)))).toBe('ok')
  for (const secrets of [[undefined], [undefined, SECRET], [SECRET, ''], [SECRET, null]])
    expect(() => instance({ secrets })).toThrow('nonce.secrets')
})

test('a nonce from an instance whose clock is ahead passes, within a limit', async () => {
  const nonce = await nonceOf(instance())
  clock.advance(-30)
  expect(await verdict(instance(), using(nonce))).toBe('ok')
  clock.advance(-1)
  expect(await verdict(instance(), using(nonce))).toBe('nonce_invalid')
})

test('only an ageing nonce brings the next one', async () => {
  const verifier = instance()
  const nonce = await nonceOf(verifier)
  clock.advance(149)
  expect((await verify(verifier, using(nonce))).headers).toEqual({})
  clock.advance(1)
  const { headers } = await verify(verifier, using(nonce))
  expect(headers['Cache-Control']).toBe('no-store')
  clock.advance(200)
  expect(await verdict(verifier, using(headers['DPoP-Nonce']))).toBe('ok')
})

test.for([-86_400, 86_400])(
  "a device whose clock is %i s off gets in, once, for the nonce's whole life",
  async (offset) => {
    const verifier = instance({ lifetime: 900 })
    const iat = now() + offset
    const headers = using(await nonceOf(verifier), { iat, nbf: iat })
    expect(await verdict(verifier, headers)).toBe('ok')
    clock.advance(899)
    expect(await verdict(verifier, headers)).toBe('proof_replayed')
  },
)

test("a nonce does not lift a proof's own exp", async () => {
  const headers = using(await nonceOf(instance()), { exp: now() + 10 })
  clock.advance(10)
  expect(await verdict(instance(), headers)).toBe('nonce_expired')
  expect(await verdict(instance(), using(await nonceOf(instance()), { exp: now() }))).toBe('proof_expired')
  expect(await verdict(instance(), using(await nonceOf(instance()), { nbf: now() + 9 }))).toBe(
    'proof_not_yet_valid',
  )
})

test('a client that is exempt is never given a nonce, and is held to iat', async () => {
  const verifier = instance({ required: async (token) => token.clientId !== 'old' })
  const old = makeToken({ client_id: 'old' })
  expect(await verify(verifier, using('stale', {}, old))).toEqual({
    ok: true,
    auth: expect.anything(),
    headers: {},
  })
  expect(await verdict(verifier, using(undefined, { iat: 1 }, old))).toBe('proof_expired')
  expect(await verdict(verifier, credentials())).toBe('nonce_missing')
  expect(await verdict(instance({ required: () => undefined }), credentials())).toBe('nonce_missing')
})

test('a proof dated ahead is still a replay after its client becomes exempt', async () => {
  let required = true
  const verifier = instance({ required: () => required })
  const headers = using(await nonceOf(verifier), { iat: now() + 1000 })
  expect(await verdict(verifier, headers)).toBe('ok')
  required = false
  clock.advance(1000)
  expect(await verdict(verifier, headers)).toBe('proof_replayed')
})

test('a shared store with a per-process secret gets a warning', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const replay = { add: () => true }
  instance({}, { replay })
  instance({ secrets: undefined })
  expect(warn).not.toHaveBeenCalled()
  instance({ secrets: undefined }, { replay })
  expect(warn.mock.calls).toEqual([[expect.stringContaining('DPOP_NONCE_SECRET')]])
})

test.for([-45, -120, 3600])(
  'a device that is %i s off and sets exp never needs more than one retry',
  async (offset) => {
    const verifier = instance()
    let nonce
    for (let call = 0; call < 30; call++, clock.advance(20)) {
      const attempt = () => verify(verifier, using(nonce, { iat: now() + offset, exp: now() + offset + 30 }))
      const first = await attempt()
      nonce = (first.error ?? first).headers['DPoP-Nonce'] ?? nonce
      expect(first.ok || (await attempt()).ok).toBe(true)
    }
  },
)

test('a proof is a replay on an instance with nonces after one without them took it', async () => {
  const replay = memoryReplayStore()
  const headers = using(await nonceOf(instance()), { iat: now() - 240 })
  expect(await verdict(createVerifier({ ...trusting, replay }), headers)).toBe('ok')
  clock.advance(299)
  expect(await verdict(instance({}, { replay }), headers)).toBe('proof_replayed')
})

test.for([
  [-303, true, 'proof_expired'],
  [303, true, 'proof_not_yet_valid'],
  [-299, true, 'ok'],
  [-303, false, 'ok'],
])('under a valid nonce, an iat %i s off with checkIat %s gives %s', async ([offset, checkIat, expected]) => {
  stopClock()
  const verifier = createVerifier({ ...trusting, nonce: { checkIat } })
  const { error } = await verifier.verify({ method: 'GET', url: '/orders', headers: credentials() })
  const claims = { nonce: error.headers['DPoP-Nonce'], iat: now() + offset }
  expect(await verdict(verifier, credentials(makeToken(), claims))).toBe(expected)
})

test('a proof whose nonce is dated ahead is remembered by an instance that reads no nonces, until that nonce expires', async () => {
  const clock = stopClock()
  const replay = memoryReplayStore()
  const withNonces = createVerifier({ ...trusting, replay, nonce: { secrets: [SECRET] } })
  const without = createVerifier({ ...trusting, replay })
  const token = makeToken()
  clock.advance(29)
  const { error } = await withNonces.verify({ method: 'GET', url: '/orders', headers: credentials(token) })
  clock.advance(-29)
  const headers = credentials(token, { nonce: error.headers['DPoP-Nonce'] })
  expect(await verdict(without, headers)).toBe('ok')
  clock.advance(320)
  expect(await verdict(withNonces, headers)).toBe('proof_replayed')
})

test('a nonce must come back exactly as it was given', async () => {
  const nonce = await nonceOf(instance())
  for (const changed of [`x${nonce}`, `${nonce}x`, [nonce], 'junk'])
    expect(await verdict(instance(), using(changed))).toBe('nonce_invalid')
})

test('with no secret given, the verifiers of one process take the nonces of each other', async () => {
  const [first, second] = [1, 2].map(() => createVerifier({ ...trusting, nonce: true }))
  expect(await verdict(second, using(await nonceOf(first)))).toBe('ok')
})

test('a secret that the application wipes after the start still signs', async () => {
  const secret = Buffer.from(SECRET)
  const verifier = instance({ secrets: [secret] })
  secret.fill(0)
  expect(await verdict(instance(), using(await nonceOf(verifier)))).toBe('ok')
})

test('the nonce of a token with no issuer or client is signed for empty names', async () => {
  const verifyToken = () => ({ cnf: { jkt: clientKey.jkt }, exp: now() + 60 })
  const time = Date.now().toString(36)
  const signed = JSON.stringify(['dpop-nonce-1', time, API, '', ''])
  expect(await nonceOf(createVerifier({ verifyToken, publicUrl: API, nonce: { secrets: [SECRET] } }))).toBe(
    `1.${time}.${createHmac('sha256', SECRET).update(signed).digest('base64url')}`,
  )
})

test.for([
  [{ aud: 'a' }, { aud: 'b' }],
  [{}, { aud: 'b' }],
  [{ publicUrl: API }, { publicUrl: [API, 'https://other.example'] }],
  [
    { audience: 'a', aud: ['a', 'b'] },
    { audience: 'b', aud: ['a', 'b'] },
  ],
])('with verifyToken, a nonce for %j is no good for %j', async ([first, second]) => {
  function call({ aud, ...given }, nonce) {
    const verifyToken = () => tokenClaims({ aud })
    const verifier = createVerifier({ verifyToken, trustHost: true, nonce: { secrets: [SECRET] }, ...given })
    return verifier.verify(new Request(`${API}/orders`, { headers: credentials('opaque', { nonce }) }))
  }
  const nonce = (await call(first)).error.headers['DPoP-Nonce']
  expect((await call(first, nonce)).ok).toBe(true)
  expect((await call(second, nonce)).error.reason).toBe('nonce_invalid')
})
