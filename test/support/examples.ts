import { randomUUID } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { runModule } from './samples.ts'

/** The text of a file in examples/. */
export const sourceOf = (file) => readFileSync(`examples/${file}`, 'utf8')

/**
 * Runs a file of examples/ afresh, and gives its exports. `replace` swaps texts, such as an example's
 * address for one on loopback. The changed copy runs from test/, so it must import no file beside it.
 */
export function importExample(file, replace) {
  if (!replace) return import(`${resolve('examples', file)}?run=${randomUUID()}`)
  let code = sourceOf(file)
  for (const [text, replacement] of Object.entries(replace)) {
    if (!code.includes(text)) throw new Error(`examples/${file} has no ${text}`)
    code = code.replaceAll(text, () => replacement)
  }
  return runModule(code)
}
