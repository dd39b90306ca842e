// examples/client/dpop-fetch.mjs in Chromium. test/examples/client/dpop-fetch.test.ts has the cases that need no browser.
import { createServer } from 'node:http'
import { buildSync } from 'esbuild'
import express from 'express'
import { chromium } from 'playwright-core'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { listen } from '../../support/http.ts'
import { startLoginApi } from '../../support/login-api.ts'
import { findProgram } from '../../support/programs.ts'

const executablePath = findProgram('chromium', 'chromium')
const SCRIPT = `
  import axios from 'axios'
  import { calculateThumbprint } from 'dpop'
  import { createDpopFetch, loadKeyPair } from './client/dpop-fetch.mjs'
  const connect = async (origin) =>
    createDpopFetch({ origin, keyPair: await loadKeyPair(), getAccessToken: () => localStorage.getItem('token') })
  Object.assign(window, { axios, calculateThumbprint, connect, loadKeyPair })`

describe.skipIf(!executablePath)('in Chromium', () => {
  let browser
  let script
  beforeAll(async () => {
    const stdin = { contents: SCRIPT, resolveDir: 'examples' }
    script = buildSync({ stdin, bundle: true, write: false }).outputFiles[0].text
    browser = await chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] })
  })
  afterAll(() => browser?.close())

  /** Tabs of one site, whose origin is not the API's. */
  async function openTabs(count) {
    const site = express()
    site.get('/', (_req, res) => res.send('<!doctype html><script src="/app.js"></script>'))
    site.get('/app.js', (_req, res) => res.type('js').send(script))
    const url = await listen(createServer(site))
    const context = await browser.newContext()
    onTestFinished(() => context.close())
    const tabs = await Promise.all(Array.from({ length: count }, () => context.newPage()))
    await Promise.all(tabs.map((tab) => tab.goto(url)))
    return tabs
  }

  test('a token from a login with axios still works after a reload', async () => {
    const { origin, calls } = await startLoginApi()
    const [page] = await openTabs(1)
    await page.evaluate(async (origin) => {
      const client = axios.create({
        baseURL: origin,
        adapter: 'fetch',
        env: { fetch: await connect(origin) },
      })
      localStorage.setItem('token', (await client.post('/login', { user: 'ada' })).data.token)
      await client.get('/me')
    }, origin)
    await page.reload()
    const echo = await page.evaluate(async (origin) => {
      const body = new FormData()
      body.set('note', 'hello')
      const api = await connect(origin)
      return (await api('/echo', { method: 'PUT', body })).json()
    }, origin)
    expect(echo.body).toContain(`hello\r\n--${echo.type.split('boundary=')[1]}--`)
    expect(calls).toEqual([
      'POST /login 400',
      'POST /login 200',
      'GET /me 401',
      'GET /me 200',
      'PUT /echo 401',
      'PUT /echo 200',
    ])
  })

  test('tabs that start at once get one key, which cannot be exported', async () => {
    const tabs = await openTabs(2)
    const load = (tab) =>
      tab.evaluate(async () => {
        const keyPairs = await Promise.all(Array.from({ length: 10 }, loadKeyPair))
        return Promise.all(keyPairs.map(({ publicKey }) => calculateThumbprint(publicKey)))
      })
    expect(new Set((await Promise.all(tabs.map(load))).flat()).size).toBe(1)
    const exported = tabs[0].evaluate(async () =>
      crypto.subtle.exportKey('jwk', (await loadKeyPair()).privateKey),
    )
    await expect(exported).rejects.toThrow('not extractable')
  })

  test('no request goes unsigned, and no redirect is followed', async () => {
    const [{ origin, calls }, other] = [await startLoginApi(), await startLoginApi()]
    const [page] = await openTabs(1)
    const call = (path, init) =>
      page.evaluate(async ([origin, ...request]) => (await connect(origin))(...request), [origin, path, init])
    await expect(call('/me', { mode: 'no-cors' })).rejects.toThrow('would drop the proof')
    await expect(call(`/redirect?to=${other.origin}/me`)).rejects.toThrow('/redirect redirects')
    expect([calls, other.calls]).toEqual([['GET /redirect 307'], []])
  })
})
