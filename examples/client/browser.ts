// Bundle this and dpop-fetch.mjs into a browser app. It signs the user in and calls an API, with oidc-client-ts.
// All tabs share the session, and it outlives a reload. docs/browser.md has a whole page that uses it.
//
//   const session = await openSession(settings)
//   if (await session.isSignedIn()) await session.fetch('/orders')
//   else await session.signIn()
import { ErrorResponse, IndexedDbDPoPStore, type StateStore, type User, UserManager } from 'oidc-client-ts'
import { createDpopFetch, type DpopFetch } from './dpop-fetch.mjs'

export interface BrowserSettings {
  issuer: string
  clientId: string
  /** Where the issuer sends the browser after a sign-in or a sign-out. That page must call `openSession`. */
  redirectUri: string
  /** Some issuers, such as oidc-provider, give a refresh token only if this has `offline_access`. */
  scope: string
  /** The API's identifier, for an issuer that takes the audience from `resource` (RFC 8707). Keycloak does not. */
  resource?: string
  /** The only origin that gets the token. */
  apiOrigin: string
}

export interface Session {
  isSignedIn(): Promise<boolean>
  /** Sends the browser to the issuer, and afterwards back to the present URL. */
  signIn(): Promise<void>
  /** Deletes the tokens and their key for all tabs, and then ends the issuer's session, if the issuer can do that. */
  signOut(): Promise<void>
  /** Calls the API, and renews the token when it is due. It rejects if the user is not signed in. */
  fetch: DpopFetch
}

/** Seconds before its expiry at which a token is renewed. */
const RENEWAL_MARGIN = 30

/** Call this once as the page loads, before your router reads the URL. It completes a sign-in that is under way. */
export async function openSession(settings: BrowserSettings): Promise<Session> {
  const { clientId, redirectUri, scope } = settings
  const resourceParameter = settings.resource ? { resource: settings.resource } : {}
  // It holds a key that no script can export, so tokens that are copied out of the browser are useless.
  const store = new IndexedDbDPoPStore()
  const manager = new UserManager({
    authority: settings.issuer,
    client_id: clientId,
    redirect_uri: redirectUri,
    post_logout_redirect_uri: redirectUri,
    scope,
    ...resourceParameter,
    // Without `resource` in each token request, oidc-provider issues a token for UserInfo.
    extraTokenParams: resourceParameter,
    dpop: { store },
    // The tokens go in IndexedDB too. In localStorage, a tab can still read a token that another tab has replaced.
    userStore: store as unknown as StateStore,
    // Each tab's timer would renew at the same moment, and a refresh token may be good only once.
    automaticSilentRenew: false,
    requestTimeoutInSeconds: 10,
  })

  /** Runs `task` while no other call or tab is using the stored session. */
  const exclusively = async <Result>(task: () => Promise<Result>): Promise<Result> =>
    navigator.locks.request(`session:${clientId}`, task)

  async function loadUser(): Promise<User | null> {
    const user = await manager.getUser()
    if (!user || (user.expires_in ?? Infinity) > RENEWAL_MARGIN) return user
    if (!user.refresh_token) return user.expired ? null : user
    try {
      return await manager.signinSilent(resourceParameter)
    } catch (error) {
      // An issuer that is down or busy has not ended the session, so the tokens are kept.
      if (!isInvalidGrant(error)) throw error
      await manager.removeUser()
      return null
    }
  }

  const callbackUrl = new URL(location.href)
  const state = callbackUrl.searchParams.get('state')
  if (state && (await manager.settings.stateStore.get(state))) {
    history.replaceState(null, '', redirectUri)
    const user = await exclusively(() => manager.signinRedirectCallback(callbackUrl.href))
    history.replaceState(null, '', String(user.state))
  }

  return {
    isSignedIn: async () => (await exclusively(loadUser)) !== null,

    signIn() {
      // Without this prompt, the issuer may ignore that scope (OpenID Connect Core §11).
      const consent = scope.split(' ').includes('offline_access') ? { prompt: 'consent' } : {}
      return manager.signinRedirect({ state: location.href, ...consent })
    },

    async signOut() {
      const user = await manager.getUser()
      await exclusively(() => manager.removeUser())
      if (await manager.metadataService.getEndSessionEndpoint())
        await manager.signoutRedirect(user?.id_token ? { id_token_hint: user.id_token } : {})
    },

    async fetch(input, init) {
      const api = await exclusively(async () => {
        const user = await loadUser()
        if (!user) throw new Error('The user is not signed in.')
        const { keys } = await store.get(clientId)
        return createDpopFetch({
          origin: settings.apiOrigin,
          keyPair: keys,
          getAccessToken: () => user.access_token,
        })
      })
      return api(input, init)
    },
  }
}

/** oidc-client-ts 3.5 reports any error that comes with a nonce as a plain error, whose message is the body. */
function isInvalidGrant(error: unknown): boolean {
  if (error instanceof ErrorResponse) return error.error === 'invalid_grant'
  return error instanceof Error && error.message.includes('"error":"invalid_grant"')
}
