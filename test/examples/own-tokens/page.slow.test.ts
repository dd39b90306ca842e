// The page of examples/own-tokens in Chromium: as main.ts serves it, and behind Vite's dev proxy.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
import { createTestClient } from '@dpop-guard/testing'
import express from 'express'
import jwt from 'jsonwebtoken'
import { chromium } from 'playwright-core'
import * as vite from 'vite'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { createApp } from '../../../examples/own-tokens/app.ts'
import { tempFolder } from '../../support/daemons.ts'
import { listen } from '../../support/http.ts'
import { findProgram } from '../../support/programs.ts'
import { encode, SECRET } from '../../support/signing.ts'
import { json, LOGIN } from './support.ts'

const executablePath = findProgram('chromium', 'chromium')

async function launch() {
  const browser = await chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] })
  onTestFinished(() => browser.close())
  return browser
}

/** Opens the page with storage of its own, as on another device. */
async function openDevice(browser, url) {
  const page = await browser.newPage()
  await page.goto(url)
  const device = {
    page,
    shows: (text) => page.getByRole('status').filter({ hasText: text }).waitFor(),
    click: (name) => page.getByRole('button', { name, exact: true }).click(),
    tokens: () => page.evaluate(() => ({ ...localStorage })),
    async logIn({ name, password }) {
      await page.getByLabel('Name').fill(name)
      await page.getByLabel('Password').fill(password)
      await device.click('Log in')
    },
    /** Replaces what the page has stored, and loads it again. */
    async reloadWith(tokens) {
      await page.evaluate((tokens) => void Object.assign(localStorage, tokens), tokens)
      await page.reload()
    },
  }
  return device
}

test.skipIf(!executablePath)('a login outlives a reload, and only in that browser', async () => {
  const env = { PATH: process.env.PATH, PORT: '0' }
  const main = spawn(process.execPath, ['--import', 'tsx', 'main.ts'], {
    cwd: 'examples/own-tokens',
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  onTestFinished(() => void main.kill())
  const [, url, password] = String(await once(main.stdout, 'data')).match(/Open (\S+) .* password (\S+)/)
  const browser = await launch()

  const device = await openDevice(browser, url)
  await device.logIn({ name: 'demo', password: 'wrong' })
  await device.shows('The login was refused.')
  await device.logIn({ name: 'demo', password })
  await device.shows('Logged in as demo.')
  await device.page.reload()
  await device.shows('Logged in as demo.')

  const tokens = await device.tokens()
  const thief = await openDevice(browser, url)
  await thief.reloadWith(tokens)
  await thief.shows('Not logged in.')

  await device.click('Log out')
  await device.shows('Not logged in.')
  await device.reloadWith(tokens)
  await device.shows('Not logged in.')
})

describe("behind Vite's dev proxy", () => {
  /** Starts Vite with the example's page, and gives the API's server, which has no app yet. */
  async function startVite(proxyTo) {
    const api = createServer()
    const dev = await vite.createServer({
      configFile: false,
      root: 'examples/own-tokens',
      cacheDir: tempFolder(),
      logLevel: 'error',
      optimizeDeps: { noDiscovery: true },
      server: { middlewareMode: true, ws: false, watch: null, proxy: proxyTo(await listen(api)) },
    })
    onTestFinished(() => dev.close())
    return { api, url: await listen(createServer(dev.middlewares)) }
  }
  const appWith = (options) =>
    createApp({
      secret: SECRET,
      checkPassword: async (_name, password) => (password === LOGIN.password ? 7 : undefined),
      ...options,
    })
  const stripApi = (path) => path.replace(/^\/api/, '')

  test.for([
    ['keeps /api', (target) => target, '/api', ''],
    ['removes /api', (target) => ({ target, changeOrigin: true, rewrite: stripApi }), '/', '/api'],
  ])("a proxy that %s needs the guide's DPOP_PUBLIC_URL", async ([, entry, mountPath, publicPath]) => {
    const { api, url } = await startVite((target) => ({ '/api': entry(target) }))
    function logIn() {
      api.removeAllListeners('request').on('request', express().use(mountPath, appWith()))
      return createTestClient({ publicUrl: url }).fetch(`${url}/api/login`, json(LOGIN))
    }
    expect((await (await logIn()).json()).error_description).toContain('The proof is for another URL')
    vi.stubEnv('DPOP_PUBLIC_URL', url + publicPath)
    expect((await logIn()).status).toBe(200)
  })

  test.skipIf(!executablePath)(
    'a refused proof keeps the tokens, and a logout that did not happen is not shown as done',
    async () => {
      const { api, url } = await startVite((target) => ({ '^/(login|refresh|me|logout.*)$': target }))
      api.on('request', appWith({ publicUrl: url }))
      const device = await openDevice(await launch(), url)
      await device.logIn(LOGIN)
      await device.shows('Logged in as 7.')
      const tokens = await device.tokens()

      // The device's clock goes wrong by an hour, until the page is loaded again.
      await device.page.evaluate('{ const { now } = Date; Date.now = () => now() - 3_600_000 }')
      await device.click('Log out everywhere')
      await device.shows('The server did not confirm the logout.')
      expect(await device.tokens()).toEqual(tokens)
      await device.logIn(LOGIN)
      await device.shows('The login was refused. The proof')
      await device.page.reload()
      await device.shows('Logged in as 7.')

      await device.page.evaluate("Object.assign(localStorage, { accessToken: 'old', refreshToken: 'old' })")
      await device.click('Log out everywhere')
      await device.shows('The server did not confirm the logout.')
      expect(await device.tokens()).toEqual({})
      await device.logIn(LOGIN)
      await device.shows('Logged in as 7.')
    },
  )

  test.skipIf(!executablePath)(
    'a user with a numeric id logs in, refreshes and logs out everywhere, and no bad token is an outage',
    async () => {
      const { api, url } = await startVite((target) => ({ '^/(login|refresh|me|logout.*)$': target }))
      vi.stubEnv('DPOP_PUBLIC_URL', url)
      const events = []
      let refreshFailure
      const app = express()
        .use('/refresh', (_req, res, next) => (refreshFailure ? res.sendStatus(refreshFailure) : next()))
        .use(appWith({ nonce: { secrets: [`nonces ${SECRET}`] }, onEvent: (event) => events.push(event) }))
      api.on('request', app)

      const browser = await launch()
      const [laptop, phone] = [await openDevice(browser, url), await openDevice(browser, url)]
      for (const device of [laptop, phone]) {
        await device.logIn(LOGIN)
        await device.shows('Logged in as 7.')
      }
      const { accessToken, refreshToken } = await laptop.tokens()
      const claims = jwt.decode(accessToken)
      expect(claims.sub).toBe(7)

      const [header, payload, signature] = accessToken.split('.')
      const badTokens = {
        token_expired: jwt.sign({ ...claims, exp: claims.iat - 1 }, SECRET),
        token_signature_invalid: jwt.sign(claims, 'another secret'),
        token_alg_not_allowed: `${encode({ alg: 'RS256' })}.${payload}.${signature}`,
        token_malformed: 'undefined',
        token_rejected: refreshToken,
      }
      const others = [`${encode({ alg: 'none' })}.${payload}.`, `${header}.${encode('{')}.${signature}`]
      for (const bad of [...Object.values(badTokens), ...others])
        expect((await createTestClient({ publicUrl: url }).withToken(bad).fetch(`${url}/me`)).status).toBe(
          401,
        )

      await laptop.reloadWith({ accessToken: badTokens.token_expired })
      await laptop.shows('Logged in as 7.')
      expect((await laptop.tokens()).accessToken).not.toBe(badTokens.token_expired)

      for (refreshFailure of [429, 503]) {
        await laptop.reloadWith({ accessToken: 'stale' })
        await laptop.shows(`The server answered ${refreshFailure}.`)
        expect((await laptop.tokens()).refreshToken).toBe(refreshToken)
      }
      refreshFailure = undefined
      await laptop.page.reload()
      await laptop.shows('Logged in as 7.')

      await laptop.click('Log out everywhere')
      await laptop.shows('Not logged in.')
      const refused = phone.page.waitForResponse(`${url}/refresh`)
      await phone.page.reload()
      expect((await refused).status()).toBe(400)
      await phone.shows('Not logged in.')

      // The revocation covers the whole second in which it was made.
      await sleep(1000)
      await phone.logIn(LOGIN)
      await phone.shows('Logged in as 7.')

      expect(events.map(({ reason }) => reason)).toEqual(
        expect.arrayContaining([...Object.keys(badTokens), 'token_revoked']),
      )
      expect(events.filter(({ type }) => type === 'outage')).toEqual([])
    },
  )
})
