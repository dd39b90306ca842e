import { createServer } from 'node:http'
import { text } from 'node:stream/consumers'
import { setTimeout } from 'node:timers/promises'
import { decodeJwt } from 'jose'
import * as client from 'openid-client'
import { describe, expect, onTestFinished, test } from 'vitest'
import { startExample } from '../../../demo/local/apis.ts'
import { listen } from '../../support/http.ts'
import { connect } from './support/client.ts'
import { clientInFile, USER, useRealm } from './support/realm.ts'

const realm = useRealm()

async function startReceiver() {
  const logoutTokens = []
  const receiver = createServer(async (req, res) => {
    logoutTokens.push(new URLSearchParams(await text(req)).get('logout_token'))
    res.end()
  })
  return { url: await listen(receiver), logoutTokens }
}

/** Gives a function that signs the user in to a client. All its sign-ins share one session, as in one browser. */
function openBrowser() {
  const cookies = new Map()
  async function open(url, init) {
    const headers = { cookie: [...cookies.values()].join('; ') }
    const response = await fetch(url, { ...init, headers, redirect: 'manual' })
    for (const line of response.headers.getSetCookie()) cookies.set(line.split('=')[0], line.split(';')[0])
    return response
  }

  return async ({ config, options }, scope) => {
    const pkceCodeVerifier = client.randomPKCECodeVerifier()
    let response = await open(
      client.buildAuthorizationUrl(config, {
        scope,
        redirect_uri: clientInFile('shop-web').redirectUris[0],
        code_challenge: await client.calculatePKCECodeChallenge(pkceCodeVerifier),
        code_challenge_method: 'S256',
      }),
    )
    const form = (await response.text()).match(/<form [^>]*action="([^"]+)"/)?.[1].replaceAll('&amp;', '&')
    if (form) response = await open(form, { method: 'POST', body: new URLSearchParams(USER) })
    const redirect = new URL(response.headers.get('location'))
    return client.authorizationCodeGrant(config, redirect, { pkceCodeVerifier }, undefined, options)
  }
}

test('signing out sends a logout token for the session, and does not by itself end an access token', async () => {
  const { url, logoutTokens } = await startReceiver()
  await realm.sendLogoutsTo(url)
  const web = await connect(realm, 'shop-web')
  const { access_token } = await web.signIn()
  const { sub, sid } = decodeJwt(access_token)

  await realm.signUserOut()
  await expect.poll(() => logoutTokens, { timeout: 60_000 }).toHaveLength(1)
  expect(decodeJwt(logoutTokens[0])).toMatchObject({ aud: 'shop-web', sub, sid })
  expect(await web.call(await realm.serveApi(), access_token)).toMatchObject({ subject: sub })
  expect(await web.call(await realm.serveApi({ audience: 'shop-web' }), logoutTokens[0])).toBe(
    'token_wrong_kind',
  )
})

describe("the back-channel logout example, in the realm's API", () => {
  const { pathname } = new URL(clientInFile('shop-web').attributes['backchannel.logout.url'])

  async function startApi() {
    const api = await startExample('../keycloak/api', {
      DPOP_ISSUER: realm.issuer,
      DPOP_AUDIENCE: 'orders-api',
    })
    onTestFinished(api.close)
    const reasons = []
    api.log.on('event', ({ reason }) => reasons.push(reason))
    const logoutUrl = api.url + pathname
    await realm.sendLogoutsTo(logoutUrl)

    async function signIn(clientId = 'shop-web') {
      const app = await connect(realm, clientId)
      const tokens = await app.signIn()
      return {
        tokens,
        status: async () => (await app.fetch(`${api.url}/orders`, tokens.access_token)).status,
        signOut: () => fetch(client.buildEndSessionUrl(app.config, { id_token_hint: tokens.id_token })),
      }
    }
    const post = async (token) =>
      (await fetch(logoutUrl, { method: 'POST', body: new URLSearchParams({ logout_token: token }) })).status
    return { orders: `${api.url}/orders`, reasons, signIn, post }
  }

  test("signing out ends that session's token, and leaves the user's other session", async () => {
    const api = await startApi()
    const [laptop, phone] = [await api.signIn(), await api.signIn()]
    expect([await laptop.status(), await phone.status()]).toEqual([200, 200])

    await laptop.signOut()
    await expect.poll(laptop.status, { timeout: 60_000 }).toBe(401)
    await expect.poll(() => api.reasons, { timeout: 60_000 }).toContain('token_revoked')
    expect(await phone.status()).toBe(200)
  })

  test("an administrator's logout ends every session's token, and the user can sign in again", async () => {
    const api = await startApi()
    const sessions = [await api.signIn(), await api.signIn()]
    const statuses = () => Promise.all(sessions.map(({ status }) => status()))
    expect(await statuses()).toEqual([200, 200])

    await realm.signUserOut()
    await expect.poll(statuses, { timeout: 60_000 }).toEqual([401, 401])
    expect(await (await api.signIn()).status()).toBe(200)
  })

  test("an offline token that has the session's sid gives working access tokens after the logout", async () => {
    const api = await startApi()
    const offlineRole = await realm.admin('GET', '/roles/offline_access')
    await realm.admin('POST', `/users/${(await realm.findUser()).id}/role-mappings/realm`, [offlineRole])
    const backupClient = { clientId: 'backup', optionalClientScopes: ['offline_access'], attributes: {} }
    await realm.addClient({ ...clientInFile('shop-web'), ...backupClient })
    const [web, backup] = [await connect(realm, 'shop-web'), await connect(realm, 'backup')]
    const signIn = openBrowser()
    const online = await signIn(web, 'openid')
    const offline = await signIn(backup, 'openid offline_access')
    const { sid } = decodeJwt(online.access_token)
    expect(decodeJwt(offline.refresh_token)).toMatchObject({ typ: 'Offline', sid })
    const status = async (app, tokens) => (await app.fetch(api.orders, tokens.access_token)).status
    expect([await status(web, online), await status(backup, offline)]).toEqual([200, 200])

    await fetch(client.buildEndSessionUrl(web.config, { id_token_hint: online.id_token }))
    await expect.poll(() => status(web, online), { timeout: 60_000 }).toBe(401)
    expect(await status(backup, offline)).toBe(401)
    await expect(web.refresh(online.refresh_token)).rejects.toMatchObject({ error: 'invalid_grant' })

    // A token from the logout's own second is revoked too.
    await setTimeout(1000)
    const renewed = await backup.refresh(offline.refresh_token)
    expect([decodeJwt(renewed.access_token).sid, await status(backup, renewed)]).toEqual([sid, 200])
  })

  test("an ID token, an access token, a refresh token and another client's logout token revoke nothing", async () => {
    const api = await startApi()
    const receiver = await startReceiver()
    // Its logout token has no sid, so it would end all the user's tokens if it were taken.
    const attributes = {
      'backchannel.logout.url': receiver.url,
      'backchannel.logout.session.required': 'false',
    }
    await realm.addClient({ ...clientInFile('shop-web'), clientId: 'blog', attributes })
    const session = await api.signIn()
    await (await api.signIn('blog')).signOut()
    await expect.poll(() => receiver.logoutTokens, { timeout: 60_000 }).toHaveLength(1)

    const { id_token, access_token, refresh_token } = session.tokens
    const [otherLogoutToken] = receiver.logoutTokens
    expect(decodeJwt(otherLogoutToken)).toMatchObject({ aud: 'blog', sub: decodeJwt(access_token).sub })
    for (const token of [id_token, access_token, refresh_token, otherLogoutToken]) {
      expect(await api.post(token)).toBe(400)
    }
    expect(await session.status()).toBe(200)
  })
})
