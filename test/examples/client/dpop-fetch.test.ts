// examples/client/dpop-fetch.mjs in Node. test/examples/client/dpop-fetch.slow.test.ts runs it in Chromium.
import { execFile } from 'node:child_process'
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { setTimeout } from 'node:timers/promises'
import { promisify } from 'node:util'
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { dpop } from '@dpop-guard/express'
import axios from 'axios'
import { calculateThumbprint } from 'dpop'
import express from 'express'
import { decodeJwt } from 'jose'
import * as undici from 'undici'
import { beforeEach, describe, expect, onTestFinished, test } from 'vitest'
import { importExample } from '../../support/examples.ts'
import { listen } from '../../support/http.ts'
import { startLoginApi } from '../../support/login-api.ts'
import { makeToken, sha256, trusting } from '../../support/signing.ts'

let createDpopFetch
let loadKeyPair
let keyPair
let token
beforeEach(async () => {
  // A new copy has no nonces, so a port that is used again finds none.
  ;({ createDpopFetch, loadKeyPair } = await importExample('client/dpop-fetch.mjs'))
  keyPair = await loadKeyPair()
  token = makeToken({ cnf: { jkt: await calculateThumbprint(keyPair.publicKey) } })
})

const withToken = (origin) => createDpopFetch({ origin, keyPair, getAccessToken: async () => token })
const json = (body) => ({
  method: 'POST',
  headers: { 'content-type': 'application/json' },
  body: JSON.stringify(body),
})

async function collectGarbage() {
  setFlagsFromString('--expose-gc')
  for (let round = 0; round < 3; round++) {
    runInNewContext('gc')()
    await setTimeout(5)
  }
}

test('a process has one key, which cannot be exported', async () => {
  expect(await loadKeyPair()).toBe(keyPair)
  await expect(crypto.subtle.exportKey('jwk', keyPair.privateKey)).rejects.toThrow('not extractable')
})

test('it gets through the nonce challenges of a login route and of the API', async () => {
  const { origin, calls } = await startLoginApi()
  const login = await createDpopFetch({ origin, keyPair })('/login', json({ user: 'ada' }))
  token = (await login.json()).token
  expect(await (await withToken(origin)('/me?page=1#top')).json()).toEqual({ user: 'ada' })
  expect(calls).toEqual(['POST /login 400', 'POST /login 200', 'GET /me 401', 'GET /me 200'])
})

test('each origin keeps its own nonce', async () => {
  const apis = [await startLoginApi(), await startLoginApi('another secret, also of 32 bytes')]
  for (const { origin } of [...apis, ...apis]) await withToken(origin)('/me')
  for (const { calls } of apis) expect(calls).toEqual(['GET /me 401', 'GET /me 200', 'GET /me 200'])
})

const LARGE = 'x'.repeat(1_000_000)
const form = new FormData()
form.set('note', 'hello')

test.for([
  ['a large text', { body: LARGE }, { type: 'text/plain;charset=UTF-8', body: LARGE }],
  ['a stream', { body: new Blob(['hello']).stream(), duplex: 'half' }, { body: 'hello' }],
  ['nothing', { method: 'DELETE' }, {}],
])('the retry sends %s again', async ([, init, expected]) => {
  const { origin, calls } = await startLoginApi()
  expect(await (await withToken(origin)('/echo', { method: 'PUT', ...init })).json()).toEqual(expected)
  expect(calls.map((call) => call.slice(-3))).toEqual(['401', '200'])
})

test("the retry sends a Request's form again, with its boundary", async () => {
  const { origin } = await startLoginApi()
  const response = await withToken(origin)(new Request(`${origin}/echo`, { method: 'POST', body: form }))
  const { type, body } = await response.json()
  const received = await new Response(body, { headers: { 'content-type': type } }).formData()
  expect(received.get('note')).toBe('hello')
})

test.for([
  [2, 401, { 'www-authenticate': 'DPoP error="use_dpop_nonce"', 'dpop-nonce': 'n' }, ''],
  [2, 400, { 'dpop-nonce': 'n' }, '{"error":"use_dpop_nonce"}'],
  [1, 400, {}, '{"error":"use_dpop_nonce"}'],
  [1, 200, { 'dpop-nonce': 'n' }, '{"error":"use_dpop_nonce"}'],
  [1, 400, { 'dpop-nonce': 'n' }, '{"error":"invalid_name","name":"use_dpop_nonce"}'],
  [1, 400, { 'dpop-nonce': 'n' }, '<h1>Bad request</h1>'],
  [1, 401, { 'www-authenticate': 'DPoP error="invalid_token"', 'dpop-nonce': 'n' }, 'null'],
])(
  'it sends %i requests to a server that always answers %i %j %s',
  async ([count, status, headers, body]) => {
    let received = 0
    const server = createServer((_req, res) => {
      received++
      res.writeHead(status, headers).end(body)
    })
    const response = await withToken(await listen(server))('/', { method: 'POST' })
    expect([received, response.status, await response.text()]).toEqual([count, status, body])
  },
)

test("a refusal's body can be read, and a stream aborted, after a garbage collection", async () => {
  const api = withToken((await startLoginApi()).origin)
  await api('/me')
  const refusal = await api('/login', json({}))
  const server = createServer((_req, res) => res.write('first'))
  const controller = new AbortController()
  const stream = await withToken(await listen(server))('/', { signal: controller.signal })

  await collectGarbage()
  expect(await refusal.json()).toEqual({ error: 'user_missing' })
  const reading = stream.text()
  controller.abort()
  await expect(reading).rejects.toThrow('aborted')
})

test('nothing goes to another origin, by its address or by a redirect', async () => {
  const [{ origin, calls }, other] = [await startLoginApi(), await startLoginApi()]
  const api = withToken(origin)
  for (const input of [other.origin, other.origin.replace('http:', ''), new Request(other.origin)])
    await expect(api(input)).rejects.toThrow("is not the API's origin")
  for (const to of [other.origin, '/me'])
    await expect(api(`/redirect?to=${to}`)).rejects.toThrow('/redirect redirects')
  expect((await api('/redirect?to=/me', { redirect: 'manual' })).headers.get('location')).toBe('/me')
  expect([other.calls, calls]).toEqual([[], Array(3).fill('GET /redirect 307')])
})

test('nothing is sent if the token or the proof cannot be had', async () => {
  const { origin, calls } = await startLoginApi()
  const getAccessToken = () => Promise.reject(new Error('The session has ended'))
  await expect(createDpopFetch({ origin, keyPair, getAccessToken })('/me')).rejects.toThrow('has ended')
  await expect(createDpopFetch({ origin, keyPair: {} })('/me')).rejects.toThrow('privateKey')
  expect(calls).toEqual([])
})

test('axios logs in and calls through it', async () => {
  const { origin, calls } = await startLoginApi()
  token = null
  const client = axios.create({ baseURL: origin, adapter: 'fetch', env: { fetch: withToken(origin) } })
  token = (await client.post('/login', { user: 'ada' })).data.token
  expect((await client.get('/me', { params: { page: 1 } })).data).toEqual({ user: 'ada' })
  expect(calls).toEqual(['POST /login 400', 'POST /login 200', 'GET /me 401', 'GET /me 200'])
  await expect(client.get('/missing')).rejects.toMatchObject({ response: { status: 404 } })
})

test.for([
  ['DPoP abc', sha256('abc')],
  ['Bearer abc', sha256('abc')],
  ['bearer   abc', sha256('abc')],
  ['Token abc', sha256('abc')],
  ['Basic abc', undefined],
])('the proof of a request with its own header "%s" has the ath %s', async ([authorization, ath]) => {
  const origin = await listen(createServer((req, res) => res.end(JSON.stringify(req.headers))))
  const sent = await (await createDpopFetch({ origin, keyPair })('/', { headers: { authorization } })).json()
  expect([sent.authorization, decodeJwt(sent.dpop).ath]).toEqual([authorization, ath])
})

describe.each([
  ['a Request', (url, init) => [new Request(url, init)]],
  ["undici's Request", (url, init) => [new undici.Request(url, init)]],
  ['a Request as the options', (url, init) => [url, new Request(url, init)]],
  ["undici's Request as the options", (url, init) => [url, new undici.Request(url, init)]],
  [
    'a Request and options that are undefined',
    (url, init) => [new Request(url, init), { signal: undefined }],
  ],
  [
    "undici's Request and options that are undefined",
    (url, init) => [new undici.Request(url, init), { signal: undefined, body: undefined }],
  ],
  ['inherited options', (url, init) => [url, Object.create(init)]],
])('given %s', (_name, toArguments) => {
  test('it sends the method, headers and body again after a nonce challenge', async () => {
    const { origin, calls } = await startLoginApi()
    const response = await withToken(origin)(...toArguments(`${origin}/echo`, json('tea')))
    expect(await response.json()).toEqual({ type: 'application/json', body: '"tea"' })
    expect(calls).toEqual(['POST /echo 401', 'POST /echo 200'])
  })

  test('it stops at the signal', async () => {
    const controller = new AbortController()
    const origin = await listen(createServer(() => controller.abort()))
    const given = toArguments(origin, { signal: controller.signal })
    await expect(withToken(origin)(...given)).rejects.toMatchObject({ name: 'AbortError' })
    // A Request that is garbage collected stops following its signal, so this use keeps it alive.
    expect(given.some((argument) => argument.signal?.aborted)).toBe(true)
  })

  test('it keeps the other options, and calls no other origin', async () => {
    const [{ origin }, other] = [await startLoginApi(), await startLoginApi()]
    const call = (url, init) => withToken(origin)(...toArguments(url, init))
    expect((await call(`${origin}/redirect?to=/me`, { redirect: 'manual' })).status).toBe(307)
    await expect(call(`${origin}/me`, { integrity: 'sha256-AAAA' })).rejects.toMatchObject({
      cause: { message: 'integrity mismatch' },
    })
    await expect(call(other.origin, {})).rejects.toThrow("is not the API's origin")
    expect(other.calls).toEqual([])
  })
})

test("options override those of undici's Request", async () => {
  const { origin, calls } = await startLoginApi()
  const request = new undici.Request(`${origin}/echo`, json('tea'))
  const response = await withToken(origin)(request, { method: 'PUT', body: '"coffee"' })
  expect([(await response.json()).body, calls.at(-1)]).toEqual(['"coffee"', 'PUT /echo 200'])
})

test("the manual's sample runs in a JavaScript project, with no loader", async () => {
  const { origin, calls } = await startLoginApi()
  const [, file, sample] = readFileSync('docs/clients.md', 'utf8').match(
    /\]\(\.\.\/(examples\/client\/dpop-fetch\.\w+)\).*?```js\n(.*?)```/s,
  )
  const folder = mkdtempSync('test/samples-')
  onTestFinished(() => rmSync(folder, { recursive: true }))
  // `npm init` writes this type.
  writeFileSync(`${folder}/package.json`, '{ "type": "commonjs" }')
  copyFileSync(file, `${folder}/${file.split('/').at(-1)}`)
  writeFileSync(
    `${folder}/main.mjs`,
    sample.replace('https://api.example.com', origin).replace('/orders', '/me'),
  )
  await promisify(execFile)(process.execPath, ['main.mjs'], { cwd: folder })
  expect(calls).toEqual(['POST /login 400', 'POST /login 200', 'GET /me 401', 'GET /me 200'])
})

test('a Bearer header of its own passes at an API that allows Bearer', async () => {
  const app = express().use(dpop({ ...trusting, publicUrl: undefined, allowBearer: true }), (req, res) =>
    res.json(req.dpop.scheme),
  )
  const api = createDpopFetch({ origin: await listen(createServer(app)), keyPair })
  const headers = { authorization: `Bearer ${makeToken({ cnf: undefined })}` }
  expect(await (await api('/orders', { headers })).json()).toBe('Bearer')
})
