import { expect, test } from 'vitest'
import { fetchRequest, issuerInEnvironment } from '../../support/callers.ts'
import { importExample } from '../../support/examples.ts'

test('the Next.js route loads with no variables, stays closed without them, and then keeps one verifier', async () => {
  const { GET } = await importExample('hosting/next-route.ts')
  expect(() => GET(fetchRequest())).toThrow(/DPOP_ISSUER/)
  // The build's stand-in for a request throws when it is read, which marks the route as dynamic.
  const standIn = new Proxy({}, { get: () => expect.unreachable('dynamic') })
  expect(() => GET(standIn)).toThrow(/dynamic/)
  const issuer = await issuerInEnvironment()
  const headers = issuer.signed()
  expect(await (await GET(fetchRequest(headers))).json()).toEqual({ user: 'user-1' })
  expect((await GET(fetchRequest(headers))).status).toBe(401)
  expect((await GET(fetchRequest(issuer.signed({ scope: 'other' })))).status).toBe(403)
})
