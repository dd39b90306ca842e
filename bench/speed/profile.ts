import { readFileSync } from 'node:fs'
import type { Profiler, Runtime } from 'node:inspector'
import { printTable } from '../rig/measure.ts'

const TOP = 30

/** Prints where a profile's main thread spent its busy time: by whose code it is, and by function. */
export function printProfile(file: string): void {
  const { nodes } = JSON.parse(readFileSync(file, 'utf8')) as Profiler.Profile
  const busy = nodes.filter(({ callFrame }) => callFrame.functionName !== '(idle)')
  printTable(`The main thread by owner, from ${file}`, [['code', 'self time, %'], ...sharesBy(ownerOf, busy)])
  printTable(`The main thread by function, from ${file}`, [
    ['function', 'self time, %'],
    ...sharesBy(nameOf, busy),
  ])
}

function sharesBy(
  group: (frame: Runtime.CallFrame) => string,
  nodes: Profiler.ProfileNode[],
): [string, number][] {
  const samples = new Map<string, number>()
  let total = 0
  for (const { callFrame, hitCount = 0 } of nodes) {
    const name = group(callFrame)
    samples.set(name, (samples.get(name) ?? 0) + hitCount)
    total += hitCount
  }
  const top = [...samples].sort(([, a], [, b]) => b - a).slice(0, TOP)
  return top.filter(([, count]) => count > 0).map(([name, count]) => [name, (100 * count) / total])
}

function ownerOf({ functionName, url }: Runtime.CallFrame): string {
  if (url === '') return functionName === '(garbage collector)' ? 'the garbage collector' : 'native code'
  if (url.startsWith('node:')) return "Node's JavaScript"
  if (url.includes('/node_modules/.cache/')) return 'the app'
  return /.*\/node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(url)?.[1] ?? 'dpop-guard'
}

function nameOf({ functionName, url, lineNumber }: Runtime.CallFrame): string {
  const place = url && ` ${url.replace(/.*\/(node_modules|packages)\//, '')}:${lineNumber + 1}`
  return (functionName || '(anonymous)') + place
}
