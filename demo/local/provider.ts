import { randomBytes } from 'node:crypto'
import { createServer } from 'node:http'
import { exportJWK, generateKeyPair } from 'jose'
import type { ClientMetadata } from 'oidc-provider'
import { listen, type Running } from './listen.ts'
import { signIn } from './sign-in.ts'
import { showSignOutPage } from './sign-out.ts'
import { createStorage } from './storage.ts'

const HOUR = 3600

// As it loads, oidc-provider warns on Node 20 and on any release that is not LTS. What we use of it works there.
const { warn } = console
console.warn = (...words: unknown[]) => {
  if (!String(words[0]).includes('Unsupported runtime')) warn(...words)
}
const { Provider } = await import('oidc-provider').finally(() => {
  console.warn = warn
})

export interface LocalProvider extends Running {
  /** The secret of the client `service`, which uses client credentials. */
  secret: string
}

export interface ProviderSettings {
  /** Adds the public client `web`, which uses the authorization code with PKCE. */
  redirectUri?: string
  /** Where the client `web` is sent a logout token when its user signs out. */
  logoutUri?: string
  format?: 'jwt' | 'opaque'
  /** The algorithm that signs JWT access tokens. */
  algorithm?: 'RS256' | 'PS256'
  clients?: ClientMetadata[]
}

/** oidc-provider on loopback, issuing DPoP-bound tokens for any resource. For demonstrations and tests only. */
export async function startProvider({
  redirectUri,
  logoutUri,
  format = 'jwt',
  algorithm = 'RS256',
  clients = [],
}: ProviderSettings = {}): Promise<LocalProvider> {
  const server = createServer()
  const running = await listen(server)
  const secret = randomBytes(32).toString('base64url')
  const { privateKey } = await generateKeyPair('RS256', { extractable: true })
  const service = {
    client_id: 'service',
    client_secret: secret,
    grant_types: ['client_credentials'],
    response_types: [],
  }
  const web: ClientMetadata = {
    client_id: 'web',
    token_endpoint_auth_method: 'none',
    grant_types: ['authorization_code', 'refresh_token'],
    redirect_uris: [redirectUri ?? ''],
  }
  if (logoutUri) {
    web.backchannel_logout_uri = logoutUri
    // Without this, a logout token names only the user, and so ends all that user's sessions.
    web.backchannel_logout_session_required = true
  }

  const logoutUris = [web, ...clients].map((client) => client.backchannel_logout_uri)

  const provider = new Provider(running.url, {
    adapter: createStorage(),
    clients: [service, ...(redirectUri ? [web] : []), ...clients],
    jwks: { keys: [await exportJWK(privateKey)] },
    cookies: { keys: [randomBytes(32).toString('base64url')] },
    features: {
      dPoP: { enabled: true },
      clientCredentials: { enabled: true },
      devInteractions: { enabled: false },
      backchannelLogout: { enabled: true },
      rpInitiatedLogout: { enabled: true, logoutSource: showSignOutPage },
      introspection: { enabled: true, allowedPolicy: () => true },
      revocation: {
        enabled: true,
        allowedPolicy: (_ctx, client, token) => client.clientId === token.clientId,
      },
      resourceIndicators: {
        getResourceServerInfo: (_ctx, audience) => ({
          audience,
          scope: 'orders:read orders:write orders:admin',
          accessTokenFormat: format,
          jwt: { sign: { alg: algorithm } },
        }),
      },
    },
    // A logout token names a session by its `sid`, which oidc-provider leaves out of access tokens.
    extraTokenClaims: (_ctx, token) => ('sid' in token ? { sid: token.sid } : undefined),
    // By default oidc-provider calls no loopback address, so the logout URIs of the clients above are allowed here.
    fetch(url, init) {
      if (logoutUris.includes(String(url))) return fetch(url, { ...init, dispatcher: undefined })
      return fetch(url, init)
    },
    findAccount: (_ctx, accountId) => ({ accountId, claims: () => ({ sub: accountId }) }),
    issueRefreshToken: (_ctx, client) => client.grantTypeAllowed('refresh_token'),
    clientBasedCORS: (_ctx, origin) => redirectUri !== undefined && origin === new URL(redirectUri).origin,
    ttl: Object.fromEntries(
      ['AccessToken', 'ClientCredentials', 'Grant', 'IdToken', 'Interaction', 'RefreshToken', 'Session'].map(
        (kind) => [kind, HOUR],
      ),
    ),
  })

  const handle = provider.callback()
  server.on('request', (req, res) => {
    if (!req.url?.startsWith('/interaction/')) void handle(req, res)
    else
      signIn(provider, req, res).catch(() => res.writeHead(400).end('This sign-in has expired. Start again.'))
  })
  return { ...running, secret }
}
