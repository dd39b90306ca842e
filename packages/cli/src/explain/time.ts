import { CommandError } from '../io/errors.js'

const UNIX_SECONDS = /^\d{9,10}(?:\.\d+)?$/
const UNIX_MILLISECONDS = /^\d{12,13}$/
const HTTP_DATE = /^\w{3}, \d\d \w{3} \d{4} \d\d:\d\d:\d\d GMT$/
const ISO_8601 = /^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(Z|UTC|[+-]\d\d:?\d\d)?$/i
const SECONDS_PER_UNIT = { years: 31_557_600, days: 86_400, h: 3600, min: 60 }

/** Parses the value of `--at`, and returns milliseconds since 1970. */
export function parseTime(text: string): number {
  const time = parseKnownFormat(text)
  if (Number.isFinite(time)) return time
  throw new CommandError(
    '--at must be Unix time, a time such as 2026-01-31T09:30:00Z, or the value of a Date header.',
  )
}

/** Returns NaN for any other format. `Date.parse` alone would guess at ambiguous dates such as 01/02/2026. */
function parseKnownFormat(text: string): number {
  if (UNIX_SECONDS.test(text)) return Number(text) * 1000
  if (UNIX_MILLISECONDS.test(text)) return Number(text)
  if (HTTP_DATE.test(text)) return Date.parse(text)

  const [, date, time, zone = ''] = ISO_8601.exec(text) ?? []
  if (!date) return Number.NaN
  // `Date` would turn 30 February into a day in March.
  const dateExists = new Date(date).toJSON()?.startsWith(date)
  if (!dateExists) return Number.NaN
  return Date.parse(`${date}T${time}${zone.replace(/utc/i, 'Z')}`)
}

export function formatIsoTime(milliseconds: number): string {
  const date = new Date(milliseconds)
  if (Number.isNaN(date.getTime())) return 'no real date'
  return date.toISOString().replace(/\.\d+Z/, 'Z')
}

/**
 * Formats a number of seconds from now, such as `12 min ago`, in the largest unit that fits at least twice.
 */
export function formatRelativeTime(offsetSeconds: number): string {
  const direction = offsetSeconds > 0 ? 'ahead' : 'ago'
  const seconds = Math.abs(offsetSeconds)
  for (const [unit, unitSeconds] of Object.entries(SECONDS_PER_UNIT)) {
    if (seconds >= 2 * unitSeconds) return `${Math.round(seconds / unitSeconds)} ${unit} ${direction}`
  }
  return `${Math.round(seconds)} s ${direction}`
}
