// Runs the WebSocket example of docs/usage.md and the recipe that ends streams.
import { once } from 'node:events'
import { createServer, get } from 'node:http'
import { connect } from 'node:net'
import { promisify } from 'node:util'
import { createVerifier } from '@dpop-guard/verifier'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { WebSocket, WebSocketServer } from 'ws'
import { issuerInEnvironment } from '../../support/callers.ts'
import { now, stopClock } from '../../support/clock.ts'
import { importExample } from '../../support/examples.ts'
import { listen } from '../../support/http.ts'
import { importSample } from '../../support/samples.ts'
import { API, credentials, tokenClaims } from '../../support/signing.ts'

async function open(url, headers) {
  const ws = new WebSocket(`${url.replace('http', 'ws')}/orders`, { headers })
  onTestFinished(() => ws.terminate())
  await once(ws, 'open')
  return ws
}

/** Asks for an upgrade, and keeps its own side of the connection open whatever the answer. */
function upgrade(url, headers = {}) {
  const socket = connect({ host: '127.0.0.1', port: new URL(url).port, allowHalfOpen: true })
  onTestFinished(() => void socket.destroy())
  const lines = Object.entries({ host: 'a', connection: 'Upgrade', upgrade: 'websocket', ...headers })
  const head = `GET /orders HTTP/1.1\r\n${lines.map((line) => `${line.join(': ')}\r\n`).join('')}\r\n`
  socket.on('error', () => {}).write(head)
  return socket
}
const expectNoConnections = (server) =>
  vi.waitFor(async () => expect(await promisify(server.getConnections).call(server)).toBe(0), 10_000)

describe('the WebSocket example', () => {
  async function start() {
    const issuer = await issuerInEnvironment()
    const { server } = await importSample('docs/usage.md', 'WebSockets', { expose: ['server'] })
    return { issuer, server, url: await listen(server) }
  }
  function say(ws) {
    ws.send('an order')
    return Promise.race([once(ws, 'message').then(([data]) => data), once(ws, 'close')]).then(String)
  }

  test('holds each message to its scope and to the life of the token', async () => {
    const clock = stopClock()
    const { issuer, url } = await start()
    expect(await say(await open(url, issuer.signed()))).toBe('1008,insufficient_scope')
    const writer = await open(url, issuer.signed({ scope: 'orders:read orders:write', exp: now() + 60 }))
    expect([await say(writer), await say(writer)]).toEqual(['saved', 'saved'])
    clock.advance(100)
    expect(await say(writer)).toBe('1008,invalid_token')
  })

  test('answers a refused upgrade with the challenge, and keeps none of their sockets', async () => {
    const { issuer, server, url } = await start()
    const answer = async (headers) => String(await once(upgrade(url, headers), 'data'))
    expect(await answer({})).toMatch(/^HTTP\/1.1 401 .*WWW-Authenticate: DPoP algs=/s)
    expect(await answer({ authorization: 'DPoP junk', dpop: 'junk' })).toMatch(/^HTTP\/1.1 401 /)
    expect(await answer(issuer.signed({ scope: 'other' }))).toMatch(/^HTTP\/1.1 403 .*insufficient_scope/s)
    // Good credentials, but no Sec-WebSocket-Key.
    expect(await answer(issuer.signed())).toMatch(/^HTTP\/1.1 400 /)
    await expectNoConnections(server)
  })

  test('outlives a client that resets while it is checked, and one that sends a bad frame', async () => {
    const { issuer, server, url } = await start()
    const gone = upgrade(url, issuer.signed())
    await once(server, 'upgrade')
    gone.resetAndDestroy()
    const ws = await open(url, issuer.signed())
    ws.send('not masked', { mask: false })
    await once(ws, 'close')
    await expectNoConnections(server)
  })
})

describe.each(['WebSocket', 'event stream'])('the recipe ends a %s', (kind) => {
  /** Connects with a token that has `life` seconds left. Only the recipe's own timer is faked. */
  async function connectWith(life) {
    stopClock()
    const recipe = await importExample('sockets/end-streams-at-expiry.ts')
    const verifyToken = () => tokenClaims({ exp: life === undefined ? undefined : now() + life })
    const verifier = createVerifier({ verifyToken, publicUrl: API })
    const server = createServer()
    const url = await listen(server)
    const headers = credentials('opaque-token')
    let client
    let limit
    if (kind === 'WebSocket') {
      const accepted = once(new WebSocketServer({ server }), 'connection')
      client = await open(url, headers)
      const [ws, req] = await accepted
      limit = { stream: ws, req, apply: recipe.limitSocket, isOpen: () => ws.readyState === ws.OPEN }
    } else {
      const request = get(`${url}/orders`, { headers })
      const [req, res] = await once(server, 'request')
      res.writeHead(200, { 'content-type': 'text/event-stream' }).write('data: 1\n\n')
      client = (await once(request, 'response'))[0].on('error', () => {}).resume()
      limit = { stream: res, req, apply: recipe.limitEventStream, isOpen: () => !res.destroyed }
    }
    const { auth } = await verifier.verify(limit.req)
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
    onTestFinished(() => void vi.useRealTimers())
    limit.apply(limit.stream, auth)
    return { ...limit, client, closed: new Promise((resolve) => client.on('close', resolve)) }
  }

  test.for([
    ['at exp', 60, 60_000],
    ['after an hour if exp is past the 32 bits of a timer', 30 * 86_400, 3_600_000],
    ['after an hour if there is no exp', undefined, 3_600_000],
    ['at once if only the clock skew let the token in', -2, 0],
  ])('%s', async ([, life, milliseconds]) => {
    const { isOpen, closed } = await connectWith(life)
    if (milliseconds > 0) vi.advanceTimersByTime(milliseconds - 1)
    expect(isOpen()).toBe(true)
    vi.advanceTimersByTime(1)
    expect(isOpen()).toBe(false)
    await closed
  })

  test('and keeps no timer once the client has left', async () => {
    const { client, stream } = await connectWith(60)
    expect(vi.getTimerCount()).toBe(1)
    if (kind === 'WebSocket') client.terminate()
    else client.destroy()
    await once(stream, 'close')
    expect(vi.getTimerCount()).toBe(0)
  })
})
