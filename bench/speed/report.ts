import { median, percentile, printTable } from '../rig/measure.ts'
import { PEERS } from '../rig/peers.ts'
import { OURS, type Results, type Rounds } from './rounds.ts'

export const BARE = 'no middleware'
export const FLOOR = 'one bare signature check'

const divide = (above: number[], below: number[]): number[] =>
  above.map((value, round) => value / (below[round] as number))

/** The median of each round's own ratio, which cancels the machine's slow and fast spells, and their quartiles. */
function spread(ratios: number[]): string {
  const [low, middle, high] = [0.25, 0.5, 0.75].map((share) => percentile(ratios, share).toFixed(2))
  return `${middle} (${low} to ${high})`
}

/** A row for each contender. With `ratios`, each is also compared with dpop-guard. */
export function printResults(title: string, results: Results, ratios = true): void {
  const { [OURS]: ours, [BARE]: bare } = results as Results & { [OURS]: Rounds }
  const added = (rounds: Rounds, time: 'cpu' | 'mainThread'): number[] =>
    rounds[time].map((value, round) => value - (bare?.[time][round] ?? 0))
  const suffix = bare ? ' added' : ''
  const comparisons: [heading: string, ratiosTo: (other: Rounds) => number[]][] = [
    ['requests/s, ours to this', (other) => divide(ours.perSecond, other.perSecond)],
    [`CPU${suffix}, this to ours`, (other) => divide(added(other, 'cpu'), added(ours, 'cpu'))],
    [
      `main thread${suffix}, this to ours`,
      (other) => divide(added(other, 'mainThread'), added(ours, 'mainThread')),
    ],
  ]
  const shown = ratios ? comparisons : []

  const head = [
    '',
    'requests/s',
    'p99, ms',
    'CPU, µs',
    'main thread, µs',
    ...shown.map(([heading]) => heading),
  ]
  const rows = Object.entries(results).map(([name, rounds]) => {
    const figures = [rounds.perSecond, rounds.p99, rounds.cpu, rounds.mainThread].map(median)
    const isCompared = rounds !== ours && rounds !== bare
    const compared = shown.map(([, ratiosTo]) => (isCompared ? spread(ratiosTo(rounds)) : ''))
    return [rounds === ours ? `**${name}**` : name, ...figures, ...compared]
  })
  printTable(title, [head, ...rows])

  const peers = PEERS.flatMap((peer) => results[peer] ?? [])
  if (peers.length === 0) return
  console.log('\nAgainst the peer that does best in each:')
  for (const [heading, ratiosTo] of comparisons) {
    console.log(`  ${heading}: ${Math.min(...peers.map((peer) => median(ratiosTo(peer)))).toFixed(2)}`)
  }
}
