// What a page uses in place of EventSource, <img src> and a download link. The API needs no change.
//
// The trap: the browser makes those requests itself, so they carry no token and no proof. Fixed headers or a
// proof in the URL are no cure, because a reconnect or a resumed download repeats them, and a proof passes only
// once. Make each request with a `fetch` that signs.
import { generateProof, type KeyPair } from 'dpop'
import { EventSource } from 'eventsource'

export type SignedFetch = (url: string | URL, init?: RequestInit) => Promise<Response>

/**
 * A `fetch` for the API at `apiUrl`, which signs each request and retries once for a nonce.
 * `getAccessToken` must give an unexpired token that is bound to `keyPair`.
 */
export function createSignedFetch(
  apiUrl: string,
  keyPair: KeyPair,
  getAccessToken: () => Promise<string>,
): SignedFetch {
  let nonce: string | undefined

  async function send(url: URL, init?: RequestInit): Promise<Response> {
    const request = new Request(url, init)
    const token = await getAccessToken()
    const proof = await generateProof(keyPair, url.origin + url.pathname, request.method, nonce, token)
    request.headers.set('Authorization', `DPoP ${token}`)
    request.headers.set('DPoP', proof)
    const response = await fetch(request)
    nonce = response.headers.get('DPoP-Nonce') ?? nonce
    return response
  }

  return async (path, init) => {
    const url = new URL(path, apiUrl)
    // The address of an image often comes from a user, and the token must go to no other site.
    if (url.origin !== new URL(apiUrl).origin) throw new Error(`${url.origin} is not the API's origin.`)
    const response = await send(url, init)
    if (!response.headers.get('WWW-Authenticate')?.includes('use_dpop_nonce')) return response
    return send(url, init)
  }
}

/**
 * In place of the browser's EventSource. The eventsource package calls `fetch` again for each reconnect.
 * It needs the whole URL, because it would resolve a path against the page and not the API.
 */
export function openEventSource(signedFetch: SignedFetch, url: URL): EventSource {
  return new EventSource(url, { fetch: signedFetch })
}

/**
 * A URL for the `src` of an <img>, or the `href` of an <a download>. The whole file is held in memory until
 * you call `URL.revokeObjectURL`. For a large file, have a guarded route hand out a short-lived link to your
 * storage. Do not open this URL as a page: a script in an HTML or SVG file would run with your page's origin.
 */
export async function fetchObjectUrl(signedFetch: SignedFetch, url: string): Promise<string> {
  const response = await signedFetch(url)
  if (!response.ok) throw new Error(`The API answered ${response.status}.`)
  return URL.createObjectURL(await response.blob())
}
