// Socket.IO beside the Express adapter, and examples/sockets/socket-io.
import { once } from 'node:events'
import { createServer } from 'node:http'
import { promisify } from 'node:util'
import { dpop } from '@dpop-guard/express'
import { calculateThumbprint, generateKeyPair } from 'dpop'
import { Server } from 'socket.io'
import { io as connectPlainly } from 'socket.io-client'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { connect } from '../../../examples/sockets/socket-io/client.ts'
import { now, stopClock } from '../../support/clock.ts'
import { runExampleServer } from '../../support/example-servers.ts'
import { listen, send } from '../../support/http.ts'
import { FAULTS } from '../../support/issuer.ts'
import { API, credentials, makeToken, SECRET, trusting } from '../../support/signing.ts'

/** Gives 'connected', or the error with which the client gave up. */
function outcomeOf(socket) {
  onTestFinished(() => void socket.close())
  return new Promise((resolve) => {
    socket.on('connect', () => resolve('connected'))
    socket.on('connect_error', (error) => {
      if (!socket.active || !socket.io.reconnection()) resolve(error)
    })
  })
}
const attempt = (url, options) =>
  outcomeOf(
    connectPlainly(url, { forceNew: true, reconnection: false, transports: ['websocket'], ...options }),
  )

describe('io.engine.use(dpop())', () => {
  async function start() {
    const server = createServer()
    const guard = dpop(trusting)
    const thrown = []
    new Server(server).engine.use((req, res, next) =>
      guard(req, res, (error) => {
        if (error) thrown.push(error)
        next(error)
      }),
    )
    return { server, thrown, url: await listen(server) }
  }
  const signed = () => credentials(makeToken(), { htu: `${API}/socket.io/` })

  test('refuses polling with the challenge', async () => {
    const { url, thrown } = await start()
    expect(await send(url, { path: '/socket.io/?EIO=4&transport=polling' })).toMatchObject({
      status: 401,
      headers: { 'www-authenticate': expect.stringMatching(/^DPoP /) },
      body: { error_description: 'An access token is required' },
    })
    expect(thrown).toEqual([])
  })

  test('refuses a WebSocket by closing it, and throws nothing', async () => {
    const { server, url, thrown } = await start()
    expect(await attempt(url)).toBeInstanceOf(Error)
    expect(thrown).toEqual([])
    await vi.waitFor(async () => expect(await promisify(server.getConnections).call(server)).toBe(0), 10_000)
  })

  test('lets fixed headers open one WebSocket, but no second one and no polling session', async () => {
    const { url } = await start()
    const extraHeaders = signed()
    expect(await attempt(url, { extraHeaders })).toBe('connected')
    expect(await attempt(url, { extraHeaders })).toBeInstanceOf(Error)
    expect(await attempt(url, { extraHeaders: signed(), transports: ['polling'] })).toMatchObject({
      description: 401,
    })
  })
})

describe('the example', () => {
  async function start(variables) {
    const example = await runExampleServer('sockets/socket-io/server.ts', variables)
    const keyPair = await generateKeyPair('ES256')
    const cnf = { jkt: await calculateThumbprint(keyPair.publicKey) }
    const token = (claims) => example.issuer.token({ cnf, ...claims })
    function open(getAccessToken = async () => token(), namespace = '/') {
      const socket = connect(example.url + namespace, keyPair, getAccessToken)
      socket.io.reconnectionDelay(10)
      onTestFinished(() => void socket.close())
      return socket
    }
    return { ...example, token, open }
  }
  const welcome = (socket) => new Promise((resolve) => socket.once('welcome', resolve))

  test('connects, and reconnects with a nonce that is fresh and with one that has expired', async () => {
    const clock = stopClock()
    const { open, outcomes } = await start({ DPOP_NONCE_SECRET: SECRET })
    const socket = open()
    expect(await welcome(socket)).toBe('user-1')
    for (const seconds of [1, 1000]) {
      clock.advance(seconds)
      socket.io.engine.close()
      await welcome(socket)
    }
    expect(outcomes()).toEqual(['nonce_missing', 'accepted', 'accepted', 'nonce_expired', 'accepted'])
  })

  test('guards every namespace, and offers no polling', async () => {
    const { io, url, open } = await start({ DPOP_NONCE_SECRET: SECRET })
    io.of('/admin')
    io.of(/^\/room-\d+$/)
    for (const namespace of ['/', '/admin', '/room-1']) {
      expect(await attempt(url + namespace)).toMatchObject({ message: 'An access token is required' })
      expect(await outcomeOf(open(undefined, namespace))).toBe('connected')
    }
    expect(await attempt(url, { transports: ['polling'] })).toMatchObject({ description: 400 })
  })

  test('refuses a stolen token, a repeated payload and junk', async () => {
    const { url, issuer, open, outcomes } = await start()
    const auth = credentials(issuer.token(), { htu: `${url}/socket.io/` })
    expect(await attempt(url, { auth })).toBe('connected')
    const refusals = [
      await attempt(url, { auth }),
      await outcomeOf(open(async () => issuer.token())),
      await attempt(url, { auth: { ...auth, dpop: { toString: 1 } } }),
      await attempt(url, { auth: { authorization: [[7]] } }),
    ]
    for (const refusal of refusals) expect(refusal).toBeInstanceOf(Error)
    expect(outcomes().slice(1)).toEqual([
      'proof_replayed',
      'token_key_mismatch',
      'proof_missing',
      'credentials_missing',
    ])
  })

  test('gives up after one nonce retry, and when it can get no token', async () => {
    const clock = stopClock()
    const { open, token, outcomes } = await start({ DPOP_NONCE_SECRET: SECRET })
    const slowToken = async () => {
      clock.advance(1000)
      return token()
    }
    expect(await outcomeOf(open(slowToken))).toMatchObject({ data: { code: 'use_dpop_nonce' } })
    expect(await outcomeOf(open(() => Promise.reject(new Error('Signed out'))))).toBeInstanceOf(Error)
    expect(outcomes()).toEqual(['nonce_missing', 'nonce_expired', 'credentials_missing'])
  })

  test('ends a connection when its token expires, and the client comes back with a new one', async () => {
    stopClock()
    const { open, token } = await start()
    const tokens = [token({ exp: now(), sub: 'first' }), token({ exp: now() + 30 * 86_400, sub: 'second' })]
    const socket = open(async () => tokens.shift())
    expect([await welcome(socket), await welcome(socket)]).toEqual(['first', 'second'])
  })

  test('the client comes back by itself after an outage', async () => {
    const clock = stopClock()
    const { issuer, server, open, outcomes } = await start()
    issuer.fault = FAULTS['answers 500']
    const connected = welcome(open())
    await vi.waitFor(() => expect(outcomes()).toContain('keys_unavailable'), 10_000)
    await once(server, 'upgrade')
    issuer.fault = undefined
    clock.advance(11)
    expect(await connected).toBe('user-1')
  })
})

test('connectionStateRecovery skips io.use, unless skipMiddlewares is false', async () => {
  async function checksOfTwoConnections(connectionStateRecovery) {
    const server = createServer()
    const io = new Server(server, { connectionStateRecovery })
    const check = vi.fn((_socket, next) => next())
    io.use(check).on('connection', (socket) => socket.emit('welcome'))
    const socket = connectPlainly(await listen(server), { transports: ['websocket'], reconnectionDelay: 10 })
    onTestFinished(() => void socket.close())
    await new Promise((resolve) => socket.once('welcome', resolve))
    for (const connected of io.of('/').sockets.values()) connected.conn.close()
    await new Promise((resolve) => socket.once('connect', resolve))
    return check.mock.calls.length
  }
  expect(await checksOfTwoConnections({})).toBe(1)
  expect(await checksOfTwoConnections({ skipMiddlewares: false })).toBe(2)
})
