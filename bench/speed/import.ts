// How long a new process takes to import the middleware.
import { execFileSync } from 'node:child_process'
import { createRequire } from 'node:module'
import { median } from '../rig/measure.ts'
import { type Line, OURS, PEER } from './report.ts'

const PROCESSES = 11
const EXPRESS = createRequire(import.meta.url).resolve('express')

/** In milliseconds. `folder` is where `name` resolves. */
function timeImport(name: string, folder: string, preload: string[]): number {
  const program = `const start = performance.now(); await import('${name}'); console.log(String(performance.now() - start))`
  const options = { cwd: new URL(folder, import.meta.url), encoding: 'utf8' } as const
  return Number(execFileSync(process.execPath, [...preload, '--input-type=module', '-e', program], options))
}

function compare(label: string, preload: string[]): Line {
  const ours: number[] = []
  const peer: number[] = []
  for (let turn = 0; turn < PROCESSES; turn++) {
    ours.push(timeImport('dpop-guard/express', '../..', preload))
    peer.push(timeImport(PEER, '..', preload))
  }
  const figures = { [OURS]: median(ours), [PEER]: median(peer), Ratio: median(peer) / median(ours) }
  return { table: 'import', label, figures }
}

export function importTime(): Line[] {
  return [compare('In an empty process', []), compare('After Express has loaded', ['--require', EXPRESS])]
}
