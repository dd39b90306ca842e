// Runs the whole example apps as a user does: as a process, from a copy of the folder, through tsx.
import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { createInterface } from 'node:readline'
import { pathToFileURL } from 'node:url'
import { promisify } from 'node:util'
import { onTestFinished } from 'vitest'
import { run } from '../cli/run.ts'
import { send } from './http.ts'
import { startIssuer } from './issuer.ts'
import { API, credentials, SECRET } from './signing.ts'

export const WEB_ORIGIN = 'https://app.example.com'
const WITH_TSX = ['--import', pathToFileURL(resolve('node_modules/tsx/dist/loader.mjs')).href]

/** Copies a folder of examples/ into a project of its own, which the test may change. */
export function copyApp(folder) {
  const project = mkdtempSync(join(tmpdir(), 'dpop-app-'))
  onTestFinished(() => rmSync(project, { recursive: true }))
  cpSync(join('examples', folder), project, { recursive: true })
  writeFileSync(join(project, 'package.json'), '{ "type": "module" }')
  symlinkSync(resolve('examples/node_modules'), join(project, 'node_modules'))
  return project
}

/** Runs the app's own app.test.ts, and gives how many of its tests passed and failed. */
export async function runOwnTests(project) {
  const args = [...WITH_TSX, '--test', '--test-reporter=tap', 'app.test.ts']
  const options = { cwd: project, env: { PATH: process.env.PATH } }
  const { stdout } = await promisify(execFile)(process.execPath, args, options).catch((failure) => failure)
  const count = (outcome) => Number(stdout.match(new RegExp(`^# ${outcome} (\\d+)`, 'm'))?.[1])
  return { passed: count('pass'), failed: count('fail'), stdout }
}

/** Starts the app with these variables, and gives the URL that it prints. */
async function startProcess(project, file, env) {
  const child = spawn(process.execPath, [...WITH_TSX, file], {
    cwd: project,
    env: { PATH: process.env.PATH, PORT: '0', WEB_ORIGIN, ...env },
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  onTestFinished(() => void child.kill())
  const lines = createInterface(child.stdout)
  const [url] = await Promise.race([once(lines, 'line'), once(lines, 'close')])
  if (!url) throw new Error(`${file} did not start`)
  return url
}

/** Starts the app with an issuer of its own. `call` sends a token with these claims, or no token if there are none. */
export async function startApp(project, file = 'main.ts') {
  const issuer = await startIssuer()
  const { origin } = new URL(
    await startProcess(project, file, { DPOP_ISSUER: issuer.url, DPOP_AUDIENCE: API }),
  )
  function call(path, claims, { method = 'GET', headers, body } = {}) {
    const signed = claims && credentials(issuer.token(claims), { htm: method, htu: API + path })
    return send(origin, { method, path, body, headers: { ...signed, ...headers } })
  }
  return { origin, call }
}

/** Runs `dpop-guard check` on the app's /orders, with nonces on. It gives the exit code, and the rows that did not pass. */
export async function checkApp(project, developmentIssuer, file = 'main.ts') {
  const { env } = developmentIssuer
  const url = await startProcess(project, file, { ...env, DPOP_NONCE_SECRET: SECRET })
  const flags = ['--scope', 'orders:read', '--json', '-H', `Origin: ${WEB_ORIGIN}`]
  const { code, stdout } = await run(['check', `${url}/orders`, ...flags], { env })
  const notPassed = JSON.parse(stdout).checks.filter(({ ok, detail }) => !ok || detail.startsWith('skipped'))
  return { code, notPassed }
}
