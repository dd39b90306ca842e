import { once } from 'node:events'
import { createServer } from 'node:http'
import http2 from 'node:http2'
import { json } from 'node:stream/consumers'
import fastifyDpop from '@dpop-guard/fastify'
import { dpop as koaDpop } from '@dpop-guard/koa'
import { createVerifier } from '@dpop-guard/verifier'
import { bodyParser } from '@koa/bodyparser'
import fastify from 'fastify'
import Koa from 'koa'
import { expect, onTestFinished, test } from 'vitest'
import { WebSocket, WebSocketServer } from 'ws'
import { listen } from '../support/http.ts'
import { API, credentials, makeToken, sha256, trusting, verdict } from '../support/signing.ts'

const HTTP2_APPS = {
  Koa: async (options) =>
    new Koa()
      .use(koaDpop(options))
      .use(bodyParser())
      .use((ctx) => {
        ctx.body = ctx.request.body
      })
      .callback(),
  Fastify: async (options) =>
    (
      await fastify({ http2: true })
        .register(fastifyDpop, options)
        .post('/orders', async (request) => request.body)
        .ready()
    ).routing,
}

test.for(Object.keys(HTTP2_APPS))(
  '%s over HTTP/2, with only :authority, nonces and a covered body',
  async (name) => {
    const url = await listen(
      http2.createServer(
        await HTTP2_APPS[name]({ ...trusting, nonce: true, proof: { covers: { body: true } } }),
      ),
    )
    const session = http2.connect(url)
    onTestFinished(() => session.destroy())
    const body = { text: 'x'.repeat(200_000) }
    async function post(claims, headers) {
      const sent = credentials(makeToken(), {
        htm: 'POST',
        htu: `${url}/orders`,
        req: { b: sha256(JSON.stringify(body)) },
        ...claims,
      })
      const stream = session.request({
        ':method': 'POST',
        ':path': '/orders',
        'content-type': 'application/json',
        ...sent,
        ...headers,
      })
      const [answer] = await once(stream.end(JSON.stringify(body)), 'response')
      return { status: answer[':status'], nonce: answer['dpop-nonce'], body: await json(stream) }
    }
    const { status, nonce } = await post()
    expect([status, (await post({ nonce })).body]).toEqual([401, body])
    expect(
      (await post({ nonce, htu: 'http://other.example/orders' }, { ':authority': 'other.example' })).status,
    ).toBe(401)
    expect((await post({ nonce }, { ':authority': 'a,b' })).status).toBe(400)
  },
)

test('a WebSocket upgrade is checked through createVerifier', async () => {
  const verifier = createVerifier(trusting)
  const sockets = new WebSocketServer({ noServer: true })
  const server = createServer().on('upgrade', async (request, socket, head) => {
    const result = await verifier.verify(request)
    if (!result.ok) return socket.end(`HTTP/1.1 ${result.error.status} Refused\r\n\r\n`)
    sockets.handleUpgrade(request, socket, head, (client) => client.close(1000, result.auth.subject))
  })
  const url = await listen(server)
  const headers = credentials(makeToken(), { htu: `${url}/live` })
  const open = () => once(new WebSocket(`${url.replace('http', 'ws')}/live`, { headers }), 'close')
  expect(String((await open())[1])).toBe('user-1')
  await expect(open()).rejects.toThrow('401')
})

test("a Fetch Request is checked, and its URL is the caller's word like Host", async () => {
  const verifier = createVerifier(trusting)
  const call = (url, headers = credentials(makeToken(), { htu: url })) =>
    verifier.verify(new Request(url, { headers }))
  expect([(await call(`${API}/orders?a`)).ok, (await call('https://localhost:8443/orders')).ok]).toEqual([
    true,
    true,
  ])
  expect((await call('https://other.example/orders')).error.reason).toBe('proof_htu_mismatch')
  const twice = [...Object.entries(credentials()), ['authorization', 'DPoP a']]
  expect((await call(`${API}/orders`, twice)).error.status).toBe(400)
})

test('a plain request may spell headers in any case, and no request at all is refused', async () => {
  const verifier = createVerifier({ ...trusting, onEvent() {} })
  const { authorization, dpop } = credentials()
  expect(await verdict(verifier, { Authorization: authorization, authorization, dpop })).toBe(
    'authorization_repeated',
  )
  expect(await verdict(verifier, { Authorization: authorization, DPoP: [dpop] })).toBe('ok')
  expect(
    await verdict(verifier, credentials(makeToken(), { htu: `${API}/x/orders` }), { url: 'x/orders' }),
  ).toBe('proof_htu_mismatch')
  expect(await verdict(verifier, credentials(), { url: new URL(`${API}/orders`) })).toBe('ok')
  expect((await verifier.verify(undefined)).error.status).toBe(503)
})

test.for(['/a/../orders', '/./orders', '/orders/.'])(
  '%s matches no proof, not even one that spells it alike',
  async (url) => {
    const headers = credentials(makeToken(), { htu: API + url })
    expect(await verdict(createVerifier(trusting), headers, { url })).toBe('proof_htu_mismatch')
  },
)
