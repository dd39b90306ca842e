// Runs examples/forward-auth behind nginx and Caddy, from its own files with only the ports changed.

import { once } from 'node:events'
import { readFileSync, writeFileSync } from 'node:fs'
import { createServer, get } from 'node:http'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { createVerifier, memoryReplayStore } from '@dpop-guard/verifier'
import { describe, expect, test } from 'vitest'
import { WebSocketServer } from 'ws'
import { stopClock } from '../../support/clock.ts'
import { freePort, startDaemon, tempFolder } from '../../support/daemons.ts'
import { runExampleServer } from '../../support/example-servers.ts'
import { LATEST, serve } from '../../support/frameworks.ts'
import { listen, parseChallenges, send } from '../../support/http.ts'
import { FAULTS } from '../../support/issuer.ts'
import { findProgram } from '../../support/programs.ts'
import { API, credentials, makeToken, SECRET, thiefKey, trusting } from '../../support/signing.ts'
import { openWebSocket } from '../../support/websockets.ts'

const NGINX = {
  name: 'nginx',
  program: findProgram('nginx', 'nginx'),
  file: 'nginx.conf',
  args: (folder) => ['-p', folder, '-c', 'nginx.conf', '-g', 'daemon off; master_process off;'],
  statusWithoutAuthServer: 503,
}
const CADDY = {
  name: 'Caddy',
  program: findProgram('caddy', 'caddy'),
  file: 'Caddyfile',
  args: () => ['run', '--config', 'Caddyfile'],
  statusWithoutAuthServer: 502,
}

async function startProxy(proxy, authUrl, serviceUrl, edit = (config) => config) {
  const ports = { 8080: await freePort(), 9000: new URL(authUrl).port, 3000: new URL(serviceUrl).port }
  const config = edit(readFileSync(`examples/forward-auth/${proxy.file}`, 'utf8'))
  const folder = tempFolder()
  writeFileSync(
    join(folder, proxy.file),
    config.replace(/\b(8080|9000|3000)\b/g, (port) => ports[port]),
  )
  const env = { HOME: folder, XDG_CONFIG_HOME: folder, XDG_DATA_HOME: folder }
  await startDaemon(proxy.program, proxy.args(folder), ports[8080], { cwd: folder, env, stdio: 'ignore' })
  return `http://127.0.0.1:${ports[8080]}`
}

/** A service that checks nothing, and keeps what it gets. */
async function startService() {
  const received = []
  const server = createServer(async (req, res) => {
    received.push({ method: req.method, url: req.url, headers: req.headers, body: await text(req) })
    res.setHeader('Access-Control-Expose-Headers', 'X-Total').end('served')
  })
  return { server, received, url: await listen(server) }
}

async function start(proxy, variables = { DPOP_PUBLIC_URL: API }, edit = undefined) {
  const auth = await runExampleServer('forward-auth/server.ts', variables)
  const service = await startService()
  const url = await startProxy(proxy, auth.url, service.url, edit)
  return {
    auth,
    url,
    service: service.server,
    received: service.received,
    signed: (proof = {}, token = {}) => credentials(auth.issuer.token(token), proof),
    send: (request) => send(url, request),
  }
}

async function errorsOf({ headers }) {
  const challenges = await parseChallenges(headers['www-authenticate'])
  return challenges.map(({ parameters }) => parameters.error)
}

for (const proxy of [NGINX, CADDY]) {
  describe.skipIf(!proxy.program)(proxy.name, () => {
    test('an honest request reaches the service unchanged, with its subject', async () => {
      const { send, signed, received } = await start(proxy)
      const body = 'x'.repeat(200_000)
      const headers = signed({ htm: 'POST' })
      expect(await send({ method: 'POST', path: '/orders?a=%26', headers, body })).toMatchObject({
        status: 200,
        text: 'served',
      })
      expect(received).toMatchObject([
        { method: 'POST', url: '/orders?a=%26', headers: { 'x-auth-subject': 'user-1' }, body },
      ])

      for (const path of ['/', '/a%40b', '/a%2Fb', '//a', '/caf%C3%A9', '/a/']) {
        const { status } = await send({ path, headers: signed({ htu: API + path }), raw: true })
        expect([status, received.at(-1).url]).toEqual([200, path])
      }
      for (const method of ['HEAD', 'PUT', 'PATCH', 'DELETE', 'OPTIONS']) {
        const { status } = await send({ method, headers: signed({ htm: method }) })
        expect([status, received.at(-1).method]).toEqual([200, method])
      }
      const large = signed({}, { groups: 'g'.repeat(8000) })
      expect((await send({ headers: large })).status).toBe(200)
    })

    test('a stranger, a thief and a replay get one challenge, and reach no service', async () => {
      const { auth, url, send, signed, received } = await start(proxy)
      const used = signed()
      await send({ headers: used })
      const answers = [
        await send(),
        await send({ headers: credentials(auth.issuer.token(), {}, {}, thiefKey) }),
        await send({ headers: used }),
        await openWebSocket(`${url}/orders`),
      ]
      expect(answers.map(({ status }) => status)).toEqual([401, 401, 401, 401])
      expect(await Promise.all(answers.map(errorsOf))).toEqual([
        [undefined],
        ['invalid_token'],
        ['invalid_dpop_proof'],
        [undefined],
      ])
      expect(received).toHaveLength(1)
    })

    test("the client's method and path are judged, whatever its own headers say", async () => {
      const { auth, send, signed, received } = await start(proxy)
      const claimed = { 'x-forwarded-method': 'GET', 'x-forwarded-uri': '/orders' }
      const elsewhere = { host: 'other.example', 'x-forwarded-host': 'other.example' }
      const answers = [
        await send({ method: 'DELETE', headers: signed() }),
        await send({ method: 'DELETE', headers: { ...signed(), ...claimed } }),
        await send({ path: '/admin', headers: { ...signed(), ...claimed } }),
        await send({ path: '/admin/../orders', headers: signed(), raw: true }),
        await send({ headers: { ...signed({ htu: 'http://other.example/orders' }), ...elsewhere } }),
      ]
      expect(answers.map(({ status }) => status)).toEqual([401, 401, 401, 401, 401])
      expect(auth.outcomes()).toEqual([
        ...Array(2).fill('proof_htm_mismatch'),
        ...Array(3).fill('proof_htu_mismatch'),
      ])
      const fragment = await send({ path: '/orders#/../admin', headers: signed(), raw: true })
      expect(fragment.status).toBeOneOf([400, 401])
      expect(received).toEqual([])
    })

    test('with no public URL on loopback, a proof names the proxy and not the auth server', async () => {
      const { auth, url, send, signed } = await start(proxy, {})
      expect((await send({ headers: signed({ htu: `${url}/orders` }) })).status).toBe(200)
      expect((await send({ headers: signed({ htu: `${auth.url}/orders` }) })).status).toBe(401)
    })

    test('a caller can neither set nor remove the headers that the service believes', async () => {
      const { send, signed, received } = await start(proxy)
      const forwarded = ['for', 'host', 'proto', 'method', 'uri', 'port', 'prefix']
      const names = ['x-auth-subject', 'x_auth_subject', ...forwarded.map((name) => `x-forwarded-${name}`)]
      if (proxy === CADDY) names.push('x-auth-role', 'x-forwarded-user')
      const forged = Object.fromEntries(names.map((name) => [name, ['forged', 'forged']]))

      await send({ headers: { ...signed(), ...forged } })
      await send({ headers: { ...signed(), connection: 'close, X-Auth-Subject' }, raw: true })
      await send({ headers: { ...signed({}, { sub: undefined }), ...forged } })
      expect(received.map(({ headers }) => headers['x-auth-subject'] ?? '')).toEqual(['user-1', 'user-1', ''])
      expect(JSON.stringify(received)).not.toContain('forged')
    })

    test('a WebSocket reaches the service, and no other upgrade does', async () => {
      const { url, service, send, signed, received } = await start(proxy)
      for (const upgrade of ['h2c', ['h2c', 'websocket'], ['websocket', 'h2c'], 'WebSocket, h2c']) {
        await send({ headers: { ...signed(), connection: 'close, Upgrade', upgrade }, raw: true })
      }
      expect(received.map(({ headers }) => headers.upgrade)).not.toContainEqual(
        expect.stringContaining('h2c'),
      )
      expect(received.length).toBeGreaterThanOrEqual(2)

      new WebSocketServer({ server: service })
      expect((await openWebSocket(`${url}/orders`, signed())).status).toBe(101)

      const handshake = { 'sec-websocket-version': '13', 'sec-websocket-key': `${'A'.repeat(22)}==` }
      const request = get(`${url}/orders`, {
        headers: { ...signed(), ...handshake, connection: 'Upgrade', upgrade: 'WebSocket' },
      })
      const [response] = await Promise.race([once(request, 'upgrade'), once(request, 'response')])
      response.socket.destroy()
      expect(response.statusCode).toBe(101)
    })

    test('any subject arrives as percent-encoded text', async () => {
      const { send, signed, received } = await start(proxy)
      for (const sub of ['a\r\nX-Admin: yes', 'José', '用户😀', ' a+b%41 ', '{env.HOME}', '$host']) {
        expect((await send({ headers: signed({}, { sub }) })).status).toBe(200)
        const { headers } = received.at(-1)
        expect(decodeURIComponent(headers['x-auth-subject'])).toBe(sub)
        expect(headers).not.toHaveProperty('x-admin')
      }
    })

    test('the first nonce and the next one reach the client', async () => {
      const clock = stopClock()
      const { send, signed } = await start(proxy, { DPOP_NONCE_SECRET: SECRET })
      const challenge = await send({ headers: signed() })
      const nonce = challenge.headers['dpop-nonce']
      expect([challenge.status, await errorsOf(challenge)]).toEqual([401, ['use_dpop_nonce']])
      expect(challenge.headers['access-control-expose-headers']).toBe('WWW-Authenticate, DPoP-Nonce')

      const fresh = await send({ headers: signed({ nonce }) })
      expect(fresh.status).toBe(200)
      expect(fresh.headers).not.toHaveProperty('dpop-nonce')
      expect(fresh.headers).not.toHaveProperty('cache-control')

      clock.advance(200)
      const { status, headers } = await send({ headers: signed({ nonce }) })
      expect([status, headers['cache-control']]).toEqual([200, 'no-store'])
      expect(headers['access-control-expose-headers'].split(', ').sort()).toEqual(['DPoP-Nonce', 'X-Total'])
      clock.advance(200)
      expect((await send({ headers: signed({ nonce }) })).status).toBe(401)
      expect((await send({ headers: signed({ nonce: headers['dpop-nonce'] }) })).status).toBe(200)
    })

    test('400, 403 and 503 reach the client with their headers', async () => {
      const { auth, send, signed, received } = await start(proxy)
      const malformed = await send({ headers: { authorization: 'DPoP two words' } })
      expect([malformed.status, await errorsOf(malformed)]).toEqual([400, ['invalid_request']])

      const forbidden = await send({ method: 'POST', headers: signed({ htm: 'POST' }, { sub: '\ud800' }) })
      expect([forbidden.status, await errorsOf(forbidden)]).toEqual([403, ['insufficient_scope']])

      const oversized = await send({ headers: { a: 'a'.repeat(10_000), b: 'b'.repeat(10_000) } })
      expect(oversized.status).toBeOneOf([400, 431])

      auth.server.close().closeAllConnections()
      expect((await send({ headers: signed() })).status).toBe(proxy.statusWithoutAuthServer)
      expect(received).toEqual([])

      const cold = await start(proxy)
      cold.auth.issuer.fault = FAULTS['answers 500']
      const outage = await cold.send({ headers: cold.signed() })
      expect([outage.status, outage.headers['www-authenticate']]).toEqual([503, undefined])
      expect(outage.headers['retry-after']).toMatch(/^\d+$/)
      expect(cold.received).toEqual([])
    })
  })
}

describe.skipIf(!NGINX.program)('a location that is added to nginx.conf', () => {
  const startWith = (locations) =>
    start(NGINX, undefined, (config) => config.replace('location / {', `${locations(config)}\n$&`))

  test('can raise the limit on uploads for itself alone', async () => {
    const { send, signed, received } = await startWith(
      () => 'location /uploads { client_max_body_size 5m; proxy_pass http://127.0.0.1:3000; }',
    )
    const body = 'x'.repeat(2_000_000)
    const headers = signed({ htm: 'POST', htu: `${API}/uploads` })
    expect((await send({ method: 'POST', path: '/uploads', headers, body })).status).toBe(200)
    for (const [path, length] of [
      ['/orders', 2_000_000],
      ['/uploads', 6_000_000],
    ]) {
      const headers = { ...signed({ htm: 'POST', htu: API + path }), 'content-length': length }
      expect((await send({ method: 'POST', path, headers, raw: true })).status).toBe(413)
    }
    expect(received.map((request) => request.body.length)).toEqual([body.length])
  })

  test("is open if it has a return, and guarded in the form that the file's comment gives", async () => {
    const { send, signed } = await startWith(
      (config) => `location = /open { return 200; } ${config.match(/(?<=# +)location .*/g).join(' ')}`,
    )
    expect([(await send({ path: '/open' })).status, (await send({ path: '/version' })).status]).toEqual([
      200, 401,
    ])
    const { status, headers } = await send({ path: '/version', headers: signed({ htu: `${API}/version` }) })
    expect([status, headers['content-length']]).toEqual([200, '3'])
  })
})

test('the auth server refuses a request that no proxy has described', async () => {
  const { url, issuer } = await runExampleServer('forward-auth/server.ts')
  const described = { 'x-forwarded-method': 'GET', 'x-forwarded-uri': '/orders' }
  const status = async (headers) =>
    (await send(url, { headers: { ...credentials(issuer.token()), ...described, ...headers } })).status
  expect(await status({})).toBe(200)
  expect(await status({ 'x-forwarded-method': undefined })).toBe(400)
  expect(await status({ 'x-forwarded-uri': undefined })).toBe(400)
  expect(await status({ 'x-forwarded-uri': `${API}/orders` })).toBe(400)
})

describe.skipIf(!NGINX.program)('the mistakes that the manual warns of', () => {
  const [express] = LATEST

  test('a publicUrl function lets a proof for GET open a DELETE, and refuses the honest one', async () => {
    const auth = await serve(express, { publicUrl: (req) => API + req.headers['x-forwarded-uri'] })
    const url = await startProxy(NGINX, auth.url, (await startService()).url)
    const remove = (htm) => send(url, { method: 'DELETE', headers: credentials(makeToken(), { htm }) })
    expect([(await remove('GET')).status, (await remove('DELETE')).status]).toEqual([200, 401])
    expect(auth.events.at(-1)).toMatchObject({ reason: 'proof_htm_mismatch', expected: 'GET' })
  })

  test('proxy_cache turns HEAD into GET, unless proxy_cache_convert_head is off', async () => {
    async function head(setting) {
      const service = await serve(express)
      const config = `pid nginx.pid; events {} http {
        access_log off; proxy_cache_path cache keys_zone=api:1m;
        ${['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((kind) => `${kind}_temp_path ${kind};`).join(' ')}
        server { listen 127.0.0.1:8080; location / { proxy_cache api; ${setting} proxy_pass http://127.0.0.1:3000; } }
      }`
      const url = await startProxy(NGINX, service.url, service.url, () => config)
      await send(url, { method: 'HEAD', headers: credentials(makeToken(), { htm: 'HEAD' }) })
      return service.events.map((event) => event.reason ?? event.type)
    }
    expect(await head('')).toEqual(['proof_htm_mismatch'])
    expect(await head('proxy_cache_convert_head off;')).toEqual(['accepted'])
  })

  /** A gateway and a service that both check. Gives the outcomes of a client that follows each new nonce. */
  async function checkTwice(gatewayOptions, serviceOptions) {
    const gateway = createVerifier({ ...trusting, ...gatewayOptions })
    const auth = createServer(async ({ headers }, res) => {
      const request = { method: headers['x-forwarded-method'], url: headers['x-forwarded-uri'], headers }
      const { error } = await gateway.verify(request)
      res.writeHead(error?.status ?? 200, error?.headers).end()
    })
    const service = await serve(express, serviceOptions)
    const url = await startProxy(NGINX, await listen(auth), service.url)
    const statuses = []
    let nonce
    do {
      const { status, headers } = await send(url, { headers: credentials(makeToken(), { nonce }) })
      statuses.push(status)
      nonce = headers['dpop-nonce']
    } while (nonce && statuses.length < 5)
    return { statuses, reason: service.events.at(-1).reason }
  }

  test('a gateway and a service that both check need a replay store each', async () => {
    const replay = memoryReplayStore()
    expect(await checkTwice({ replay }, { replay })).toEqual({ statuses: [401], reason: 'proof_replayed' })
    expect(await checkTwice({}, {})).toEqual({ statuses: [200] })
  })

  test('with different nonce secrets they loop, and with nonces at the gateway alone they do not', async () => {
    const gateway = { nonce: { secrets: [SECRET] } }
    expect(await checkTwice(gateway, { nonce: true })).toEqual({
      statuses: [401, 401, 401, 401, 401],
      reason: 'nonce_invalid',
    })
    expect(await checkTwice(gateway, {})).toEqual({ statuses: [401, 200] })
    expect(await checkTwice(gateway, gateway)).toEqual({ statuses: [401, 200] })
  })
})
