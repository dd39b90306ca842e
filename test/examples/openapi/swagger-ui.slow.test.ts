import { createServer } from 'node:http'
import express from 'express'
import { Provider } from 'oidc-provider'
import { chromium } from 'playwright-core'
import { expect, onTestFinished, test, vi } from 'vitest'
import { signIn } from '../../../demo/local/sign-in.ts'
import { createStorage } from '../../../demo/local/storage.ts'
import { listen } from '../../support/http.ts'
import { findProgram } from '../../support/programs.ts'
import { API, issuerKey, SECRET } from '../../support/signing.ts'
import { execute } from '../../support/swagger-ui.ts'

const executablePath = findProgram('chromium', 'chromium')

/** oidc-provider, with a client for the page. It demands a proof with a nonce at its token endpoint. */
async function startProvider(api) {
  const app = express()
  const url = await listen(createServer(app))
  const provider = new Provider(url, {
    adapter: createStorage(),
    clients: [
      {
        client_id: 'docs',
        token_endpoint_auth_method: 'none',
        redirect_uris: [`${api}/docs/oauth2-redirect.html`],
        dpop_bound_access_tokens: true,
      },
    ],
    jwks: { keys: [issuerKey.privateKey.export({ format: 'jwk' })] },
    cookies: { keys: [SECRET] },
    features: {
      dPoP: { enabled: true, nonceSecret: Buffer.from(SECRET), requireNonce: () => true },
      devInteractions: { enabled: false },
      resourceIndicators: {
        getResourceServerInfo: (_ctx, audience) => ({
          audience,
          scope: 'orders:read',
          accessTokenFormat: 'jwt',
        }),
      },
    },
    findAccount: (_ctx, accountId) => ({ accountId, claims: () => ({ sub: accountId }) }),
    clientBasedCORS: (_ctx, origin) => origin === api,
  })
  app.use('/interaction', (req, res) => signIn(provider, req, res))
  app.use(provider.callback())
  return url
}

test.skipIf(!executablePath)(
  'in Chromium, Swagger UI signs in and makes signed calls, with nonces on',
  async () => {
    const site = express()
    const api = await listen(createServer(site))
    vi.stubEnv('DPOP_ISSUER', await startProvider(api))
    vi.stubEnv('DPOP_AUDIENCE', API)
    vi.stubEnv('DPOP_NONCE_SECRET', SECRET)
    vi.stubEnv('DOCS_CLIENT_ID', 'docs')
    site.use('/docs', (await import('../../../examples/openapi/swagger-ui.ts')).swaggerUi)
    site.use((await import('../../../examples/openapi/express.ts')).app)

    const browser = await chromium.launch({
      executablePath,
      // No name resolves, so the browser can reach loopback only.
      args: ['--disable-gpu', '--disable-quic', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
    })
    onTestFinished(() => browser.close())
    const context = await browser.newContext()
    context.setDefaultTimeout(60_000)
    const hosts = new Set()
    const calls = []
    context.on('request', (request) => hosts.add(new URL(request.url()).hostname))
    const page = await context.newPage()
    page.on('response', (response) => {
      const { pathname } = new URL(response.url())
      if (/^\/(token|me|orders)$/.test(pathname))
        calls.push(`${response.request().method()} ${pathname} ${response.status()}`)
    })
    await page.goto(`${api}/docs`)

    await page.getByRole('button', { name: 'Authorize', exact: true }).click()
    await page.locator('label', { hasText: 'orders:read' }).click()
    const opened = page.waitForEvent('popup')
    await page.locator('.modal-btn.authorize').click()
    await (await opened).getByRole('button', { name: 'Continue as demo-user' }).click()
    await page.getByRole('heading', { name: 'Authorized' }).waitFor()
    await page.locator('.btn-done').click()

    expect(await execute(page, 'getCaller')).toMatch(/^200.*"caller": "demo-user"/s)
    expect(await execute(page, 'listOrders')).toMatch(/^200.*"orders": \[\]/s)
    expect(await execute(page, 'placeOrder')).toMatch(/^403.*insufficient_scope/s)
    expect(calls).toEqual([
      'POST /token 400',
      'POST /token 200',
      'GET /me 401',
      'GET /me 200',
      'GET /orders 200',
      'POST /orders 403',
    ])
    expect([...hosts]).toEqual(['127.0.0.1'])

    // The token in the curl command that the page shows is of no use without the page's key.
    const curl = await page.locator('#operations-default-getCaller .curl-command').innerText()
    const [, authorization] = curl.match(/Authorization: (DPoP [\w.-]+)/)
    expect((await fetch(`${api}/me`, { headers: { authorization } })).status).toBe(401)
  },
)
