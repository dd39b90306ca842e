import { optionError, validateList } from '../config/validate.js'
import { normalizeUrl } from '../encoding/url.js'
import type { Audience } from './registry.js'

/** For a list that was split from DPOP_AUDIENCE, the whole text. That may be one audience with a comma in it. */
const wholeTexts = new WeakMap<object, string>()

export function splitAudience(values: string[], whole: string): string[] {
  if (whole.includes(',')) wholeTexts.set(values, whole)
  return values
}

export function readAudience(audience: unknown, name: string): Audience {
  if (audience === undefined) {
    throw optionError(name, 'is required: the "aud" of tokens for this API. Pass it, or set DPOP_AUDIENCE')
  }
  const list = typeof audience === 'string' ? [audience] : audience
  const values = validateList(list, name, 'strings, or one string, not empty', (value) => value.trim() !== '')
  const origins = [...new Set(values.flatMap((value) => normalizeUrl(value)?.origin ?? []))]
  const whole = wholeTexts.get(list as object)
  const id = JSON.stringify(values.toSorted())
  if (whole === undefined) return { values, accepted: values, origins, nonceAudiences: [id] }
  // Nonces in flight may name such an audience by its whole text.
  return { values, accepted: [...values, whole], origins, nonceAudiences: [id, JSON.stringify([whole])] }
}
