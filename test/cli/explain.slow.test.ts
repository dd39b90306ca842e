import { existsSync } from 'node:fs'
import jwt from 'jsonwebtoken'
import { describe, expect, test } from 'vitest'
import { now } from '../support/clock.ts'
import { startIssuer } from '../support/issuer.ts'
import {
  API,
  clientKey,
  credentials,
  issuerKey,
  makeKey,
  makeProof,
  makeToken,
  thiefKey,
} from '../support/signing.ts'
import { closedPort, file, record, run } from './run.ts'

const explain = (input, ...flags) => run(['explain', ...flags], { input })
const reasonOf = ({ stdout }) => stdout.match(/^ {2}reason +(\w+)/m)?.[1]
const lines = (headers) => Object.entries(headers).map(([name, value]) => `${name}: ${value}`)
const curl = (headers, url = `${API}/orders`) =>
  [`curl '${url}'`, ...lines(headers).map((line) => `-H '${line}'`)].join(' \\\n  ')

describe('a paste', () => {
  // Only a paste that is read to the letter passes: the method, the odd path and both headers must be right.
  const path = '/a%20b/[1]'
  const url = `${API}${path}`
  const { authorization, dpop } = credentials(makeToken(), { htm: 'POST', htu: url })
  const raw = `POST ${path}?key=hunter2 HTTP/1.1\nHost: api.example.com\nAUTHORIZATION: ${authorization}\ndPoP:${dpop}\n\ncurl a\nDPoP: b`
  const bash = `curl '${API}/a%20b/\\[1\\]?key=hunter2&b=2' \\\n  -H 'authorization: ${authorization}' \\\n  -b 'id=hunter2' \\\n  -H $'x-note: it\\'s \\u0021' \\\n  -H 'dpop: ${dpop}' \\\n  --data-raw $'{"a":"^" -X PUT\\n"}' \\\n  --compressed`
  const cmd = `curl ^"${API}/a^%^20b/^\\[1^\\]?a=1^&b=2^" ^\n  -H ^"sec-ch-ua: ^\\^"Chromium^\\^";v=^\\^"140^\\^", it's^" ^\n  -H ^"authorization: ${authorization}^" ^\n  --data-raw ^"^{^\\^"a^\\^":^\n\n^\\^" -X PUT ^\\^"^}^" ^\n  -H ^"dpop: ${dpop}^"`
  const crlf = (text) => text.replaceAll('\n', '\r\n')

  test.for([
    ['curl for bash', bash],
    ['curl for bash, with CRLF and a byte-order mark', `\ufeff${crlf(bash)}`],
    [
      'curl in a chat, with a prompt and trailing spaces',
      `Try:\n\`\`\`sh\n$ ${bash.replaceAll('\\\n', '\\ \n')} | jq\n\`\`\``,
    ],
    ['curl after prose', `I would 100% curl this:\n${bash}`],
    ['curl for cmd', crlf(cmd)],
    ['curl for cmd, with carets inside plain quotes', cmd.replace(/(?<= )\^"(?! )|\^"(?= \^\n|$)/g, '"')],
    ...['me@box src % ', 'me@box:~/src (main)$ ', 'C:\\Program Files>'].map((prompt) => [
      `curl after ${prompt}`,
      prompt + bash,
    ]),
    [
      'curl for cmd, with plain quotes',
      `curl "${url}" ^\n -X POST -H "Authorization: ${authorization}" ^\n -H "DPoP: ${dpop}"`,
    ],
    [
      'curl for PowerShell',
      `PS C:\\> curl.exe '${url}' \`\n -d '' \`\n -H "Authorization: ${authorization}" -H "DPoP: ${dpop}"`,
    ],
    [
      'curl by hand',
      `curl -sSL -o out -XPOST --header "Authorization: ${authorization}" -HDPoP:${dpop} --url ${url}`,
    ],
    ['a raw request', raw],
    ['a raw request in UTF-16', Buffer.from(`\ufeff${crlf(raw)}`, 'utf16le')],
    ['a raw request in big-endian UTF-16 with no mark', Buffer.from(raw, 'utf16le').swap16()],
    ['a raw request with blank lines between', raw.replaceAll('\n', '\n\n')],
    ['a raw request with a folded proof', raw.replace(dpop, dpop.match(/.{1,60}/g).join('\\\n  '))],
    [
      'the trace of curl -v',
      `$ curl -v a\n* Connected\n${raw.replace(/^/gm, '> ')}\n< HTTP/1.1 401\n< DPoP: c`,
    ],
    [
      'HTTP/2 headers',
      lines({
        ':method': 'POST',
        ':authority': 'api.example.com',
        ':path': path,
        ':scheme': 'https',
        authorization,
        dpop,
      }).join('\n'),
    ],
    [
      "a browser's header pane",
      [
        ':authority',
        'api.example.com',
        ':method',
        'POST',
        ':path',
        path,
        'accept',
        '*/*',
        'authorization',
        authorization,
        'dpop',
        dpop,
        'priority',
        'i',
      ].join('\n'),
    ],
  ])('is read: %s', async ([, input]) => {
    const { code, stdout, all } = await explain(input)
    expect(code, all).toBe(0)
    expect(stdout).toMatch(/^ {2}POST +(?:https:\/\/)?api\.example\.com\/a%20b\/\[1\]$/m)
    expect(all).not.toMatch(/eyJ|hunter2/)
  })

  const asks = { origin: 'https://app.example.com', 'access-control-request-method': 'POST' }
  const curlPreflight = `${curl(asks, url)} -X OPTIONS`
  const rawPreflight = [`OPTIONS ${path} HTTP/1.1`, 'Host: api.example.com', ...lines(asks)].join('\n')
  const http2 = (method, headers) =>
    lines({ ':authority': 'api.example.com', ':method': method, ':path': path, ...headers }).join('\n')

  test.for([
    ['curl', `${curlPreflight} ;\n${curlPreflight} ; ${bash}`],
    ['raw', `${rawPreflight}\n\nHTTP/1.1 204 No Content\n\n${raw}`],
    ['curl -v', `${rawPreflight}\n\n${raw}`.replace(/^/gm, '> ')],
    ['HTTP/2', `${http2('OPTIONS', asks)}\n\n${http2('POST', { authorization, dpop })}`],
  ])('of a preflight and the real request is judged by the real one: %s', async ([, input]) => {
    const { code, stdout, stderr } = await explain(input)
    expect({ code, stderr }, stdout).toEqual({ code: 0, stderr: '' })
    expect(stdout).toMatch(/POST .*preflight before it was passed over/s)
  })

  test("of a preflight alone is refused, without the verifier's warning", async () => {
    const result = await explain(curlPreflight)
    expect([reasonOf(result), result.stderr]).toEqual(['cors_preflight', ''])
  })

  test.for([
    ['/a/../orders', '', undefined],
    ['/a/../orders', '--path-as-is', 'proof_htu_mismatch'],
    ['/orders?a=/../b', '--path-as-is', undefined],
    ['/a\\..\\orders', '', 'proof_htu_mismatch'],
    ['/orders', '--request-target /a/../orders', 'proof_htu_mismatch'],
  ])('is judged by the path that curl sends for %s %s', async ([typed, flags, reason]) => {
    const result = await explain(`${curl(credentials(), API + typed)} ${flags}`)
    expect([result.code, reasonOf(result)]).toEqual([reason ? 1 : 0, reason])
  })

  test('of headers alone is judged, but for the method and URL', async () => {
    const { code, stdout } = await explain(lines({ authorization, dpop }).join('\n'))
    expect({ code, stdout }).toEqual({
      code: 0,
      stdout: expect.stringContaining("- the proof's method and URL"),
    })
  })

  test.for([
    ['', 'is empty'],
    [dpop, 'found no request'],
    [bash.slice(0, 200), 'never closed'],
    [`curl -H 'dpop: ${dpop}'`, 'no http(s) URL'],
    [`curl ${API} -H @headers.txt`, 'from a file'],
    [`curl ${API}${' -H a:b'.repeat(2000)}`, 'too many flags'],
  ])('that is no request exits with 2, and is not quoted (%#)', async ([input, said]) => {
    const { code, all } = await explain(input)
    expect({ code, all }).toEqual({ code: 2, all: expect.stringContaining(said) })
    expect(all).not.toContain('eyJ')
  })

  test('is never run, and no address in it is called', async () => {
    const { url, requests } = await record()
    const mark = `${file('')}-mark`
    const token = makeToken({ iss: url }, { jku: url, x5u: url })
    const command = curl(credentials(token, { htu: `${url}/orders` }), `${url}/orders`)
    const input = `${command} -H "a: $(touch ${mark})" -o ${mark} -H b:\`touch ${mark}\`; touch ${mark}`
    expect((await explain(input)).code).toBe(0)
    expect(reasonOf(await explain(input, '--issuer', (await startIssuer()).url))).toBe('token_issuer_unknown')
    expect([existsSync(mark), requests]).toEqual([false, []])
  })
})

describe('with no issuer', () => {
  test('it shows the token and proof, and says what was not checked', async () => {
    const { code, stdout } = await explain(curl(credentials(makeToken(), { nonce: 'n' })))
    expect(code).toBe(0)
    expect(stdout).toMatch(/Token\n.*sub +user-1\n.*exp +\d+ \(20.*Z, \d+ min ahead\).*Proof\n.*htm +GET\n/s)
    expect(stdout).toContain(`P-256 key with the thumbprint ${clientKey.jkt}`)
    expect(stdout).toMatch(/Not checked\n.*signature.*--issuer.*--public-url.*--audience.*nonce.*replay/s)
  })

  test("it gives the verifier's reason, expected and received, and a fix", async () => {
    const { code, stdout } = await explain(curl(credentials(makeToken(), { htu: `${API}/other` })))
    expect(code).toBe(1)
    expect(stdout).toMatch(
      /Refused with 401 invalid_dpop_proof.*\n +reason +proof_htu_mismatch\n +expected +\S+\/orders\n +received +\S+\/other\n +fix +Sign/,
    )
  })

  test.for([
    ['credentials_missing', () => ({})],
    ['authorization_malformed', () => ({ authorization: 'DPoP $TOKEN' })],
    ['bound_token_as_bearer', () => ({ authorization: `Bearer ${makeToken()}` })],
    ['token_malformed', () => credentials(makeToken().slice(0, 150))],
    ['token_alg_not_allowed', () => credentials(makeToken({}, { alg: 'none' }))],
    ['token_wrong_kind', () => credentials(makeToken({ typ: 'ID' }))],
    ['token_claim_invalid', () => credentials(makeToken({ exp: undefined }))],
    ['token_audience_mismatch', () => credentials(makeToken({ aud: undefined }))],
    ['token_not_bound', () => credentials(makeToken({ cnf: undefined }))],
    ['token_key_mismatch', () => credentials(makeToken(), {}, {}, thiefKey)],
    ['proof_missing', () => ({ authorization: `DPoP ${makeToken()}` })],
    ['proof_repeated', () => ({ ...credentials(), DPOP: 'second' })],
    ['proof_not_yet_valid', () => credentials(makeToken(), { iat: Date.now() })],
    ['proof_ath_mismatch', () => ({ ...credentials('opaque-token'), dpop: makeProof('another-token') })],
  ])('it finds %s', async ([reason, headers]) => {
    const result = await explain(curl(headers()))
    expect([result.code, reasonOf(result)]).toEqual([1, reason])
  })

  test('a wrong iat beside a nonce is not blamed outright', async () => {
    const { stdout } = await explain(curl(credentials(makeToken(), { iat: now() + 900, nonce: 'n' })))
    expect(stdout).toMatch(/proof_not_yet_valid.*note +The proof has a nonce/s)
  })

  test("an opaque token's proof is judged, and the token is not shown", async () => {
    const { code, stdout } = await explain(curl(credentials('opaque-token', { jti: 'opaque-token' })))
    expect({ code, stdout }).toEqual({ code: 0, stdout: expect.stringContaining('It is opaque') })
    expect(stdout).not.toContain('opaque-token')
  })

  test('claims show no private key, nested token or escape code', async () => {
    const jwk = clientKey.privateKey.export({ format: 'jwk' })
    const token = makeToken({ sub: '\x1b[2J\u202e\nAccepted', '\x9b': makeToken(), jti: 'hunter2', key: jwk })
    const result = await explain(curl(credentials(token, { htu: `${API}/orders?key=hunter2` }, { jwk })))
    expect(reasonOf(result)).toBe('proof_key_private')
    expect(result.all).not.toMatch(/eyJ|hunter2|^Accepted|\p{Cf}|(?!\n)\p{Cc}/mu)
    expect(result.all).not.toContain(jwk.d)
  })

  test("as in the verifier, a proof may name the audience's origin under any Host, but not over http", async () => {
    const raw = (host, htu) =>
      ['GET /orders HTTP/1.1', ...lines({ host, ...credentials(makeToken(), { htu }) })].join('\n')
    expect((await explain(raw('orders.internal', `${API}/orders`), '--audience', API)).code).toBe(0)
    const plain = raw('api.example.com', 'http://api.example.com/orders')
    expect(reasonOf(await explain(plain, '--audience', API))).toBe('proof_htu_mismatch')
    expect((await explain(plain)).stdout).toContain('- http against https')
  })

  test.for([
    ['https://other.example', ['--audience', API], true],
    ['https://other.example', [], true],
    ['https://other.example', ['--public-url', 'https://other.example'], false],
    ['http://localhost:3000', ['--audience', API], false],
    [API, [], false],
  ])('the verdict for %s with %j says whether it rests on a publicUrl', async ([origin, flags, rests]) => {
    const headers = credentials(makeToken(), { htu: `${origin}/orders` })
    for (const input of [curl(headers, `${origin}/orders`), lines(headers).join('\n')]) {
      expect((await explain(input, ...flags)).stdout).toContain(
        rests ? `Accepted only if the API's publicUrl has the origin ${origin}` : 'Accepted, as far',
      )
    }
  })

  test('--public-url is the address that the proof must name', async () => {
    const input = curl(
      credentials(makeToken(), { htu: `${API}/v1/orders` }),
      'http://orders.internal:8080/orders',
    )
    expect(reasonOf(await explain(input))).toBe('proof_htu_mismatch')
    expect((await explain(input, '--public-url', `${API}/v1`)).code).toBe(0)
  })
})

describe('an Authorization header that nearly is right', () => {
  test.for([
    ['DPoPTOKEN', 'no space follows the scheme'],
    ['DPoP:TOKEN', 'no space follows the scheme'],
    ['TOKEN', 'a token but no scheme'],
    ['Token TOKEN', 'the scheme "Token"'],
    ['X-Own-Scheme TOKEN', 'does not start with the scheme DPoP'],
    ['"DPoP TOKEN"', 'in quotes'],
    ['DPoP TOKEN$', 'the character "$"'],
  ])('is named, and its token is not repeated: %s', async ([header, said]) => {
    for (const token of [makeToken(), 'an0paque0token']) {
      // Even a proof that holds the token must not give it away.
      const dpop = makeProof(token, { note: token })
      const { code, all } = await explain(curl({ authorization: header.replace('TOKEN', token), dpop }))
      expect([code, all.match(/^ {2}detail .*/m)?.[0]]).toEqual([1, expect.stringContaining(said)])
      expect(all).not.toMatch(/eyJ|an0paque0token/)
    }
  })
})

describe('a public URL with a path', () => {
  const judge = async (input) => reasonOf(await explain(input, '--public-url', `${API}/shop`)) ?? 'accepted'
  const proofFor = (path) => credentials(makeToken(), { htu: API + path })
  const raw = (path, headers) =>
    [`GET ${path} HTTP/1.1`, 'Host: api.example.com', ...lines(headers)].join('\n')

  test.for([
    ['/shop/orders', '/shop/orders', 'accepted'],
    ['/orders', '/shop/orders', 'accepted'],
    ['/shop', '/shop', 'accepted'],
    ['/shopping', '/shopping', 'proof_htu_mismatch'],
    ['/shop/orders', '/orders', 'proof_htu_mismatch'],
  ])('a request to %s with a proof for %s is %s', async ([path, signed, verdict]) => {
    expect(await judge(curl(proofFor(signed), API + path))).toBe(verdict)
    expect(await judge(raw(path, proofFor(signed)))).toBe(verdict)
  })

  test("is added to a request from the API's side of the proxy, even if its path starts alike", async () => {
    expect(await judge(raw('/shop/orders', proofFor('/shop/shop/orders')))).toBe('accepted')
    const unstripped = curl(proofFor('/shop/orders'), 'http://orders.internal/shop/orders')
    expect(await judge(unstripped)).toBe('proof_htu_mismatch')
  })
})

describe("an app's own token", () => {
  const claims = { sub: 'user-1', cnf: { jkt: clientKey.jkt } }
  const hmac = jwt.sign(claims, 'secret')
  const withoutIss = jwt.sign(claims, issuerKey.pem, { algorithm: 'RS256' })

  test.for([
    ['token_alg_not_allowed', hmac, true],
    ['token_alg_not_allowed', hmac, false],
    ['token_issuer_unknown', withoutIss, true],
    ['token_malformed', 'an-opaque-token', true],
  ])('gets %s, whose fix is verifyToken (%#)', async ([reason, token, hasIssuer]) => {
    const result = await explain(curl(credentials(token)), '--issuer', hasIssuer ? await closedPort() : '')
    expect([result.code, reasonOf(result)]).toEqual([1, reason])
    expect(result.stdout).toMatch(/^ {2}fix .*verifyToken/m)
  })

  test('is also judged as an API with verifyToken would', async () => {
    expect((await explain(curl(credentials(hmac)))).stdout).toMatch(
      /^If the API has verifyToken.*\nAccepted/m,
    )
    const { stdout } = await explain(curl(credentials(hmac, { htm: 'PUT' })))
    expect(stdout).toMatch(/^If the API has verifyToken.*\nRefused.*\n +reason +proof_htm_mismatch/m)
  })
})

describe('with an issuer', () => {
  test('the signature and audience are checked', async () => {
    const issuer = await startIssuer()
    const judge = (token) => explain(curl(credentials(token)), '--issuer', issuer.url, '--audience', API)
    const good = await judge(issuer.token())
    expect(good.code).toBe(0)
    expect(good.stdout).not.toMatch(/signature|--audience/)
    const forger = { ...makeKey('RS256'), kid: issuer.jwks.keys[0].kid }
    expect(reasonOf(await judge(issuer.token({}, forger)))).toBe('token_signature_invalid')
    expect(reasonOf(await judge(issuer.token({ aud: 'other' })))).toBe('token_audience_mismatch')
  })

  test('the variables may be quoted lists, and a nonce secret among them changes nothing', async () => {
    const [first, second] = [await startIssuer(), await startIssuer()]
    const env = {
      DPOP_ISSUER: `"${first.url}, ${second.url}"`,
      DPOP_AUDIENCE: "'a,b'",
      DPOP_NONCE_SECRET: 'x',
    }
    const judge = (aud) => run(['explain'], { env, input: curl(credentials(second.token({ aud }))) })
    expect([(await judge('b')).code, (await judge('a,b')).code, (await judge('c')).code]).toEqual([0, 0, 1])
  })

  test('an old capture is judged with --at, which the refusal suggests', async () => {
    const issuer = await startIssuer()
    const iat = now() - 86_400
    const input = curl(credentials(issuer.token({ iat, exp: iat + 600 }), { iat }))
    const { stdout } = await explain(input, '--issuer', issuer.url)
    expect(stdout).toMatch(new RegExp(`token_expired.*--at ${iat}`, 's'))
    const date = new Date(iat * 1000)
    for (const at of [String(iat), date.toISOString(), date.toUTCString()]) {
      expect((await explain(input, '--issuer', issuer.url, '--at', at)).code).toBe(0)
    }
  })

  test('that is down, nothing is judged and the exit code is 2', async () => {
    const url = await closedPort()
    const result = await explain(curl(credentials(makeToken({ iss: url }))), '--issuer', url)
    expect([result.code, reasonOf(result)]).toEqual([2, 'keys_unavailable'])
  })
})
