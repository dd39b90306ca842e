import { createServer } from 'node:http'
import express from 'express'
import { Provider } from 'oidc-provider'
import { createStorage } from '../../demo/local/storage.ts'
import { listen } from '../support/http.ts'
import { API, issuerKey, SECRET } from '../support/signing.ts'

const DEVICE_GRANT = 'urn:ietf:params:oauth:grant-type:device_code'
const page = (ctx, form = '') => {
  ctx.body = form
}

/** oidc-provider, with a public client for the command. It demands PKCE, and a nonce at its token endpoint. */
export async function startProvider({ client = {}, approves = true, ttl = {} } = {}) {
  const app = express()
  const url = await listen(createServer(app))
  const provider = new Provider(url, {
    adapter: createStorage(),
    clients: [
      {
        client_id: 'dpop-guard-cli',
        application_type: 'native',
        token_endpoint_auth_method: 'none',
        grant_types: ['authorization_code', 'refresh_token', DEVICE_GRANT],
        redirect_uris: ['http://127.0.0.1/callback'],
        dpop_bound_access_tokens: true,
        ...client,
      },
    ],
    jwks: { keys: [issuerKey.privateKey.export({ format: 'jwk' })] },
    cookies: { keys: [SECRET] },
    ttl: {
      AccessToken: 600,
      DeviceCode: 600,
      Grant: 600,
      IdToken: 3600,
      Interaction: 600,
      RefreshToken: 600,
      Session: 600,
      ...ttl,
    },
    pkce: { required: () => true },
    features: {
      dPoP: { enabled: true, nonceSecret: Buffer.from(SECRET), requireNonce: () => true },
      devInteractions: { enabled: false },
      deviceFlow: {
        enabled: true,
        userCodeInputSource: (ctx) => page(ctx),
        userCodeConfirmSource: page,
        successSource: page,
      },
      resourceIndicators: {
        getResourceServerInfo: (_ctx, audience) => ({
          audience,
          scope: 'orders:read',
          accessTokenFormat: 'jwt',
        }),
      },
    },
    findAccount: (_ctx, accountId) => ({ accountId, claims: () => ({ sub: accountId }) }),
    renderError: (ctx, { error }) => page(ctx, error),
  })
  const grants = []
  provider.on('grant.success', (ctx) => grants.push(ctx.oidc.params.grant_type))

  app.use('/interaction', async (req, res) => {
    if (!approves)
      return provider.interactionFinished(req, res, {
        error: 'access_denied',
        error_description: 'The user said no',
      })
    const grant = new provider.Grant({ accountId: 'user-7', clientId: 'dpop-guard-cli' })
    grant.addOIDCScope('openid offline_access')
    grant.addResourceScope(API, 'orders:read')
    await provider.interactionFinished(req, res, {
      login: { accountId: 'user-7' },
      consent: { grantId: await grant.save() },
    })
  })
  app.use(provider.callback())
  return {
    url,
    grants,
    env: { DPOP_ISSUER: url, DPOP_AUDIENCE: API },
    options: { issuer: url, jwks: undefined, nonce: true },
  }
}

/** Opens a link as a browser does, and submits each form. Returns the last page. */
export async function browse(link) {
  const cookies = new Map()
  let url = new URL(link)
  let body
  for (;;) {
    const headers = { cookie: [...cookies.values()].join('; ') }
    const response = await fetch(url, { method: body ? 'POST' : 'GET', body, headers, redirect: 'manual' })
    for (const line of response.headers.getSetCookie()) cookies.set(line.split('=')[0], line.split(';')[0])
    const html = await response.text()
    const location = response.headers.get('location')
    const next = location ?? html.match(/<form [^>]*action="([^"]+)"/)?.[1]
    if (!next) return html
    url = new URL(next, url)
    const fields = [...html.matchAll(/name="(\w+)" value="([^"]*)"/g)].map((match) => match.slice(1))
    body = location ? undefined : new URLSearchParams(fields)
  }
}
