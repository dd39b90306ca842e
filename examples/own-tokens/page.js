// Bundle this into the page, as site.ts does. The key is in IndexedDB and the tokens are in localStorage,
// so a login outlives a reload. A copy of the tokens is of no use without the key, which cannot be exported.
import { createDpopFetch, loadKeyPair } from '../client/dpop-fetch.mjs'

const client = { origin: location.origin, keyPair: await loadKeyPair() }
const fetchWithProof = createDpopFetch(client)
const fetchWithToken = createDpopFetch({
  ...client,
  getAccessToken: () => localStorage.getItem('accessToken'),
})

const form = document.querySelector('form')
const status = document.querySelector('[role=status]')
const logoutButtons = document.querySelectorAll('#logout, #logout-everywhere')

/** Calls the login or refresh route, and keeps the tokens that it gives. Returns false if it refuses. */
async function getTokens(path, body) {
  const headers = { 'Content-Type': 'application/json' }
  const response = await fetchWithProof(path, { method: 'POST', headers, body: JSON.stringify(body) })
  if (response.status === 400 || response.status === 401) return false
  // Any other failure, such as 429 or 503, says nothing about the password or the refresh token.
  if (!response.ok) throw new Error(`The server answered ${response.status}. Try again.`)
  for (const [name, token] of Object.entries(await response.json())) localStorage.setItem(name, token)
  return true
}

/** Refreshes once if the token is refused. Returns undefined if the user must log in. */
async function callApi(path, init) {
  const refreshToken = localStorage.getItem('refreshToken')
  if (!refreshToken) return undefined
  let response = await fetchWithToken(path, init)
  if (response.status === 401) {
    if (!(await getTokens('/refresh', { refreshToken }))) return forgetTokens()
    response = await fetchWithToken(path, init)
  }
  if (!response.ok) throw new Error(`The server answered ${response.status}. Try again.`)
  return response
}

function forgetTokens() {
  localStorage.removeItem('accessToken')
  localStorage.removeItem('refreshToken')
}

/** Runs what the user asked for, and then shows who is logged in, or what went wrong. */
async function update(action) {
  try {
    await action?.()
    const me = await (await callApi('/me'))?.json()
    status.textContent = me ? `Logged in as ${me.user}.` : 'Not logged in.'
    form.hidden = Boolean(me)
    for (const button of logoutButtons) button.hidden = !me
  } catch (error) {
    status.textContent = error.message
  }
}

form.addEventListener('submit', (event) => {
  event.preventDefault()
  update(async () => {
    const isLoggedIn = await getTokens('/login', Object.fromEntries(new FormData(form)))
    if (!isLoggedIn) throw new Error('The login was refused.')
    form.reset()
  })
})
for (const button of logoutButtons) {
  // Each button's id is the name of its route.
  const logOut = () => callApi(`/${button.id}`, { method: 'POST' }).then(forgetTokens)
  button.addEventListener('click', () => update(logOut))
}
await update()
