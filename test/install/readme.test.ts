// The README's first screen, as written: from an empty folder to a protected route that is called and checked.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { connect, createServer } from 'node:net'
import { join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { tempFolder } from '../support/daemons.ts'
import { WORK } from './consumer.ts'
import { ENV } from './shell.ts'

const [firstScreen] = readFileSync('README.md', 'utf8').split('\n## Compared')
const blocks = (language) =>
  [...firstScreen.matchAll(/^```(\w+)\n(.*?)^```/gms)]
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
    const socket = connect(port, '127.0.0.1')
    await once(socket, 'connect')
    socket.destroy()
  }, 60_000)

test('a newcomer gets a 200 from their own route, and the table that the README shows', async () => {
  const [start, call] = blocks('sh')
  const [example] = blocks('ts')
  const [shown] = blocks('text')
  const ports = [example.match(/listen\((\d+)/)[1], start.match(/DPOP_ISSUER=\S+:(\d+)/)[1]].map(Number)
  await Promise.all(ports.map(claim))

  const folder = tempFolder()
  writeFileSync(join(folder, firstScreen.match(/save the example as `(.+?)`/)[1]), example)
  const type = terminal(folder)
  await type(start.replace('/path/to', WORK))
  await Promise.all(ports.map(listening))

  const [request, check] = call.trim().split('\n')
  expect(await type(request)).toBe(request.split('# ')[1])
  expect(await type(check)).toBe(shown)
})
