import { execFile } from 'node:child_process'
import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { promisify } from 'node:util'
import { gzipSync } from 'node:zlib'
import { dpop, requires } from '@dpop-guard/express'
import express from 'express'
import { describe, expect, test } from 'vitest'
import { listen, send, sendBytes } from '../support/http.ts'
import { freePort } from '../support/ports.ts'
import { findProgram } from '../support/programs.ts'
import { makeToken, sha256, trusting } from '../support/signing.ts'
import { startProxy } from './background.ts'
import { closedPort, file, own, record, run, sharedIssuer } from './run.ts'

const issuer = sharedIssuer()
const curlPath = findProgram('curl', 'curl')
const PAGE = 'http://localhost:5173'

/** An API that demands nonces, and describes each request that it accepts. */
async function startApi(options = trusting) {
  const reasons = []
  const app = express()
  app.use(dpop({ nonce: true, onEvent: ({ reason }) => reasons.push(reason ?? 'accepted'), ...options }))
  app.use('/admin', requires({ scopes: ['admin'] }))
  app.use(express.raw({ type: () => true, limit: '20mb' }), (req, res) => {
    res.json({ method: req.method, url: req.url, headers: req.headers, body: sha256(req.body ?? '') })
  })
  return { url: await listen(createServer(app)), reasons }
}

describe('a request', () => {
  test.skipIf(!curlPath)(
    'from curl keeps its method, path, query, headers and body, with nonces on',
    async () => {
      const api = await startApi(issuer.options)
      const proxy = await startProxy(api.url, ['-H', 'X-Tenant: one'], issuer.env)
      const curl = async (...args) =>
        JSON.parse((await promisify(execFile)(curlPath, ['-q', '-sS', '--noproxy', '*', ...args])).stdout)
      const bytes = randomBytes(2 ** 21)
      const headers = ['Authorization: Bearer mine', 'DPoP: mine', 'X-Trace: 7', 'Transfer-Encoding: chunked']
      const flags = [
        '-X',
        'PUT',
        '--data-binary',
        `@${file(bytes)}`,
        ...headers.flatMap((line) => ['-H', line]),
      ]

      expect(await curl(...flags, `${proxy.url}/orders/caf%C3%A9?q='a'&q=%2f`)).toMatchObject({
        method: 'PUT',
        url: "/orders/caf%C3%A9?q='a'&q=%2f",
        headers: { 'x-trace': '7', 'x-tenant': 'one', host: new URL(api.url).host },
        body: sha256(bytes),
      })
      expect(await curl('--http2', `${proxy.url}/orders`)).toMatchObject({ method: 'GET', body: sha256('') })
      expect(api.reasons).toEqual(['nonce_missing', 'accepted', 'accepted'])
    },
  )

  test('reaches the one API with its path unchanged, whatever its target says', async () => {
    const [api, other] = [await startApi(), await record()]
    const proxy = await startProxy(api.url, own())
    const { host } = new URL(other.url)
    for (const path of [`//${host}/x`, `/\\${host}/x`, `/@${host}`, '/{a}|^"b', '/%', '/a%2Fb?']) {
      expect((await send(proxy.url, { path, raw: true })).text, path).toContain(
        `"url":${JSON.stringify(path)}`,
      )
    }
    for (const path of [`${other.url}/x`, '*']) {
      expect((await send(proxy.url, { method: 'OPTIONS', path, raw: true })).status).toBe(400)
    }
    await sendBytes(proxy.url, `CONNECT ${host} HTTP/1.1\r\nHost: ${host}\r\n\r\n`)
    expect(other.requests).toEqual([])
  })

  test("loses the headers of its own connection, and can't remove the proof with them", async () => {
    const proxy = await startProxy((await startApi()).url, own())
    const headers = { connection: 'close, x-hop, dpop', 'x-hop': '1', 'proxy-authorization': 'Basic eDp5' }
    const { status, body } = await send(proxy.url, { headers, raw: true })
    expect(status).toBe(200)
    expect(Object.keys(body.headers).filter((name) => /hop|proxy/.test(name))).toEqual([])
  })

  test('may have a body of 16 MiB, and is refused clearly with more, or as a WebSocket', async () => {
    const api = await record()
    const proxy = await startProxy(api.url, own())
    const post = (size) => fetch(proxy.url, { method: 'POST', body: Buffer.alloc(size) })
    expect((await post(2 ** 24)).status).toBe(200)
    const refused = await post(2 ** 24 + 1)
    expect([refused.status, await refused.text()]).toEqual([413, expect.stringContaining('over 16 MiB')])
    const upgrade = await send(proxy.url, {
      headers: { connection: 'upgrade, close', upgrade: 'websocket' },
      raw: true,
    })
    expect(upgrade).toMatchObject({ status: 400, text: expect.stringContaining('WebSockets') })
    expect(api.requests.map(({ body }) => body.length)).toEqual([2 ** 24])
  })

  test('with a large body gets the answer of an API that refuses it unread, and leaves no connection open', async () => {
    const server = createServer({ keepAliveTimeout: 0 }, (_req, res) => res.writeHead(401).end('no'))
    const proxy = await startProxy(await listen(server), own())
    const body = Buffer.alloc(2 ** 24)
    for (let count = 0; count < 10; count++) {
      expect(await (await fetch(proxy.url, { method: 'POST', body })).text()).toBe('no')
    }
    await expect.poll(() => promisify(server.getConnections).call(server), { timeout: 20_000 }).toBe(0)
  })

  test('is sent only twice to an API that never stops asking for a nonce', async () => {
    const api = await record((_req, res) => {
      res
        .writeHead(401, {
          'www-authenticate': 'DPoP error="use_dpop_nonce"',
          'dpop-nonce': String(api.requests.length),
        })
        .end()
    })
    const proxy = await startProxy(api.url, [], issuer.env)
    expect((await send(proxy.url)).status).toBe(401)
    expect(api.requests).toHaveLength(2)
    await proxy.waitFor(/GET \/orders 401 use_dpop_nonce.*one nonce secret/)
  })
})

test('TRACE is refused, as the API would echo the token', async () => {
  const api = await record()
  const { status } = await send((await startProxy(api.url, own())).url, { method: 'TRACE', raw: true })
  expect([status, api.requests]).toEqual([405, []])
})

describe('cookies', () => {
  const SET = [
    'sid=api; Domain=api.example.com; Path=/',
    'lang = en;domain =.example.com',
    'note=domain=a; HttpOnly',
  ]
  const startApi = () =>
    record((req, res) => res.writeHead(200, req.url === '/set' ? { 'set-cookie': SET } : {}).end())

  test('reach the API only if it has set them, even if another app uses the same name', async () => {
    const api = await startApi()
    const proxy = await startProxy(api.url, own())
    const headers = { cookie: 'other=secret; sid=other-app; sid=api; lang=en' }
    const { headers: answer } = await send(proxy.url, { path: '/set', headers })
    await send(proxy.url, { headers })
    expect(api.requests.map(({ headers }) => headers.cookie)).toEqual([undefined, 'sid=api; lang=en'])
    expect(answer['set-cookie']).toEqual(['sid=api; Path=/', 'lang = en', 'note=domain=a; HttpOnly'])
  })

  test("from -H are always sent, and win over the API's own of the same name", async () => {
    const api = await startApi()
    const proxy = await startProxy(api.url, [...own(), '-H', 'Cookie: sid=mine'])
    await send(proxy.url, { path: '/set' })
    await send(proxy.url, { headers: { cookie: 'other=secret; sid=api; lang=en' } })
    expect(api.requests.map(({ headers }) => headers.cookie)).toEqual(['sid=mine', 'sid=mine; lang=en'])
  })
})

describe('a response', () => {
  test('keeps its status, repeated headers and compressed bytes', async () => {
    const api = await record((_req, res) => {
      res.writeHead(418, { 'set-cookie': ['a=1', 'b=2'], 'content-encoding': 'gzip' }).end(gzipSync('tea'))
    })
    const response = await fetch((await startProxy(api.url, own())).url)
    expect([response.status, response.headers.getSetCookie(), await response.text()]).toEqual([
      418,
      ['a=1', 'b=2'],
      'tea',
    ])
  })

  test('keeps the bytes of a header that is not ASCII, and ends when it has no body', async () => {
    const disposition = Buffer.from('attachment; filename="€.txt"').toString('latin1')
    const head = (status) =>
      `HTTP/1.1 ${status} X\r\nContent-Length: 2\r\nContent-Disposition: ${disposition}\r\n\r\n`
    const api = await record((req, res) => {
      const hasBody = req.method === 'GET' && req.url === '/200'
      res.socket.end(head(req.url.slice(1)) + (hasBody ? 'ok' : ''), 'latin1')
    })
    const proxy = await startProxy(api.url, own())
    for (const [method, status, text] of [
      ['GET', 200, 'ok'],
      ['HEAD', 200, ''],
      ['GET', 304, ''],
    ]) {
      const response = await fetch(`${proxy.url}/${status}`, { method })
      expect([response.status, await response.text()]).toEqual([status, text])
      expect(response.headers.get('content-disposition')).toBe(disposition)
    }
  })

  test('is streamed past --timeout, and ends when either side breaks off', async () => {
    const streams = []
    const api = await record((req, res) => {
      if (req.url === '/silent') return
      streams.push(res)
      res.flushHeaders()
    })
    const proxy = await startProxy(api.url, [...own(), '--timeout', '2'])
    const [first, second] = [
      (await fetch(proxy.url)).body.getReader(),
      (await fetch(proxy.url)).body.getReader(),
    ]
    expect(await send(proxy.url, { path: '/silent' })).toMatchObject({
      status: 504,
      text: expect.stringContaining('--timeout'),
    })

    streams[0].write('data: 1\n\n')
    expect(Buffer.from((await first.read()).value).toString()).toBe('data: 1\n\n')
    await Promise.all([once(streams[0], 'close'), first.cancel()])
    streams[1].destroy()
    await expect(second.read()).rejects.toThrow()
  })

  test('that redirects within the API leads back to the proxy, and no redirect is followed', async () => {
    const other = await record()
    const api = await record((req, res) => res.writeHead(302, { location: req.headers['x-to'] }).end())
    const proxy = await startProxy(api.url, own())
    const location = async (to) =>
      (await send(proxy.url, { path: '/a/b', headers: { 'x-to': to } })).headers.location
    expect(await location(`${api.url}/next?x=1#y`)).toBe(`${proxy.url}/next?x=1#y`)
    expect(await location('c')).toBe(`${proxy.url}/a/c`)
    expect(await location(`${api.url}//c`)).toBe(`${proxy.url}//c`)
    expect(await location(`${other.url}/next`)).toBe(`${other.url}/next`)
    expect(await location('http://[')).toBe('http://[')
    expect([api.requests.length, other.requests.length]).toEqual([5, 0])
  })

  test('is a 502 with the cause if the API is down or does not speak HTTP', async () => {
    const down = await startProxy(await closedPort(), own())
    expect(await send(down.url)).toMatchObject({
      status: 502,
      text: expect.stringContaining('nothing is listening'),
    })

    const api = await record((req) => req.socket.end(decodeURIComponent(req.url.slice(1))))
    const proxy = await startProxy(api.url, own())
    for (const answer of [
      'junk',
      'HTTP/1.1 099 Odd\r\nContent-Length: 0\r\n\r\n',
      'HTTP/1.1 101 OK\r\nConnection: upgrade\r\nUpgrade: x\r\n\r\n',
    ]) {
      expect((await send(proxy.url, { path: `/${encodeURIComponent(answer)}` })).status, answer).toBe(502)
    }
  })
})

describe('a web page', () => {
  test('of another site gets a 403, and the API is not called', async () => {
    const api = await record()
    const proxy = await startProxy(api.url, [...own(), '--allow-origin', PAGE])
    const { port } = new URL(proxy.url)
    for (const headers of [
      { host: `rebound.example:${port}` },
      { host: `rebound.example:${port}`, origin: PAGE },
      { host: '127.0.0.1:1' },
      { origin: 'https://page.example' },
      { origin: 'null' },
      { origin: `${PAGE}1` },
      { 'sec-fetch-site': 'cross-site' },
      { 'sec-fetch-site': 'same-site' },
    ]) {
      const response = await send(proxy.url, { headers })
      expect([response.status, response.headers['access-control-allow-origin']]).toEqual([403, undefined])
    }
    expect(api.requests).toEqual([])
  })

  test("that was opened through the proxy counts as the API's own", async () => {
    const api = await record()
    const proxy = await startProxy(api.url, own())
    const host = `localhost:${new URL(proxy.url).port}`
    await send(proxy.url, { headers: { host, 'sec-fetch-site': 'none' } })
    await send(proxy.url, { headers: { host, origin: `http://${host}`, 'sec-fetch-site': 'same-origin' } })
    expect(api.requests.map(({ headers }) => headers.origin)).toEqual([undefined, api.url])
  })

  test('of --allow-origin gets its CORS headers from the proxy', async () => {
    const api = await record((_req, res) =>
      res.setHeader('access-control-allow-origin', 'https://app.example').end(),
    )
    const proxy = await startProxy(api.url, [...own(), '--allow-origin', `${PAGE}/`])
    const headers = { origin: PAGE, 'sec-fetch-site': 'cross-site' }
    const asking = {
      ...headers,
      'access-control-request-method': 'PUT',
      'access-control-request-headers': 'x-a',
    }
    expect(await send(proxy.url, { method: 'OPTIONS', headers: asking })).toMatchObject({
      status: 204,
      headers: { 'access-control-allow-methods': 'PUT', 'access-control-allow-headers': 'x-a' },
    })
    expect(await send(proxy.url, { method: 'PUT', headers })).toMatchObject({
      status: 200,
      headers: { 'access-control-allow-origin': PAGE },
    })
    expect(api.requests.map(({ method }) => method)).toEqual(['PUT'])
  })
})

describe('the token', () => {
  test('is replaced once if the API refuses it', async () => {
    const api = await record((req, res) => {
      if (req.url === '/never' || api.requests.length === 1)
        res.writeHead(401, { 'www-authenticate': 'DPoP error="invalid_token"' })
      res.end()
    })
    const proxy = await startProxy(api.url, [], issuer.env)
    const statuses = []
    for (const path of ['/a', '/b', '/never']) statuses.push((await send(proxy.url, { path })).status)
    expect(statuses).toEqual([200, 200, 401])
    const tokens = api.requests.map(({ headers }) => headers.authorization)
    expect(tokens.map((token) => tokens.indexOf(token))).toEqual([0, 1, 1, 1, 4])
    await proxy.waitFor(/GET \/a 200 \(sent again with a new token.*\nGET \/b 200\n/)
  })

  test('from a file is said to have expired', async () => {
    const proxy = await startProxy((await startApi()).url, own(makeToken({ exp: 1, iat: 0 })))
    expect((await send(proxy.url)).status).toBe(401)
    await proxy.waitFor(/restart the proxy.*GET \/orders 401 invalid_token.*has expired/s)
  })
})

test('it prints one line for each request, with the cause of a refusal and no secret, and stops on a signal', async () => {
  const api = await startApi(issuer.options)
  const proxy = await startProxy(api.url, [], issuer.env)
  const { headers } = (await send(proxy.url, { path: '/orders?key=hunter2' })).body
  await send(proxy.url, { method: 'DELETE', path: '/admin' })
  await send(proxy.url, { path: `/${headers.dpop.split('.')[2]}`, headers: { origin: PAGE } })
  await proxy.waitFor(/allow-origin/)
  proxy.child.kill('SIGINT')
  const { code, stdout, stderr } = await proxy.finished
  expect([code, stderr]).toEqual([0, ''])
  expect(stdout.trim().split('\n').slice(2)).toEqual([
    'GET /orders 200',
    expect.stringMatching(/^DELETE \/admin 403 insufficient_scope .* --scope 'admin'\.$/),
    expect.stringMatching(/^GET \/\[redacted\] 403 from the proxy: /),
  ])
})

test("it does not start on a port that is in use, or that is the API's own", async () => {
  const inUse = await run(['proxy', issuer.url, '--port', new URL(issuer.url).port, ...own()])
  expect(inUse).toMatchObject({ code: 2, stderr: expect.stringMatching(/in use.*--port/) })
  const port = String(await freePort())
  const loop = await run(['proxy', `http://localhost:${port}`, '--port', port, ...own()])
  expect(loop).toMatchObject({ code: 2, stderr: expect.stringContaining("the API's own port") })
})
