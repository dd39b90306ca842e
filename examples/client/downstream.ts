// Call one of these from an API that calls another API for its user.
// `service` is the first API's own client at the issuer, from service.ts.
//
//   app.use(dpop())
//   app.get('/invoices', async (req, res) => {
//     const response = await fetchAsService(service, getAuth(req), new URL('https://billing.example.com/invoices'))
//     res.status(response.status).json(await response.json())
//   })
//
// The trap: the caller's token and proof cannot be passed on. The proof names this API's URL, and only
// the caller has the key to sign another.
import type { Auth } from 'dpop-guard'
import * as client from 'openid-client'
import { configForApi, type ServiceClient } from './service.ts'

const TOKEN_EXCHANGE = 'urn:ietf:params:oauth:grant-type:token-exchange'
const ACCESS_TOKEN = 'urn:ietf:params:oauth:token-type:access_token'

/**
 * Calls with this API's own token, and names the user in the query. It works for every caller, and it is
 * the way to use with Keycloak. The other API takes our word for the user, so it must believe `user`
 * from this client alone: `requires({ check: (auth) => auth.clientId === 'orders-api' })`.
 */
export async function fetchAsService(service: ServiceClient, caller: Auth, url: URL): Promise<Response> {
  if (caller.subject === undefined) throw new Error('The caller has no subject to pass on')
  const target = new URL(url)
  target.searchParams.set('user', caller.subject)
  return service.fetch(target)
}

/**
 * Trades the caller's token for one that has the same user, the other API's `audience` and this API's key
 * (RFC 8693). Keycloak refuses to exchange a token that is bound to another client's key, so there it
 * works only for callers that `allowBearer` lets in. A refusal rejects with a `ResponseBodyError`.
 */
export async function fetchAsUser(
  { config, DPoP }: ServiceClient,
  caller: Auth,
  url: URL,
  audience: string,
): Promise<Response> {
  const parameters = { subject_token: caller.token, subject_token_type: ACCESS_TOKEN, audience }
  const tokens = await client.genericGrantRequest(config, TOKEN_EXCHANGE, parameters, { DPoP })
  const api = configForApi(config, url)
  return client.fetchProtectedResource(api, tokens.access_token, url, 'GET', null, undefined, { DPoP })
}
