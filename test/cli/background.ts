import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { onTestFinished } from 'vitest'
import { BIN } from './run.ts'

/** Runs the built command beside the test. `preload` is code that its process runs first. */
export function start(args, env = {}, preload = '') {
  const flags = ['--import', `data:text/javascript,${encodeURIComponent(preload)}`]
  const child = spawn(process.execPath, [...flags, BIN, ...args], { env, stdio: ['ignore', 'pipe', 'pipe'] })
  onTestFinished(() => void child.kill())
  const printed = { stdout: '', stderr: '' }
  for (const name of ['stdout', 'stderr']) {
    child[name].on('data', (chunk) => {
      printed[name] += chunk
      child.emit('printed')
    })
  }
  const finished = once(child, 'close').then(([code]) => ({ code, ...printed }))

  async function waitFor(name, pattern) {
    while (!pattern.test(printed[name])) {
      const { code } = await Promise.race([once(child, 'printed'), finished])
      if (code !== undefined) throw new Error(`The command exited with ${code}: ${printed.stderr}`)
    }
    return printed[name].match(pattern)
  }

  return {
    child,
    printed,
    finished,
    waitFor: (pattern) => waitFor('stdout', pattern),
    /** The link that --login prints. */
    link: async () => new URL((await waitFor('stderr', /^(http\S+)\n/m))[1]),
    /** The address that `proxy` prints once it has a token. */
    address: async () => (await waitFor('stdout', /^Call (\S+) /))[1],
  }
}

export async function startProxy(api, flags = [], env = {}) {
  const proxy = start(['proxy', api, '--port', '0', ...flags], env)
  return { ...proxy, url: await proxy.address() }
}
