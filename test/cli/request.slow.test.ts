import { createPrivateKey } from 'node:crypto'
import { gzipSync } from 'node:zlib'
import { decodeJwt } from 'jose'
import { describe, expect, onTestFinished, test } from 'vitest'
import { startProvider } from '../../demo/local/provider.ts'
import { LATEST, serve } from '../support/frameworks.ts'
import { API, clientKey, makeKey, makeToken, thiefKey } from '../support/signing.ts'
import { closedPort, file, own, record, run, sharedIssuer } from './run.ts'

const issuer = sharedIssuer()
const [EXPRESS] = LATEST
const request = (url, ...flags) => run(['request', url, ...flags], { env: issuer.env })
const tokenOf = ({ headers }) => headers.authorization.slice('DPoP '.length)

describe('a call', () => {
  test('with only the variables that the issuer printed gets a 200, after a nonce retry', async () => {
    const api = await serve(EXPRESS, { ...issuer.options, nonce: true }, { requires: { scopes: ['a', 'b'] } })
    const { code, stdout, stderr } = await request(
      `${api.url}/orders?page=2#top`,
      '--scope',
      'a',
      '--scope=b',
    )
    expect({ code, stderr }).toEqual({ code: 0, stderr: '' })
    expect(JSON.parse(stdout).auth).toMatchObject({ clientId: 'dpop-guard-cli', scopes: ['a', 'b'] })
    expect(api.events.map(({ reason }) => reason)).toEqual(['nonce_missing', undefined])
  })

  test('sends the method, headers and body', async () => {
    const { url, requests } = await record()
    const bytes = Buffer.from([0, 255, 13, 10])
    await request(url, '-d', '{"a":"é"}', '-H', 'X-One: 1', '-H', 'x-one:2')
    await request(url, '-X', 'delete', '-d', 'a=1')
    await run(['request', url, '-XPUT', '-d', '@-', '-H', 'Content-Type: image/png', ...own()], {
      input: bytes,
    })
    expect(requests.map(({ method, headers, body }) => [method, headers['content-type'], body])).toEqual([
      ['POST', 'application/json', Buffer.from('{"a":"é"}')],
      ['DELETE', 'application/x-www-form-urlencoded', Buffer.from('a=1')],
      ['PUT', 'image/png', bytes],
    ])
    expect(requests[0].headers['x-one']).toBe('1, 2')
    expect(decodeJwt(requests[1].headers.dpop).htm).toBe('DELETE')
  })

  test('that is refused exits with 1, prints the answer and says what to do', async () => {
    const api = await serve(EXPRESS, issuer.options, { requires: { scopes: ['orders:read'] } })
    const { code, stdout, stderr } = await request(`${api.url}/orders`, '-i')
    expect(code).toBe(1)
    expect(stdout).toMatch(
      /^HTTP\/1.1 403 Forbidden\n.*WWW-Authenticate: DPoP.*\n\n\{"error":"insufficient_scope"/s,
    )
    expect(stderr).toContain("--scope 'orders:read'")
  })

  test.for([
    ["lacks the issuer's new key", {}, 'retry in 10 seconds'],
    ['sets proof.covers', { proof: { covers: { query: true } } }, 'sets proof.covers'],
    ['wants another algorithm', { proof: { algorithms: ['PS256'] } }, "the challenge's algs"],
    ['has a proof.check', { proof: { check: () => false } }, 'proof.check refused'],
  ])('to an API that %s gets the advice for that', async ([, options, said]) => {
    const api = await serve(
      EXPRESS,
      options.proof ? { ...issuer.options, ...options } : { issuer: issuer.url },
    )
    expect(await request(api.url)).toMatchObject({ code: 1, stderr: expect.stringContaining(said) })
  })

  test('follows no redirect', async () => {
    const elsewhere = await record()
    const { url } = await record((_req, res) =>
      res.writeHead(307, { location: `${elsewhere.url}/next` }).end(),
    )
    expect(await request(url)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining(`${elsewhere.url}/next`),
    })
    expect(elsewhere.requests).toEqual([])
  })

  test('retries for a nonce once only', async () => {
    const headers = { 'www-authenticate': 'DPoP error="use_dpop_nonce"', 'dpop-nonce': 'n' }
    const { url, requests } = await record((_req, res) => res.writeHead(401, headers).end())
    expect((await request(url)).code).toBe(1)
    expect(requests).toHaveLength(2)
  })

  test.for([
    ['never answers', () => {}, 'timed out'],
    ['never ends its body', (_req, res) => res.write('a'), 'timed out'],
    ['hangs up', (_req, res) => res.destroy(), 'closed the connection'],
    ['is not HTTP', (req) => req.socket.end('+OK\r\n'), 'cannot get an answer'],
    ['upgrades', (_req, res) => res.writeHead(101, { connection: 'upgrade', upgrade: 'x' }).end(), 'HTTP'],
  ])('to a server that %s exits with 2', async ([, respond, said]) => {
    const timeout = said === 'timed out' ? '0.3' : '30'
    const result = await request((await record(respond)).url, '--timeout', timeout, ...own())
    expect(result).toMatchObject({ code: 2, stderr: expect.stringContaining(said) })
  })

  test('--headers-only prints two headers that work once, and does not call the API', async () => {
    const api = await serve(EXPRESS, { ...issuer.options, nonce: true })
    const use = async (...flags) => {
      const { stdout } = await request(`${api.url}/orders`, '--headers-only', '-X', 'POST', ...flags)
      const [, authorization, dpop] = stdout.match(/^Authorization: (DPoP \S+)\nDPoP: (\S+)\n$/)
      return api.send({ method: 'POST', headers: { authorization, dpop } })
    }
    const { headers } = await use()
    expect((await use(`--nonce=${headers['dpop-nonce']}`)).status).toBe(200)
    expect(api.events).toHaveLength(2)
  })
})

describe('the output', () => {
  test('holds no token, proof or escape code that the server sent back', async () => {
    const { url } = await record((req, res) => {
      const echo = `${req.headers.authorization} ${req.headers.dpop}`
      res.setHeader('www-authenticate', `DPoP error="x\x9b2J", error_description="${echo}"`)
      res
        .writeHead(401, { 'content-type': 'text/plain' })
        .end(Buffer.from(`\x1b]0;title\x07\u009b2J\rgone\r\n${echo}`))
    })
    const { all } = await request(url, '-i', ...own('an-opaque-token'))
    expect(all).toContain('\\u001b]0;title\\u0007\\u009b2J\\u000dgone\r\nDPoP [redacted] [redacted]')
    expect(all).not.toMatch(/an-opaque-token|eyJ|(?![\r\n])\p{Cc}/u)
  })

  test.for([
    ['application/json', 'identity', '"\x1b[31m"'],
    ['text/plain', 'Identity', Buffer.from('\xff\x1b[31m', 'latin1')],
    ['text/plain', '', '\0\x1b[31m'],
    ['text/plain', 'gzip', '\0\x1b[31m'],
    ['', 'br', '\x1b[31m'],
  ])('is escaped in a pipe for text sent as %s, with the encoding "%s"', async ([type, encoding, body]) => {
    const headers = {
      ...(type && { 'content-type': type }),
      ...(encoding && { 'content-encoding': encoding }),
    }
    const { url } = await record((_req, res) => res.writeHead(200, headers).end(body))
    expect((await request(url)).stdout).toContain('\\u001b[31m')
  })

  test('of a binary type that happens to be UTF-8 is exact in a pipe, and escaped on a terminal', async () => {
    const message = Buffer.from([0x08, 0x1b, 0x12, 0x02, 0x68, 0x69])
    const { url } = await record((_req, res) =>
      res.writeHead(200, { 'content-type': 'application/x-protobuf' }).end(message),
    )
    expect((await request(url)).bytes).toEqual(message)
    expect((await run(['request', url, ...own()], { terminal: true })).stdout).toContain('\\u0008\\u001b')
  })

  test('is the exact bytes of compressed text in a pipe', async () => {
    const body = gzipSync('text')
    const headers = { 'content-type': 'text/plain', 'content-encoding': 'gzip' }
    const { url } = await record((_req, res) => res.writeHead(200, headers).end(body))
    expect((await request(url)).bytes).toEqual(body)
  })

  test('holds no signature of a token or proof that the server sent back in pieces', async () => {
    const { url } = await record(({ headers }, res) =>
      res.end([headers.authorization, headers.dpop].map((jwt) => jwt.split('.')[2]).join()),
    )
    expect((await request(url)).stdout).toBe('[redacted],[redacted]')
  })

  test.for([
    ['no', /^\ndpop-guard: /],
    ['no\n', /^dpop-guard: /],
  ])('leaves the piped body %j as it is, and starts the error on a new line', async ([body, error]) => {
    const { url } = await record((_req, res) => res.writeHead(404).end(body))
    expect(await request(url)).toMatchObject({ stdout: body, stderr: expect.stringMatching(error) })
  })

  test('is the exact bytes of a binary body in a pipe, and a note on a terminal', async () => {
    const image = Buffer.from([0x89, 0x50, 0x1b, 0, 0xff, 0x0d])
    const { url } = await record((_req, res) =>
      res.writeHead(200, { 'content-type': 'image/png' }).end(image),
    )
    expect((await request(url)).bytes).toEqual(image)
    const shown = await run(['request', url, ...own()], { terminal: true })
    expect(shown).toMatchObject({ code: 0, stdout: '', stderr: expect.stringContaining('6 bytes') })
  })
})

describe("the user's own token and key", () => {
  const jwk = ({ pem }) => createPrivateKey(pem).export({ format: 'jwk' })
  const utf16 = (text) => Buffer.from(`\ufeff${text}\r\n`, 'utf16le')

  test.for([
    ['a JWK', 'ES384', (token) => `${token}\n`, (key) => JSON.stringify(jwk(key))],
    [
      'a JWK set',
      'PS256',
      (token) => `DPoP ${token}`,
      (key) => JSON.stringify({ keys: [{ ...jwk(key), alg: 'PS256' }] }),
    ],
    [
      'PKCS #1',
      'RS256',
      (access_token) => JSON.stringify({ access_token }),
      (key) => key.privateKey.export({ type: 'pkcs1', format: 'pem' }),
    ],
    ['UTF-16', 'Ed25519', utf16, (key) => utf16(key.pem)],
  ])('are read as %s, for %s', async ([, alg, saveToken, saveKey]) => {
    const key = makeKey(alg)
    const api = await serve(EXPRESS, { proof: { algorithms: [alg] } })
    const flags = own(saveToken(makeToken({ cnf: { jkt: key.jkt } })), saveKey(key))
    expect(await run(['request', api.url, ...flags])).toMatchObject({ code: 0, stderr: '' })
  })

  test.for(['PS256', 'EdDSA'])('in PEM sign with %s, if that is what the challenge offers', async (alg) => {
    const key = makeKey(alg)
    const api = await serve(EXPRESS, { proof: { algorithms: ['ES256', alg] }, nonce: true })
    const flags = own(makeToken({ cnf: { jkt: key.jkt } }), key.pem)
    for (const command of ['request', 'check'])
      expect(await run([command, api.url, ...flags])).toMatchObject({ code: 0, stderr: '' })
  })

  test('that do not belong together are named as the cause', async () => {
    const { code, stderr } = await request((await serve(EXPRESS)).url, ...own(makeToken(), thiefKey.pem))
    expect({ code, stderr }).toEqual({ code: 1, stderr: expect.stringContaining('Give --key-file the key') })
  })

  test('that cannot be read are not quoted', async () => {
    const { url, requests } = await record()
    for (const flags of [
      own(makeToken(), `{"d":hunter2hunter2}`),
      own(makeToken(), JSON.stringify(clientKey.jwk)),
      own('hunter2\nhunter2'),
      ['--token-file', 'hunter2', '--key-file', file(clientKey.pem)],
    ]) {
      const { code, all } = await request(url, ...flags)
      expect({ code, all }).toEqual({
        code: 2,
        all: expect.stringMatching(/^(?!.*hunter).*--(key|token)-file/s),
      })
    }
    expect(requests).toEqual([])
  })
})

describe('the issuer', () => {
  async function scripted(token, metadata = {}) {
    const server = await record((req, res) => {
      res.setHeader('content-type', 'application/json')
      if (req.url === '/token') return token(req, res)
      if (req.url !== '/.well-known/oauth-authorization-server') return res.writeHead(404).end()
      res.end(JSON.stringify({ issuer: server.url, token_endpoint: `${server.url}/token`, ...metadata }))
    })
    return server
  }
  const give = (res, token_type = 'DPoP') =>
    res.end(JSON.stringify({ access_token: 'opaque-token', token_type }))
  const ask = (url, secret = 's3/cr et') =>
    run(['request', url, '--headers-only', '--issuer', url], { env: { DPOP_CLIENT_SECRET: secret } })

  test('may be oidc-provider, with a secret from the environment', async () => {
    const provider = await startProvider()
    onTestFinished(provider.close)
    const api = await serve(EXPRESS, { issuer: provider.url, jwks: undefined })
    const args = ['request', api.url, '--issuer', provider.url, '--audience', API, '--client-id', 'service']
    expect((await run(args, { env: { DPOP_CLIENT_SECRET: provider.secret } })).code).toBe(0)
    expect(await run(args, { env: { DPOP_CLIENT_SECRET: 'wrong' } })).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/invalid_client.*DPOP_CLIENT_SECRET/),
    })
  })

  test('is the first of a quoted list, as is the audience, and a flag wins', async () => {
    const { url, requests } = await record()
    const env = { DPOP_ISSUER: `"${issuer.url}, ${await closedPort()}"`, DPOP_AUDIENCE: `'o,ne', 'two'` }
    await run(['request', url], { env })
    await run(['request', url, '--audience', 'a,b'], { env })
    expect(requests.map((sent) => decodeJwt(tokenOf(sent)).aud)).toEqual(['o,ne', 'a,b'])
  })

  test('may ask for a nonce, another algorithm and the secret in the form', async () => {
    const server = await scripted(
      (req, res) =>
        decodeJwt(req.headers.dpop).nonce === 'n'
          ? give(res)
          : res.writeHead(400, { 'dpop-nonce': 'n' }).end('{"error":"use_dpop_nonce"}'),
      {
        token_endpoint_auth_methods_supported: ['client_secret_post'],
        dpop_signing_alg_values_supported: ['EdDSA'],
      },
    )
    expect((await ask(server.url)).stdout).toContain('DPoP opaque-token')
    const { headers, body } = server.requests.at(-1)
    expect(new URLSearchParams(String(body)).get('client_secret')).toBe('s3/cr et')
    expect(Buffer.from(headers.dpop.split('.')[0], 'base64url').toString()).toContain('"alg":"EdDSA"')
  })

  test('gets an id and secret of plain characters as they are, in case it does not decode them', async () => {
    const plain = `Basic ${btoa('dpop-guard-cli:a_b.c~d')}`
    const { url } = await scripted((req, res) =>
      req.headers.authorization === plain ? give(res) : res.writeHead(403).end(),
    )
    expect((await ask(url, 'a_b.c~d')).code).toBe(0)
    expect(await ask(url, 'wrong')).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/403.*DPOP_CLIENT_SECRET/),
    })
  })

  test('may list both ways to send a secret, and take only the form from this client', async () => {
    const server = await scripted(
      (req, res) =>
        req.headers.authorization ? res.writeHead(401).end('{"error":"invalid_client"}') : give(res),
      { token_endpoint_auth_methods_supported: ['client_secret_basic', 'client_secret_post'] },
    )
    expect((await ask(server.url)).code).toBe(0)
    expect(new URLSearchParams(String(server.requests.at(-1).body)).get('client_secret')).toBe('s3/cr et')
  })

  test('cannot make the secret appear by quoting it', async () => {
    const { url } = await scripted((req, res) => {
      const error_description = `s3/cr et s3%2Fcr+et ${req.headers.authorization} \x1b[2J`
      res.writeHead(400).end(JSON.stringify({ error: 'invalid_client', error_description }))
    })
    expect((await ask(url)).stderr).toContain('([redacted] [redacted] Basic [redacted] \\u001b[2J)')
  })

  test('gets the secret only at its own token endpoint', async () => {
    const elsewhere = await record()
    const redirecting = await scripted((_req, res) => res.writeHead(307, { location: elsewhere.url }).end())
    const impostor = await scripted(give, { issuer: elsewhere.url, token_endpoint: elsewhere.url })
    expect(await ask(redirecting.url)).toMatchObject({ code: 2, stderr: expect.stringContaining('307') })
    expect(await ask(impostor.url)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('is for the issuer'),
    })
    expect(elsewhere.requests).toEqual([])
  })

  test('is not called over plain http, unless by a loopback name', async () => {
    const { url, requests } = await record()
    const plain = url.replace('127.0.0.1', '[::ffff:127.0.0.1]')
    const refused = { code: 2, stderr: expect.stringContaining('--allow-insecure-http') }
    expect(await ask(plain)).toMatchObject(refused)
    expect(await ask((await scripted(give, { token_endpoint: plain })).url)).toMatchObject(refused)
    expect(await run(['explain', '--issuer', plain])).toMatchObject(refused)
    expect(requests).toEqual([])
  })

  test('that gives a Bearer token is named as the cause', async () => {
    const { url } = await scripted((_req, res) => give(res, 'Bearer'))
    expect(await ask(url)).toMatchObject({
      code: 1,
      stdout: '',
      stderr: expect.stringContaining('Turn on DPoP'),
    })
  })

  test.for([999, 205])('that answers %i is quoted, for its metadata and for a token', async (status) => {
    const respond = (_req, res) => res.writeHead(status).end('{}')
    for (const { url } of [await record(respond), await scripted(respond)]) {
      expect(await ask(url)).toMatchObject({
        code: 2,
        stderr: expect.stringMatching(new RegExp(`issuer.*(?:answered|status) ${status}`)),
      })
    }
  })

  test('that is down exits with 2', async () => {
    expect(await ask(await closedPort())).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('Is it running?'),
    })
  })
})
