import { once } from 'node:events'
import { connect } from 'node:net'
import { promisify } from 'node:util'
import dpop from '@dpop-guard/fastify'
import rateLimit5 from '@fastify/rate-limit'
import websocket5 from '@fastify/websocket'
import fastify5 from 'fastify'
import fastify4 from 'fastify4'
import rateLimit4 from 'fastify4-rate-limit'
import websocket4 from 'fastify4-websocket'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { WebSocket } from 'ws'
import { API, credentials, makeToken, trusting } from '../support/signing.ts'

/** Asks for an upgrade, and keeps its own side of the connection open whatever the answer. */
function upgrade(url, path = '/live', headers = {}) {
  const socket = connect({ host: '127.0.0.1', port: new URL(url).port, allowHalfOpen: true })
  onTestFinished(() => void socket.destroy())
  const lines = Object.entries({ host: 'a', connection: 'Upgrade', upgrade: 'websocket', ...headers })
  socket
    .on('error', () => {})
    .write(`GET ${path} HTTP/1.1\r\n${lines.map((line) => `${line.join(': ')}\r\n`).join('')}\r\n`)
  return socket
}
const statusOf = async (socket) => Number(String((await once(socket, 'data'))[0]).split(' ')[1])
const expectNoConnections = (server) =>
  vi.waitFor(async () => expect(await promisify(server.getConnections).call(server)).toBe(0), 10_000)

describe.each([
  ['Fastify 4', fastify4, websocket4, rateLimit4],
  ['Fastify 5', fastify5, websocket5, rateLimit5],
])('%s, with dpop before the WebSocket plugin', (_name, fastify, websocket, rateLimit) => {
  async function serve(options) {
    const app = fastify()
    await app.register(dpop, { ...trusting, resourceMetadata: true, ...options })
    await app.register(websocket)
    app.get('/live', { websocket: true }, (socket, request) => socket.close(1000, request.dpop.subject))
    app.get('/admin', { websocket: true, config: { dpop: { scopes: ['admin'] } } }, () => {})
    return { app, url: await app.listen({ port: 0, host: '127.0.0.1' }) }
  }

  test.for(['respond', 'forward'])('no upgrade that we answer keeps its socket (%s)', async (errors) => {
    const { app, url } = await serve({ errors })
    const sockets = [
      upgrade(url),
      upgrade(url, '/admin', credentials(makeToken(), { htu: `${API}/admin` })),
      upgrade(url, '/.well-known/oauth-protected-resource'),
    ]
    expect(await Promise.all(sockets.map(statusOf))).toEqual([401, 403, 200])
    await expectNoConnections(app.server)
    await app.close()
  })

  test('in the other order too, the metadata takes no upgrade', async () => {
    const app = fastify()
      .register(websocket)
      .register(dpop, { ...trusting, resourceMetadata: true })
    const url = await app.listen({ port: 0, host: '127.0.0.1' })
    const handshake = { 'sec-websocket-version': 13, 'sec-websocket-key': btoa('sixteen bytes ok') }
    expect(await statusOf(upgrade(url, '/.well-known/oauth-protected-resource', handshake))).toBe(200)
    await expectNoConnections(app.server)
    await app.close()
  })

  test('registered before a rate limit, it closes the upgrades that get 429', async () => {
    const app = await fastify().register(websocket).register(rateLimit, { global: false, max: 1 })
    await app.addHook('onRequest', app.rateLimit()).register(dpop, trusting)
    app.get('/live', { websocket: true }, () => {})
    const url = await app.listen({ port: 0, host: '127.0.0.1' })
    expect([await statusOf(upgrade(url)), await statusOf(upgrade(url))]).toEqual([401, 429])
    await expectNoConnections(app.server)
    await app.close()
  })

  test('a client may reset while it is being checked, and an honest one connects', async () => {
    let gone
    const validate = async () => {
      gone?.resetAndDestroy()
      if (gone) await expectNoConnections(app.server)
      gone = undefined
    }
    const { app, url } = await serve({ token: { validate } })
    gone = upgrade(url, '/live', credentials())
    await vi.waitFor(() => expect(gone).toBeUndefined(), 10_000)
    const headers = credentials(makeToken(), { htu: `${API}/live` })
    const [, reason] = await once(new WebSocket(`${url.replace('http', 'ws')}/live`, { headers }), 'close')
    expect(String(reason)).toBe('user-1')
    await app.close()
  })
})
