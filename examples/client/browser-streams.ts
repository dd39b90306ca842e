// Call these from a page, in place of EventSource, <img src> and a download link. The API needs no change.
//
// The trap: the browser makes those requests itself, so they carry no token and no proof. Fixed headers or a
// proof in the URL are no cure, because a reconnect or a resumed download repeats them, and a proof passes only
// once. Make each request with the `fetch` from dpop-fetch.mjs, which signs.
import { EventSource } from 'eventsource'
import type { DpopFetch } from './dpop-fetch.mjs'

/**
 * In place of the browser's EventSource. The eventsource package calls `fetch` again for each reconnect.
 * It needs the whole URL, because it would resolve a path against the page and not the API.
 */
export function openEventSource(dpopFetch: DpopFetch, url: URL): EventSource {
  return new EventSource(url, { fetch: dpopFetch })
}

/**
 * A URL for the `src` of an <img>, or the `href` of an <a download>. The whole file is held in memory until
 * you call `URL.revokeObjectURL`. For a large file, have a guarded route hand out a short-lived link to your
 * storage. Do not open this URL as a page: a script in an HTML or SVG file would run with your page's origin.
 */
export async function fetchObjectUrl(dpopFetch: DpopFetch, url: string): Promise<string> {
  const response = await dpopFetch(url)
  if (!response.ok) throw new Error(`The API answered ${response.status}.`)
  return URL.createObjectURL(await response.blob())
}
