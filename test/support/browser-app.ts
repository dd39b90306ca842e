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
  import { finishSignIn, startSignIn } from './examples/client/browser.ts'
  const session = await finishSignIn(settings)
  if (session) window.session = session
  else await startSignIn(settings)
`

export async function startBrowserApp() {
  const app = express()
  const origin = await listen(createServer(app))
  const redirectUri = `${origin}/`
  const browser = await chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] })
  onTestFinished(() => browser.close())
  const page = await browser.newPage({ ignoreHTTPSErrors: true })
  page.setDefaultTimeout(100_000)

  return {
    origin,
    redirectUri,
    page,

    /** Loads the app, which goes on to the issuer. It sets `window.session` once the user has signed in. */
    async open(settings) {
      const [script] = buildSync({
        stdin: { contents: SCRIPT, resolveDir: '.' },
        define: { settings: JSON.stringify({ ...settings, redirectUri }) },
        bundle: true,
        format: 'esm',
        write: false,
      }).outputFiles
      app.get('/', (_req, res) => res.send('<!doctype html><script type="module" src="/app.js"></script>'))
      app.get('/app.js', (_req, res) => res.type('js').send(script.text))
      await page.goto(origin, { waitUntil: 'commit' })
    },

    /** The API's JSON answer, or the name and status of the error. */
    call: (url) =>
      page.evaluate(`session.fetch(new URL('${url}')).then(
        (response) => response.json(),
        (error) => error.name + ' ' + error.status,
      )`),
  }
}
