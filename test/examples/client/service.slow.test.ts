// The example clients beside oidc-provider at its defaults, on https, and an API on plain http.
// keycloak/examples.suite.ts tests the rest of them.
import { createServer } from 'node:http'
import { createServer as createTlsServer } from 'node:https'
import { dpop, requires } from '@dpop-guard/express'
import cors from 'cors'
import express from 'express'
import { Provider } from 'oidc-provider'
import { Agent, getGlobalDispatcher, setGlobalDispatcher } from 'undici'
import { describe, expect, onTestFinished, test } from 'vitest'
import { signIn } from '../../../demo/local/sign-in.ts'
import { createStorage } from '../../../demo/local/storage.ts'
import { createServiceClient } from '../../../examples/client/service.ts'
import { hasChromium, startBrowserApp } from '../../support/browser-app.ts'
import { makeCertificate, openssl } from '../../support/certificates.ts'
import { listen } from '../../support/http.ts'
import { API, issuerKey, SECRET } from '../../support/signing.ts'

/** The issuer's access tokens are always due for renewal. `grants` fills with the grants that it has served. */
async function startIssuerAndApi(redirectUri = 'http://127.0.0.1/') {
  const { key, cert } = makeCertificate('issuer')
  const usualDispatcher = getGlobalDispatcher()
  setGlobalDispatcher(new Agent({ connect: { ca: cert } }))
  onTestFinished(() => setGlobalDispatcher(usualDispatcher))

  const site = express()
  const issuer = await listen(createTlsServer({ key, cert }, site), 'https')
  const provider = new Provider(issuer, {
    adapter: createStorage(),
    clients: [
      {
        client_id: 'service',
        client_secret: SECRET,
        grant_types: ['client_credentials'],
        response_types: [],
      },
      {
        client_id: 'web',
        token_endpoint_auth_method: 'none',
        grant_types: ['authorization_code', 'refresh_token'],
        redirect_uris: [redirectUri],
      },
    ],
    jwks: { keys: [issuerKey.privateKey.export({ format: 'jwk' })] },
    cookies: { keys: [SECRET] },
    features: {
      clientCredentials: { enabled: true },
      devInteractions: { enabled: false },
      resourceIndicators: {
        getResourceServerInfo: (_ctx, audience) => ({
          audience,
          scope: 'orders:read',
          accessTokenFormat: 'jwt',
          accessTokenTTL: 30,
        }),
      },
    },
    findAccount: (_ctx, accountId) => ({ accountId, claims: () => ({ sub: accountId }) }),
  })
  const grants = []
  provider.on('grant.success', (ctx) => grants.push(ctx.oidc.params.grant_type))
  site.use('/interaction', (req, res) => signIn(provider, req, res))
  site.use(provider.callback())

  const api = express().use(cors(), dpop({ issuer, audience: API, nonce: true }))
  api.get('/orders', requires({ scopes: ['orders:read'] }), (req, res) => res.json(req.dpop.subject))
  return { issuer, grants, orders: new URL('/orders', await listen(createServer(api))) }
}

describe.skipIf(!openssl)('with oidc-provider', () => {
  test('the Node service calls an http API on loopback, and no other http API', async () => {
    const { issuer, orders } = await startIssuerAndApi()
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

  test.skipIf(!hasChromium).for([
    ['openid orders:read', ['authorization_code']],
    ['openid offline_access orders:read', ['authorization_code', 'refresh_token']],
  ])(
    'in Chromium, the browser app signs in with the scope "%s" and calls the API',
    async ([scope, expected]) => {
      const app = await startBrowserApp()
      const { issuer, grants, orders } = await startIssuerAndApi(app.redirectUri)
      await app.open({ issuer, clientId: 'web', scope, resource: API })
      await app.page.getByRole('button', { name: 'Continue as demo-user' }).click()
      await app.page.waitForFunction('window.session')
      expect([await app.call(orders), grants]).toEqual(['demo-user', expected])
    },
  )
})
