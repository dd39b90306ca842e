// Which URL a proof must name. test/adapters/cases/urls.ts has the spellings that frameworks read differently.
import { describe, expect, test } from 'vitest'
import { API, credentials, makeToken } from '../../support/signing.ts'
import { verifyOnce } from '../../support/verify.ts'
import { watchWarnings } from '../../support/warnings.ts'

const OTHER = 'https://other.example'
const MISMATCH = 'proof_htu_mismatch'
const token = makeToken()

const call = (htu, url, options, headers) =>
  verifyOnce({ options, request: { url }, headers: { ...credentials(token, { htu }), ...headers } })

test('a proof names the method exactly', async () => {
  expect((await verifyOnce({ request: { method: 'POST' } })).verdict).toBe('proof_htm_mismatch')
})

test.for([
  [`${API}/a`, '/a', undefined, 'ok'],
  [`${API}:443/b/../a`, '/a', undefined, 'ok'],
  [`${API}/b`, '/a', undefined, MISMATCH],
  [`${OTHER}/a`, '/a', undefined, MISMATCH],
  ['/a', '/a', undefined, MISMATCH],
  [`${API}/b/../a`, '/b/../a', undefined, MISMATCH],
  [`${API}/a`, `${API}/a`, undefined, 'ok'],
  [`${API}/a%5Cb`, '/a\\b', undefined, 'ok'],
  [`${API}/v1*`, '*', `${API}/v1`, MISMATCH],
  [`${API}/v1/x/a`, '/a', `${API}/v1/./x/`, 'ok'],
  [`${API}/v1`, '/', `${API}/v1`, 'ok'],
  [`${API}/v1`, '/a', `${API}/v1`, MISMATCH],
  [`${API}/a`, '/a', OTHER, MISMATCH],
  [`${OTHER}/a`, '/a', [API, OTHER], 'ok'],
  [`${OTHER}:443/a`, '/a', [API, OTHER], 'ok'],
])('a proof for %s at %s, with the publicUrl %j, gives %s', async ([htu, url, publicUrl, expected]) => {
  expect((await call(htu, url, { publicUrl })).verdict).toBe(expected)
})

test.for([
  [`${API}/a`, '/a', 'ok'],
  [`${API}/b`, '/a', MISMATCH],
  [`${OTHER}/a`, '//other.example/a', MISMATCH],
  [`${API}/a/b`, '/a\\b', MISMATCH],
  [`${API}/b`, '/a/../b', MISMATCH],
])('a proof for %s at %s, with a publicUrl that uses new URL(), gives %s', async ([htu, url, expected]) => {
  expect((await call(htu, url, { publicUrl: (request) => new URL(request.url, API) })).verdict).toBe(expected)
})

test.for([
  [`${API}/v1//a`, '//a', `${API}/v1//a`, 'ok'],
  [`${API}/b`, '/a//c', `${API}/b`, 'ok'],
  [`${API}/a`, '/a', undefined, MISMATCH],
])(
  'a proof for %s at %s, with a publicUrl that returns %s, gives %s',
  async ([htu, url, given, expected]) => {
    expect((await call(htu, url, { publicUrl: () => given })).verdict).toBe(expected)
  },
)

test.for([
  ['http://localhost:3000', { host: 'localhost:3000' }, false, 'ok'],
  [API, { host: 'localhost:3000' }, false, 'ok'],
  [API, { host: 'internal' }, false, 'ok'],
  ['http://internal', { host: 'internal' }, false, MISMATCH],
  ['http://internal', { host: 'internal' }, true, 'ok'],
  ['http://internal', { ':authority': 'internal', host: 'other' }, true, 'ok'],
  [API, {}, true, 'host_malformed'],
  [API, { host: 'a b' }, false, 'host_malformed'],
  [API, { ':authority': 'internal', host: 'a b' }, false, 'host_malformed'],
  [API, { host: ['a', 'b'] }, false, 'host_malformed'],
])('a proof for %s with %j and trustHost %s gives %s', async ([origin, headers, trustHost, expected]) => {
  expect((await call(`${origin}/a`, '/a', { trustHost }, headers)).verdict).toBe(expected)
})

describe('what the operator is told', () => {
  test.for([
    ['https://user:password@api.example.com/a?token=a#b', '[userinfo]@api.example.com/a'],
    [`${OTHER}/b?token=a`, `${OTHER}/b`],
  ])('the event for %s leaves out what may be secret', async ([htu, received]) => {
    expect((await call(htu, '/a')).event).toMatchObject({ expected: `${API}/a`, received })
  })

  test("so does the event for a host with a user's password", async () => {
    const { event } = await call(`${API}/a`, '/a', {}, { host: 'user:p@ssword@internal' })
    expect(event.received).toBe('http://[userinfo]@internal')
  })

  test.for([
    [`${OTHER}/a`, undefined, 1],
    [`${OTHER}/b`, undefined, 0],
    [`${OTHER}/a`, API, 0],
    ['https://probe.invalid/a', undefined, 0],
  ])(
    'a proof for %s, with the publicUrl %s, gives %i warnings of the origin',
    async ([htu, publicUrl, count]) => {
      const warnings = watchWarnings()
      await call(htu, '/a', { publicUrl })
      expect(warnings.mock.calls).toEqual(Array(count).fill([expect.stringContaining('DPOP_PUBLIC_URL')]))
    },
  )
})
