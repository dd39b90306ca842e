// examples/client/service.ts with oidc-provider. ../keycloak/examples.suite.ts tests the rest of it.
import { describe, expect, test } from 'vitest'
import { createServiceClient } from '../../../examples/client/service.ts'
import { openssl } from '../../support/certificates.ts'
import { API, SECRET } from '../../support/signing.ts'
import { startOrdersApi, startProviderOnHttps } from './servers.ts'

describe.skipIf(!openssl)('with oidc-provider', () => {
  test('the Node service calls an http API on loopback, and no other http API', async () => {
    const { issuer } = await startProviderOnHttps()
    const orders = new URL('/orders', await startOrdersApi(issuer))
    const service = await createServiceClient({
      issuer,
      clientId: 'service',
      clientSecret: SECRET,
      scope: 'orders:read',
      resource: API,
    })
    expect(await (await service.fetch(orders)).json()).toBe('service')
    // This spelling is not on the example's list, yet a request that got out would stay on this test's server.
    const unlisted = new URL(`http://[::ffff:127.0.0.1]:${orders.port}/orders`)
    await expect(service.fetch(unlisted)).rejects.toMatchObject({ code: 'OAUTH_HTTP_REQUEST_FORBIDDEN' })
  })
})
