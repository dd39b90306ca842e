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

/** Cuts each long random value in `text` to `length` characters. */
function shorten(text: string, length = 16): string {
  return text.replace(/[\w.-]{30,}/g, (value) => `${value.slice(0, length)}…`)
}

/** Rows of a description list. A long random value is cut short, and is whole in its tooltip. */
export function facts(values: Record<string, unknown>): HTMLElement[] {
  return Object.entries(values).flatMap(([name, value]) => {
    if (value === undefined || value === null) return []
    const title = typeof value === 'string' ? value : JSON.stringify(value)
    return [element('dt', {}, name), element('dd', { title }, shorten(title))]
  })
}

/** The two thumbprints, whose match is what makes the token usable. */
function binding({ token, proof }: Exchange['thumbprints']): HTMLElement {
  const matches = token === proof
  const side = (title: string, value: string): HTMLElement =>
    element('div', {}, element('h4', {}, title), element('code', { title: value }, shorten(value, 12)))
  return element(
    'div',
    { className: `binding ${matches ? 'accepted' : 'refused'}` },
    side('Token is bound to', token),
    element('strong', { ariaLabel: matches ? 'matches' : 'does not match' }, matches ? '=' : '≠'),
    side('Proof is signed by', proof ?? 'no proof'),
  )
}

export function card({
  headers,
  thumbprints,
  status,
  nonce,
  challenge,
  body,
  reason,
}: Exchange): HTMLElement {
  const tone = status === 200 ? 'accepted' : nonce ? 'retry' : 'refused'
  const verdict = { accepted: 'Accepted', retry: 'The API asks for a nonce', refused: 'Refused' }[tone]
  const { typ, alg } = headers.DPoP ? decode(headers.DPoP, 0) : {}
  const proof = headers.DPoP ? { typ, alg, ...decode(headers.DPoP, 1) } : { proof: 'none' }
  const answer = { ...body, 'WWW-Authenticate': challenge?.replace(/,.*/, ', …'), 'DPoP-Nonce': nonce }
  const column = (title: string, values: Record<string, unknown>): HTMLElement =>
    element('div', {}, element('h4', {}, title), element('dl', {}, ...facts(values)))

  const heading = element('header', {}, element('span', { className: 'status' }, String(status)), verdict)
  if (reason) heading.append(element('code', { className: 'reason' }, `reason: ${reason}`))
  return element(
    'article',
    { className: tone },
    heading,
    binding(thumbprints),
    column('Decoded proof', proof),
    column('Answer', answer),
  )
}
