// examples/client/browser.ts in Chromium. The API demands nonces, and so does oidc-provider.
import { describe, expect, onTestFinished, test } from 'vitest'
import { startIssuer } from '../../cli/run.ts'
import { callApi, hasChromium, startBrowserApp } from '../../support/browser-app.ts'
import { openssl } from '../../support/certificates.ts'
import { API } from '../../support/signing.ts'
import { startOrdersApi, startProviderOnHttps } from './servers.ts'

const SIGNED_OUT = 'The user is not signed in.'
const DEEP_LINK = '/?order=7&state=CA#/detail'

const OIDC_PROVIDER = {
  name: 'oidc-provider',
  user: 'demo-user',
  start: startProviderOnHttps,
  approve: (page) => page.getByRole('button', { name: 'Continue as demo-user' }).click(),
}

const DEVELOPMENT_ISSUER = {
  name: 'the development issuer',
  user: 'dev-user',
  async start() {
    const { url, child } = await startIssuer()
    onTestFinished(() => void child.kill())
    return { issuer: url }
  },
  approve() {},
}

/** Signs in at `DEEP_LINK`. `served` fills with 'authorize' for each visit to the issuer, and each granted grant type. */
async function signIn({ start, approve }, scope = 'openid offline_access orders:read') {
  const app = await startBrowserApp()
  const { issuer } = await start({ redirectUri: app.redirectUri })
  const served = []
  app.context.on('response', (response) => {
    const request = response.request()
    if (request.url().includes('code_challenge=')) served.push('authorize')
    if (request.url() === `${issuer}/token` && request.method() === 'POST' && response.ok())
      served.push(request.postDataJSON().grant_type)
  })
  const apiOrigin = await startOrdersApi(issuer)
  await app.open({ issuer, clientId: 'web', scope, resource: API, apiOrigin }, DEEP_LINK)
  await approve(app.page)
  await app.page.waitForFunction('window.session')

  async function openTab() {
    const tab = await app.context.newPage()
    await tab.goto(app.origin)
    await tab.waitForFunction('window.session')
    return tab
  }
  return { ...app, issuer, served, openTab }
}

/** Runs `use` on the example's IndexedDB store, and resolves with the result of the request that it returns. */
const inStore = (page, use) =>
  page.evaluate(`new Promise((resolve) => {
    indexedDB.open('oidc').onsuccess = ({ target }) => {
      const transaction = target.result.transaction('dpop', 'readwrite')
      const request = (${use})(transaction.objectStore('dpop'))
      transaction.oncomplete = () => resolve(request.result)
    }
  })`)

/** Changes the stored tokens. An `expires_at` of 1 makes them due for renewal. */
async function changeTokens(page, changes) {
  const key = (await inStore(page, '(store) => store.getAllKeys()')).find((key) => key.startsWith('user:'))
  const user = JSON.parse(await inStore(page, `(store) => store.get('${key}')`))
  const changed = JSON.stringify({ ...user, ...changes })
  await inStore(page, `(store) => store.put(${JSON.stringify(changed)}, '${key}')`)
}

describe.skipIf(!hasChromium || !openssl)('in Chromium', () => {
  describe.each([OIDC_PROVIDER, DEVELOPMENT_ISSUER])('with $name', (issuer) => {
    test('one sign-in returns to the URL, and serves a reload and a second tab', async () => {
      const { origin, page, served, openTab } = await signIn(issuer)
      expect(page.url()).toBe(origin + DEEP_LINK)
      expect(await callApi(page, '/orders')).toBe(issuer.user)

      await page.reload()
      await page.waitForFunction('window.session')
      expect([page.url(), await callApi(page, '/orders')]).toEqual([origin + DEEP_LINK, issuer.user])
      expect(await callApi(await openTab(), '/orders')).toBe(issuer.user)
      expect(served).toEqual(['authorize', 'authorization_code'])

      expect(await callApi(page, `${origin}/orders`)).toMatch("is not the API's origin")
      expect(await page.evaluate('localStorage.length + sessionStorage.length')).toBe(0)
      const extractable =
        "(store) => { const found = {}; store.get('web').onsuccess = ({ target }) => { found.result = target.result.keys.privateKey.extractable }; return found }"
      expect(await inStore(page, extractable)).toBe(false)
    })

    test('tabs share one renewal, which survives an outage and ends with a refused refresh token', async () => {
      const { context, page, served, openTab, issuer: url } = await signIn(issuer)
      const tabs = [page, page, await openTab(), await openTab()]
      for (let round = 0; round < 2; round++) {
        await changeTokens(page, { expires_at: 1 })
        expect(await Promise.all(tabs.map((tab) => callApi(tab, '/orders')))).toEqual(
          Array(4).fill(issuer.user),
        )
      }
      expect(served.slice(2)).toEqual(['refresh_token', 'refresh_token'])

      await changeTokens(page, { expires_at: 1 })
      const busy = {
        status: 429,
        json: { error: 'slow_down' },
        headers: { 'access-control-allow-origin': '*' },
      }
      await context.route(`${url}/token`, (route) => route.fulfill(busy), { times: 1 })
      expect([await callApi(page, '/orders'), await callApi(page, '/orders')]).toEqual([
        'slow_down',
        issuer.user,
      ])

      await changeTokens(page, { expires_at: 1, refresh_token: 'revoked' })
      expect(await callApi(page, '/orders')).toBe(SIGNED_OUT)
    })

    test('a sign-out deletes the tokens and the key for every tab, and the user can sign in again', async () => {
      const { page, openTab } = await signIn(issuer)
      const other = await openTab()
      await page.evaluate('void session.signOut()')
      await expect.poll(() => callApi(other, '/orders'), { timeout: 30_000 }).toBe(SIGNED_OUT)
      expect(await inStore(other, '(store) => store.getAllKeys()')).toEqual([])

      if (issuer === OIDC_PROVIDER) {
        await page.getByRole('button', { name: 'Sign out' }).click()
        await issuer.approve(page)
      } else {
        await page.reload({ waitUntil: 'commit' })
      }
      await page.waitForFunction('window.session')
      expect(await callApi(other, '/orders')).toBe(issuer.user)
    })
  })

  test("without a refresh token, the issuer's session replaces an expired token, until a sign-out ends it", async () => {
    const { page, served } = await signIn(OIDC_PROVIDER, 'openid orders:read')
    await changeTokens(page, { expires_at: 1 })
    expect(await callApi(page, '/orders')).toBe(SIGNED_OUT)
    await page.reload({ waitUntil: 'commit' })
    await page.waitForFunction('window.session')
    expect(await callApi(page, '/orders')).toBe('demo-user')
    expect(served).toEqual(['authorize', 'authorization_code', 'authorize', 'authorization_code'])

    await page.evaluate('void session.signOut()')
    await page.getByRole('button', { name: 'Sign out' }).click()
    await OIDC_PROVIDER.approve(page)
  })
})
