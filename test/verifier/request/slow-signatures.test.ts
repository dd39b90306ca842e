// The queues of ES384 and ES512 signatures. The thread pool is held still, so that a test can fill a queue.
import { verify } from 'node:crypto'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { connect } from 'node:net'
import { buffer } from 'node:stream/consumers'
import { setImmediate as nextTurn } from 'node:timers/promises'
import v8 from 'node:v8'
import { createVerifier } from '@dpop-guard/verifier'
import { expect, onTestFinished, test, vi } from 'vitest'
import { listen } from '../../support/http.ts'
import {
  API,
  credentials,
  issuerKey,
  jwksOf,
  makeKey,
  makeProof,
  makeToken,
  trusting,
  verdict,
} from '../../support/signing.ts'

vi.mock('node:crypto', async (importOriginal) => {
  const crypto = await importOriginal()
  return { ...crypto, verify: vi.fn(crypto.verify) }
})

const FULL = 'internal_error'
const PADDING = { padding: 'x'.repeat(11_000) }
const slowIssuerKey = makeKey('ES384')
const count = (verdicts, wanted) => verdicts.filter((given) => given === wanted).length
const times = (length, call) => Array.from({ length }, (_, index) => call(index))

const setHeap = (mib) =>
  vi.spyOn(v8, 'getHeapStatistics').mockReturnValue({ heap_size_limit: mib * 1024 * 1024 })

/** The heap is 128 MB, to which V8's limit adds 48 for young objects. */
function setUp(options) {
  setHeap(176)
  const events = []
  const verifier = createVerifier({
    ...trusting,
    jwks: jwksOf(issuerKey, slowIssuerKey),
    publicUrl: API,
    replay: false,
    onEvent: (event) => events.push(event),
    ...options,
  })
  const login = async (dpop) => {
    const result = await verifier.verifyProof({ method: 'GET', url: '/orders', headers: { dpop } })
    return result.ok ? 'ok' : result.error.reason
  }
  return { verifier, events, login }
}

/** Returns a function that sends one request of a client whose key and token are already cached. */
async function slowClient(verifier, claims) {
  const key = makeKey('ES384')
  const headers = credentials(makeToken({ cnf: { jkt: key.jkt } }), claims, {}, key)
  const call = () => verdict(verifier, headers)
  expect(await call()).toBe('ok')
  return call
}

/** Holds back each slow signature until `release` is called. From then on each gets `isValid` as its result. */
function holdPool(isValid = true) {
  const real = verify.getMockImplementation()
  const held = []
  let isHolding = true
  const pool = {
    calls: 0,
    held,
    release() {
      isHolding = false
      for (const finish of held.splice(0)) finish()
    },
  }
  verify.mockImplementation((hash, input, key, signature, callback) => {
    if (hash === 'sha256') return real(hash, input, key, signature, callback)
    pool.calls++
    const finish = () => setImmediate(callback, null, isValid)
    return isHolding ? held.push(finish) : finish()
  })
  onTestFinished(() => {
    pool.release()
    verify.mockImplementation(real)
  })
  return pool
}

test('a slow signature by another key is refused', async () => {
  const { jkt, jwk } = makeKey('ES512')
  const forged = credentials(makeToken({ cnf: { jkt } }), {}, { jwk }, makeKey('ES512'))
  expect(await verdict(setUp().verifier, forged)).toBe('proof_signature_invalid')
})

test("slow signatures take half of the pool, and one client's flood does not hold up another client", async () => {
  const { verifier } = setUp()
  const [greedy, other] = [await slowClient(verifier), await slowClient(verifier)]
  const pool = holdPool()
  let finished = 0
  const flood = times(60, () => greedy().finally(() => finished++))
  const otherVerdict = other()
  await nextTurn()
  expect(pool.held).toHaveLength(2)
  pool.release()
  expect([await otherVerdict, finished < 10]).toEqual(['ok', true])
  expect(count(await Promise.all(flood), 'ok')).toBe(60)
})

test('a burst of 500 passes, whether the proofs, the logins or the tokens are slow', async () => {
  const { verifier, login } = setUp()
  const client = await slowClient(verifier)
  const proof = makeProof(undefined, {}, {}, makeKey('ES384'))
  expect(await login(proof)).toBe('ok')
  const withSlowToken = credentials(makeToken({ roles: 'r'.repeat(1000) }, {}, slowIssuerKey))
  holdPool().release()
  for (const call of [client, () => login(proof), () => verdict(verifier, withSlowToken)]) {
    expect(count(await Promise.all(times(500, call)), 'ok')).toBe(500)
  }
})

test('a full queue refuses only the client that filled it, and holds fewer requests if they are large', async () => {
  const { verifier } = setUp()
  const [small, large, other] = [
    await slowClient(verifier),
    await slowClient(verifier, PADDING),
    await slowClient(verifier),
  ]
  holdPool().release()
  const passed = []
  for (const greedy of [small, large]) {
    const verdicts = await Promise.all([...times(1500, greedy), other(), verdict(verifier, credentials())])
    expect(verdicts.slice(-3)).toEqual([FULL, 'ok', 'ok'])
    passed.push(count(verdicts, 'ok'))
  }
  expect(passed[0]).toBeGreaterThan(1000)
  expect(passed[1]).toBeLessThan(250)
  expect(await small()).toBe('ok')
})

test("a client's own queue is four times as long in a large heap, and no longer", async () => {
  const client = await slowClient(setUp().verifier, PADDING)
  setHeap(4096)
  holdPool().release()
  const passed = count(await Promise.all(times(1100, client)), 'ok')
  expect(passed).toBeGreaterThan(850)
  expect(passed).toBeLessThan(1000)
})

test('all the queues together are bounded too, and ES256 callers still pass', async () => {
  const { verifier } = setUp()
  const clients = []
  while (clients.length < 5) clients.push(await slowClient(verifier, PADDING))
  const pool = holdPool()
  const flood = times(1000, (index) => clients[index % 5]())
  await nextTurn()
  expect(await verdict(verifier, credentials())).toBe('ok')
  pool.release()
  const passed = count(await Promise.all(flood), 'ok')
  expect(passed).toBeGreaterThan(350)
  expect(passed).toBeLessThan(450)
})

const slowKey = makeKey('ES384')
const loginProof = makeProof(undefined, PADDING, {}, slowKey)
const forgedToken = { authorization: `DPoP ${makeToken(PADDING, { kid: slowIssuerKey.kid }, slowKey)}` }
const stolenTokens = times(5, () => credentials(makeToken(), PADDING, {}, slowKey))

test.for([
  ['logins', ({ login }) => login(loginProof)],
  ['forged tokens', ({ verifier }) => verdict(verifier, forgedToken)],
  ['stolen tokens', ({ verifier }, index) => verdict(verifier, stolenTokens[index % 5])],
])('%s share one short queue, which keeps no client from its own', async ([, send]) => {
  const api = setUp()
  const client = await slowClient(api.verifier)
  const pool = holdPool(false)
  let refused = 0
  const flood = times(200, async (index) => (await send(api, index)) === FULL && refused++)
  await vi.waitFor(() => expect(refused).toBeGreaterThan(40), 30_000)
  const own = client()
  await nextTurn()
  pool.release()
  // The pool calls every signature invalid, so this verdict shows that the client got its turn.
  expect(await own).toBe('proof_signature_invalid')
  await Promise.all(flood)
  expect(refused).toBeLessThan(60)
})

test('a signature is not verified for a revoked token', async () => {
  const isRevoked = vi.fn(() => false)
  const call = await slowClient(setUp({ revocations: { isRevoked } }).verifier)
  isRevoked.mockResolvedValue(true)
  const pool = holdPool()
  expect([await call(), pool.calls]).toEqual(['token_revoked', 0])
})

/** A login route that reads the body first, and callers that stay connected until the test says otherwise. */
async function loginServer() {
  const { verifier, events } = setUp()
  const sockets = []
  let checking = 0
  const server = createServer(async (req, res) => {
    await buffer(req)
    sockets.push(req.socket)
    checking++
    await verifier.verifyProof(req)
    res.end()
  })
  const { port } = new URL(await listen(server))
  const proof = makeProof(undefined, { htm: 'POST' }, {}, slowKey)
  expect((await verifier.verifyProof({ method: 'POST', url: '/orders', headers: { dpop: proof } })).ok).toBe(
    true,
  )
  events.length = 0
  async function send(howMany, rest) {
    const callers = times(howMany, () => connect(port, '127.0.0.1'))
    for (const caller of callers)
      caller.write(`POST /orders HTTP/1.1\r\nHost: a\r\nDPoP: ${proof}\r\n${rest}`)
    await vi.waitFor(() => expect(checking).toBe(howMany), 30_000)
    await nextTurn()
    return callers
  }
  return { send, sockets, events }
}

test('the signatures of callers who have gone are not verified, and raise no outage', async () => {
  const { send, sockets, events } = await loginServer()
  const pool = holdPool()
  const callers = await send(20, 'Content-Length: 2\r\n\r\n{}')
  const closed = sockets.map((socket) => once(socket, 'close'))
  for (const caller of callers) caller.destroy()
  await Promise.all(closed)
  pool.release()
  await vi.waitFor(() => expect(events).toHaveLength(20))
  expect(pool.calls).toBe(2)
  expect(
    events.filter(({ type, reason }) => type === 'refused' && reason === 'body_incomplete'),
  ).toHaveLength(18)
})

const BODY = 'x'.repeat(0x40000)

test.for([
  ['with its length', `Content-Length: ${BODY.length}\r\n\r\n${BODY}`],
  ['in chunks', `Transfer-Encoding: chunked\r\n\r\n40000\r\n${BODY}\r\n0\r\n\r\n`],
  ['compressed', `Content-Encoding: gzip\r\nContent-Length: 300\r\n\r\n${BODY.slice(0, 300)}`],
])('a large body that was sent %s and has been read counts against the queue', async ([, rest]) => {
  const { send, events } = await loginServer()
  const pool = holdPool()
  await send(20, rest)
  expect(events.filter(({ reason }) => reason === FULL).length).toBeGreaterThan(8)
  pool.release()
  await vi.waitFor(() => expect(events).toHaveLength(20))
})

test.for([
  ['in chunks', 'Transfer-Encoding: chunked\r\n\r\n2\r\n{}\r\n0\r\n\r\n'],
  ['compressed', 'Content-Encoding: gzip\r\nContent-Length: 2\r\n\r\nxx'],
  ['as identity', `Content-Encoding: identity\r\nContent-Length: 300\r\n\r\n${BODY.slice(0, 300)}`],
])('small bodies that were sent %s do not fill the queue', async ([, rest]) => {
  const { send, events } = await loginServer()
  const pool = holdPool()
  await send(20, rest)
  pool.release()
  await vi.waitFor(() => expect(events.map(({ type }) => type)).toEqual(Array(20).fill('accepted')))
})
