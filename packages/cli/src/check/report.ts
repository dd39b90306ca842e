import { sanitize } from '../io/sanitize.js'
import { type Colour, colour, print, wrap } from '../io/terminal.js'
import type { Probe } from './probe-list.js'
import type { Outcome, ProbeResult } from './probe-result.js'

export type ReportRow = Omit<Probe, 'run'> & ProbeResult

const OUTCOME_WIDTH = 'skipped'.length
const NAME_WIDTH = 28
const DETAIL_COLUMN = OUTCOME_WIDTH + 2 + NAME_WIDTH
const OUTCOME_COLOURS: Record<Outcome, Colour> = { passed: 'green', failed: 'red', skipped: 'yellow' }

export function printHeading(method: string, url: URL): void {
  print(`${method} ${sanitize(url.origin + url.pathname)}\n`)
}

export function printRow({ name, optional, outcome, detail, fix }: ReportRow): void {
  const outcomeCell = colour(OUTCOME_COLOURS[outcome], outcome.padEnd(OUTCOME_WIDTH))
  const label = optional ? `${name} *` : name
  print(`${outcomeCell}  ${label.padEnd(NAME_WIDTH)}${wrap(detail, DETAIL_COLUMN)}`)
  if (fix)
    print(
      `${' '.repeat(DETAIL_COLUMN)}${colour('bold', 'Fix:')} ${wrap(fix, DETAIL_COLUMN + 'Fix: '.length)}`,
    )
}

export function printSummary(rows: ReportRow[], notRunCount: number, requestCount: number): void {
  const counts = ['passed', 'failed', 'skipped'].map((outcome) => {
    const matching = rows.filter((row) => row.outcome === outcome)
    return `${matching.length} ${outcome}`
  })
  if (notRunCount > 0) counts.push(`${notRunCount} not run`)
  const requests = requestCount === 1 ? '1 request' : `${requestCount} requests`

  print()
  if (rows.some((row) => row.optional)) {
    print(colour('dim', '* Optional in RFC 9449. A replay that gets in fails the check all the same.'))
  }
  print(colour('bold', `${counts.join(', ')}, in ${requests}.`))
}

/** A skipped row counts as `ok`, so that the report is `ok` exactly when every row is. */
export function printJson(rows: ReportRow[]): void {
  const checks = rows.map((row) => ({
    name: row.name,
    ok: row.outcome !== 'failed',
    detail: jsonDetail(row),
  }))
  print(JSON.stringify({ ok: checks.every(({ ok }) => ok), checks }, null, 2))
}

/**
 * In JSON, `detail` is a row's only text, so it also holds the outcome and the fix that the table shows separately.
 */
function jsonDetail({ optional, outcome, detail, fix }: ReportRow): string {
  let text = detail.endsWith('.') ? detail : `${detail}.`
  if (outcome === 'skipped') text = `skipped: ${text}`
  if (optional) text += ' Optional in RFC 9449.'
  if (fix) text += ` Fix: ${fix}`
  return text
}
