// Copy this file into a browser app or a Node program, and install `dpop`. It makes a `fetch` that signs.
// It is plain JavaScript, so it needs no build step. A TypeScript project gets its types with `allowJs`.
//
//   const keyPair = await loadKeyPair()
//   const api = createDpopFetch({ origin: 'https://api.example.com', keyPair, getAccessToken: () => token })
//   const response = await api('/orders')
//
// While there is no token, as at a login route, a request carries only a proof.
// The manual's page on clients (docs/clients.md) says how it differs from `fetch`, and how to use it with axios.
import { generateKeyPair, generateProof } from 'dpop'

/** @typedef {import('dpop').KeyPair} KeyPair */
/** @typedef {{ [Name in keyof RequestInit]?: RequestInit[Name] | undefined }} FetchOptions */
/** @typedef {(input: string | URL | Request, init?: FetchOptions) => Promise<Response>} DpopFetch */
/** @typedef {string | null | undefined} MaybeToken */

/**
 * @typedef {object} DpopFetchSettings
 * @property {string} origin The only origin that may be called. A path is resolved against it.
 * @property {KeyPair} keyPair
 * @property {() => MaybeToken | Promise<MaybeToken>} [getAccessToken]
 *   Returns an unexpired token that is bound to `keyPair`, or nothing if there is none.
 */

const REDIRECT_STATUSES = [301, 302, 303, 307, 308]

/** The options of `fetch` that a Request also has, apart from its body. */
const REQUEST_OPTIONS = [
  'cache',
  'credentials',
  'headers',
  'integrity',
  'keepalive',
  'method',
  'mode',
  'redirect',
  'referrer',
  'referrerPolicy',
  'signal',
]

/**
 * The latest nonce from each origin.
 * @type {Map<string, string>}
 */
const nonces = new Map()

/**
 * Makes a `fetch` that adds the token and a new proof to each request, and retries once for a nonce.
 * @param {DpopFetchSettings} settings
 * @returns {DpopFetch}
 */
export function createDpopFetch(settings) {
  const { origin } = new URL(settings.origin)

  return async (input, init) => {
    const { target, options } = await readArguments(input, init, origin)
    const request = new Request(target, options)
    const url = new URL(request.url)
    // An address often comes from a user, and the token must go to no other site.
    if (url.origin !== origin) throw new Error(`${url.origin} is not the API's origin, ${origin}.`)
    if (request.mode === 'no-cors') throw new Error("The mode 'no-cors' would drop the proof.")

    const { method } = request
    const body = await readBody(request)
    const headers = new Headers(request.headers)
    const accessToken = await settings.getAccessToken?.()
    if (accessToken) headers.set('Authorization', `DPoP ${accessToken}`)
    const token = tokenIn(headers)

    /** @param {string | undefined} nonce */
    async function send(nonce) {
      headers.set('DPoP', await generateProof(settings.keyPair, origin + url.pathname, method, nonce, token))
      const response = await fetch(target, { ...options, method, headers, body, redirect: 'manual' })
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

/**
 * Turns the arguments into ones that the global `fetch` understands, with the options as a plain object.
 * @param {string | URL | Request} input
 * @param {FetchOptions | undefined} init
 * @param {string} origin
 * @returns {Promise<{ target: URL | Request, options: RequestInit }>}
 */
async function readArguments(input, init, origin) {
  const options = await readOptions(init ?? {})
  if (!isRequest(input)) return { target: new URL(input, origin), options }
  const target = new URL(input.url, origin)
  if (input instanceof Request) return { target: input, options }
  // The global `fetch` would take another library's Request for the URL "[object Request]".
  return { target, options: { ...(await readOptions(input)), ...options } }
}

/**
 * Copies the options that are set. Spreading is not enough, because a Request keeps them in inherited getters.
 * @param {FetchOptions | Request} source
 * @returns {Promise<RequestInit>}
 */
async function readOptions(source) {
  const names = isRequest(source)
    ? REQUEST_OPTIONS
    : [...REQUEST_OPTIONS, 'body', 'duplex', ...Object.keys(source)]
  const entries = names.map((name) => [name, Reflect.get(source, name)])
  if (isRequest(source)) entries.push(['body', (await readBody(source)) ?? undefined])
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined))
}

/**
 * Recognises a Request of any library, such as the npm package undici, which `instanceof` would miss.
 * @param {unknown} value
 * @returns {value is Request}
 */
function isRequest(value) {
  return typeof value === 'object' && value !== null && 'url' in value && 'arrayBuffer' in value
}

/**
 * The body is held in memory, because the request is sent again if the server asks for a nonce.
 * @param {Request} request
 */
async function readBody(request) {
  if (request.method === 'GET' || request.method === 'HEAD' || request.body === null) return null
  return request.arrayBuffer()
}

/**
 * The proof must cover the token that is sent, even if the caller set the header under another scheme.
 * Basic credentials are no token, and a hash of a password does not belong in a proof.
 * @param {Headers} headers
 */
function tokenIn(headers) {
  const [, scheme, credentials] = headers.get('Authorization')?.match(/^(\S+)\s+(.+)$/) ?? []
  return scheme?.toLowerCase() === 'basic' ? undefined : credentials
}

/** @param {Response} response */
function isRedirect(response) {
  return response.type === 'opaqueredirect' || REDIRECT_STATUSES.includes(response.status)
}

/**
 * An API asks in its challenge (RFC 9449 §9). A login route or a token endpoint asks in its body (§8).
 * @param {Response} response
 */
async function asksForNonce(response) {
  const body = /** @type {{ error?: unknown } | null} */ (await response.json().catch(() => null))
  const challenge = response.headers.get('WWW-Authenticate') ?? ''
  return body?.error === 'use_dpop_nonce' || /\berror="?use_dpop_nonce\b/.test(challenge)
}

/** @type {Promise<KeyPair> | undefined} */
let processKeyPair

/**
 * Returns a key that no script can export. A browser keeps it in IndexedDB, so that all tabs share it and it
 * outlives a reload. In Node it lasts as long as the process.
 * @returns {Promise<KeyPair>}
 */
export async function loadKeyPair() {
  if (typeof indexedDB === 'undefined') {
    processKeyPair ??= generateKeyPair('ES256', { extractable: false })
    return processKeyPair
  }

  // The key is made first, because a transaction ends if it waits for anything else.
  const candidate = await generateKeyPair('ES256', { extractable: false })
  /** @type {IDBDatabase} */
  const database = await new Promise((resolve, reject) => {
    const opening = indexedDB.open('dpop', 1)
    opening.onupgradeneeded = () => opening.result.createObjectStore('keys')
    opening.onsuccess = () => resolve(opening.result)
    opening.onerror = () => reject(opening.error)
  })

  return new Promise((resolve, reject) => {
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
