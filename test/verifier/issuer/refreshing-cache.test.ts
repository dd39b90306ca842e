// While the issuer is reachable, no request is judged by keys or addresses that are over 15 minutes old.
import { fork } from 'node:child_process'
import { once } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import { createVerifier } from '@dpop-guard/verifier'
import { expect, onTestFinished, test, vi } from 'vitest'
import { now, stopClock, stopTimers } from '../../support/clock.ts'
import { FAULTS, startIssuer } from '../../support/issuer.ts'
import { API, clientKey, credentials, issuerKey, jwksOf, makeKey, verdict } from '../../support/signing.ts'

const MINUTE = 60
const nextKey = makeKey('RS256')
const introspection = { clientId: 'api', clientSecret: 'secret' }
const times = (count, make) => Promise.all(Array.from({ length: count }, make))

async function setUp(options) {
  const clock = stopClock()
  const issuer = await startIssuer()
  const events = []
  const verifier = createVerifier({ ...issuer.options, onEvent: (event) => events.push(event), ...options })
  const token = issuer.token({ exp: now() + 86_400 * 60 })
  const call = (sent = token) => verdict(verifier, credentials(sent))
  expect(await call()).toBe('ok')
  return { clock, issuer, events, call }
}

/** Gives the responses that the issuer now holds back. */
function stall(issuer) {
  const held = []
  issuer.fault = (res) => held.push(res)
  return held
}

test.for([15, 60, 359, 361, -60])(
  'a withdrawn key is refused at once after %i quiet minutes',
  async (minutes) => {
    const { clock, issuer, call } = await setUp()
    issuer.jwks = jwksOf(nextKey)
    clock.advance(minutes * MINUTE)
    expect(await times(10, () => call())).toEqual(Array(10).fill('token_key_unknown'))
    expect(issuer.count('/jwks')).toBe(2)
  },
)

test('a busy process refreshes in the background, and waits for nothing', async () => {
  const { clock, issuer, events, call } = await setUp()
  const held = stall(issuer)
  clock.advance(10 * MINUTE)
  expect(await times(10, () => call())).toEqual(Array(10).fill('ok'))
  await vi.waitFor(() => expect(held).not.toEqual([]), 10_000)
  expect(events.filter(({ type }) => type === 'outage')).toEqual([])
})

test('a hung issuer holds up one request, and the next ones are not made to wait for it', async () => {
  const { clock, issuer, events, call } = await setUp()
  const outages = () => events.filter(({ type }) => type === 'outage').length
  const timers = stopTimers()
  issuer.fault = () => {
    clock.advance(5)
    timers.advance(5)
  }
  clock.advance(60 * MINUTE)
  expect([await call(), outages()]).toEqual(['ok', 1])
  vi.useRealTimers()
  issuer.fault = FAULTS.hangs
  // A request that waited out a fetch would have seen it fail.
  for (let second = 0; second < 15; second++, clock.advance(1)) expect(await call()).toBe('ok')
  expect(outages()).toBe(1)
})

test.for([10, 3600])('%i s after an outage, an issuer that is back is asked first', async (seconds) => {
  const { clock, issuer, call } = await setUp()
  issuer.fault = FAULTS['answers 500']
  clock.advance(60 * MINUTE)
  expect(await call()).toBe('ok')
  Object.assign(issuer, { fault: undefined, jwks: jwksOf(nextKey) })
  clock.advance(seconds)
  expect(await times(5, () => call())).toEqual(Array(5).fill('token_key_unknown'))
})

test('an answer that was on its way before a long freeze is not taken for a fresh one', async () => {
  const { clock, issuer, call } = await setUp()
  const held = stall(issuer)
  clock.advance(10 * MINUTE)
  await call()
  await vi.waitFor(() => expect(held).toHaveLength(2), 10_000)
  Object.assign(issuer, { fault: undefined, jwks: jwksOf(nextKey) })
  clock.advance(60 * MINUTE)
  for (const res of held) res.end(JSON.stringify(jwksOf(issuerKey)))
  expect([await call(), await call(), await call(issuer.token({}, nextKey))]).toEqual([
    'token_key_unknown',
    'token_key_unknown',
    'ok',
  ])
})

test('a process that is frozen during a refresh reports no outage, and takes the new key', async () => {
  const issuer = await startIssuer()
  const api = fork('test/verifier/issuer/frozen-api.mjs', [issuer.url, API], { execArgv: [] })
  onTestFinished(() => void api.kill('SIGKILL'))
  const clock = stopClock()
  async function call(key) {
    api.send({ now: Date.now(), headers: credentials(issuer.token({}, key)) })
    return (await once(api, 'message'))[0]
  }
  await call(issuerKey)
  clock.advance(10 * MINUTE)
  const held = stall(issuer)
  await call(issuerKey)
  await vi.waitFor(() => expect(held).not.toEqual([]), 10_000)
  api.kill('SIGSTOP')
  // This is longer than the process's issuerTimeout.
  await sleep(2200)
  for (const res of held) res.destroy()
  Object.assign(issuer, { fault: undefined, jwks: jwksOf(nextKey) })
  clock.advance(6)
  api.kill('SIGCONT')
  expect([await call(nextKey), await call(issuerKey)]).toEqual([
    { verdict: 'ok', outages: 0 },
    { verdict: 'token_key_unknown', outages: 0 },
  ])
})

test('a kept-alive connection that the issuer has closed is no outage', async () => {
  const { clock, issuer, call } = await setUp()
  issuer.jwks = jwksOf(nextKey)
  let closed = 0
  issuer.fault = (res) => {
    if (++closed === 2) issuer.fault = undefined
    res.destroy()
  }
  clock.advance(60 * MINUTE)
  expect(await call()).toBe('token_key_unknown')
})

test.for([15 * MINUTE, 30 * 86_400])('a jwks_uri that moved is followed after %i s', async (seconds) => {
  const { clock, issuer, call } = await setUp()
  const moved = await startIssuer({ key: nextKey })
  issuer.metadata.jwks_uri = `${moved.url}/jwks`
  clock.advance(seconds)
  expect([await call(), await call(issuer.token({}, nextKey))]).toEqual(['token_key_unknown', 'ok'])
})

test('so is an introspection endpoint, and the old one is shown no token', async () => {
  const { clock, issuer, call } = await setUp({ introspection })
  const moved = await startIssuer()
  moved.answers.set('opaque', { active: true, aud: API, cnf: { jkt: clientKey.jkt } })
  expect(await call('opaque')).toBe('token_inactive')
  issuer.metadata.introspection_endpoint = `${moved.url}/introspect`
  clock.advance(15 * MINUTE)
  expect([await call('opaque'), issuer.count('/introspect')]).toEqual(['ok', 1])
})

test('a key that is replaced under its kid costs one fetch, and forgeries one in ten seconds', async () => {
  const { clock, issuer, call } = await setUp()
  const replacement = { ...nextKey, kid: issuerKey.kid }
  issuer.jwks = jwksOf(replacement)
  expect(await times(10, () => call(issuer.token({}, replacement)))).toEqual(Array(10).fill('ok'))
  for (let second = 0; second < 15; second++, clock.advance(1))
    expect(await call()).toBe('token_signature_invalid')
  expect(issuer.count('/jwks')).toBe(3)
})

test('a forged token is a bad token even while the issuer is down', async () => {
  const { issuer, call } = await setUp()
  issuer.fault = FAULTS['answers 500']
  expect(await call(issuer.token({}, { ...nextKey, kid: issuerKey.kid }))).toBe('token_signature_invalid')
})

test('an issuer that is slow to fail is waited for once, like one that hangs', async () => {
  const { clock, issuer, events, call } = await setUp()
  issuer.fault = (res) => setTimeout(() => res.writeHead(504).end(), 700)
  clock.advance(60 * MINUTE)
  await call()
  stall(issuer)
  clock.advance(10)
  expect([await call(), events.filter(({ type }) => type === 'outage').length]).toEqual(['ok', 1])
})

test.for([30, 13 * MINUTE])('%i s after a slow failure, a slow answer is waited for', async (seconds) => {
  const { clock, issuer, call } = await setUp()
  issuer.fault = (res) => setTimeout(() => res.writeHead(504).end(), 600)
  clock.advance(300 * MINUTE)
  expect(await call()).toBe('ok')
  issuer.fault = (res) => {
    const metadata = { issuer: issuer.url, jwks_uri: `${issuer.url}/jwks` }
    setTimeout(() => res.end(JSON.stringify({ ...metadata, ...jwksOf(nextKey) })), 700)
  }
  clock.advance(seconds)
  expect(await call()).toBe('token_key_unknown')
})

test('an issuer that still hangs is not waited for again, however long the time-out is', async () => {
  const { clock, issuer, call } = await setUp({ issuerTimeout: 60 })
  issuer.fault = (res) => setTimeout(() => res.writeHead(504).end(), 600)
  clock.advance(300 * MINUTE)
  expect(await call()).toBe('ok')
  const held = stall(issuer)
  for (const seconds of [10, 40]) {
    clock.advance(seconds)
    expect(await call()).toBe('ok')
  }
  expect(held).not.toEqual([])
})

async function withCacheControl(header) {
  const { clock, issuer, call } = await setUp({
    async fetch(url, init) {
      const response = await fetch(url, init)
      return new Response(response.body, { status: response.status, headers: { 'cache-control': header } })
    },
  })
  issuer.jwks = jwksOf(nextKey)
  return { clock, issuer, call }
}

test.for([
  ['public, max-age=120, must-revalidate', 120],
  ['s-maxage=5, MAX-AGE="300"', 300],
  ['max-age=0', 60],
  ['max-age=3600, no-cache', 60],
  ['no-store', 60],
  ['no-cache="set-cookie", max-age=200', 200],
  ['max-age=86400', 600],
  ['max-age=soon', 600],
])('with Cache-Control: %s, keys are fetched again after %i s', async ([header, seconds]) => {
  const { clock, issuer, call } = await withCacheControl(header)
  clock.advance(seconds - 20)
  expect([await call(), await sleep(50).then(() => call()), issuer.count('/jwks')]).toEqual(['ok', 'ok', 1])
  clock.advance(20)
  await vi.waitFor(async () => expect(await call()).toBe('token_key_unknown'), 10_000)
})

test('with no-cache, a withdrawn key is refused at once after 84 quiet seconds', async () => {
  const { clock, call } = await withCacheControl('no-cache')
  clock.advance(84)
  expect(await call()).toBe('token_key_unknown')
})

test('with no-cache, the last good keys still serve for six hours', async () => {
  const { clock, issuer, call } = await withCacheControl('no-cache')
  issuer.fault = FAULTS['answers 500']
  clock.advance(359 * MINUTE)
  expect(await call()).toBe('ok')
  clock.advance(MINUTE)
  expect(await call()).toBe('keys_unavailable')
})

test('a background fetch that fails is no unhandled rejection, even if the logger throws', async () => {
  const { clock, issuer, call } = await setUp({ onEvent: undefined })
  const log = vi.spyOn(console, 'error').mockImplementation(() => {
    throw new Error('the log is closed')
  })
  issuer.fault = FAULTS['answers 500']
  clock.advance(10 * MINUTE)
  expect(await call()).toBe('ok')
  await vi.waitFor(() => expect(log).toHaveBeenCalled(), 10_000)
})

test('an address that discovery cannot confirm is reported, and is looked up again soon', async () => {
  const { clock, issuer, events, call } = await setUp()
  issuer.metadata.issuer = 'broken'
  clock.advance(86_400)
  expect(await call()).toBe('ok')
  expect(events.at(-2)).toMatchObject({ type: 'outage', detail: expect.stringContaining('issuer broken') })
  issuer.metadata = { jwks_uri: `${(await startIssuer({ key: nextKey })).url}/jwks` }
  clock.advance(5 * MINUTE)
  expect(await call()).toBe('token_key_unknown')
})
