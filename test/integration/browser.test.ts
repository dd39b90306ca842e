import { buildSync } from 'esbuild'
import { chromium } from 'playwright-core'
import { expect, onTestFinished, test } from 'vitest'
import { startPlayground } from '../../demo/playground/server.ts'
import { findProgram } from '../support/programs.ts'
import { sha256 } from '../support/signing.ts'

const executablePath = findProgram('chromium', 'chromium')
const SCENES = {
  'Nonce retry': ['401 nonce_missing', '200'],
  'Honest call': ['200'],
  'Stolen token': ['401 token_key_mismatch'],
  'Stolen, as Bearer': ['401 bound_token_as_bearer'],
  Replay: ['200', '401 proof_replayed'],
}

test.skipIf(!executablePath)(
  'in Chromium, the playground signs in and gets the right answers across origins',
  async () => {
    const playground = await startPlayground()
    onTestFinished(playground.close)
    const browser = await chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] })
    onTestFinished(() => browser.close())
    const page = await browser.newPage({ viewport: { width: 1280, height: 900 } })
    await page.goto(playground.url)
    await page.getByRole('button', { name: 'Sign in' }).click()
    await page.getByRole('button', { name: 'Continue as demo-user' }).click()
    expect(await page.locator('#identity:not([hidden])').innerText()).toMatch(/demo-user.*non-extractable/s)

    for (const api of ['Express', 'Koa', 'Fastify']) {
      await page.locator('label', { hasText: api }).click()
      for (const [scene, expected] of Object.entries(SCENES)) {
        await page.getByRole('button', { name: new RegExp(`^${scene}`) }).click()
        await page.locator('#scenes:enabled').waitFor()
        const headings = await page.locator('section').first().locator('header').allTextContents()
        expect(
          headings.map((text) => [text.slice(0, 3), ...text.split('reason: ').slice(1)].join(' ')),
          `${api}: ${scene}`,
        ).toEqual(expected)
      }
    }
    expect(await page.locator('article').first().innerText()).toMatch(/dpop\+jwt.*nonce.*htu.*\/orders/s)
    if (process.env.SCREENSHOT) await page.screenshot({ path: process.env.SCREENSHOT })

    const [cover] = buildSync({
      entryPoints: ['packages/verifier/src/cover.ts'],
      bundle: true,
      globalName: 'cover',
      write: false,
    }).outputFiles
    await page.addScriptTag({ content: cover.text })
    const claim = await page.evaluate(
      "cover.coverRequest({ url: '/a?b', body: 'c' }, { query: true, body: true })",
    )
    expect(claim).toEqual({ q: sha256('b'), b: sha256('c') })
  },
)
