import { createHash } from 'node:crypto'
import { createServer } from 'node:http'
import { describe, expect, test, vi } from 'vitest'
import { issuerInEnvironment } from '../../support/callers.ts'
import { importExample } from '../../support/examples.ts'
import { listen, send } from '../../support/http.ts'
import { API, credentials, thiefKey } from '../../support/signing.ts'

const KEY = `key_${crypto.randomUUID()}`
const HASH = createHash('sha256').update(KEY).digest('hex')

async function start() {
  const issuer = await issuerInEnvironment()
  vi.stubEnv('API_KEYS', JSON.stringify({ [HASH]: 'billing' }))
  const url = await listen(createServer((await importExample('api/api-key-or-token.ts')).app))
  return { issuer, call: (headers, path = '/reports') => send(url, { path, headers }) }
}

describe('a route that takes an API key or a token', () => {
  test('lets in either, and tells them apart', async () => {
    const { issuer, call } = await start()
    expect((await call({ authorization: `Bearer ${KEY}` })).body).toEqual({ keyOwner: 'billing' })
    expect((await call(issuer.signed({ scope: 'reports:read' }, '/reports'))).body).toEqual({
      user: 'user-1',
    })
  })

  test('holds a token to its proof and scope', async () => {
    const { issuer, call } = await start()
    const token = issuer.token({ scope: 'reports:read' })
    expect((await call(credentials(token, { htu: `${API}/reports` }, {}, thiefKey))).status).toBe(401)
    expect((await call({ authorization: `Bearer ${token}` })).status).toBe(401)
    expect((await call(issuer.signed({ scope: 'other' }, '/reports'))).status).toBe(403)
  })

  test('refuses a missing or wrong key with a challenge', async () => {
    const { call } = await start()
    for (const sent of [undefined, 'Bearer key_', `Bearer ${KEY}x`, `Bearer ${HASH}`, `DPoP ${KEY}`, KEY]) {
      const { status, headers } = await call({ authorization: sent })
      expect(status, sent).toBe(401)
      expect(headers['www-authenticate'], sent).toMatch(/^(Bearer|DPoP) /)
    }
  })

  test('is the only route that takes the key', async () => {
    const { issuer, call } = await start()
    expect((await call({ authorization: `Bearer ${KEY}` }, '/orders')).status).toBe(401)
    expect((await call(issuer.signed(), '/orders')).status).toBe(200)
  })
})
