// The servers that the example clients call: oidc-provider on https, which demands nonces and rotates
// refresh tokens, and an API on plain http.
import { randomBytes } from 'node:crypto'
import { createServer } from 'node:http'
import { createServer as createTlsServer } from 'node:https'
import { dpop, requires } from '@dpop-guard/express'
import cors from 'cors'
import express from 'express'
import { Provider } from 'oidc-provider'
import { Agent, getGlobalDispatcher, setGlobalDispatcher } from 'undici'
import { onTestFinished } from 'vitest'
import { signIn } from '../../../demo/local/sign-in.ts'
import { showSignOutPage } from '../../../demo/local/sign-out.ts'
import { createStorage } from '../../../demo/local/storage.ts'
import { makeCertificate } from '../../support/certificates.ts'
import { listen } from '../../support/http.ts'
import { API, issuerKey, SECRET } from '../../support/signing.ts'

export async function startProviderOnHttps({ redirectUri = 'http://127.0.0.1/' } = {}) {
  const { key, cert } = makeCertificate('issuer')
  const usualDispatcher = getGlobalDispatcher()
  setGlobalDispatcher(new Agent({ connect: { ca: cert } }))
  onTestFinished(() => setGlobalDispatcher(usualDispatcher))

  const site = express()
  const issuer = await listen(createTlsServer({ key, cert }, site), 'https')
  const provider = new Provider(issuer, {
    adapter: createStorage(),
    clients: [
      {
        client_id: 'service',
        client_secret: SECRET,
        grant_types: ['client_credentials'],
        response_types: [],
      },
      {
        client_id: 'web',
        token_endpoint_auth_method: 'none',
        grant_types: ['authorization_code', 'refresh_token'],
        redirect_uris: [redirectUri],
        post_logout_redirect_uris: [redirectUri],
      },
    ],
    jwks: { keys: [issuerKey.privateKey.export({ format: 'jwk' })] },
    cookies: { keys: [SECRET] },
    features: {
      dPoP: { enabled: true, nonceSecret: randomBytes(32), requireNonce: () => true },
      rpInitiatedLogout: { enabled: true, logoutSource: showSignOutPage },
      clientCredentials: { enabled: true },
      devInteractions: { enabled: false },
      resourceIndicators: {
        getResourceServerInfo: (_ctx, audience) => ({
          audience,
          scope: 'orders:read',
          accessTokenFormat: 'jwt',
        }),
      },
    },
    rotateRefreshToken: true,
    findAccount: (_ctx, accountId) => ({ accountId, claims: () => ({ sub: accountId }) }),
  })
  site.use('/interaction', (req, res) => signIn(provider, req, res))
  site.use(provider.callback())
  return { issuer }
}

/** An API with nonces, whose /orders answers with the caller's subject. Returns its origin. */
export function startOrdersApi(issuer) {
  const api = express().use(cors(), dpop({ issuer, audience: API, nonce: true }))
  api.get('/orders', requires({ scopes: ['orders:read'] }), (req, res) => res.json(req.dpop.subject))
  return listen(createServer(api))
}
