import { readFileSync } from 'node:fs'
import type { Profiler } from 'node:inspector'
import { printTable } from '../rig/measure.ts'

/** The functions in which a profile's main thread spent most of its busy time. */
export function printProfile(file: string): void {
  const { nodes } = JSON.parse(readFileSync(file, 'utf8')) as Profiler.Profile
  const samples = new Map<string, number>()
  let busy = 0
  for (const { callFrame, hitCount = 0 } of nodes) {
    const { functionName, url, lineNumber } = callFrame
    if (functionName === '(idle)') continue
    const place = url && ` ${url.replace(/.*\/(node_modules|packages)\//, '')}:${lineNumber + 1}`
    const name = (functionName || '(anonymous)') + place
    samples.set(name, (samples.get(name) ?? 0) + hitCount)
    busy += hitCount
  }
  const top = [...samples].sort(([, a], [, b]) => b - a).slice(0, 30)
  printTable(`The main thread, from ${file}`, [
    ['function', 'self time, %'],
    ...top.map(([name, count]) => [name, (100 * count) / busy]),
  ])
}
