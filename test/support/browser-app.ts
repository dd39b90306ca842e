// A page that runs examples/client/browser.ts as its opening comment shows, in Chromium.
import { createServer } from 'node:http'
import { buildSync } from 'esbuild'
import express from 'express'
import { chromium } from 'playwright-core'
import { onTestFinished } from 'vitest'
import { listen } from './http.ts'
import { findProgram } from './programs.ts'

const executablePath = findProgram('chromium', 'chromium')
export const hasChromium = Boolean(executablePath)

const SCRIPT = `
  import { openSession } from './examples/client/browser.ts'
  const session = await openSession(settings)
  if (await session.isSignedIn()) window.session = session
  else await session.signIn()
`

/** The API's JSON answer to a tab's call, or the status of a refusal, or the message of an error. */
export const callApi = (tab, path) =>
  tab.evaluate(
    (path) =>
      session.fetch(path).then(
        (response) => (response.ok ? response.json() : response.status),
        (error) => error.message,
      ),
    path,
  )

export async function startBrowserApp() {
  const app = express()
  const origin = await listen(createServer(app))
  const redirectUri = `${origin}/`
  const browser = await chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] })
  onTestFinished(() => browser.close())
  const context = await browser.newContext({ ignoreHTTPSErrors: true })
  context.setDefaultTimeout(100_000)
  const page = await context.newPage()

  return {
    origin,
    redirectUri,
    context,
    page,

    /** Loads the app, which goes on to the issuer. It sets `window.session` once the user has signed in. */
    async open(settings, path = '/') {
      const [script] = buildSync({
        stdin: { contents: SCRIPT, resolveDir: '.' },
        define: { settings: JSON.stringify({ ...settings, redirectUri }) },
        bundle: true,
        format: 'esm',
        write: false,
      }).outputFiles
      app.get('/', (_req, res) => res.send('<!doctype html><script type="module" src="/app.js"></script>'))
      app.get('/app.js', (_req, res) => res.type('js').send(script.text))
      await page.goto(origin + path, { waitUntil: 'commit' })
    },
  }
}
