// Runs the browser clients of examples/sockets and examples/client/browser-streams.ts in Chromium.
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { dpop } from '@dpop-guard/express'
import cors from 'cors'
import { buildSync } from 'esbuild'
import express from 'express'
import { chromium } from 'playwright-core'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { now, stopClock } from '../../support/clock.ts'
import { runExampleServer } from '../../support/example-servers.ts'
import { listen } from '../../support/http.ts'
import { FAULTS } from '../../support/issuer.ts'
import { findProgram } from '../../support/programs.ts'
import { makeProof, makeToken, SECRET, trusting } from '../../support/signing.ts'

const executablePath = findProgram('chromium', 'chromium')
const CLIENTS = `
  import { calculateThumbprint, generateKeyPair } from 'dpop'
  import * as streams from './client/browser-streams.ts'
  import { connect } from './sockets/browser-websocket/client.ts'
  import { createDpopFetch } from './client/dpop-fetch.mjs'
  import { connect as connectIo } from './sockets/socket-io/client.ts'
  const keyPair = await generateKeyPair('ES256')
  Object.assign(window, streams, { connect, connectIo, createDpopFetch, keyPair, jkt: await calculateThumbprint(keyPair.publicKey) })`

describe.skipIf(!executablePath)('in Chromium', () => {
  let browser
  let script
  beforeAll(async () => {
    const stdin = { contents: CLIENTS, resolveDir: 'examples' }
    script = buildSync({ stdin, bundle: true, format: 'esm', write: false }).outputFiles[0].text
    browser = await chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] })
  })
  afterAll(() => browser?.close())

  /** A page on an origin of its own, with the clients and a key pair. `cnf` binds a token to that key. */
  async function openPage() {
    const site = createServer((_req, res) => res.setHeader('content-type', 'text/html').end('<body>'))
    const page = await browser.newPage()
    onTestFinished(() => page.close())
    await page.goto(await listen(site))
    await page.addScriptTag({ content: script, type: 'module' })
    const jkt = await (await page.waitForFunction('window.jkt')).jsonValue()
    return { page, cnf: { jkt } }
  }

  describe('a WebSocket', () => {
    async function start(variables) {
      const example = await runExampleServer('sockets/browser-websocket/server.ts', variables)
      const { page, cnf } = await openPage()
      const socketUrl = `${example.url.replace('http', 'ws')}/orders?room=1`
      const token = (claims) => example.issuer.token({ cnf, scope: 'orders:read', ...claims })
      /** Gives the answer to one message, or the refusal. */
      const talk = (accessToken) =>
        page.evaluate(
          async ([url, token]) => {
            try {
              const socket = await connect(url, keyPair, token)
              socket.send('hello')
              const { data } = await new Promise((resolve) => socket.addEventListener('message', resolve))
              return [socket.protocol, data]
            } catch (error) {
              return [error.closeCode, error.code]
            }
          },
          [socketUrl, accessToken],
        )
      return { ...example, page, socketUrl, token, talk }
    }

    test('connects after a nonce retry, and the server does not repeat the token', async () => {
      const { talk, token, outcomes } = await start({ DPOP_NONCE_SECRET: SECRET })
      expect(await talk(token())).toEqual(['dpop', 'user-1 said hello'])
      expect(outcomes()).toEqual(['nonce_missing', 'accepted'])
    })

    test('is told why it was refused', async () => {
      const { talk, token, issuer, outcomes } = await start()
      expect(await talk(issuer.token())).toEqual([4401, 'invalid_token'])
      expect(await talk(token({ scope: 'other' }))).toEqual([4403, 'insufficient_scope'])
      expect(await talk('an/opaque+token==')).toEqual([4401, 'invalid_token'])
      expect(outcomes()).toEqual(['token_key_mismatch', 'accepted', 'scope_missing', 'token_malformed'])
    })

    test('is told of an outage', async () => {
      const { talk, token, issuer } = await start()
      issuer.fault = FAULTS['answers 500']
      expect(await talk(token())).toEqual([4503, 'temporarily_unavailable'])
    })

    test('gets no message as a stranger, with a used proof or with junk', async () => {
      const { page, url, socketUrl, issuer } = await start()
      const offer = (protocols) =>
        page.evaluate(
          ([url, protocols]) =>
            new Promise((resolve) => {
              const socket = new WebSocket(url, protocols)
              socket.onopen = () => socket.send('hello')
              socket.onmessage = ({ data }) => resolve(data)
              socket.onclose = ({ code }) => resolve(code)
            }),
          [socketUrl, protocols],
        )
      const token = issuer.token({ scope: 'orders:read' })
      const signed = ['dpop', `token.${token}`, `proof.${makeProof(token, { htu: `${url}/orders` })}`]
      expect([await offer(signed), await offer(signed)]).toEqual(['accepted', 4401])
      expect([await offer([]), await offer(signed.slice(0, 2))]).toEqual([4401, 4401])
      expect(await offer(['dpop', 'token.%E0%0D%0A%', 'proof.%'])).toBe(4400)
    })

    test('is dropped when its token expires', async () => {
      const { page, socketUrl, token, outcomes } = await start()
      stopClock()
      const code = await page.evaluate(
        async ([url, token]) => {
          const socket = await connect(url, keyPair, token)
          return new Promise((resolve) => socket.addEventListener('close', ({ code }) => resolve(code)))
        },
        [socketUrl, token({ exp: now() + 1 })],
      )
      expect([code, outcomes()]).toEqual([1006, ['accepted']])
    })
  })

  test('the Socket.IO client connects after a nonce retry', async () => {
    const { url, issuer, outcomes } = await runExampleServer('sockets/socket-io/server.ts', {
      DPOP_NONCE_SECRET: SECRET,
    })
    const { page, cnf } = await openPage()
    const subject = await page.evaluate(
      ([url, token]) =>
        new Promise((resolve) => connectIo(url, keyPair, async () => token).on('welcome', resolve)),
      [url, issuer.token({ cnf })],
    )
    expect([subject, outcomes()]).toEqual(['user-1', ['nonce_missing', 'accepted']])
  })

  describe('streams, images and downloads', () => {
    async function start() {
      const outcomes = []
      const app = express().use(cors())
      app.use(
        dpop({ ...trusting, nonce: true, onEvent: (event) => outcomes.push(event.reason ?? event.type) }),
      )
      // Each connection gives one event and ends, so that the client must reconnect for the next.
      app.get('/events', (req, res) => {
        const id = Number(req.get('last-event-id') ?? 0) + 1
        res.type('text/event-stream').end(`retry: 10\nid: ${id}\ndata: event ${id}\n\n`)
      })
      app.get('/photo', (_req, res) => res.type('png').send(readFileSync('docs/images/playground.png')))
      app.get('/report', (_req, res) => res.type('csv').send('a,b\n1,2\n'))
      const url = await listen(createServer(app))
      const { page, cnf } = await openPage()
      await page.evaluate(
        ([url, token]) => {
          window.dpopFetch = createDpopFetch({ origin: url, keyPair, getAccessToken: () => token })
        },
        [url, makeToken({ cnf })],
      )
      return { page, url, outcomes }
    }

    test("the browser's own EventSource, image and link are refused", async () => {
      const { page, url, outcomes } = await start()
      await page.evaluate(async (url) => {
        await new Promise((resolve) => new EventSource(`${url}/events`).addEventListener('error', resolve))
        await new Promise((resolve) => Object.assign(new Image(), { src: `${url}/photo`, onerror: resolve }))
      }, url)
      expect(outcomes).toEqual(['credentials_missing', 'credentials_missing'])
      expect((await page.goto(`${url}/report`)).status()).toBe(401)
    })

    test('an event stream resumes with a new proof each time', async () => {
      const { page, url, outcomes } = await start()
      const events = await page.evaluate(
        (url) =>
          new Promise((resolve) => {
            const events = []
            const source = openEventSource(dpopFetch, new URL(url))
            source.onmessage = ({ data }) => {
              if (events.push(data) < 3) return
              source.close()
              resolve(events)
            }
          }),
        `${url}/events?topic=orders`,
      )
      expect(events).toEqual(['event 1', 'event 2', 'event 3'])
      expect(outcomes).toEqual(['nonce_missing', 'accepted', 'accepted', 'accepted'])
    })

    test('an image shows, and a file is saved', async () => {
      const { page } = await start()
      const width = await page.evaluate(async () => {
        const image = Object.assign(new Image(), { src: await fetchObjectUrl(dpopFetch, '/photo') })
        await image.decode()
        return image.naturalWidth
      })
      expect(width).toBe(readFileSync('docs/images/playground.png').readUInt32BE(16))

      const saved = page.waitForEvent('download')
      await page.evaluate(async () => {
        const href = await fetchObjectUrl(dpopFetch, '/report')
        Object.assign(document.createElement('a'), { href, download: 'report.csv' }).click()
      })
      expect(readFileSync(await (await saved).path(), 'utf8')).toBe('a,b\n1,2\n')
    })

    test('an error page is not taken for the file, and the token goes to no other origin', async () => {
      const { page } = await start()
      const load = (url) => page.evaluate((url) => fetchObjectUrl(dpopFetch, url), url)
      await expect(load('/missing')).rejects.toThrow('The API answered 404.')
      await expect(load(page.url())).rejects.toThrow("is not the API's origin")
    })
  })
})
