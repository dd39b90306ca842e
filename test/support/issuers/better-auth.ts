import { randomUUID } from 'node:crypto'
import { createServer } from 'node:http'
import { oauthProvider } from '@better-auth/oauth-provider'
import { betterAuth } from 'better-auth'
import { toNodeHandler } from 'better-auth/node'
import { jwt } from 'better-auth/plugins'
import { listen } from '../http.ts'
import { API, SECRET } from '../signing.ts'
import { cookiesOf, OTHER_API, REDIRECT_URI, SCOPE } from './client.ts'

/** Better Auth on loopback until the test ends, in memory, with one user who is signed in. */
export async function startBetterAuth({
  opaque = false,
  authMethod = 'client_secret_basic',
  rateLimit,
} = {}) {
  const server = createServer()
  const baseURL = await listen(server)
  const auth = betterAuth({
    baseURL,
    secret: SECRET,
    telemetry: { enabled: false },
    logger: { level: 'error' },
    rateLimit: { enabled: Boolean(rateLimit) },
    emailAndPassword: { enabled: true },
    plugins: [
      ...(opaque ? [] : [jwt()]),
      oauthProvider({
        loginPage: '/login',
        consentPage: '/consent',
        scopes: ['openid', 'offline_access', SCOPE],
        resources: [API, OTHER_API],
        disableJwtPlugin: opaque,
        clientPrivileges: () => true,
        rateLimit,
      }),
    ],
  })
  server.on('request', toNodeHandler(auth))

  const { headers, response } = await auth.api.signUpEmail({
    body: { name: 'Test user', email: 'user@example.com', password: randomUUID() },
    returnHeaders: true,
  })
  const cookie = cookiesOf(headers)
  async function register(body) {
    const made = await auth.api.adminCreateOAuthClient({ headers: new Headers({ cookie }), body })
    return { clientId: made.client_id, clientSecret: made.client_secret }
  }
  return {
    url: `${baseURL}/api/auth`,
    cookie,
    subject: response.user.id,
    signOut: () => auth.api.signOut({ headers: new Headers({ cookie }) }),
    app: await register({
      application_type: 'native',
      grant_types: ['client_credentials', 'authorization_code', 'refresh_token'],
      client_credentials_scopes: [SCOPE],
      redirect_uris: [REDIRECT_URI],
      resources: [API, OTHER_API],
      skip_consent: true,
    }),
    // Only a client that is linked to a resource is told about other clients' tokens for it.
    api: await register({
      grant_types: ['client_credentials'],
      client_credentials_scopes: [SCOPE],
      resources: [API],
      token_endpoint_auth_method: authMethod,
    }),
  }
}
