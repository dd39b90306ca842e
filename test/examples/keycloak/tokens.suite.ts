import { decodeProtectedHeader } from 'jose'
import * as client from 'openid-client'
import { describe, expect, test } from 'vitest'
import { LATEST } from '../../support/frameworks.ts'
import { freePort } from '../../support/ports.ts'
import { connect } from './support/client.ts'
import { submitForms } from './support/forms.ts'
import { clientInFile, useRealm } from './support/realm.ts'

const realm = useRealm()

test.for(LATEST)('$name takes client credentials, for this API only', async (framework) => {
  const api = await realm.serveApi({}, {}, framework)
  const service = await connect(realm, 'shop-service')
  const { access_token } = await service.clientCredentials()
  expect(await service.call(api, access_token)).toMatchObject({
    scheme: 'DPoP',
    clientId: 'shop-service',
    scopes: ['orders'],
  })

  // Keycloak ignores the audience that a client asks for.
  const other = await connect(realm, 'orders-api')
  const forBilling = await other.clientCredentials({ audience: 'orders-api' })
  expect(await other.call(api, forBilling.access_token)).toBe('token_audience_mismatch')
})

test('the code flow and a refresh give tokens that only their own key can use', async () => {
  const api = await realm.serveApi({ allowBearer: true })
  const [web, thief] = [await connect(realm, 'shop-web'), await connect(realm, 'shop-web')]
  const first = await web.signIn()
  const { sub, sid } = first.claims()
  for (const { access_token } of [first, await web.refresh(first.refresh_token)]) {
    expect(await web.call(api, access_token)).toMatchObject({
      subject: sub,
      clientId: 'shop-web',
      claims: { sid },
    })
    expect(await thief.call(api, access_token)).toBe('token_key_mismatch')
    const asBearer = await api.send({ headers: { authorization: `Bearer ${access_token}` } })
    expect(asBearer.reason).toBe('bound_token_as_bearer')
  }
  await expect(thief.refresh(first.refresh_token)).rejects.toMatchObject({ error: 'invalid_grant' })
})

test('an ID token is refused, even by an API that has its audience', async () => {
  const api = await realm.serveApi({ audience: 'shop-web' })
  const web = await connect(realm, 'shop-web')
  expect(await web.call(api, (await web.signIn()).id_token)).toBe('token_wrong_kind')
})

test('a client that need not send a proof, and sends none, gets a token that is refused', async () => {
  const api = await realm.serveApi()
  const service = await connect(realm, 'shop-service', { bound: false })
  await expect(service.clientCredentials()).rejects.toMatchObject({ status: 400 })
  await realm.changeClient('shop-service', { attributes: { 'dpop.bound.access.tokens': 'false' } })
  expect(await service.call(api, (await service.clientCredentials()).access_token)).toBe('bearer_not_allowed')
})

test("Keycloak refuses openid-client's Ed25519 proofs", async () => {
  const service = await connect(realm, 'shop-service', { alg: 'Ed25519' })
  await expect(service.clientCredentials()).rejects.toMatchObject({ status: 400 })
})

test("a user's token does not meet RFC 9068, even with Keycloak's switch for at+jwt", async () => {
  await realm.changeClient('shop-web', { attributes: { 'access.token.header.type.rfc9068': 'true' } })
  const web = await connect(realm, 'shop-web')
  const { access_token } = await web.signIn()
  expect(decodeProtectedHeader(access_token).typ).toBe('at+jwt')
  expect(await web.call(await realm.serveApi(), access_token)).toMatchObject({ clientId: 'shop-web' })
  const strict = await realm.serveApi({ token: { profile: 'rfc9068' } })
  expect(await web.call(strict, access_token)).toBe('token_claim_invalid')
  expect(JSON.stringify(strict.events.at(-1))).toContain('client_id')
})

test("a user's role puts the API in aud through any client, so only a scope keeps that client out", async () => {
  await realm.addClient({
    ...clientInFile('shop-web'),
    clientId: 'blog',
    defaultClientScopes: ['basic', 'roles'],
    attributes: {},
  })
  const blog = await connect(realm, 'blog')
  const { access_token } = await blog.signIn()
  expect(await blog.call(await realm.serveApi(), access_token)).toMatchObject({ clientId: 'blog' })
  const scoped = await realm.serveApi({}, { requires: { scopes: ['orders'] } })
  expect(await blog.call(scoped, access_token)).toBe('scope_missing')
})

test("claims can ask for a client role, a realm role or another client's role", async () => {
  const roles = {
    editor: { resource_access: { 'orders-api': { roles: 'editor' } } },
    'realm:manager': { realm_access: { roles: 'manager' } },
    'billing-api:payer': { resource_access: { 'billing-api': { roles: 'payer' } } },
  }
  const [web, service] = [await connect(realm, 'shop-web'), await connect(realm, 'shop-service')]
  const [userToken, serviceToken] = [await web.signIn(), await service.clientCredentials()]
  const statuses = {}
  for (const [role, claims] of Object.entries(roles)) {
    const api = await realm.serveApi({}, { requires: { claims } })
    statuses[role] = {
      user: (await web.fetch(`${api.url}/orders`, userToken.access_token)).status,
      service: (await service.fetch(`${api.url}/orders`, serviceToken.access_token)).status,
    }
  }
  expect(statuses).toEqual({
    editor: { user: 403, service: 200 },
    'realm:manager': { user: 403, service: 200 },
    'billing-api:payer': { user: 200, service: 403 },
  })
})

describe("the command's client", () => {
  test('takes a redirect to any loopback port, and only with PKCE', async () => {
    const command = await connect(realm, 'dpop-guard-cli')
    const redirectUri = `http://127.0.0.1:${await freePort()}/callback`
    const { access_token } = await command.signIn(redirectUri)
    expect(await command.call(await realm.serveApi(), access_token)).toMatchObject({ scheme: 'DPoP' })
    const { redirect } = await submitForms(
      client.buildAuthorizationUrl(command.config, { redirect_uri: redirectUri }),
    )
    expect(redirect.searchParams.get('error_description')).toContain('code_challenge')
  })

  test('has the device flow', async () => {
    const command = await connect(realm, 'dpop-guard-cli')
    const code_verifier = client.randomPKCECodeVerifier()
    const { device_code, verification_uri_complete } = await client.initiateDeviceAuthorization(
      command.config,
      {
        code_challenge: await client.calculatePKCECodeChallenge(code_verifier),
        code_challenge_method: 'S256',
      },
    )
    expect((await submitForms(verification_uri_complete)).page).toContain('Device Login Successful')
    const grant = 'urn:ietf:params:oauth:grant-type:device_code'
    const tokens = await client.genericGrantRequest(
      command.config,
      grant,
      { device_code, code_verifier },
      command.options,
    )
    expect(await command.call(await realm.serveApi(), tokens.access_token)).toMatchObject({
      scheme: 'DPoP',
      claims: { preferred_username: 'demo-user' },
    })
  })
})

// Last, because it replaces the realm's key for good.
test('a running API follows a key rotation, and a withdrawn key is not trusted', async () => {
  const api = await realm.serveApi()
  const service = await connect(realm, 'shop-service')
  const { access_token: before } = await service.clientCredentials()
  expect(await service.call(api, before)).toMatchObject({ scheme: 'DPoP' })

  const providerType = 'org.keycloak.keys.KeyProvider'
  const [oldKey] = await realm.admin('GET', `/components?type=${providerType}&name=rsa-generated`)
  const config = { priority: ['200'] }
  await realm.admin('POST', '/components', {
    name: 'next',
    providerId: 'rsa-generated',
    providerType,
    config,
  })
  const { access_token: after } = await service.clientCredentials()
  expect(decodeProtectedHeader(after).kid).not.toBe(decodeProtectedHeader(before).kid)
  // Keys are fetched at most once in 10 seconds.
  await expect
    .poll(() => service.call(api, after), { interval: 1000, timeout: 60_000 })
    .toMatchObject({ scheme: 'DPoP' })
  expect(await service.call(api, before)).toMatchObject({ scheme: 'DPoP' })

  await realm.admin('DELETE', `/components/${oldKey.id}`)
  expect(await service.call(await realm.serveApi(), before)).toBe('token_key_unknown')
})
