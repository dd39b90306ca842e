// Everything is added as text, never as HTML.
import type { Exchange } from './scenes.ts'

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const created = Object.assign(document.createElement(tag), properties)
  created.append(...children)
  return created
}

export function decode(jwt: string, segment: 0 | 1): Record<string, unknown> {
  const text = jwt.split('.')[segment] ?? ''
  return JSON.parse(atob(text.replaceAll('-', '+').replaceAll('_', '/'))) as Record<string, unknown>
}

/** Rows of a description list. A long random value is cut short, and is whole in its tooltip. */
export function facts(values: Record<string, unknown>): HTMLElement[] {
  return Object.entries(values).flatMap(([name, value]) => {
    if (value === undefined || value === null) return []
    const title = typeof value === 'string' ? value : JSON.stringify(value)
    return [
      element('dt', {}, name),
      element('dd', { title }, title.replace(/([\w.-]{16})[\w.-]{14,}/g, '$1…')),
    ]
  })
}

export function card({ headers, status, nonce, challenge, body, reason }: Exchange): HTMLElement {
  const tone = status === 200 ? 'accepted' : nonce ? 'retry' : 'refused'
  const verdict = { accepted: 'Accepted', retry: 'The API asks for a nonce', refused: 'Refused' }[tone]
  const { jwk, ...header } = headers.DPoP ? decode(headers.DPoP, 0) : {}
  const proof = headers.DPoP
    ? { ...header, 'jwk.x': (jwk as JsonWebKey).x, ...decode(headers.DPoP, 1) }
    : { proof: 'none' }
  const answer = { ...body, 'WWW-Authenticate': challenge?.replace(/,.*/, ', …'), 'DPoP-Nonce': nonce }
  const column = (title: string, values: Record<string, unknown>): HTMLElement =>
    element('div', {}, element('h4', {}, title), element('dl', {}, ...facts(values)))

  const heading = element('header', {}, element('span', { className: 'status' }, String(status)), verdict)
  if (reason) heading.append(element('code', { className: 'reason' }, `reason: ${reason}`))
  return element(
    'article',
    { className: tone },
    heading,
    column('Decoded proof', proof),
    column('Answer', answer),
  )
}
