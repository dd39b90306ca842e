// Bundle this into the page, as site.ts does. The key is in IndexedDB and the tokens are in localStorage,
// so a login outlives a reload. A copy of the tokens is of no use without the key, which cannot be exported.
import { createDpopFetch, loadKeyPair } from '../client/dpop-fetch.mjs'

const client = { origin: location.origin, keyPair: await loadKeyPair() }
const fetchWithProof = createDpopFetch(client)
const fetchWithToken = createDpopFetch({
  ...client,
  getAccessToken: () => localStorage.getItem('accessToken'),
})

/** These refuse the proof and not the refresh token, as when this device's clock is wrong. */
const PROOF_ERRORS = ['invalid_dpop_proof', 'use_dpop_nonce']

const form = document.querySelector('form')
const status = document.querySelector('[role=status]')
const logoutButtons = document.querySelectorAll('#logout, #logout-everywhere')

/** Calls the login or refresh route, and keeps the tokens that it gives. Returns the body of a refusal. */
async function getTokens(path, body) {
  const headers = { 'Content-Type': 'application/json' }
  const response = await fetchWithProof(path, { method: 'POST', headers, body: JSON.stringify(body) })
  if (response.status === 400 || response.status === 401) return response.json().catch(() => ({}))
  // Any other failure, such as 429 or 503, says nothing about the password or the refresh token.
  if (!response.ok) throw new Error(`The server answered ${response.status}. Try again.`)
  for (const [name, token] of Object.entries(await response.json())) localStorage.setItem(name, token)
  return undefined
}

/** Refreshes once if the token is refused. Returns undefined if the user must log in. */
async function callApi(path, init) {
  const refreshToken = localStorage.getItem('refreshToken')
  if (!refreshToken) return undefined
  let response = await fetchWithToken(path, init)
  if (response.status === 401) {
    const refusal = await getTokens('/refresh', { refreshToken })
    if (refusal) {
      if (!PROOF_ERRORS.includes(refusal.error)) forgetTokens()
      return undefined
    }
    response = await fetchWithToken(path, init)
  }
  if (!response.ok) throw new Error(`The server answered ${response.status}. Try again.`)
  return response
}

function forgetTokens() {
  localStorage.removeItem('accessToken')
  localStorage.removeItem('refreshToken')
}

function show(me) {
  status.textContent = me ? `Logged in as ${me.user}.` : 'Not logged in.'
  form.hidden = Boolean(me)
  for (const button of logoutButtons) button.hidden = !me
}

async function logOut(path) {
  if (await callApi(path, { method: 'POST' })) return forgetTokens()
  // Nothing was revoked, so the user must not believe that their other devices are logged out.
  show(undefined)
  throw new Error('The server did not confirm the logout. Log in and try again.')
}

/** Runs what the user asked for, and then shows who is logged in, or what went wrong. */
async function update(action) {
  try {
    await action?.()
    show(await (await callApi('/me'))?.json())
  } catch (error) {
    status.textContent = error.message
  }
}

form.addEventListener('submit', (event) => {
  event.preventDefault()
  update(async () => {
    const refusal = await getTokens('/login', Object.fromEntries(new FormData(form)))
    if (refusal) throw new Error(`The login was refused. ${refusal.error_description ?? ''}`)
    form.reset()
  })
})
for (const button of logoutButtons) {
  // Each button's id is the name of its route.
  button.addEventListener('click', () => update(() => logOut(`/${button.id}`)))
}
await update()
