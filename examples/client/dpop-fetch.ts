// Copy this file into a browser app or a Node program, and install `dpop`. It makes a `fetch` that signs.
//
//   const keyPair = await loadKeyPair()
//   const api = createDpopFetch({ origin: 'https://api.example.com', keyPair, getAccessToken: () => token })
//   const response = await api('/orders')
//
// While there is no token, as at a login route, a request carries only a proof. With axios 1.12 or later:
//
//   axios.create({ baseURL: 'https://api.example.com', adapter: 'fetch', env: { fetch: api } })
//
// The traps:
// - A proof is good for one URL, and a browser does not say where a redirect leads. So a redirect is an
//   error, unless you pass `redirect: 'manual'`.
// - A body is held in memory, because the request is sent again if the server asks for a nonce.
// - If `getAccessToken` renews the token, it would call itself through `api`. Renew with a second function
//   that has the same key and no `getAccessToken`.
import { generateKeyPair, generateProof, type KeyPair } from 'dpop'

export type DpopFetch = (input: string | URL | Request, init?: RequestInit) => Promise<Response>

export interface DpopFetchSettings {
  /** The only origin that may be called. A path is resolved against it. */
  origin: string
  keyPair: KeyPair
  /** Gives an unexpired token that is bound to `keyPair`, or nothing if there is none. */
  getAccessToken?: () => MaybeToken | Promise<MaybeToken>
}

type MaybeToken = string | null | undefined

const REDIRECT_STATUSES = [301, 302, 303, 307, 308]

/** The latest nonce from each origin. */
const nonces = new Map<string, string>()

/** Makes a `fetch` that adds the token and a new proof to each request, and retries once for a nonce. */
export function createDpopFetch(settings: DpopFetchSettings): DpopFetch {
  const { origin } = new URL(settings.origin)

  return async (input, init) => {
    const target = input instanceof Request ? input : new URL(input, origin)
    const request = new Request(target, init)
    const url = new URL(request.url)
    // An address often comes from a user, and the token must go to no other site.
    if (url.origin !== origin) throw new Error(`${url.origin} is not the API's origin, ${origin}.`)
    if (request.mode === 'no-cors') throw new Error("The mode 'no-cors' would drop the proof.")

    const { method } = request
    const body = method === 'GET' || method === 'HEAD' ? null : await request.arrayBuffer()
    const headers = new Headers(request.headers)
    const accessToken = await settings.getAccessToken?.()
    if (accessToken) headers.set('Authorization', `DPoP ${accessToken}`)
    // The proof covers the token that is sent, which the caller may have put in the header itself.
    const token = headers.get('Authorization')?.match(/^DPoP +(.+)$/i)?.[1]

    async function send(nonce: string | undefined): Promise<Response> {
      headers.set('DPoP', await generateProof(settings.keyPair, origin + url.pathname, method, nonce, token))
      const response = await fetch(target, { ...init, method, headers, body, redirect: 'manual' })
      const nextNonce = response.headers.get('DPoP-Nonce')
      if (nextNonce) nonces.set(origin, nextNonce)
      if (isRedirect(response) && request.redirect !== 'manual') {
        await response.body?.cancel()
        throw new Error(`${origin + url.pathname} redirects, and a proof cannot follow. Call the final URL.`)
      }
      return response
    }

    const response = await send(nonces.get(origin))
    const nonce = response.headers.get('DPoP-Nonce')
    if (!nonce || (response.status !== 400 && response.status !== 401)) return response
    // The caller gets the copy. A Node that lacks https://github.com/nodejs/undici/pull/4414 cancels the
    // original's body when a copy is garbage collected.
    const copy = response.clone()
    return (await asksForNonce(response)) ? send(nonce) : copy
  }
}

function isRedirect(response: Response): boolean {
  return response.type === 'opaqueredirect' || REDIRECT_STATUSES.includes(response.status)
}

/** An API asks in its challenge (RFC 9449 §9). A login route or a token endpoint asks in its body (§8). */
async function asksForNonce(response: Response): Promise<boolean> {
  const body = (await response.json().catch(() => null)) as { error?: unknown } | null
  const challenge = response.headers.get('WWW-Authenticate') ?? ''
  return body?.error === 'use_dpop_nonce' || /\berror="?use_dpop_nonce\b/.test(challenge)
}

let processKeyPair: Promise<KeyPair> | undefined

/**
 * Gives a key that no script can export. A browser keeps it in IndexedDB, so that all tabs share it and it
 * outlives a reload. In Node it lasts as long as the process.
 */
export async function loadKeyPair(): Promise<KeyPair> {
  if (typeof indexedDB === 'undefined') {
    processKeyPair ??= generateKeyPair('ES256', { extractable: false })
    return processKeyPair
  }

  // The key is made first, because a transaction ends if it waits for anything else.
  const candidate = await generateKeyPair('ES256', { extractable: false })
  const database = await new Promise<Database>((resolve, reject) => {
    const opening = indexedDB.open('dpop', 1)
    opening.onupgradeneeded = () => opening.result.createObjectStore('keys')
    opening.onsuccess = () => resolve(opening.result)
    opening.onerror = () => reject(opening.error)
  })

  return new Promise<KeyPair>((resolve, reject) => {
    // One transaction reads and writes, so of two tabs that start at once, the second gets the first's key.
    const transaction = database.transaction('keys', 'readwrite')
    const keys = transaction.objectStore('keys')
    const stored = keys.get('keyPair')
    stored.onsuccess = () => {
      if (stored.result === undefined) keys.add(candidate, 'keyPair')
    }
    transaction.oncomplete = () => resolve(stored.result ?? candidate)
    transaction.onabort = () => reject(transaction.error)
  }).finally(() => database.close())
}

// The rest describes IndexedDB to a project that does not have TypeScript's DOM types.
declare const indexedDB: { open(name: string, version: number): DatabaseRequest<Database> } | undefined

interface DatabaseRequest<Result> {
  result: Result
  error: unknown
  onsuccess(): void
  onerror(): void
  onupgradeneeded(): void
}

interface Database {
  createObjectStore(name: string): void
  transaction(store: string, mode: 'readwrite'): Transaction
  close(): void
}

interface Transaction {
  objectStore(name: string): {
    get(name: string): DatabaseRequest<KeyPair | undefined>
    add(value: KeyPair, name: string): void
  }
  error: unknown
  oncomplete(): void
  onabort(): void
}
