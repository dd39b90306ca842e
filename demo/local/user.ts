import * as client from 'openid-client'
import { AUDIENCE } from './apis.ts'

/** The redirect is read and never followed, so nothing listens here. */
export const REDIRECT_URI = 'http://127.0.0.1/callback'

export interface UserSession {
  tokens: client.TokenEndpointResponse
  /** Calls `url` with the access token and a new proof. The response may be a refusal. */
  call(url: string): Promise<Response>
  /** Signs out on the issuer's page. The local issuer has sent its logout tokens when this resolves. */
  signOut(): Promise<void>
}

/** Signs the local issuer's user in to a public client, as a browser with no cookies would. */
export async function signUserIn(issuer: string, clientId = 'web'): Promise<UserSession> {
  const config = await client.discovery(new URL(issuer), clientId, undefined, client.None(), {
    execute: [client.allowInsecureRequests],
  })
  const DPoP = client.getDPoPHandle(config, await client.randomDPoPKeyPair())
  const open = createBrowser()

  const pkceCodeVerifier = client.randomPKCECodeVerifier()
  const authorizationUrl = client.buildAuthorizationUrl(config, {
    resource: AUDIENCE,
    scope: 'openid orders:read',
    redirect_uri: REDIRECT_URI,
    code_challenge: await client.calculatePKCECodeChallenge(pkceCodeVerifier),
    code_challenge_method: 'S256',
  })
  const signInPage = locationOf(await open(authorizationUrl))
  const resumeUrl = locationOf(await open(signInPage, {}))
  const callbackUrl = locationOf(await open(resumeUrl))
  const tokens = await client.authorizationCodeGrant(
    config,
    callbackUrl,
    { pkceCodeVerifier },
    { resource: AUDIENCE },
    { DPoP },
  )

  return {
    tokens,
    async call(url) {
      try {
        return await client.fetchProtectedResource(
          config,
          tokens.access_token,
          new URL(url),
          'GET',
          null,
          undefined,
          { DPoP },
        )
      } catch (error) {
        if (error instanceof client.WWWAuthenticateChallengeError) return error.response
        throw error
      }
    },
    async signOut() {
      const page = await (await open(client.buildEndSessionUrl(config))).text()
      const action = page.match(/action="([^"]+)"/)?.[1]
      const xsrf = page.match(/name="xsrf" value="([^"]+)"/)?.[1]
      if (!action || !xsrf) throw new Error("The issuer's sign-out page has no form.")
      const response = await open(new URL(action), { xsrf, logout: 'yes' })
      if (response.status !== 303)
        throw new Error(`The issuer answered the sign-out with ${response.status}.`)
    },
  }
}

/** Returns a function that opens a URL, or posts a form to it. It keeps cookies and follows no redirect. */
function createBrowser(): (url: URL, form?: Record<string, string>) => Promise<Response> {
  const cookies = new Map<string, string>()
  return async (url, form) => {
    const init: RequestInit = { redirect: 'manual', headers: { cookie: [...cookies.values()].join('; ') } }
    if (form) {
      init.method = 'POST'
      init.body = new URLSearchParams(form)
    }
    const response = await fetch(url, init)
    for (const line of response.headers.getSetCookie()) {
      const [cookie = ''] = line.split(';')
      cookies.set(cookie.slice(0, cookie.indexOf('=')), cookie)
    }
    return response
  }
}

function locationOf(response: Response): URL {
  const location = response.headers.get('location')
  if (!location) throw new Error(`${response.url} answered ${response.status}, and not with a redirect.`)
  return new URL(location, response.url)
}
