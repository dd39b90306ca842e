import { randomUUID } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { afterAll, beforeAll, onTestFinished } from 'vitest'
import { ADMIN } from '../../../../demo/keycloak/server.ts'
import { LATEST, serve } from '../../../support/frameworks.ts'
import { freePort } from '../../../support/ports.ts'
import { keycloakUrl } from './server.ts'

const REALM = JSON.parse(readFileSync('examples/keycloak/realm.json', 'utf8'))

export const USER = { username: 'demo-user', password: 'demo-password' }
/** The `introspection` option for the realm's API. */
export const INTROSPECTION = { clientId: 'orders-api', clientSecret: 'orders-api-secret' }

/** What the realm file says of a client. */
export const clientInFile = (clientId) => REALM.clients.find((client) => client.clientId === clientId)

/** Gives the suite that calls it a copy of the realm file of its own, under a new name. */
export function useRealm() {
  const realm = new Realm()
  beforeAll(() => realm.create())
  afterAll(() => realm.admin('DELETE', ''))
  return realm
}

class Realm {
  name = `shop-${randomUUID()}`

  get issuer() {
    return `${keycloakUrl()}/realms/${this.name}`
  }

  async create() {
    const copy = { ...structuredClone(REALM), realm: this.name }
    // The file's address has a fixed port, which may be another program's.
    const web = copy.clients.find(({ clientId }) => clientId === 'shop-web')
    web.attributes['backchannel.logout.url'] = `http://127.0.0.1:${await freePort()}/`
    // The administrator's token lists its realms, so it is renewed for a new one.
    await callAdminApi('POST', '', copy)
    adminToken = undefined
  }

  /** Calls the admin API at a path inside this realm, and gives its JSON answer, if it has one. */
  admin(method, path, body?) {
    return callAdminApi(method, `/${this.name}${path}`, body)
  }

  async findClient(clientId) {
    const [client] = await this.admin('GET', `/clients?clientId=${clientId}`)
    return client
  }

  async findUser(username = USER.username) {
    const [user] = await this.admin('GET', `/users?exact=true&username=${username}`)
    return user
  }

  /** Changes a client until the test ends. `attributes` are added to those that it has. */
  async changeClient(clientId, changes) {
    const before = await this.findClient(clientId)
    const path = `/clients/${before.id}`
    await this.admin('PUT', path, {
      ...before,
      ...changes,
      attributes: { ...before.attributes, ...changes.attributes },
    })
    // An attribute that is left out stays as it is, and an empty one is removed.
    const removed = Object.fromEntries(Object.keys(changes.attributes ?? {}).map((name) => [name, '']))
    onTestFinished(() =>
      this.admin('PUT', path, { ...before, attributes: { ...removed, ...before.attributes } }),
    )
  }

  /** Adds a client until the test ends. */
  async addClient(client) {
    await this.admin('POST', '/clients', client)
    const { id } = await this.findClient(client.clientId)
    onTestFinished(() => this.admin('DELETE', `/clients/${id}`))
  }

  /** Has Keycloak send shop-web's logout tokens to `url` until the test ends. */
  sendLogoutsTo(url) {
    return this.changeClient('shop-web', { attributes: { 'backchannel.logout.url': url } })
  }

  /** Ends all the user's sessions, as an administrator does. */
  async signUserOut() {
    await this.admin('POST', `/users/${(await this.findUser()).id}/logout`)
  }

  /** An API that trusts this realm and demands nonces, until the test ends. See `serve` for the arguments. */
  serveApi(options = {}, setup = {}, framework = LATEST[0]) {
    const trust = { issuer: this.issuer, audience: 'orders-api', jwks: undefined, issuerTimeout: 60 }
    return serve(framework, { ...trust, nonce: true, ...options }, setup)
  }
}

let adminToken: { value: string; renewAt: number } | undefined

async function getAdminToken() {
  if (adminToken && Date.now() < adminToken.renewAt) return adminToken.value
  const renewAt = Date.now() + 20_000
  const response = await fetch(`${keycloakUrl()}/realms/master/protocol/openid-connect/token`, {
    method: 'POST',
    body: new URLSearchParams({ ...ADMIN, grant_type: 'password', client_id: 'admin-cli' }),
  })
  if (!response.ok) throw new Error(`Keycloak refused its administrator: ${await response.text()}`)
  adminToken = { value: (await response.json()).access_token, renewAt }
  return adminToken.value
}

async function callAdminApi(method, path, body) {
  const response = await fetch(`${keycloakUrl()}/admin/realms${path}`, {
    method,
    headers: { authorization: `Bearer ${await getAdminToken()}`, 'content-type': 'application/json' },
    body: JSON.stringify(body),
  })
  const text = await response.text()
  if (!response.ok) throw new Error(`${method} /admin/realms${path} got ${response.status}: ${text}`)
  return text ? JSON.parse(text) : undefined
}
