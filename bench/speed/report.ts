// Turns the lines of all runs into tables. The terminal, the manual and the chart all get their figures here.
import { median } from '../rig/measure.ts'

export const OURS = 'dpop-guard'
export const EXPRESS_PEER = 'express-oauth2-jwt-bearer'
export const LIMIT = 'the limit'
/** The build that `--base` names. */
export const BASE = 'base'

/** Each table, with the headings of the columns that label its rows. */
export const TABLES = {
  speed: ['Requests per second', 'Compared with'],
  limit: ['Requests per second'],
  cpu: ['CPU time for each request, µs', 'Guard'],
  import: ['Time to import, ms'],
  memory: ["Node's flags"],
  proofs: ['Replay store'],
}
export type Table = keyof typeof TABLES

/** The columns that have the rate of whatever dpop-guard is compared with. */
export const THEIR_RATE = 'The other'
export const LIMIT_RATE = 'The limit'

/** What one run measured for one row of a table, by the heading of each column. */
export interface Line {
  table: Table
  labels: string[]
  figures: Record<string, number>
}

/** A row of a table, with the values of all runs for each of its columns. */
export interface TableRow {
  labels: string[]
  values: Record<string, number[]>
}

export function rowsOf(table: Table, lines: Line[]): TableRow[] {
  const rows = new Map<string, TableRow>()
  for (const { labels, figures } of lines.filter((line) => line.table === table)) {
    const row = rows.get(labels.join()) ?? { labels, values: {} }
    rows.set(labels.join(), row)
    for (const [column, value] of Object.entries(figures)) {
      row.values[column] = [...(row.values[column] ?? []), value]
    }
  }
  return [...rows.values()]
}

export function format(value: number): string {
  return value < 10 ? value.toFixed(2) : Math.round(value).toLocaleString('en')
}

function summary(values: number[] = []): string {
  if (values.length < 2) return values.map(format).join()
  return `${format(median(values))} (${format(Math.min(...values))} to ${format(Math.max(...values))})`
}

export function markdown(table: Table, lines: Line[]): string {
  const rows = rowsOf(table, lines)
  const columns = [...new Set(rows.flatMap(({ values }) => Object.keys(values)))]
  const head = [...TABLES[table], ...columns]
  const body = rows.map(({ labels, values }) => [
    ...labels,
    ...columns.map((column) => summary(values[column])),
  ])
  return [head, head.map(() => '---'), ...body].map((cells) => `| ${cells.join(' | ')} |`).join('\n')
}
