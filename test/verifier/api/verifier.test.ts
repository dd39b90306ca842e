import { createServer } from 'node:http'
import { describe, expect, test } from 'vitest'
import { dueForNonce, fetchRequest, watched } from '../../support/callers.ts'
import { listen, send } from '../../support/http.ts'
import { credentials, makeToken } from '../../support/signing.ts'

const SHAPES = {
  'a Fetch request': (verify, headers) => verify(fetchRequest(headers)),
  'a plain request': (verify, headers) => verify({ method: 'GET', url: '/orders', headers }),
  async 'a Node request'(verify, headers) {
    let result
    const server = createServer(async (req, res) => {
      result = await verify(req)
      res.end()
    })
    await send(await listen(server), { headers })
    return result
  },
}

describe.each(Object.entries(SHAPES))('with %s', (_shape, call) => {
  test('a read token passes for read, and not for admin', async () => {
    const { verifier, events } = watched()
    const asking = (scope) => call((request) => verifier.verify(request, { scopes: [scope] }), credentials())
    expect(await asking('read')).toMatchObject({ ok: true, auth: { subject: 'user-1' } })
    const refused = await asking('admin')
    expect(refused).toEqual({
      ok: false,
      error: expect.objectContaining({ status: 403, reason: 'scope_missing' }),
    })
    expect(refused.error.headers['WWW-Authenticate']).toMatch(
      /^DPoP error="insufficient_scope".* scope="admin"/,
    )
    expect(events.at(-1)).toMatchObject({ type: 'refused', expected: 'admin', received: 'read write' })
  })

  test('check gets the caller and the very request', async () => {
    const { verifier } = watched()
    const verify = (given) =>
      verifier.verify(given, { check: (auth, request) => auth.subject === 'user-1' && request === given })
    expect((await call(verify, credentials())).ok).toBe(true)
    expect((await call(verify, credentials(makeToken({ sub: 'other' })))).error.reason).toBe('check_failed')
  })
})

test.for([
  [{ scope: ['admin'] }],
  [{ scopes: 'admin' }],
  [{ scopes: [] }],
  [{ scopes: undefined }],
  [{ optional: true }],
  [['admin']],
  ['admin'],
  [null],
  [false],
  [() => false],
  [new Set(['admin'])],
  [new Map([['scopes', ['admin']]])],
  [Promise.resolve({ scopes: ['admin'] })],
])('the requirements %o reject, and do not use up the proof', async ([requirements]) => {
  const { verifier } = watched()
  const headers = credentials()
  await expect(verifier.verify(fetchRequest(headers), requirements)).rejects.toThrow(TypeError)
  expect((await verifier.verify(fetchRequest(headers))).ok).toBe(true)
})

test('the index that map() adds is ignored', async () => {
  const results = await Promise.all(
    [fetchRequest(), fetchRequest(), fetchRequest({})].map(watched().verifier.verify),
  )
  expect(results.map(({ ok }) => ok)).toEqual([true, true, false])
})

test('with optional, any requirements still need a caller', async () => {
  const { verifier } = watched({ optional: true })
  expect(await verifier.verify(fetchRequest({}))).toEqual({ ok: true, auth: undefined, headers: {} })
  for (const requirements of [{}, { scopes: ['read'] }, { check: () => true }])
    expect((await verifier.verify(fetchRequest({}), requirements)).error.status).toBe(401)
})

test('one request may be held to several requirements, but its proof serves no other', async () => {
  const { verifier } = watched()
  const headers = credentials()
  const request = fetchRequest(headers)
  expect((await verifier.verify(request, { scopes: ['admin'] })).error.reason).toBe('scope_missing')
  expect((await verifier.verify(request, { scopes: ['read'] })).ok).toBe(true)
  expect((await verifier.verify(fetchRequest(headers))).error.reason).toBe('proof_replayed')
})

test('a check that throws is an outage, not a rejection', async () => {
  const check = () => Promise.reject(new Error('the database is down'))
  expect((await watched().verifier.verify(fetchRequest(), { check })).error.status).toBe(503)
})

test('a refusal by a requirement still brings the next nonce', async () => {
  const { verifier } = watched({ nonce: true })
  const { nonce, signed } = await dueForNonce(verifier)
  const { error } = await verifier.verify(fetchRequest(signed()), { scopes: ['admin'] })
  expect(error.status).toBe(403)
  expect(error.headers['DPoP-Nonce']).toMatch(/^1\./)
  expect(error.headers['DPoP-Nonce']).not.toBe(nonce)
})
