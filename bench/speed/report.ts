// Turns the lines of all runs into tables. The terminal, the manual and the chart all get their figures here.
import { median } from '../rig/measure.ts'

export const OURS = 'dpop-guard'
export const PEER = 'express-oauth2-jwt-bearer'

/** Each table, with the heading of its first column. */
export const TABLES = {
  speed: 'Requests per second',
  cpu: 'CPU time for each request, µs',
  import: 'Time to import, ms',
  memory: "Node's flags",
  proofs: 'Replay store',
}
export type Table = keyof typeof TABLES

/** What one run measured for one line of a table, by the heading of each column. */
export interface Line {
  table: Table
  label: string
  figures: Record<string, number>
}

/** For each label, and each of its columns, the values of all runs. */
export type Cells = Record<string, Record<string, number[]>>

export function cellsOf(table: Table, lines: Line[]): Cells {
  const cells: Cells = {}
  for (const { label, figures } of lines.filter((line) => line.table === table)) {
    cells[label] ??= {}
    for (const [column, value] of Object.entries(figures)) {
      cells[label][column] = [...(cells[label][column] ?? []), value]
    }
  }
  return cells
}

export function format(value: number): string {
  return value < 10 ? value.toFixed(2) : Math.round(value).toLocaleString('en')
}

function summary(values: number[] = []): string {
  if (values.length < 2) return values.map(format).join()
  return `${format(median(values))} (${format(Math.min(...values))} to ${format(Math.max(...values))})`
}

export function markdown(table: Table, lines: Line[]): string {
  const rows = Object.entries(cellsOf(table, lines))
  const columns = [...new Set(rows.flatMap(([, row]) => Object.keys(row)))]
  const head = [TABLES[table], ...columns]
  const body = rows.map(([label, row]) => [label, ...columns.map((column) => summary(row[column]))])
  return [head, head.map(() => '---'), ...body].map((cells) => `| ${cells.join(' | ')} |`).join('\n')
}
