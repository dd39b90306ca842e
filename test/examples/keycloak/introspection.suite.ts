import { decodeJwt, exportJWK, generateKeyPair } from 'jose'
import { describe, expect, test } from 'vitest'
import { connect } from './support/client.ts'
import { INTROSPECTION, useRealm } from './support/realm.ts'

const realm = useRealm()
const always = { ...INTROSPECTION, always: true, cacheTtl: 0 }

test("by secret, a service's token passes until it is revoked", async () => {
  const api = await realm.serveApi({ introspection: always })
  const service = await connect(realm, 'shop-service')
  const { access_token } = await service.clientCredentials()
  expect(await service.call(api, access_token)).toMatchObject({ scheme: 'DPoP', clientId: 'shop-service' })
  await service.revoke(access_token)
  expect(await service.call(api, access_token)).toBe('token_inactive')
})

test("by private_key_jwt, a user's token passes until the user is signed out", async () => {
  const { publicKey, privateKey } = await generateKeyPair('ES256', { extractable: true })
  const about = { kid: 'api-key', alg: 'ES256', use: 'sig' }
  const jwks = { keys: [{ ...(await exportJWK(publicKey)), ...about }] }
  await realm.changeClient('orders-api', {
    clientAuthenticatorType: 'client-jwt',
    attributes: { 'use.jwks.string': 'true', 'jwks.string': JSON.stringify(jwks) },
  })
  const api = await realm.serveApi({
    introspection: {
      ...always,
      clientSecret: undefined,
      privateKey: { ...(await exportJWK(privateKey)), ...about },
    },
  })
  const web = await connect(realm, 'shop-web')
  const tokens = await web.signIn()
  expect(await web.call(api, tokens.access_token)).toMatchObject({ subject: tokens.claims().sub })
  await realm.signUserOut()
  expect(await web.call(api, tokens.access_token)).toBe('token_inactive')
})

test('a wrong secret is an outage, and not a fault of the token', async () => {
  const api = await realm.serveApi({ introspection: { ...always, clientSecret: 'wrong' } })
  const service = await connect(realm, 'shop-service')
  const { access_token } = await service.clientCredentials()
  expect(await service.call(api, access_token)).toBe('introspection_unavailable')
})

test('token.check is given the roles, and only true passes', async () => {
  const check = ({ claims }) => claims.realm_access.roles.includes('manager')
  const api = await realm.serveApi({ introspection: always, token: { check } })
  const [web, service] = [await connect(realm, 'shop-web'), await connect(realm, 'shop-service')]
  expect(await service.call(api, (await service.clientCredentials()).access_token)).toMatchObject({
    scheme: 'DPoP',
  })
  expect(await web.call(api, (await web.signIn()).access_token)).toBe('token_rejected')
})

describe('lightweight tokens', () => {
  const makeLightweight = (clientId) =>
    realm.changeClient(clientId, { attributes: { 'client.use.lightweight.access.token.enabled': 'true' } })

  test('with always, the answer supplies the audience, the subject and the roles', async () => {
    await makeLightweight('shop-web')
    const requires = { claims: { resource_access: { 'orders-api': { roles: 'viewer' } } } }
    const api = await realm.serveApi({ introspection: always }, { requires })
    const [web, thief] = [await connect(realm, 'shop-web'), await connect(realm, 'shop-web')]
    const tokens = await web.signIn()
    for (const name of ['aud', 'sub', 'resource_access'])
      expect(decodeJwt(tokens.access_token)).not.toHaveProperty(name)
    expect(await web.call(api, tokens.access_token)).toMatchObject({
      scheme: 'DPoP',
      subject: tokens.claims().sub,
    })
    expect(await thief.call(api, tokens.access_token)).toBe('token_key_mismatch')
  })

  test('one that is active, but for another API, is refused', async () => {
    await makeLightweight('shop-service')
    const api = await realm.serveApi({ audience: 'billing-api', introspection: always })
    const service = await connect(realm, 'shop-service')
    const { access_token } = await service.clientCredentials()
    expect(await service.call(api, access_token)).toBe('token_audience_mismatch')
  })

  test('without always they are refused, and the event names the option', async () => {
    await makeLightweight('shop-service')
    const api = await realm.serveApi()
    const service = await connect(realm, 'shop-service')
    const { access_token } = await service.clientCredentials()
    expect(await service.call(api, access_token)).toBe('token_audience_mismatch')
    expect(api.events.at(-1).detail).toContain('introspection.always')
  })
})

describe('the event names the cause', () => {
  test('when the introspecting client is not in aud', async () => {
    const introspection = { ...always, clientId: 'shop-service', clientSecret: 'shop-service-secret' }
    const api = await realm.serveApi({ introspection })
    const web = await connect(realm, 'shop-web')
    expect(await web.call(api, (await web.signIn()).access_token)).toBe('token_inactive')
    expect(api.events.at(-1).detail).toMatch(/Keycloak.*\baud\b|\baud\b.*Keycloak/)
  })

  test('when Keycloak is asked at an inner address', async () => {
    const endpoint = new URL(`${realm.issuer}/protocol/openid-connect/token/introspect`)
    endpoint.hostname = 'localhost'
    const api = await realm.serveApi({ introspection: { ...always, endpoint: endpoint.href } })
    const service = await connect(realm, 'shop-service')
    expect(await service.call(api, (await service.clientCredentials()).access_token)).toBe('token_inactive')
    expect(api.events.at(-1).detail).toContain('--hostname')
  })

  test.for([
    { name: 'without', introspection: undefined },
    { name: 'with', introspection: always },
  ])('when a refresh token is sent, $name introspection', async ({ introspection }) => {
    const api = await realm.serveApi({ introspection })
    const web = await connect(realm, 'shop-web')
    const response = await web.fetch(`${api.url}/orders`, (await web.signIn()).refresh_token)
    expect(response.status).toBe(401)
    expect(api.events.at(-1).detail).toMatch(/refresh token/)
  })
})
