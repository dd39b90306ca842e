import * as oauth from 'oauth4webapi'

export interface Identity {
  token: string
  keys: CryptoKeyPair
}

const client: oauth.Client = { client_id: 'web' }
const redirectUri = `${location.origin}/`
/** The local issuer is plain http on loopback. */
const insecure = { [oauth.allowInsecureRequests]: true }

async function discover(issuer: string): Promise<oauth.AuthorizationServer> {
  return oauth.processDiscoveryResponse(
    new URL(issuer),
    await oauth.discoveryRequest(new URL(issuer), insecure),
  )
}

/** Sends the browser to the issuer, for an authorization code with PKCE. */
export async function startSignIn(issuer: string, resource: string): Promise<void> {
  const verifier = oauth.generateRandomCodeVerifier()
  sessionStorage.setItem('verifier', verifier)
  const query = new URLSearchParams({
    client_id: client.client_id,
    redirect_uri: redirectUri,
    response_type: 'code',
    scope: 'openid orders:read',
    prompt: 'login',
    resource,
    code_challenge: await oauth.calculatePKCECodeChallenge(verifier),
    code_challenge_method: 'S256',
  })
  location.assign(`${(await discover(issuer)).authorization_endpoint}?${query}`)
}

/** If the issuer has just sent the browser back, trades the code for a token bound to a new key. */
export async function finishSignIn(issuer: string, resource: string): Promise<Identity | undefined> {
  const callback = new URL(location.href)
  const verifier = sessionStorage.getItem('verifier')
  if (!verifier || !callback.search) return undefined
  sessionStorage.removeItem('verifier')
  history.replaceState(null, '', '/')

  const server = await discover(issuer)
  const keys = await oauth.generateKeyPair('ES256', { extractable: false })
  const parameters = oauth.validateAuthResponse(server, client, callback)
  const options = { ...insecure, DPoP: oauth.DPoP(client, keys), additionalParameters: { resource } }
  const response = await oauth.authorizationCodeGrantRequest(
    server,
    client,
    oauth.None(),
    parameters,
    redirectUri,
    verifier,
    options,
  )
  return {
    token: (await oauth.processAuthorizationCodeResponse(server, client, response)).access_token,
    keys,
  }
}
