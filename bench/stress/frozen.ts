import assert from 'node:assert/strict'
import { fork } from 'node:child_process'
import { hash, randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { listen } from '../../demo/local/listen.ts'
import { API, type Credentials, type Key, makeKey, signJwt } from '../rig/credentials.ts'
import { printTable } from '../rig/measure.ts'

/** Longer than the API waits for its issuer, so a fetch that is left in flight times out on the thaw. */
const FROZEN_MS = 6000
const ISSUER_DELAY_MS = 60
const KEYS = { k1: makeKey('ES256'), k2: makeKey('ES256'), k3: makeKey('ES256') }
const clientKey = makeKey('ES256')

type KeyName = keyof typeof KEYS

/** At minutes 11 and 105 the keys are due for a refresh in the background, which the freeze then cuts off. */
const STEPS: [minute: number, published: KeyName, signer: KeyName, status: number][] = [
  [0, 'k1', 'k1', 200],
  [11, 'k1', 'k1', 200],
  [33, 'k2', 'k1', 401],
  [34, 'k2', 'k2', 200],
  [94, 'k2', 'k1', 401],
  [105, 'k2', 'k2', 200],
  [106, 'k3', 'k3', 200],
  [107, 'k3', 'k2', 401],
]

/** An API is stopped after each answer, as on Lambda, while time passes and its issuer replaces keys. */
export async function freezeBetweenRequests(): Promise<void> {
  let published = KEYS.k1
  const issuer = await listen(
    createServer(async (req, res) => {
      const keys = [{ ...published.jwk, kid: published.jkt }]
      const body: object =
        req.url === '/jwks' ? { keys } : { issuer: issuer.url, jwks_uri: `${issuer.url}/jwks` }
      await sleep(ISSUER_DELAY_MS)
      res.setHeader('content-type', 'application/json').end(JSON.stringify(body))
    }),
  )
  const folder = mkdtempSync(join(tmpdir(), 'dpop-guard-'))
  const clockFile = join(folder, 'clock')
  writeFileSync(clockFile, '0')
  const api = fork(new URL('frozen-api.ts', import.meta.url), [issuer.url, clockFile], {
    execArgv: ['--import', 'tsx'],
  })
  // A stopped process would not notice that this one has gone.
  process.once('exit', () => {
    api.kill('SIGKILL')
    rmSync(folder, { recursive: true })
  })
  const [url] = (await once(api, 'message')) as [string]

  const rows: (string | number)[][] = []
  for (const [minute, current, signer] of STEPS) {
    api.kill('SIGSTOP')
    if (minute > 0) await sleep(FROZEN_MS)
    published = KEYS[current]
    writeFileSync(clockFile, String(minute * 60))
    const headers = credentialsAt(Math.floor(Date.now() / 1000) + minute * 60, issuer.url, KEYS[signer])
    api.kill('SIGCONT')
    const response = await fetch(`${url}/orders`, { headers })
    rows.push([minute, current, signer, response.status, Number(await response.text())])
  }
  api.kill('SIGKILL')
  issuer.close()

  const head = ['minute', 'published key', "token's key", 'status', 'outages so far']
  printTable('An API that is frozen between requests', [head, ...rows])
  assert.deepEqual(
    rows,
    STEPS.map((step) => [...step, 0]),
  )
}

function credentialsAt(iat: number, iss: string, signer: Key): Credentials {
  const claims = { iss, aud: API, exp: iat + 3600, cnf: { jkt: clientKey.jkt } }
  const token = signJwt(signer, { typ: 'at+jwt', kid: signer.jkt }, claims)
  const proof = {
    jti: randomUUID(),
    htm: 'GET',
    htu: `${API}/orders`,
    iat,
    ath: hash('sha256', token, 'base64url'),
  }
  return {
    authorization: `DPoP ${token}`,
    dpop: signJwt(clientKey, { typ: 'dpop+jwt', jwk: clientKey.jwk }, proof),
  }
}
