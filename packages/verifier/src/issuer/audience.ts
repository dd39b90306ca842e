import { unsplitAudiences } from '../config/environment.js'
import { optionError, validateList } from '../config/validate.js'
import { normalizeUrl } from '../encoding/url.js'

export interface Audience {
  values: readonly string[]
  /** The values and, if they were split at commas, the whole text. */
  accepted: readonly string[]
  /** The origins of the values that are http(s) URLs. */
  origins: readonly string[]
  /** The names under which nonces are signed. The first is the same on every instance, whatever the values' order. */
  nonceAudiences: readonly string[]
}

export function readAudience(audience: unknown, name: string): Audience {
  if (audience === undefined) {
    throw optionError(name, 'is required: the "aud" of tokens for this API. Pass it, or set DPOP_AUDIENCE')
  }
  const list = typeof audience === 'string' ? [audience] : audience
  const values = validateList(list, name, 'strings, or one string, not empty', (value) => value.trim() !== '')
  const origins = [...new Set(values.flatMap((value) => normalizeUrl(value)?.origin ?? []))]
  const whole = unsplitAudiences.get(list as object)
  const id = JSON.stringify(values.toSorted())
  if (whole === undefined) return { values, accepted: values, origins, nonceAudiences: [id] }
  // Release 0.1.0 did not split DPOP_AUDIENCE, and signed nonces with its whole text. Those are accepted during an upgrade.
  return { values, accepted: [...values, whole], origins, nonceAudiences: [id, JSON.stringify([whole])] }
}
