import { USER } from './realm.ts'

const MAX_STEPS = 12

/**
 * Opens one of Keycloak's links as the user, who signs in and approves on each form that comes.
 * Gives `{ redirect }` if Keycloak sends the browser elsewhere, as in the code flow: that URL is not opened.
 * Gives `{ page }` if it ends on a page with no form, as in the device flow (use `verification_uri_complete`).
 */
export async function submitForms(link, user = USER) {
  const cookies = new Map()
  let url = new URL(link)
  let body: URLSearchParams | undefined
  const { origin } = url

  for (let step = 0; step < MAX_STEPS; step++) {
    const cookie = [...cookies.values()].join('; ')
    const method = body ? 'POST' : 'GET'
    const response = await fetch(url, { method, body, headers: { cookie }, redirect: 'manual' })
    for (const line of response.headers.getSetCookie()) cookies.set(line.split('=')[0], line.split(';')[0])
    const page = await response.text()

    const location = response.headers.get('location')
    if (location) {
      url = new URL(location, url)
      body = undefined
      if (url.origin !== origin) return { redirect: url }
      continue
    }
    if (!response.ok) throw new Error(`Keycloak answered ${response.status}: ${textOf(page)}`)
    if (body?.has('password') && page.includes('name="password"')) throw new Error(textOf(page))

    const action = page.match(/<form [^>]*action="([^"]+)"/)?.[1]
    if (!action) return { page: textOf(page) }
    url = new URL(action.replaceAll('&amp;', '&'), url)
    body = fillIn(page, user)
  }
  throw new Error(`Keycloak's forms did not end in ${MAX_STEPS} steps`)
}

function fillIn(page, user) {
  if (page.includes('name="password"')) return new URLSearchParams(user)
  const code = page.match(/name="code" value="([^"]+)"/)?.[1]
  if (!code) throw new Error(`Keycloak showed an unknown form: ${textOf(page)}`)
  return new URLSearchParams({ code, accept: 'Yes' })
}

const textOf = (page) =>
  page
    .replace(/<(script|head)\b.*?<\/\1>|<[^>]+>/gs, ' ')
    .replace(/\s+/g, ' ')
    .trim()
