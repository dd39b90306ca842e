import { createServer } from 'node:http'
import { authorize } from '@dpop-guard/verifier'
import { describe, expect, test, vi } from 'vitest'
import { dueForNonce, fetchRequest, watched } from '../../support/callers.ts'
import { FRAMEWORKS, serve } from '../../support/frameworks.ts'
import { listen } from '../../support/http.ts'
import { API, credentials, ISSUER, makeToken, sha256, thiefKey } from '../../support/signing.ts'

const METADATA = '/.well-known/oauth-protected-resource'
const whoami = (_request, auth) => Response.json({ user: auth?.subject ?? null })

test('the handler gets the request, the caller and the other arguments, and gives the response', async () => {
  const [request, env, context, response] = [fetchRequest(), {}, {}, new Response('ok')]
  const handler = vi.fn(() => response)
  expect(await watched().verifier.protect(handler, { scopes: ['read'] })(request, env, context)).toBe(
    response,
  )
  const [given, auth, ...rest] = handler.mock.calls[0]
  expect([given === request, auth.subject, rest[0] === env, rest[1] === context]).toEqual([
    true,
    'user-1',
    true,
    true,
  ])
  expect(rest).toHaveLength(2)
})

test.for([
  ['no credentials', 401, () => ({})],
  ['junk', 401, () => ({ authorization: 'DPoP junk', dpop: 'junk' })],
  ['a stolen token', 401, () => credentials(makeToken(), {}, {}, thiefKey)],
  ['a bound token as Bearer', 401, () => ({ authorization: `Bearer ${makeToken()}` })],
  ['too little scope', 403, () => credentials()],
  ['an outage', 503, () => credentials(), { replay: { add: () => Promise.reject(new Error('down')) } }],
])('%s gets %i as on a route, and never reaches the handler', async ([, status, signed, more]) => {
  const [options, requires, handler] = [{ resourceMetadata: true, ...more }, { scopes: ['admin'] }, vi.fn()]
  const route = await (await serve(FRAMEWORKS[1], options, { requires })).send({ headers: signed() })
  const response = await watched(options).verifier.protect(handler, requires)(fetchRequest(signed()))
  expect([response.status, route.status]).toEqual([status, status])
  expect(await response.json()).toEqual(route.body)
  for (const name of [
    'www-authenticate',
    'content-type',
    'cache-control',
    'retry-after',
    'access-control-expose-headers',
  ])
    expect(response.headers.get(name) ?? undefined).toBe(route.headers[name])
  expect(handler).not.toHaveBeenCalled()
})

test('a mistake throws when the handler is wrapped', () => {
  const { protect } = watched().verifier
  expect(() => protect(whoami, { scope: ['admin'] })).toThrow(/Did you mean "requires.scopes"/)
  expect(() => protect({ scopes: ['admin'] }, whoami)).toThrow(/"handler" must be a function/)
})

test('handlers of one verifier share its replay store', async () => {
  const { protect } = watched().verifier
  const headers = credentials()
  expect((await protect(whoami)(fetchRequest(headers))).status).toBe(200)
  expect((await protect(whoami)(fetchRequest(headers))).status).toBe(401)
})

test('the metadata is served to anyone, and only if it is asked for', async () => {
  const handler = watched({ resourceMetadata: true }).verifier.protect(whoami, { scopes: ['admin'] })
  const ask = (method, to = handler) => to(fetchRequest({}, { method }, METADATA))
  expect(await (await ask('GET')).json()).toMatchObject({ resource: API, authorization_servers: [ISSUER] })
  expect(await ask('HEAD')).toMatchObject({ status: 200, body: null })
  const preflight = await ask('OPTIONS')
  expect([preflight.status, preflight.headers.get('access-control-allow-origin')]).toEqual([204, '*'])
  expect((await ask('POST')).status).toBe(401)
  expect((await ask('GET', watched().verifier.protect(whoami))).status).toBe(401)
})

test('HEAD needs a proof for HEAD, and its refusal has a challenge but no body', async () => {
  const handler = watched().verifier.protect(() => new Response(null))
  const head = (htm) => handler(fetchRequest(credentials(makeToken(), { htm }), { method: 'HEAD' }))
  expect((await head('HEAD')).status).toBe(200)
  const refused = await head('GET')
  expect(refused).toMatchObject({ status: 401, body: null })
  expect(refused.headers.get('www-authenticate')).toContain('invalid_dpop_proof')
})

test('optional lets in the anonymous, but not bad credentials, nor past a requirement', async () => {
  const { protect } = watched({ optional: true }).verifier
  expect(await (await protect(whoami)(fetchRequest({}))).json()).toEqual({ user: null })
  expect(await (await protect(whoami)(fetchRequest())).json()).toEqual({ user: 'user-1' })
  expect((await protect(whoami)(fetchRequest({ authorization: 'DPoP junk' }))).status).toBe(401)
  expect((await protect(whoami, {})(fetchRequest({}))).status).toBe(401)
})

test.for([
  ['a caller', 403, () => credentials()],
  ['an anonymous request', 401, () => ({})],
])("what authorize throws for %s is answered as the route's own refusal", async ([, status, signed]) => {
  const requirements = { scopes: ['admin'] }
  async function answer(wrap) {
    const { verifier, events } = watched({ optional: true, realm: 'shop', resourceMetadata: true })
    const response = await wrap(verifier)(fetchRequest(signed()))
    const reasons = events.map(({ type, reason }) => reason ?? type)
    return { status: response.status, headers: [...response.headers], body: await response.text(), reasons }
  }
  const thrown = await answer(({ protect }) => protect((_request, auth) => authorize(auth, requirements)))
  expect(thrown).toEqual({ ...(await answer(({ protect }) => protect(whoami, requirements))), status })
})

test("any other error is the runtime's to handle", async () => {
  const error = Object.assign(new Error('the handler failed'), { status: 401 })
  await expect(watched().verifier.protect(() => Promise.reject(error))(fetchRequest())).rejects.toBe(error)
})

describe('the next nonce', () => {
  async function due(handler) {
    const { verifier } = watched({ nonce: true })
    const { nonce, signed } = await dueForNonce(verifier)
    const call = (headers = signed()) => verifier.protect(handler)(fetchRequest(headers))
    const response = await call()
    const next = response.headers.get('dpop-nonce')
    expect(next).toMatch(/^1\./)
    expect(next).not.toBe(nonce)
    return { response, withNext: () => call(credentials(makeToken(), { nonce: next })) }
  }

  test.for([200, 204, 304, 404, 500])('comes with a %i', async (status) => {
    const { response } = await due(() => new Response(null, { status, statusText: 'Mine' }))
    expect(response).toMatchObject({ status, statusText: 'Mine' })
  })

  test('comes with a refusal that the handler throws', async () => {
    const { response } = await due((_request, auth) => authorize(auth, { scopes: ['admin'] }))
    expect(response.status).toBe(403)
    expect(response.headers.get('access-control-expose-headers')).toBe('WWW-Authenticate, DPoP-Nonce')
  })

  test('comes with a redirect, whose headers are immutable', async () => {
    const { response } = await due(() => Response.redirect(`${API}/next`, 303))
    expect([response.status, response.headers.get('location')]).toEqual([303, `${API}/next`])
  })

  test('comes with a fetched response, which keeps its cookies and exposed headers but is not cached', async () => {
    const cookies = ['a=1; Expires=Wed, 21 Oct 2099 07:28:00 GMT', 'b=2']
    const headers = {
      'set-cookie': cookies,
      'access-control-expose-headers': 'X-Total',
      'cache-control': 'public',
    }
    const upstream = await listen(createServer((_req, res) => res.writeHead(201, headers).end('made')))
    const { response } = await due(() => fetch(upstream))
    expect([response.status, await response.text()]).toEqual([201, 'made'])
    expect(response.headers.getSetCookie()).toEqual(cookies)
    expect(response.headers.get('access-control-expose-headers')).toBe('X-Total, DPoP-Nonce')
    expect(response.headers.get('cache-control')).toBe('no-store')
  })

  test('does not stay on a response that other callers get too', async () => {
    const shared = new Response(null, { status: 204 })
    const { withNext } = await due(() => shared)
    const later = await withNext()
    expect([later.status, ...later.headers, ...shared.headers]).toEqual([204])
  })

  test('comes ahead of a streamed body, which flows chunk by chunk and can be cancelled', async () => {
    const [pull, cancel] = [vi.fn((stream) => stream.enqueue(Buffer.from('tick'))), vi.fn()]
    const { response } = await due(
      () => new Response(new ReadableStream({ pull, cancel }, { highWaterMark: 0 })),
    )
    expect(pull).not.toHaveBeenCalled()
    const reader = response.body.getReader()
    expect(Buffer.from((await reader.read()).value).toString()).toBe('tick')
    expect(pull).toHaveBeenCalledOnce()
    await reader.cancel()
    expect(cancel).toHaveBeenCalledOnce()
  })

  test('leaves a network error as it is', async () => {
    const { verifier } = watched({ nonce: true })
    const { signed } = await dueForNonce(verifier)
    expect((await verifier.protect(() => Response.error())(fetchRequest(signed()))).type).toBe('error')
  })
})

describe("the request's body", () => {
  const post = (body, covered) =>
    fetchRequest(credentials(makeToken(), { htm: 'POST', req: { b: sha256(covered) } }), {
      method: 'POST',
      body,
      duplex: 'half',
    })
  const echo = async (request) => new Response(await request.text())
  const covering = () => watched({ proof: { covers: { body: true, bodyLimit: 16 } } }).verifier.protect(echo)

  test('is not waited for unless it is covered', async () => {
    const handler = watched().verifier.protect((request) => Response.json(request.bodyUsed))
    expect(await (await handler(post(new ReadableStream(), ''))).json()).toBe(false)
  })

  test('reaches the handler whole if it is the covered one, and is refused if not', async () => {
    const chunks = ReadableStream.from(['{"amount"', ':5}'].map((text) => Buffer.from(text)))
    expect(await (await covering()(post(chunks, '{"amount":5}'))).text()).toBe('{"amount":5}')
    expect((await covering()(post('{"amount":500}', '{"amount":5}'))).status).toBe(401)
  })

  test('gets 413 if it is covered and endless', async () => {
    const endless = new ReadableStream({ pull: (stream) => stream.enqueue(new Uint8Array(8)) })
    expect((await covering()(post(endless, ''))).status).toBe(413)
  })
})
