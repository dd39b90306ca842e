// The README's quick start and the browser walk-through, as written, each from an empty folder to a 200.
// They are in one file because they use the same ports, and so must not run at once.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { connect, createServer } from 'node:net'
import { join } from 'node:path'
import { chromium } from 'playwright-core'
import { expect, onTestFinished, test, vi } from 'vitest'
import { tempFolder } from '../support/daemons.ts'
import { findProgram } from '../support/programs.ts'
import { WORK } from './consumer.ts'
import { ENV } from './shell.ts'

const chromiumPath = findProgram('chromium', 'chromium')

const blocksOf = (page, language) =>
  [...page.matchAll(/^```(\w+)\n(.*?)^```/gms)]
    .filter(([, name]) => name === language)
    .map(([, , text]) => text)

/** One shell that stays open, as a user's does. Each call types some lines, and gives their output. */
function terminal(cwd) {
  const bash = spawn('bash', ['-e'], { cwd, env: ENV, detached: true, stdio: ['pipe', 'ignore', 'inherit'] })
  onTestFinished(() => {
    // The whole group, to end the servers that were started with `&`.
    try {
      process.kill(-bash.pid, 'SIGKILL')
    } catch {}
  })
  return async (lines) => {
    // A file of its own keeps out what those servers print meanwhile.
    const output = join(tempFolder(), 'output')
    bash.stdin.write(`{\n${lines}\n} </dev/null >${output}\ntouch ${output}.done\n`)
    await vi.waitUntil(() => bash.exitCode !== null || existsSync(`${output}.done`), 300_000)
    const printed = readFileSync(output, 'utf8')
    expect(bash.exitCode, `${lines}\n${printed}`).toBeNull()
    return printed
  }
}

/** Throws if something else has the port, so that the test never calls a server that it did not start. */
async function claim(port) {
  const server = createServer().listen(port)
  await once(server, 'listening')
  await once(server.close(), 'close')
}

const listening = (port) =>
  vi.waitFor(async () => {
    const socket = connect(port, 'localhost')
    await once(socket, 'connect')
    socket.destroy()
  }, 60_000)

test('a newcomer gets a 200 from their own route, and the table that the README shows', async () => {
  const readme = readFileSync('README.md', 'utf8')
  const [, quickStart] = readme.split('\n## Quick start')
  const [start, call] = blocksOf(quickStart, 'sh')
  const [example] = blocksOf(readme, 'ts')
  const [shown] = blocksOf(quickStart, 'text')
  const ports = [example.match(/listen\((\d+)/)[1], start.match(/DPOP_ISSUER=\S+:(\d+)/)[1]].map(Number)
  await Promise.all(ports.map(claim))

  const folder = tempFolder()
  writeFileSync(join(folder, quickStart.match(/save the example as `(.+?)`/)[1]), example)
  const type = terminal(folder)
  await type(start.replace('/path/to', WORK))
  await Promise.all(ports.map(listening))

  const [request, check] = call.trim().split('\n')
  expect(await type(request)).toBe(request.split('# ')[1])
  expect(await type(check)).toBe(shown)
})

test.skipIf(!chromiumPath)(
  'in Chromium, a Vite page signs in at the development issuer and gets a 200',
  async () => {
    const guide = readFileSync('docs/browser.md', 'utf8')
    const [install, start] = blocksOf(guide, 'sh')
    const ports = [...new Set(guide.match(/(?<=localhost:|127\.0\.0\.1:)\d+/g))].map(Number)
    await Promise.all(ports.map(claim))

    const folder = tempFolder()
    const type = terminal(folder)
    await type(install.replace('/path/to', WORK))
    for (const [, name, text] of guide.matchAll(/^Save this as `(.+?)`:\n\n```\w+\n(.*?)^```/gms))
      writeFileSync(join(folder, name), text)
    await type(start)
    await Promise.all(ports.map(listening))

    const browser = await chromium.launch({
      executablePath: chromiumPath,
      args: ['--disable-gpu', '--disable-quic'],
    })
    onTestFinished(() => browser.close())
    const page = await browser.newPage()
    const [, address, shown] = guide.match(/^Open `(.+?)`.* shows `(.+?)`/m)
    await page.goto(address, { waitUntil: 'commit' })
    expect(await page.locator('#result:not(:empty)').innerText({ timeout: 120_000 })).toBe(shown)
  },
)
