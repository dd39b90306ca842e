import { execFile } from 'node:child_process'
import { createServer } from 'node:http'
import { promisify } from 'node:util'
import { dpop } from '@dpop-guard/express'
import express from 'express'
import { decodeJwt } from 'jose'
import * as client from 'openid-client'
import { describe, expect, onTestFinished, test } from 'vitest'
import { startExample } from '../../../demo/local/apis.ts'
import { fetchAsService, fetchAsUser } from '../../../examples/client/downstream.ts'
import { createServiceClient } from '../../../examples/client/service.ts'
import { callApi, hasChromium, startBrowserApp } from '../../support/browser-app.ts'
import { listen } from '../../support/http.ts'
import { SECRET } from '../../support/signing.ts'
import { connect } from './support/client.ts'
import { clientInFile, INTROSPECTION, USER, useRealm } from './support/realm.ts'
import { keycloakUrl } from './support/server.ts'

const realm = useRealm()

async function startApi(settings = {}) {
  const api = await startExample('../keycloak/api', {
    DPOP_ISSUER: realm.issuer,
    DPOP_AUDIENCE: 'orders-api',
    ...settings,
  })
  onTestFinished(api.close)
  return api
}

const serviceClient = (clientId, scope) =>
  createServiceClient({ issuer: realm.issuer, clientId, clientSecret: clientInFile(clientId).secret, scope })

test('the demo gets a 200 from the realm that Keycloak imported at its start', async () => {
  const args = ['--import', 'tsx', 'demo/keycloak/main.ts', `${keycloakUrl()}/realms/shop`]
  const { stdout } = await promisify(execFile)(process.execPath, args)
  expect(stdout).toMatch(/^HTTP.* 200\b.*"client":"shop-service"/ms)
})

test('the API asks for its scope, a client role and a realm role', async () => {
  await realm.addClient({
    ...clientInFile('shop-web'),
    clientId: 'blog',
    defaultClientScopes: ['basic', 'roles'],
    attributes: {},
  })
  const api = await startApi()
  const statuses = {}
  for (const clientId of ['shop-service', 'shop-web', 'blog']) {
    const app = await connect(realm, clientId)
    const { access_token } = await (clientId === 'shop-service' ? app.clientCredentials() : app.signIn())
    statuses[clientId] = []
    for (const path of ['/orders', '/reports'])
      statuses[clientId].push((await app.fetch(api.url + path, access_token)).status)
  }
  expect(statuses).toEqual({ 'shop-service': [200, 200], 'shop-web': [200, 403], blog: [403, 403] })
})

describe('the Node service', () => {
  const tokenId = async (response) => (await response.json()).auth.claims.jti

  test('gets one token for many calls, and sends a body through the nonce retry', async () => {
    const api = await realm.serveApi({}, { parse: 'after' })
    const service = await serviceClient('shop-service', 'orders')
    const url = new URL('/orders?page=2', api.url)
    const request = {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: '{"item":"tea"}',
    }
    const responses = await Promise.all([1, 2, 3].map(() => service.fetch(url, request)))
    responses.push(await service.fetch(url, request))
    const answers = await Promise.all(responses.map((response) => response.json()))
    expect(answers.map(({ body }) => body)).toEqual(Array(4).fill({ item: 'tea' }))
    expect(new Set(answers.map(({ auth }) => auth.claims.jti)).size).toBe(1)
    expect(api.events[0].reason).toBe('nonce_missing')
  })

  test('replaces a token that is about to expire', async () => {
    await realm.changeClient('shop-service', { attributes: { 'access.token.lifespan': '30' } })
    const url = new URL('/orders', (await realm.serveApi()).url)
    const service = await serviceClient('shop-service', 'orders')
    expect(await tokenId(await service.fetch(url))).not.toBe(await tokenId(await service.fetch(url)))
  })

  test('replaces a token that was revoked', async () => {
    const api = await realm.serveApi({ introspection: { ...INTROSPECTION, always: true, cacheTtl: 0 } })
    const url = new URL('/orders', api.url)
    const service = await serviceClient('shop-service', 'orders')
    expect((await service.fetch(url)).status).toBe(200)
    const { authorization } = api.events.at(-1).request.headers
    await client.tokenRevocation(service.config, authorization.replace('DPoP ', ''))
    await expect(service.fetch(url)).rejects.toMatchObject({ status: 401 })
    expect((await service.fetch(url)).status).toBe(200)
  })
})

describe('calling another API for the user', () => {
  /** An orders API whose handler calls a billing API with `callBilling`, and passes on what it got. */
  async function startApis(callBilling) {
    const billing = await realm.serveApi(
      { audience: 'billing-api' },
      { requires: { check: (auth) => auth.clientId === 'orders-api' } },
    )
    const service = await serviceClient('orders-api', 'billing')
    const app = express().use(
      dpop({ issuer: realm.issuer, audience: 'orders-api', allowBearer: true, issuerTimeout: 60 }),
    )
    app.get('/invoices', async (req, res) => {
      try {
        const response = await callBilling(service, req, new URL('/orders', billing.url))
        res.status(response.status).json({ ...(await response.json()), url: response.url })
      } catch (error) {
        if (!(error instanceof client.ResponseBodyError)) throw error
        res.status(502).json(error.cause)
      }
    })
    return { billing, url: `${await listen(createServer(app))}/invoices` }
  }

  async function callAsUser(url, options = {}) {
    const web = await connect(realm, 'shop-web', options)
    const { access_token } = await web.signIn()
    const response = await web.fetch(url, access_token)
    return { status: response.status, body: await response.json(), user: decodeJwt(access_token).sub }
  }

  const exchange = (service, req, url) => fetchAsUser(service, req.dpop, url, 'billing-api')

  test("the caller's own token and proof cannot be passed on", async () => {
    const { billing, url } = await startApis((_service, { headers }, url) =>
      fetch(url, { headers: { authorization: headers.authorization, dpop: headers.dpop } }),
    )
    expect((await callAsUser(url)).status).toBe(401)
    expect(billing.events.at(-1).reason).toBe('proof_htu_mismatch')
  })

  test("the service's own token works, and names the verified user whatever the URL said", async () => {
    const { url } = await startApis((service, req, url) =>
      fetchAsService(service, req.dpop, new URL('?user=other', url)),
    )
    const { body, user } = await callAsUser(url)
    expect(body.auth).toMatchObject({ scheme: 'DPoP', clientId: 'orders-api' })
    expect(new URL(body.url).searchParams.getAll('user')).toEqual([user])
  })

  test("an unbound token is exchanged for one with the same user and the API's key", async () => {
    await realm.changeClient('shop-web', { attributes: { 'dpop.bound.access.tokens': 'false' } })
    const { body, user } = await callAsUser((await startApis(exchange)).url, { bound: false })
    expect(body.auth).toMatchObject({
      scheme: 'DPoP',
      subject: user,
      clientId: 'orders-api',
      claims: { aud: 'billing-api' },
    })
  })

  test("Keycloak refuses to exchange a token that is bound to the caller's key", async () => {
    const { billing, url } = await startApis(exchange)
    const { status, body } = await callAsUser(url)
    expect(status).toBe(502)
    expect(body.error_description).toMatch(/sender-constrained/i)
    expect(billing.events).toEqual([])
  })
})

test.skipIf(!hasChromium)(
  'in Chromium, the browser app signs in, calls across origins, renews, survives a reload and signs out',
  async () => {
    const { origin, redirectUri, page, open } = await startBrowserApp()
    // Tokens this short are always due for renewal.
    await realm.changeClient('shop-web', {
      redirectUris: [redirectUri],
      attributes: { 'access.token.lifespan': '30' },
    })
    const api = await startApi({ WEB_ORIGIN: origin, DPOP_NONCE_SECRET: SECRET })
    const grants = []
    page.on('request', (request) => {
      if (request.url().endsWith('/token') && request.method() === 'POST')
        grants.push(request.postDataJSON().grant_type)
    })

    async function signIn() {
      await page.locator('#username').fill(USER.username)
      await page.locator('#password').fill(USER.password)
      await page.locator('#kc-login').click()
      await page.waitForFunction('window.session')
    }

    await open({ issuer: realm.issuer, clientId: 'shop-web', scope: 'openid orders', apiOrigin: api.url })
    await signIn()
    expect(page.url()).toBe(redirectUri)

    const answer = { caller: (await realm.findUser()).id, client: 'shop-web', orders: [] }
    expect(await callApi(page, '/orders')).toEqual(answer)
    expect(await callApi(page, '/reports')).toBe(403)
    expect(grants).toEqual(['authorization_code', ...Array(3).fill('refresh_token')])
    expect(await page.evaluate('localStorage.length + sessionStorage.length')).toBe(0)

    await page.reload({ waitUntil: 'commit' })
    await page.waitForFunction('window.session')
    expect(await callApi(page, '/orders')).toEqual(answer)

    // Keycloak shows its form again only if the sign-out has ended its own session.
    await page.evaluate('void session.signOut()')
    await signIn()

    await realm.signUserOut()
    expect(await callApi(page, '/orders')).toBe('The user is not signed in.')
  },
)
