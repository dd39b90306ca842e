// The example clients beside an issuer that needs `resource`. keycloak/examples.suite.ts tests the rest of them.
import { expect, onTestFinished, test } from 'vitest'
import { createServiceClient } from '../../examples/client/service.ts'
import { AUDIENCE, startExample } from '../../examples/local/apis.ts'
import { startProvider } from '../../examples/local/provider.ts'
import { hasChromium, startBrowserApp } from '../support/browser-app.ts'

async function startIssuerAndApi(app = {}) {
  const provider = await startProvider({ redirectUri: app.redirectUri })
  onTestFinished(provider.close)
  const api = await startExample('express', {
    DPOP_ISSUER: provider.url,
    DPOP_AUDIENCE: AUDIENCE,
    WEB_ORIGIN: app.origin,
  })
  onTestFinished(api.close)
  return { provider, orders: new URL('/orders', api.url) }
}

test('the Node service gets a token from oidc-provider and calls the API', async () => {
  const { provider, orders } = await startIssuerAndApi()
  const service = await createServiceClient({
    issuer: provider.url,
    clientId: 'service',
    clientSecret: provider.secret,
    scope: 'orders:read',
    resource: AUDIENCE,
  })
  expect(await (await service.fetch(orders)).json()).toEqual({ caller: 'service', orders: [] })
})

test.skipIf(!hasChromium)(
  'in Chromium, the browser app signs in at oidc-provider and calls the API',
  async () => {
    const app = await startBrowserApp()
    const { provider, orders } = await startIssuerAndApi(app)
    await app.open({ issuer: provider.url, clientId: 'web', scope: 'openid orders:read', resource: AUDIENCE })
    await app.page.getByRole('button', { name: 'Continue as demo-user' }).click()
    await app.page.waitForFunction('window.session')
    expect(await app.call(orders)).toEqual({ caller: 'demo-user', orders: [] })
  },
)
