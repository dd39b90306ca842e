import { times } from './credentials.ts'

export const IN_FLIGHT = 32

/** Runs `work` for each index below `count`, in several lanes at once. */
export async function inLanes(
  count: number,
  work: (index: number, lane: number) => unknown,
  lanes: number = IN_FLIGHT,
): Promise<void> {
  let next = 0
  const run = async (lane: number): Promise<void> => {
    while (next < count) await work(next++, lane)
  }
  await Promise.all(times(lanes, run))
}

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b)
  const middle = (sorted.length - 1) / 2
  return ((sorted[Math.floor(middle)] as number) + (sorted[Math.ceil(middle)] as number)) / 2
}

export function printTable(title: string, rows: (string | number)[][]): void {
  const text = (cell: string | number): string =>
    typeof cell === 'string' ? cell : cell.toLocaleString('en', { maximumFractionDigits: cell < 100 ? 1 : 0 })
  const [head = [], ...body] = rows.map((row) => row.map(text))
  console.log(`\n${title}\n`)
  for (const row of [head, head.map(() => '---'), ...body]) console.log(`| ${row.join(' | ')} |`)
}

/** Ends the run, with a failure, if it takes longer than it ever should. */
export function limitMinutes(minutes: number): void {
  setTimeout(() => {
    console.error(`Not finished in ${minutes} minutes.`)
    process.exit(1)
  }, minutes * 60_000).unref()
}
