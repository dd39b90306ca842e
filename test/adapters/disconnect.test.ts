// A caller sends a whole request, and disconnects while the replay store has not yet answered.
import { once } from 'node:events'
import { createServer } from 'node:http'
import http2 from 'node:http2'
import { connect } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import { dpop } from '@dpop-guard/koa'
import { createVerifier } from '@dpop-guard/verifier'
import Koa from 'koa'
import { describe, expect, test, vi } from 'vitest'
import { FRAMEWORKS, serve } from '../support/frameworks.ts'
import { listen } from '../support/http.ts'
import { API, credentials, trusting } from '../support/signing.ts'

const JSON_BODY = 'Content-Type: application/json\r\nContent-Length: 7\r\n\r\n{"a":1}'
const CHUNKED =
  'Content-Type: application/json\r\nTransfer-Encoding: chunked\r\n\r\n7\r\n{"a":1}\r\n0\r\n\r\n'

/** Returns whether the handler ran. */
async function abandon(framework, method, rest, leave, during = 'replay') {
  let socket
  const server = createServer()
  const closed = once(server, 'connection').then(
    ([accepted]) => new Promise((done) => accepted.on('close', done)),
  )
  const ended = vi.fn()
  const approveLate = async () => {
    leave(socket)
    await closed
    ended()
    return true
  }
  const onHandle = vi.fn()
  const setup = { parse: 'after', onHandle, server: (handler) => server.on('request', handler) }
  const { url } =
    during === 'replay'
      ? await serve(framework, { replay: { add: approveLate } }, setup)
      : await serve(framework, {}, { ...setup, requires: { check: approveLate } })
  const { authorization, dpop } = credentials(undefined, { htm: method })
  socket = connect(new URL(url).port, '127.0.0.1').on('error', () => {})
  socket.write(
    `${method} /orders HTTP/1.1\r\nHost: x\r\nAuthorization: ${authorization}\r\nDPoP: ${dpop}\r\n${rest}`,
  )
  await vi.waitFor(() => expect(ended).toHaveBeenCalled(), { timeout: 10_000, interval: 5 })
  // All that follows the store's answer takes a few turns of the event loop.
  for (let turn = 0; turn < 10; turn++) await sleep(1)
  return onHandle.mock.calls.length > 0
}

describe.for(FRAMEWORKS)('$name', (framework) => {
  // Nest has parsed the body before its guards run, so its handler gets the body.
  const hasBodyAlready = framework.name.startsWith('Nest')
  test.for([
    ['a PUT runs only with its body', 'PUT', JSON_BODY, hasBodyAlready],
    ['a chunked PUT runs only with its body', 'PUT', CHUNKED, hasBodyAlready],
    ['a GET does not run', 'GET', '\r\n', false],
    ['a DELETE with no body runs', 'DELETE', '\r\n', true],
  ])('%s', async ([, method, rest, runs]) => {
    expect(await abandon(framework, method, rest, (socket) => socket.end())).toBe(runs)
    expect(await abandon(framework, method, rest, (socket) => socket.resetAndDestroy())).toBe(runs)
  })

  test("a GET whose caller leaves during a route's own check does not run, and a DELETE does", async () => {
    const ran = (method) => abandon(framework, method, '\r\n', (socket) => socket.end(), 'requires')
    expect([await ran('GET'), await ran('DELETE')]).toEqual([false, true])
  })
})

test.for([
  ['PUT', 'body', 499],
  ['GET', undefined, 499],
  ['DELETE', undefined, 204],
])('over HTTP/2, a cancelled %s with %s ends as %i', async ([method, body, status]) => {
  const app = new Koa()
  let stream
  let reached = 499
  const finished = new Promise((done) => app.use((_ctx, next) => next().then(done)))
  const check = async (_proof, _token, ctx) => {
    stream.close(http2.constants.NGHTTP2_CANCEL)
    await new Promise((done) => ctx.req.stream.on('close', done))
    return true
  }
  app.use(dpop({ ...trusting, proof: { check } })).use(() => {
    reached = 204
  })
  const session = http2.connect(await listen(http2.createServer(app.callback())))
  const headers = { ':method': method, ':path': '/orders', ...credentials(undefined, { htm: method }) }
  stream = session.request(headers).on('error', () => {})
  if (body) stream.end(body)
  await finished
  session.destroy()
  expect(reached).toBe(status)
})

test('a Fetch handler does not run for an aborted GET, and runs for an aborted DELETE', async () => {
  const handler = createVerifier(trusting).protect(() => new Response('ran'))
  const call = (method) =>
    handler(
      new Request(`${API}/orders`, {
        method,
        headers: credentials(undefined, { htm: method }),
        signal: AbortSignal.abort(),
      }),
    )
  expect([(await call('GET')).status, (await call('DELETE')).status]).toEqual([499, 200])
})

test.for([
  [{}, 200],
  [{ 'content-length': '0', 'content-type': 'text/plain' }, 200],
  [{ 'content-length': '4' }, 499],
  [{ 'transfer-encoding': 'chunked' }, 499],
  [{ 'content-type': 'text/plain' }, 499],
])('an aborted Fetch request with a stream and the headers %j ends as %i', async ([more, status]) => {
  const headers = { ...credentials(undefined, { htm: 'DELETE' }), ...more }
  const init = {
    method: 'DELETE',
    headers,
    body: new ReadableStream(),
    duplex: 'half',
    signal: AbortSignal.abort(),
  }
  const handler = createVerifier(trusting).protect(() => new Response('ran'))
  expect((await handler(new Request(`${API}/orders`, init))).status).toBe(status)
})
