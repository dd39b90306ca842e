// For the first pass of the mutation run: appends each test that reaches a `throw` to the file that TRACE names.
import { appendFileSync } from 'node:fs'
import { relative } from 'node:path'
import { beforeEach } from 'vitest'

/** A test that reaches a `throw`, which is given by its position in `listThrows()`. */
export interface Visit {
  index: number
  file: string
  /** As `--testNamePattern` sees it. */
  name: string
}

let current: Omit<Visit, 'index'> | undefined
const recorded = new Set<number>()

beforeEach(({ task }) => {
  const names = [task.name]
  for (let suite = task.suite; suite; suite = suite.suite) names.unshift(suite.name)
  current = { file: relative('.', task.file.filepath), name: names.join(' ') }
  recorded.clear()
})

function recordThrow(index: number): void {
  if (!current || recorded.has(index)) return
  recorded.add(index)
  appendFileSync(String(process.env.TRACE), `${JSON.stringify({ index, ...current })}\n`)
}

Object.assign(globalThis, { recordThrow })
