import { execFileSync } from 'node:child_process'
import { createPublicKey } from 'node:crypto'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { freePort, startDaemon, tempFolder } from '../daemons.ts'
import { findProgram } from '../programs.ts'
import { API, issuerKey } from '../signing.ts'
import { cookiesOf, OTHER_API, REDIRECT_URI, SCOPE } from './client.ts'

export const glewlwyd = findProgram('glewlwyd', 'glewlwyd dbconfig-no-thanks')

const SCHEMA = '/usr/share/dbconfig-common/data/glewlwyd/install/sqlite3'
/** The account that the schema creates. */
const ADMIN = { username: 'admin', password: 'password' }

const configuration = (port, folder) => `
port = ${port}
bind_address = "127.0.0.1"
external_url = "http://127.0.0.1:${port}"
login_url = "login.html"
api_prefix = "api"
log_mode = "console"
log_level = "ERROR"
cookie_secure = 0
admin_scope = "g_admin"
profile_scope = "g_profile"
user_module_path = "/usr/lib/glewlwyd/user"
client_module_path = "/usr/lib/glewlwyd/client"
user_auth_scheme_module_path = "/usr/lib/glewlwyd/scheme"
plugin_module_path = "/usr/lib/glewlwyd/plugin"
database = { type = "sqlite3"; path = "${folder}/db"; }
`

const oidcPlugin = (iss) => ({
  iss,
  'jwt-type': 'rsa',
  'jwt-key-size': '256',
  key: issuerKey.pem,
  cert: createPublicKey(issuerKey.pem).export({ type: 'spki', format: 'pem' }),
  'jwks-show': true,
  // Without it, introspection calls every token expired.
  'access-token-duration': 3600,
  'allow-non-oidc': true,
  'auth-type-client-enabled': true,
  'auth-type-code-enabled': true,
  'auth-type-refresh-enabled': true,
  'pkce-allowed': true,
  'oauth-dpop-allowed': true,
  'oauth-dpop-iat-duration': 60,
  'oauth-dpop-iat-gap-duration': 5,
  'resource-allowed': true,
  'resource-scope': { [SCOPE]: [API, OTHER_API] },
  'introspection-revocation-allowed': true,
  'introspection-revocation-allow-target-client': true,
  // With a scope here, any client with a secret may ask about any token. With none, the API is told 'inactive'.
  'introspection-revocation-auth-scope': ['introspect'],
})

/** Glewlwyd on loopback until the test ends, on a new SQLite file, with one user who is signed in. */
export async function startGlewlwyd({ clientSecret = 'plain' } = {}) {
  const [folder, port] = [tempFolder(), await freePort()]
  execFileSync('sqlite3', ['-cmd', 'PRAGMA synchronous = OFF', join(folder, 'db')], {
    input: readFileSync(SCHEMA),
  })
  writeFileSync(join(folder, 'conf'), configuration(port, folder))
  await startDaemon(glewlwyd, ['--config-file', join(folder, 'conf')], port)

  const base = `http://127.0.0.1:${port}/api`
  async function call(method, path, body, cookie = '') {
    const response = await fetch(base + path, {
      method,
      headers: { 'content-type': 'application/json', cookie },
      body: JSON.stringify(body),
    })
    expect(response.status, `${path}: ${await response.text()}`).toBe(200)
    return cookiesOf(response.headers)
  }
  const admin = await call('POST', '/auth/', ADMIN)
  const add = (path, body) => call('POST', path, body, admin)

  const url = `${base}/oidc`
  const user = { username: 'user', password: 'a test password' }
  await add('/scope/', { name: SCOPE, password_required: true })
  await add('/user/', { ...user, scope: ['g_profile', 'openid', SCOPE] })
  await add('/mod/plugin/', { module: 'oidc', name: 'oidc', parameters: oidcPlugin(url) })
  for (const client_id of ['app', 'api']) {
    await add('/client/', {
      client_id,
      password: clientSecret,
      confidential: true,
      scope: [SCOPE],
      redirect_uri: [REDIRECT_URI],
      authorization_type: ['client_credentials', 'code', 'refresh_token'],
      token_endpoint_auth_method: ['client_secret_basic', 'client_secret_post'],
    })
  }
  const cookie = await call('POST', '/auth/', user)
  await call('PUT', '/auth/grant/app/', { scope: `openid ${SCOPE}` }, cookie)
  return {
    url,
    cookie,
    // What its sign-in page adds when it sends the user back.
    authorizeWith: { g_continue: '' },
    app: { clientId: 'app', clientSecret },
    api: { clientId: 'api', clientSecret },
  }
}
