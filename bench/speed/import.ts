// How long a new process takes to import the middleware.
import { execFileSync } from 'node:child_process'
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import { median } from '../rig/measure.ts'
import { flags } from './flags.ts'
import { BASE, EXPRESS_PEER, type Line, OURS } from './report.ts'

const PROCESSES = 11
const EXPRESS = createRequire(import.meta.url).resolve('express')

/** A module, and a folder in which its name resolves. */
type Source = [name: string, folder: string]

const path = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url))
const OUR_SOURCE: Source = ['dpop-guard/express', path('../..')]
const OTHER_SOURCE: Source = flags.base ? ['dpop-guard/express', flags.base] : [EXPRESS_PEER, path('..')]
const OTHER = flags.base ? BASE : EXPRESS_PEER

/** In milliseconds. */
function timeImport([name, folder]: Source, preload: string[]): number {
  const program = `const start = performance.now(); await import('${name}'); console.log(String(performance.now() - start))`
  const options = { cwd: folder, encoding: 'utf8' } as const
  return Number(execFileSync(process.execPath, [...preload, '--input-type=module', '-e', program], options))
}

function compare(label: string, preload: string[]): Line {
  const ours: number[] = []
  const other: number[] = []
  for (let turn = 0; turn < PROCESSES; turn++) {
    ours.push(timeImport(OUR_SOURCE, preload))
    other.push(timeImport(OTHER_SOURCE, preload))
  }
  const figures = { [OURS]: median(ours), [OTHER]: median(other), Ratio: median(other) / median(ours) }
  return { table: 'import', labels: [label], figures }
}

export function importTime(): Line[] {
  return [compare('In an empty process', []), compare('After Express has loaded', ['--require', EXPRESS])]
}
