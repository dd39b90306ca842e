import { buildSync } from 'esbuild'
import { chromium } from 'playwright-core'
import { expect, onTestFinished, test } from 'vitest'
import { startPlayground } from '../../../demo/playground/server.ts'
import { findProgram } from '../../support/programs.ts'
import { sha256 } from '../../support/signing.ts'

const executablePath = findProgram('chromium', 'chromium')
const SCENES = {
  // It is first, so the page has no nonce yet.
  'Honest call': ['200'],
  'Nonce retry': ['401 nonce_missing', '200'],
  'Stolen token': ['401 token_key_mismatch'],
  'Stolen, as Bearer': ['401 bound_token_as_bearer'],
  Replay: ['200', '401 proof_replayed'],
}

async function signIn(device) {
  const playground = await startPlayground()
  onTestFinished(playground.close)
  const browser = await chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] })
  onTestFinished(() => browser.close())
  const page = await browser.newPage(device)
  await page.goto(playground.url)
  await page.getByRole('button', { name: 'Sign in' }).click()
  const approve = page.getByRole('button', { name: 'Continue as demo-user' })
  await approve.waitFor()
  // Without a viewport tag, a phone would lay the sign-in page out 980 pixels wide.
  expect(await page.evaluate('innerWidth')).toBe(device.viewport.width)
  await approve.click()
  return page
}

async function play(page, scene) {
  await page.getByRole('button', { name: new RegExp(`^${scene}`) }).click()
  await page.locator('#scenes:enabled').waitFor()
  return page.locator('section').first()
}

test.skipIf(!executablePath)(
  'on a phone, each tap shows its result and both thumbprints, and nothing overflows',
  async () => {
    const page = await signIn({ viewport: { width: 375, height: 667 }, isMobile: true, hasTouch: true })
    const bound = await page.locator('#identity dd').nth(2).getAttribute('title')
    for (const scene of Object.keys(SCENES)) {
      const card = (await play(page, scene)).locator('article').last()
      const bar = await page.locator('#scenes').boundingBox()
      const [header, binding] = await Promise.all(
        ['header', '.binding'].map((part) => card.locator(part).boundingBox()),
      )
      expect(header.y, scene).toBeGreaterThanOrEqual(0)
      expect(binding.y + binding.height, scene).toBeLessThanOrEqual(bar.y)
      expect(bar.y + bar.height, scene).toBeLessThanOrEqual(668)

      const [token, proof] = await card
        .locator('.binding code')
        .evaluateAll((codes) => codes.map(({ title }) => title))
      expect([token, proof === token], scene).toEqual([bound, !scene.startsWith('Stolen')])
    }
    const overflowing = await page
      .locator('html, article')
      .evaluateAll((boxes) => boxes.filter((box) => box.scrollWidth > Math.min(box.clientWidth, 375)).length)
    expect(overflowing).toBe(0)
  },
)

test.skipIf(!executablePath)(
  'in Chromium, the playground signs in and gets the right answers across origins',
  async () => {
    const page = await signIn({ viewport: { width: 1280, height: 900 } })
    expect(await page.locator('#identity:not([hidden])').innerText()).toMatch(/demo-user.*non-extractable/s)

    for (const api of ['Express', 'Koa', 'Fastify']) {
      await page.locator('label', { hasText: api }).click()
      for (const [scene, expected] of Object.entries(SCENES)) {
        const headings = await (await play(page, scene)).locator('header').allTextContents()
        expect(
          headings.map((text) => [text.slice(0, 3), ...text.split('reason: ').slice(1)].join(' ')),
          `${api}: ${scene}`,
        ).toEqual(expected)
      }
    }
    expect(await page.locator('article').first().innerText()).toMatch(/dpop\+jwt.*nonce.*htu.*\/orders/s)
    if (process.env.SCREENSHOT) {
      for (const scene of ['Stolen token', 'Honest call']) await play(page, scene)
      await page.screenshot({ path: process.env.SCREENSHOT })
    }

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
