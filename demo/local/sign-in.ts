import type { IncomingMessage, ServerResponse } from 'node:http'
import type Provider from 'oidc-provider'

const PAGE = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Sign in</title>
<meta name="viewport" content="width=device-width, initial-scale=1">
<body style="font: 16px system-ui; display: grid; place-content: center; min-height: 90vh; text-align: center">
<h1>Local issuer</h1><p>This is oidc-provider, on your own machine. It has one account and no password.</p>
<form method="post"><button style="font: inherit; padding: .6em 1.2em">Continue as demo-user</button></form>`

/** Signs in the one account of the local issuer, and grants what the client asked for. */
export async function signIn(provider: Provider, req: IncomingMessage, res: ServerResponse): Promise<void> {
  const { params } = await provider.interactionDetails(req, res)
  if (req.method !== 'POST') {
    res.writeHead(200, { 'Content-Type': 'text/html; charset=utf-8' }).end(PAGE)
    return
  }
  const accountId = 'demo-user'
  const grant = new provider.Grant({ accountId, clientId: String(params.client_id) })
  grant.addOIDCScope('openid offline_access')
  grant.addResourceScope(String(params.resource), 'orders:read')
  await provider.interactionFinished(req, res, {
    login: { accountId },
    consent: { grantId: await grant.save() },
  })
}
