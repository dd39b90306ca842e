import { createHash } from 'node:crypto'
import { once } from 'node:events'
import { request } from 'node:http'
import { connect } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import { gzipSync } from 'node:zlib'
import fastifyDpop from '@dpop-guard/fastify'
import { createVerifier } from '@dpop-guard/verifier'
import { coverRequest } from '@dpop-guard/verifier/cover'
import * as DPoP from 'dpop'
import fastify from 'fastify'
import { describe, expect, test, vi } from 'vitest'
import { stopClock } from '../support/clock.ts'
import { FRAMEWORKS, serve } from '../support/frameworks.ts'
import { API, credentials, makeToken, sha256, trusting, verdict } from '../support/signing.ts'

const JSON_TYPE = { 'content-type': 'application/json' }
const covering = (req, htm = 'POST') => credentials(makeToken(), { htm, req })
const bodyOnly = { proof: { covers: { body: true } } }
const chunked = (...chunks) =>
  `${chunks.map((chunk) => `${chunk.length.toString(16)}\r\n${chunk}\r\n`).join('')}0\r\n\r\n`
const lines = (names, text) => ({ h: [names, sha256(Buffer.from(text, 'latin1'))] })

describe.each(FRAMEWORKS)('$name', (framework) => {
  const post = async (signed, request, options = bodyOnly, parse = 'after') => {
    const app = await serve(framework, options, { parse })
    return app.send({
      method: 'POST',
      ...request,
      headers: { ...JSON_TYPE, ...covering({ b: sha256(signed) }), ...request.headers },
    })
  }

  test.for([
    ['?a=1&a=2', { q: sha256('a=1&a=2') }, undefined],
    ['', { q: sha256('') }, undefined],
    ['?', { q: sha256('') }, undefined],
    ['?a', { alg: 'S512', q: createHash('sha512').update('a').digest('base64url') }, undefined],
    ['?a=2&a=1', { q: sha256('a=1&a=2') }, 'proof_query_mismatch'],
    ['?a=1&a=1', { q: sha256('a=1') }, 'proof_query_mismatch'],
    ['#a=1', { q: sha256('') }, 'proof_query_mismatch'],
    ['?a=1#&b=2', { q: sha256('a=1') }, 'proof_query_mismatch'],
    ['?a=%31', { q: sha256('a=1') }, 'proof_query_mismatch'],
    ['?a=1', { q: sha256('') }, 'proof_query_mismatch'],
    ['?a', { alg: 'MD5', q: sha256('a') }, 'proof_req_invalid'],
    ['', {}, 'proof_req_invalid'],
    ['', undefined, 'proof_req_invalid'],
  ])('the query %j with %j gives %s', async ([query, req, reason]) => {
    const app = await serve(framework, { proof: { covers: { query: true } } })
    expect(
      await app.send({ raw: true, path: `/orders${query}`, headers: covering(req, 'GET') }),
    ).toMatchObject({ status: reason ? 401 : 200, reason })
  })

  test.for([
    ['padded', { 'X-A': ' \t1 2\t ' }, lines(['x-a'], 'x-a: 1 2'), undefined],
    ['repeated', { 'x-a': ['1', '2'] }, lines(['x-a'], 'x-a: 1, 2'), undefined],
    ['absent', {}, lines(['x-a'], 'x-a'), undefined],
    ['not ASCII', { 'x-a': 'é\xa0' }, lines(['x-a'], 'x-a: é\xa0'), undefined],
    [
      'among others',
      { 'x-a': '1', 'x-b': '2' },
      lines(['x-b', 'x-a', 'constructor'], 'x-b: 2\nx-a: 1\nconstructor'),
      undefined,
    ],
    ['changed', { 'x-a': '2' }, lines(['x-a'], 'x-a: 1'), 'proof_headers_mismatch'],
    ['added empty', { 'x-a': '' }, lines(['x-a'], 'x-a'), 'proof_headers_mismatch'],
    [
      'repeated where Node drops repeats',
      { from: ['a', 'b'] },
      lines(['x-a', 'from'], 'x-a\nfrom: a'),
      'proof_headers_mismatch',
    ],
    ['left out of the claim', { 'x-a': '1' }, lines(['x-b'], 'x-b'), 'proof_req_invalid'],
    ['named twice', {}, lines(['x-a', 'x-a'], 'x-a\nx-a'), 'proof_req_invalid'],
    ['beside a name that is none', {}, lines(['x-a', 'x-b: 1'], 'x-a\nx-b: 1'), 'proof_req_invalid'],
  ])('a header that is %s', async ([, headers, req, reason]) => {
    const app = await serve(framework, { proof: { covers: { headers: ['X-A'] } } })
    expect(await app.send({ raw: true, headers: { ...headers, ...covering(req, 'GET') } })).toMatchObject({
      status: reason ? 401 : 200,
      reason,
    })
  })

  test('the parser still gets a covered body, through two mounts too', async () => {
    const body = JSON.stringify({ text: 'é'.repeat(45_000) })
    for (const options of [bodyOnly, [bodyOnly, bodyOnly]])
      expect((await post(body, { body }, options)).body.body).toEqual(JSON.parse(body))
  })

  test('another body is refused, and does not use up the proof', async () => {
    const app = await serve(framework, bodyOnly, { parse: 'after' })
    const headers = { ...JSON_TYPE, ...covering({ b: sha256('{"a":1}') }) }
    expect((await app.send({ method: 'POST', headers, body: '{"a":9}' })).reason).toBe('proof_body_mismatch')
    expect((await app.send({ method: 'POST', headers })).reason).toBe('proof_body_mismatch')
    expect((await app.send({ method: 'POST', headers, body: '{"a":1}' })).status).toBe(200)
  })

  test('a chunked body is covered without its framing', async () => {
    const request = { raw: true, headers: { 'transfer-encoding': 'chunked' }, body: chunked('{"a"', ':1}') }
    expect((await post('{"a":1}', request)).body.body).toEqual({ a: 1 })
  })

  test.for([
    ['no length', { headers: { 'content-type': undefined } }],
    ['length 0', { headers: { 'content-length': '0' } }],
    ['no chunks', { headers: { 'transfer-encoding': 'chunked' }, body: chunked() }],
  ])('an empty body with %s gets what it would get uncovered', async ([, request]) => {
    const [covered, plain] = [
      await post('', { raw: true, ...request }),
      await post('', { raw: true, ...request }, {}),
    ]
    expect([covered.reason, covered.status, covered.body.body]).toEqual([
      undefined,
      plain.status,
      plain.body.body,
    ])
  })

  test('a compressed body is covered as sent', async () => {
    const body = gzipSync('{"a":1}')
    const request = {
      raw: true,
      body,
      headers: { 'content-encoding': 'gzip', 'content-length': body.length },
    }
    const [covered, plain] = [await post(body, request), await post(body, request, {})]
    expect([covered.reason, covered.status, covered.body.body]).toEqual([
      undefined,
      plain.status,
      plain.body.body,
    ])
    // Nest's guards come after Fastify's parser, which cannot read a compressed body.
    const refused = framework.name === 'Nest on Fastify' ? { status: 400 } : { reason: 'proof_body_mismatch' }
    expect(await post('{"a":1}', request)).toMatchObject(refused)
  })

  test('a body past the limit gets 413, declared or not', async () => {
    const options = { proof: { covers: { body: true, bodyLimit: 7 } } }
    const large = 'x'.repeat(3_000_000)
    expect((await post('{"a":1}', { body: '{"a":1}' }, options)).status).toBe(200)
    expect((await post('{"a":10}', { body: '{"a":10}' }, options)).status).toBe(413)
    expect((await post('{"a":10}', { body: '{"a":10}' }, [bodyOnly, options])).status).toBe(413)

    // Only the start of the answer is read, as the connection may stay open for the rest of the upload.
    const { authorization, dpop } = covering({ b: sha256(large) })
    const socket = connect(new URL((await serve(framework, bodyOnly)).url).port, '127.0.0.1')
    socket.write(
      `POST /orders HTTP/1.1\r\nHost: a\r\nTransfer-Encoding: chunked\r\nAuthorization: ${authorization}\r\nDPoP: ${dpop}\r\n\r\n${chunked(large)}`,
    )
    const [answer] = await once(socket, 'data')
    socket.destroy()
    expect(String(answer)).toMatch(/^HTTP\/1.1 413 /)
  })

  test('a body that a parser has consumed fails closed, and the answer says how to order them', async () => {
    const { status, body } = await post('', { body: '{"a":1}' }, bodyOnly, 'before')
    expect([status, body.error_description]).toEqual([
      503,
      expect.stringContaining('mount dpop() before the body parser'),
    ])
  })

  test('an upload that is cut off is refused', async () => {
    const app = await serve(framework, bodyOnly)
    const { authorization, dpop } = covering({ b: sha256('{') })
    const socket = connect(new URL(app.url).port, '127.0.0.1').resume()
    socket.end(
      `POST /orders HTTP/1.1\r\nHost: a\r\nContent-Length: 9\r\nAuthorization: ${authorization}\r\nDPoP: ${dpop}\r\n\r\n{`,
    )
    await vi.waitFor(() => expect(app.events).toMatchObject([{ reason: 'body_incomplete' }]), 10_000)
  })

  test('a replay cannot wait out the record of its first use by sending its body slowly', async () => {
    const clock = stopClock()
    const app = await serve(framework, bodyOnly, { parse: 'after' })
    const headers = { ...JSON_TYPE, ...covering({ b: sha256('{}') }) }
    expect((await app.send({ method: 'POST', headers, body: '{}' })).status).toBe(200)
    const slow = request(`${app.url}/orders`, { method: 'POST', headers })
    const answered = once(slow, 'response')
    slow.write('{')
    await sleep(50)
    clock.advance(400)
    slow.end('}')
    expect((await answered)[0].statusCode).toBe(401)
  })

  test('the npm client dpop can send what coverRequest makes', async () => {
    const covers = { query: true, headers: ['Content-Type', 'x-absent'], body: true }
    const app = await serve(framework, { proof: { covers } }, { parse: 'after' })
    const keys = await DPoP.generateKeyPair('ES256')
    const token = makeToken({ cnf: { jkt: await DPoP.calculateThumbprint(keys.publicKey) } })
    const [url, body] = [`${app.url}/orders?note=it's é`, '{"a":"é"}']
    const req = await coverRequest({ url, headers: new Headers(JSON_TYPE), body }, covers)
    const dpop = await DPoP.generateProof(keys, url, 'POST', undefined, token, { req })
    const response = await fetch(url, {
      method: 'POST',
      body,
      headers: { ...JSON_TYPE, authorization: `DPoP ${token}`, dpop },
    })
    expect((await response.json()).body).toEqual({ a: 'é' })
  })
})

test('coverRequest makes the documented claim', async () => {
  const request = { url: '/a?x=1#y', headers: { 'X-A': [' 1', '2\t'] }, body: Buffer.from('abc').subarray(1) }
  expect(await coverRequest(request, { query: true, headers: ['x-a', 'X-B'], body: true })).toEqual({
    q: sha256('x=1'),
    h: [['x-a', 'x-b'], sha256('x-a: 1, 2\nx-b')],
    b: sha256('bc'),
  })
  await expect(coverRequest(request, { querry: true })).rejects.toThrow('"querry" is not an option')
  await expect(coverRequest({ url: '/', body: { a: 1 } }, { body: true })).rejects.toThrow(
    'Serialise it first',
  )
})

test('a body is covered under fastify.inject', async () => {
  const app = fastify()
    .register(fastifyDpop, { ...trusting, ...bodyOnly })
    .post('/orders', async (request) => request.body)
  const response = await app.inject({
    method: 'POST',
    url: '/orders',
    body: { a: 1 },
    headers: covering({ b: sha256('{"a":1}') }),
  })
  expect(response.json()).toEqual({ a: 1 })
})

test('a Fetch Request keeps its body, and a plain request must bring its own', async () => {
  const verifier = createVerifier({
    ...trusting,
    onEvent() {},
    proof: { covers: { body: true, bodyLimit: 3 } },
  })
  const signed = () => covering({ b: sha256('abc') })
  const fetchRequest = (body) =>
    new Request(`${API}/orders`, { method: 'POST', body, duplex: 'half', headers: signed() })
  const good = fetchRequest('abc')
  expect([(await verifier.verify(good)).ok, await good.text()]).toEqual([true, 'abc'])
  const used = fetchRequest('abc')
  await used.text()
  expect((await verifier.verify(used)).error.reason).toBe('body_already_read')
  const broken = new ReadableStream({ pull: (controller) => controller.error(new Error('reset')) })
  expect((await verifier.verify(fetchRequest(broken))).error.reason).toBe('body_incomplete')
  expect(await verdict(verifier, covering({}), { method: 'POST', body: 'abc' })).toBe('proof_req_invalid')
  const endless = new ReadableStream({ pull: (controller) => controller.enqueue(new Uint8Array(2)) })
  expect((await verifier.verify(fetchRequest(endless))).error.status).toBe(413)
  expect(await verdict(verifier, signed(), { method: 'POST', body: 'abc' })).toBe('ok')
  expect(await verdict(verifier, covering({ b: sha256('') }), { method: 'POST' })).toBe('body_already_read')
})

test('a body whose declared length is over the limit is refused unread', async () => {
  const verifier = createVerifier({ ...trusting, proof: { covers: { body: true, bodyLimit: 3 } } })
  const pull = vi.fn((controller) => controller.close())
  const request = new Request(`${API}/orders`, {
    method: 'POST',
    body: new ReadableStream({ pull }, { highWaterMark: 0 }),
    duplex: 'half',
    headers: { ...covering({ b: sha256('') }), 'content-length': '4' },
  })
  expect((await verifier.verify(request)).error?.reason).toBe('body_too_large')
  expect(pull).not.toHaveBeenCalled()
})
