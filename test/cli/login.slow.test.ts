import { decodeJwt } from 'jose'
import { describe, expect, test } from 'vitest'
import { LATEST, serve } from '../support/frameworks.ts'
import { send } from '../support/http.ts'
import { freePort } from '../support/ports.ts'
import { thumbprint } from '../support/signing.ts'
import { start } from './background.ts'
import { browse, startProvider } from './login-provider.ts'
import { closedPort, record, run } from './run.ts'

const [EXPRESS] = LATEST
const FLOWS = ['code', 'device']
/** Makes each of the device flow's waits last 50 ms, and prints how long it should have lasted. */
const QUICK_POLLS = `
  import timers from 'node:timers/promises'
  import { syncBuiltinESMExports } from 'node:module'
  const sleep = timers.setTimeout
  timers.setTimeout = (ms) => (console.error('waited', ms), sleep(50))
  syncBuiltinESMExports()`
/** The command's clock jumps ahead by ten minutes at each SIGUSR2. */
const MOVABLE_CLOCK = `
  const now = Date.now
  let ahead = 0
  Date.now = () => now() + ahead
  process.on('SIGUSR2', () => console.log('ahead', ahead += 600_000))`

const login = (flow, url, env, ...flags) =>
  start(['request', url, '--login', flow, '--scope', 'openid orders:read', ...flags], env, QUICK_POLLS)

describe.for(FLOWS)('--login %s at oidc-provider', (flow) => {
  test("gets a user's token, and keeps the link out of the body", async () => {
    const provider = await startProvider()
    const api = await serve(EXPRESS, provider.options, { requires: { scopes: ['orders:read'] } })
    const command = login(flow, `${api.url}/orders`, provider.env)
    await browse(await command.link())
    const { code, stdout, stderr } = await command.finished
    expect(code, stderr).toBe(0)
    expect(JSON.parse(stdout).auth).toMatchObject({ subject: 'user-7' })
    expect(stderr).toContain('within 5 minutes')
  })

  test('renews the token for the proxy, once for many requests', async () => {
    const provider = await startProvider({ ttl: { AccessToken: 300 } })
    const api = await record()
    const flags = ['--port', '0', '--login', flow, '--scope', 'openid offline_access orders:read']
    const proxy = start(['proxy', api.url, ...flags], provider.env, QUICK_POLLS + MOVABLE_CLOCK)
    await browse(await proxy.link())
    const url = await proxy.address()
    await send(url)

    for (const ahead of [600_000, 1_200_000]) {
      proxy.child.kill('SIGUSR2')
      await proxy.waitFor(new RegExp(`ahead ${ahead}`))
      await Promise.all([send(url), send(url), send(url), send(url)])
    }
    expect(provider.grants.slice(1)).toEqual(['refresh_token', 'refresh_token'])
    const tokens = new Set(api.requests.map(({ headers }) => headers.authorization.slice('DPoP '.length)))
    const claims = { sub: 'user-7', aud: provider.env.DPOP_AUDIENCE, scope: 'orders:read' }
    expect([...tokens].map(decodeJwt)).toMatchObject([claims, claims, claims])
  })

  test("gives the issuer's error and a fix if the user says no", async () => {
    const provider = await startProvider({ approves: false })
    const command = login(flow, await closedPort(), provider.env)
    await browse(await command.link())
    expect(await command.finished).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/access_denied \(.+\)\. Run the command again and approve/),
    })
  })

  test("gives the issuer's error and a fix if the client may not use the flow", async () => {
    const provider = await startProvider({ client: { grant_types: ['refresh_token'], response_types: [] } })
    const command = login(flow, await closedPort(), provider.env)
    if (flow === 'code') await browse(await command.link())
    expect(await command.finished).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(`not allowed for this client\\)\\. Allow this client the ${flow} flow`),
    })
  })
})

describe('--login code', () => {
  test('serves check --json, for a client that has a secret and one exact redirect', async () => {
    const port = String(await freePort())
    const client = {
      application_type: 'web',
      token_endpoint_auth_method: 'client_secret_basic',
      client_secret: 'hunter2',
      redirect_uris: [`http://127.0.0.1:${port}/callback`],
    }
    const provider = await startProvider({ client })
    const api = await serve(EXPRESS, provider.options)
    const flags = ['--json', '--login', 'code', '--redirect-port', port, '--scope', 'orders:read']
    const command = start(['check', `${api.url}/orders`, ...flags], {
      ...provider.env,
      DPOP_CLIENT_SECRET: 'hunter2',
    })
    await browse(await command.link())
    expect(JSON.parse((await command.finished).stdout).checks.filter(({ ok }) => !ok)).toEqual([])
  })

  test('names its key in dpop_jkt, and waits on after a redirect with another state', async () => {
    const [provider, api] = [await startProvider(), await record()]
    const command = login('code', api.url, provider.env)
    const link = await command.link()
    const redirect = link.searchParams.get('redirect_uri')
    for (const query of ['', '?error=access_denied', `?code=stolen&state=other&iss=${provider.url}`]) {
      expect((await fetch(redirect + query)).status).toBe(400)
    }
    expect((await fetch(`${redirect}/other?code=x&state=${link.searchParams.get('state')}`)).status).toBe(400)
    expect(await browse(link)).toContain('You can close this page')
    expect((await command.finished).code).toBe(0)
    const { jwk } = JSON.parse(Buffer.from(api.requests[0].headers.dpop.split('.')[0], 'base64url'))
    expect(link.searchParams.get('dpop_jkt')).toBe(thumbprint(jwk))
  })

  test.for([
    ['another iss', '&iss=https://other.example'],
    ['no iss', ''],
  ])('refuses a redirect with %s', async ([, iss]) => {
    const command = login('code', await closedPort(), (await startProvider()).env)
    const { searchParams } = await command.link()
    await fetch(`${searchParams.get('redirect_uri')}?code=a&state=${searchParams.get('state')}${iss}`)
    expect(await command.finished).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/cannot be trusted.*"iss"/),
    })
  })

  test('gives up after five minutes, and says what the issuer must allow', async () => {
    const soon =
      'const set = setTimeout; globalThis.setTimeout = (run, ms) => set(run, ms === 300_000 ? 1 : ms)'
    const command = start(
      ['request', await closedPort(), '--login', 'code'],
      (await startProvider()).env,
      soon,
    )
    expect(await command.finished).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/nobody signed in.*\/callback\. --redirect-port/),
    })
  })

  test('names --redirect-port if that port is in use', async () => {
    const { url, env } = await startProvider()
    const { finished } = login('code', url, env, '--redirect-port', new URL(url).port)
    expect(await finished).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/in use.*--redirect-port/),
    })
  })
})

/** An issuer that answers each request for a token with the next of `answers`, and then with the last again. */
async function scriptedIssuer({
  metadata = {},
  device = {},
  answers = [{ error: 'authorization_pending' }],
}) {
  const issuer = await record((req, res) => {
    const { url } = issuer
    let body = {
      issuer: url,
      token_endpoint: `${url}/token`,
      device_authorization_endpoint: `${url}/device`,
      ...metadata,
    }
    if (req.url === '/device')
      body = {
        device_code: 'device-secret',
        user_code: 'ABCD',
        verification_uri: url,
        expires_in: 600,
        ...device,
      }
    if (req.url === '/token') body = answers.length > 1 ? answers.shift() : answers[0]
    if (typeof body === 'function') return body(res)
    res.writeHead(body.error ? 400 : 200, { 'content-type': 'application/json' }).end(JSON.stringify(body))
  })
  return { ...issuer, env: { DPOP_ISSUER: issuer.url } }
}

describe('--login device', () => {
  test('polls at the interval, slows down when told, and prints no device code or escape code', async () => {
    const answers = [
      { error: 'authorization_pending' },
      { error: 'slow_down' },
      { error: 'expired_token', error_description: 'device-secret' },
    ]
    const { env } = await scriptedIssuer({ device: { interval: 2, user_code: '\x1b[2J' }, answers })
    const { code, stderr } = await login('device', await closedPort(), env).finished
    expect([code, stderr.match(/(?<=waited )\d+/g)]).toEqual([1, ['2000', '2000', '7000']])
    expect(stderr).toContain('Your code is \\u001b[2J')
    expect(stderr).toContain('expired_token ([redacted])')
  })

  test.for([
    ['a closed connection', (res) => res.destroy()],
    ['a time-out', () => {}],
    ['a 502', (res) => res.writeHead(502).end('Bad Gateway')],
    [
      'a 429',
      (res) => res.writeHead(429, { 'content-type': 'application/json' }).end('{"error":"too_many"}'),
    ],
    ['temporarily_unavailable', { error: 'temporarily_unavailable' }],
  ])('slows down and goes on after %s', async ([, failure]) => {
    const answers = [failure, { access_token: 'opaque-token', token_type: 'DPoP' }]
    const { env } = await scriptedIssuer({ device: { interval: 2 }, answers })
    const { code, stderr } = await login('device', (await record()).url, env, '--timeout', '3').finished
    expect([code, stderr.match(/(?<=waited )\d+/g)]).toEqual([0, ['2000', '4000']])
    expect(stderr).toContain('A poll failed')
  })

  test('gives up when the code expires', async () => {
    const { env } = await scriptedIssuer({ device: { expires_in: 2, interval: 1 } })
    const result = await run(['request', await closedPort(), '--login', 'device'], { env })
    expect(result).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('nobody signed in within 2 seconds'),
    })
  })
})

test('the proxy goes on with a token that the API still takes, if its early renewal fails', async () => {
  const token = { access_token: 'opaque-token', token_type: 'DPoP', refresh_token: 'r', expires_in: 0.001 }
  const issuer = await scriptedIssuer({ answers: [token, { error: 'temporarily_unavailable' }] })
  const api = await record()
  const url = await start(
    ['proxy', api.url, '--port', '0', '--login', 'device'],
    issuer.env,
    QUICK_POLLS,
  ).address()
  await expect
    .poll(async () => [(await send(url)).status, String(issuer.requests.at(-1).body)], { timeout: 20_000 })
    .toEqual([200, expect.stringContaining('refresh_token=r')])
})

test('the proxy keeps a refresh token that is not replaced, and says why a renewal failed', async () => {
  const token = { access_token: 'opaque-token', token_type: 'DPoP' }
  const answers = [
    { ...token, refresh_token: 'refresh-secret' },
    token,
    { error: 'invalid_grant', error_description: 'refresh-secret' },
  ]
  const issuer = await scriptedIssuer({ answers })
  const api = await record((_req, res) =>
    res.writeHead(401, { 'www-authenticate': 'DPoP error="invalid_token"' }).end(),
  )
  const url = await start(
    ['proxy', api.url, '--port', '0', '--login', 'device'],
    issuer.env,
    QUICK_POLLS,
  ).address()
  expect((await send(url)).status).toBe(401)
  expect(await send(url)).toMatchObject({
    status: 502,
    text: expect.stringMatching(/cannot renew.*invalid_grant \(\[redacted\]\).*sign in anew/),
  })
  expect(String(issuer.requests.at(-1).body)).toContain('refresh_token=refresh-secret')
})

test.for([
  ['code', {}, 'has no authorization_endpoint'],
  ['code', { metadata: { authorization_endpoint: 'javascript:alert(1)' } }, 'must be a whole URL'],
  ['code', { metadata: { authorization_endpoint: 'http://login.invalid/' } }, 'uses plain http'],
  ['device', { metadata: { device_authorization_endpoint: undefined } }, 'has no device flow'],
  ['device', { metadata: { device_authorization_endpoint: 'file:///device' } }, 'must be a whole URL'],
  ['device', { device: { verification_uri: 'javascript:alert(1)' } }, 'must be a whole URL'],
])('--login %s prints no link for an issuer with %j', async ([flow, script, said]) => {
  const { code, stderr } = await login(flow, await closedPort(), (await scriptedIssuer(script)).env).finished
  expect([code, stderr]).toEqual([2, expect.stringMatching(`^dpop-guard: .*${said}`)])
})
