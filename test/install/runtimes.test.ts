// One smoke suite for every runtime, run on the packed package. Each test starts a cold process.
import { createServer } from 'node:http'
import { resolve } from 'node:path'
import { PassThrough } from 'node:stream'
import { setTimeout as sleep } from 'node:timers/promises'
import { gzipSync } from 'node:zlib'
import { beforeAll, describe, expect, test, vi } from 'vitest'
import proofCases from '../adapters/cases/proofs.ts'
import tokenCases from '../adapters/cases/tokens.ts'
import { makeCertificate, openssl } from '../support/certificates.ts'
import { now } from '../support/clock.ts'
import { listen } from '../support/http.ts'
import { FAULTS, startIssuer } from '../support/issuer.ts'
import { KEYS, oddCases } from '../support/odd-keys.ts'
import {
  API,
  clientKey,
  credentials,
  issuerKey,
  jwksOf,
  makeKey,
  makeToken,
  SECRET,
  sha256,
  tokenClaims,
  trusting,
} from '../support/signing.ts'
import { EXAMPLE, FOLDER, install, RUNTIMES, startWorkers } from './runtimes/start.ts'
import { shell } from './shell.ts'

beforeAll(install)

const many = (count, make) => Promise.all(Array.from({ length: count }, (_, index) => make(index)))
const statuses = (responses) => responses.map(({ status }) => status).sort()

async function serve(runtime, options) {
  const { url, printed } = await RUNTIMES[runtime](JSON.stringify({ ...trusting, ...options }))
  const send = (path, headers, init) => fetch(url + path, { headers, redirect: 'manual', ...init })
  return {
    printed,
    send,
    call: (token, claims, path = '/orders', init) =>
      send(path, credentials(token, { htu: API + path, ...claims }), init),
    steer: async (name, body) =>
      (await send(`/test/${name}`, {}, { method: 'POST', body: JSON.stringify(body) })).json(),
  }
}

describe.each(Object.keys(RUNTIMES))('%s', (runtime) => {
  const onWorkerd = runtime.startsWith('workerd')

  test('every algorithm works for proofs and for tokens, once', async () => {
    const api = await serve(runtime, { jwks: jwksOf(...KEYS) })
    for (const key of KEYS) {
      const headers = credentials(makeToken({ cnf: { jkt: key.jkt } }, {}, key), {}, {}, key)
      const answers = [await api.send('/orders', headers), await api.send('/orders', headers)]
      expect([key.alg, ...answers.map(({ status }) => status)]).toEqual([key.alg, 200, 401])
      expect((await api.steer('events')).at(-1).reason).toBe('proof_replayed')
    }
  })

  test.for([
    ['the default secret', true],
    ['a given secret', { secrets: [SECRET] }],
  ])('nonces work with %s, on immutable and streamed responses too', async ([, nonce]) => {
    const api = await serve(runtime, { nonce })
    const challenge = await api.call()
    if (onWorkerd)
      await vi.waitFor(
        () => expect(api.printed()).toMatch(nonce === true ? /replay store.*nonce secret/ : /replay store/),
        10_000,
      )
    expect(challenge.headers.get('www-authenticate')).toContain('use_dpop_nonce')
    const claims = { nonce: challenge.headers.get('dpop-nonce') }
    await api.steer('advance', 200)
    for (const [path, status, text] of [
      ['/moved', 302, ''],
      ['/stream', 200, 'onetwo'],
      ['/hono/orders', 200, '{"user":"user-1"}'],
    ]) {
      const response = await api.call(makeToken(), claims, path)
      expect([response.status, await response.text(), response.headers.has('dpop-nonce')]).toEqual([
        status,
        text,
        true,
      ])
    }
  })

  // Node's `fetch` gives such a response the wrong headers, with or without us.
  if (runtime !== 'Node')
    test('a compressed answer that is passed on stays whole when a nonce is due', async () => {
      const text = 'tea '.repeat(99)
      const upstream = await listen(
        createServer((_req, res) => res.setHeader('content-encoding', 'gzip').end(gzipSync(text))),
      )
      const api = await serve(runtime, { nonce: true })
      const nonce = (await api.call()).headers.get('dpop-nonce')
      await api.steer('advance', 200)
      const response = await api.send('/proxy', {
        upstream,
        ...credentials(makeToken(), { htu: `${API}/proxy`, nonce }),
      })
      expect([await response.text(), response.headers.has('dpop-nonce')]).toEqual([text, runtime !== 'Deno'])
    })

  test('Hono answers a forwarded refusal, and one from authorize()', async () => {
    const api = await serve(runtime)
    const answers = [await api.send('/hono/orders'), await api.call(makeToken(), {}, '/hono/admin')]
    expect(statuses(answers)).toEqual([401, 403])
    for (const { headers } of answers) {
      expect(headers.get('www-authenticate')).toMatch(/^DPoP /)
      expect(headers.get('access-control-expose-headers')).toBe('X-Total, WWW-Authenticate')
    }
  })

  test('a covered body reaches the handler, and another or a larger one is refused', async () => {
    const api = await serve(runtime, { proof: { covers: { body: true, bodyLimit: 9 } } })
    const post = (body) =>
      api.call(makeToken(), { htm: 'POST', req: { b: sha256('abc') } }, '/orders', {
        method: 'POST',
        body,
        duplex: 'half',
      })
    expect(await (await post('abc')).json()).toEqual({ user: 'user-1', body: 'abc' })
    expect(statuses([await post('abd'), await post(new Blob(['x'.repeat(99)]).stream())])).toEqual([401, 413])
  })

  test.skipIf(!openssl)("a certificate is read from a proxy's header", async () => {
    const { cert, thumbprint } = makeCertificate('holder')
    const api = await serve(runtime, { certificate: 'client-cert' })
    const token = makeToken({ cnf: { jkt: clientKey.jkt, 'x5t#S256': thumbprint } })
    const send = (text) =>
      api.send('/orders', { ...credentials(token), 'client-cert': encodeURIComponent(text) })
    expect([(await send(cert)).status, (await send('junk')).status]).toEqual([200, 401])
  })

  test('cold requests share one discovery and key fetch, and follow a rotation', async () => {
    const issuer = await startIssuer()
    const api = await serve(runtime, issuer.options)
    expect(statuses(await many(20, () => api.call(issuer.token())))).toEqual(Array(20).fill(200))
    expect([issuer.requests.length, await api.steer('ready')]).toEqual([2, 'ready'])
    const next = makeKey()
    issuer.jwks = jwksOf(next)
    expect(statuses(await many(20, () => api.call(issuer.token({}, next))))).toEqual(Array(20).fill(200))
    expect([issuer.count('/jwks'), (await api.call(issuer.token())).status]).toEqual([2, 401])
    expect(api.printed()).not.toMatch(/error|different request/i)
  })

  test('a flood of unknown keys costs few fetches, cold or warm', async () => {
    const issuer = await startIssuer()
    const api = await serve(runtime, issuer.options)
    const unknown = issuer.token({}, makeKey())
    for (let flood = 0; flood < 3; flood++)
      expect(statuses(await many(30, () => api.call(unknown)))).toEqual(Array(30).fill(401))
    // On workerd, each second that a fetch takes on a loaded machine adds one.
    expect(issuer.count('/jwks')).toBeLessThan(onWorkerd ? 6 : 3)
  })

  test('a key that is withdrawn stops working, and the last good keys outlast an outage', async () => {
    const issuer = await startIssuer()
    const api = await serve(runtime, issuer.options)
    const next = makeKey()
    const later = async (seconds, key) =>
      (await api.call(issuer.token({}, key), { iat: now() + seconds })).status
    expect(await later(0, issuerKey)).toBe(200)
    issuer.jwks = jwksOf(next)
    await api.steer('advance', 900)
    expect([await later(900, issuerKey), await later(900, next)]).toEqual([401, 200])
    issuer.fault = FAULTS['answers 500']
    await api.steer('advance', 900)
    expect(await later(1800, next)).toBe(200)
  })

  test.for([
    ['is cancelled', 'the key fetch'],
    ['ends', 'the key fetch'],
    ['ends', 'discovery'],
  ])('a request that %s during %s takes no other with it', async ([how, stage]) => {
    const issuer = await startIssuer()
    const jwks_uri = `${issuer.url}/jwks`
    const jwksUri = stage === 'discovery' ? undefined : jwks_uri
    const api = await serve(runtime, { ...issuer.options, jwksUri, issuerTimeout: 60 })
    const [cancel, body] = [new AbortController(), new PassThrough()]
    const held = new Promise((resolve) => (issuer.fault = resolve))
    const init = { method: 'POST', body, duplex: 'half' }
    body.write('.')
    const first =
      how === 'ends'
        ? api.send('/test/abandon', credentials(issuer.token()), init)
        : api.call(issuer.token(), {}, '/orders', { signal: cancel.signal }).catch(() => {})
    const response = await held
    issuer.fault = undefined
    const others = many(5, () => api.call(issuer.token()))
    cancel.abort()
    body.end()
    await first
    // On workerd the others must do without the answer to a request that has ended.
    if (how !== 'ends' || !onWorkerd)
      response.end(JSON.stringify({ ...issuer.jwks, issuer: issuer.url, jwks_uri }))
    expect(statuses(await others)).toEqual(Array(5).fill(200))
    expect(issuer.count('/jwks')).toBeLessThan(4)
  })

  test.for([
    ['a secret', { clientSecret: SECRET }],
    ...KEYS.filter(({ alg }) => /^(ES256|RS256|EdDSA)$/.test(alg)).map(({ alg, pem }) => [
      `an ${alg} key`,
      { privateKey: pem },
    ]),
  ])('cold requests are introspected with %s', async ([, client]) => {
    const issuer = await startIssuer()
    issuer.answers.set('opaque', { active: true, ...tokenClaims({ iss: issuer.url }) })
    const api = await serve(runtime, { ...issuer.options, introspection: { clientId: 'api', ...client } })
    expect(statuses(await many(10, () => api.call('opaque')))).toEqual(Array(10).fill(200))
    expect((await api.call('unknown')).status).toBe(401)
    const { headers, form } = issuer.requests.at(-1)
    expect(client.privateKey ? form.get('client_assertion') : headers.authorization).toMatch(/^(ey|Basic )/)
  })

  test.for(['hangs', 'redirects', 'sends an endless body'])('an issuer that %s gives 503', async (fault) => {
    const issuer = await startIssuer()
    issuer.fault = FAULTS[fault]
    const api = await serve(runtime, { ...issuer.options, jwksUri: `${issuer.url}/jwks`, issuerTimeout: 1 })
    expect(statuses(await many(3, () => api.call(issuer.token())))).toEqual([503, 503, 503])
    expect((await api.steer('events')).at(-1)).toEqual({
      reason: 'keys_unavailable',
      detail: expect.stringContaining(issuer.url),
    })
  })

  // On Node and Bun, WebCrypto only imports keys.
  const methods = onWorkerd || runtime === 'Deno' ? ['importKey', 'verify'] : ['importKey']
  test.for(methods)('a failure of %s is a 503 that says so, for proofs and for tokens', async (method) => {
    const api = await serve(runtime, { jwks: jwksOf(issuerKey, KEYS[1]) })
    const key = KEYS[1]
    const token = makeToken({ cnf: { jkt: key.jkt } })
    expect((await api.call(token)).status).toBe(401)
    for (const name of ['Error', 'TypeError', 'NotSupportedError']) {
      await api.steer('break', { method, name })
      for (const headers of [credentials(token, {}, {}, key), credentials(makeToken({}, {}, key))]) {
        expect((await api.send('/orders', headers)).status).toBe(503)
        expect((await api.steer('events')).at(-1)).toEqual({
          reason: 'internal_error',
          detail: expect.stringContaining(`${method} is broken`),
        })
      }
    }
  })

  test("the behaviour suite's bad proofs and tokens get their reasons", async () => {
    // Not those that need options, or that stand at the very edge of a time limit.
    const cases = [...proofCases, ...tokenCases].filter(
      ([, reason, , options]) => !options && !/^ok$|expired|future|yet|ht[mu]/.test(reason),
    )
    const api = await serve(runtime)
    const verdicts = await api.steer(
      'verdicts',
      cases.map(([, , make]) => make(makeToken()).headers),
    )
    expect(cases.length).toBeGreaterThan(50)
    expect(cases.map(([rule], at) => [rule, verdicts[at]])).toEqual(
      cases.map(([rule, reason]) => [rule, `401 ${reason}`]),
    )
  })
})

describe('odd keys and signatures', () => {
  const { published, cases } = oddCases()
  const verdicts = {}
  async function verdictsOn(runtime) {
    const api = await serve(runtime, { jwks: jwksOf(issuerKey, ...published), proof: { maxAge: 3600 } })
    return api.steer(
      'verdicts',
      cases.map(({ headers }) => headers),
    )
  }
  const onNode = async () => (verdicts.node ??= await verdictsOn('Node'))
  const named = (list) => list.map((verdict, at) => `${cases[at].name}: ${verdict}`)

  /** The RSA keys that docs/usage.md says a runtime cannot use. Node gets as far as their signatures. */
  const BEYOND = {
    Deno: ({ n }) => Buffer.from(n, 'base64url').length > 512,
    workerd: ({ e }) => !['Aw', 'EQ', 'JQ', 'AQAB'].includes(e),
  }
  test.for(Object.keys(RUNTIMES).slice(1))("on %s, each gets Node's answer", async (runtime) => {
    const expected = (await onNode()).map((verdict, at) =>
      cases[at].jwk?.n && BEYOND[runtime.split(' ')[0]]?.(cases[at].jwk)
        ? verdict
            .replace('proof_signature_invalid', 'proof_key_invalid')
            .replace('token_signature_invalid', 'token_key_unknown')
        : verdict,
    )
    expect(named(await verdictsOn(runtime))).toEqual(named(expected))
  })
})

describe('the Workers example', () => {
  test("compiles against Cloudflare's types", async () => {
    expect(await shell(`node ${resolve('node_modules/typescript/bin/tsc')} -p example`, FOLDER)).toBe('')
  })

  test('its store forgets a dead key, and never a live one', async () => {
    const { url } = await startWorkers({
      scriptPath: 'bundled/records.js',
      compatibilityDate: EXAMPLE.compatibility_date,
      durableObjects: { RECORDS: { className: 'Records', useSQLite: true } },
    })
    const call = async (...args) => (await fetch(url, { method: 'POST', body: JSON.stringify(args) })).json()
    for (const key of ['dead', 'reused']) expect(await call('add', key, 0.001)).toBe(true)
    await sleep(20)
    expect([await call('add', 'reused', 600), await call('add', 'reused', 600)]).toEqual([true, false])
    expect(await call('sweep')).toEqual({ left: ['reused'], again: true })
  })

  test('of sixty copies of one proof, spread over three isolates, one passes', async () => {
    const issuer = await startIssuer()
    const [{ name: binding, class_name: className }] = EXAMPLE.durable_objects.bindings
    const names = ['a', 'b', 'c']
    const { url, printed } = await startWorkers(
      {
        script:
          'export default { fetch: (request, env) => env[request.headers.get("isolate") ?? "a"].fetch(request) }',
        compatibilityDate: EXAMPLE.compatibility_date,
        serviceBindings: Object.fromEntries(names.map((name) => [name, name])),
      },
      ...names.map((name) => ({
        name,
        scriptPath: 'bundled/example.js',
        // One has the first date at which the variables are in process.env.
        compatibilityDate: name === 'c' ? '2025-04-01' : EXAMPLE.compatibility_date,
        compatibilityFlags: EXAMPLE.compatibility_flags,
        bindings: { ...EXAMPLE.vars, DPOP_ISSUER: issuer.url },
        durableObjects: {
          [binding]: { className, useSQLite: true, scriptName: name === 'a' ? undefined : 'a' },
        },
      })),
    )
    const send = (headers, index) =>
      fetch(`${url}/orders`, { headers: { ...headers, isolate: names[index % 3] } })
    const token = issuer.token({ scope: 'orders:read' })
    const copied = credentials(token)
    expect(statuses(await many(60, (index) => send(copied, index)))).toEqual([200, ...Array(59).fill(401)])
    expect(statuses(await many(30, (index) => send(credentials(token), index)))).toEqual(Array(30).fill(200))
    expect(printed()).not.toContain('several instances')
  })
})
