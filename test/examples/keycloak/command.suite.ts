import { describe, expect, test } from 'vitest'
import { start } from '../../cli/background.ts'
import { send } from '../../support/http.ts'
import { submitForms } from './support/forms.ts'
import { useRealm } from './support/realm.ts'

const realm = useRealm()
const startCommand = (...args) =>
  start([...args, '--timeout', '60'], { DPOP_ISSUER: realm.issuer, DPOP_AUDIENCE: 'orders-api' })

async function signIn(command) {
  const { redirect } = await submitForms(await command.link())
  if (redirect) await fetch(redirect)
}

describe.for([
  ['code', { standardFlowEnabled: false }],
  ['device', { attributes: { 'oauth2.device.authorization.grant.enabled': 'false' } }],
])('--login %s', ([flow, flowTurnedOff]) => {
  test('signs a user in for the proxy, which renews the token until the user is signed out', async () => {
    const refusals = []
    const api = await realm.serveApi({ token: { check: () => refusals.pop() === undefined } })
    const proxy = startCommand('proxy', api.url, '--port', '0', '--login', flow)
    await signIn(proxy)
    const url = await proxy.address()
    const first = (await send(url)).body.auth
    expect(first.subject).toBe((await realm.findUser()).id)

    refusals.push('once')
    const second = (await send(url)).body.auth
    expect(second.subject).toBe(first.subject)
    expect(second.claims.jti).not.toBe(first.claims.jti)

    await realm.signUserOut()
    refusals.push('once')
    expect(await send(url)).toMatchObject({
      status: 502,
      text: expect.stringMatching(/invalid_grant.*sign in anew/),
    })
  })

  test("gives Keycloak's error and the fix if the client may not use the flow", async () => {
    await realm.changeClient('dpop-guard-cli', flowTurnedOff)
    const command = startCommand('request', (await realm.serveApi()).url, '--login', flow)
    if (flow === 'code') await signIn(command)
    expect(await command.finished).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(`unauthorized_client \\(.+\\)\\. Allow this client the ${flow} flow`),
    })
  })
})

test('a public client that asks for its own token is pointed to --login', async () => {
  const { code, stderr } = await startCommand('request', (await realm.serveApi()).url).finished
  expect([code, stderr]).toEqual([1, expect.stringMatching(/unauthorized_client.*--login/)])
})
