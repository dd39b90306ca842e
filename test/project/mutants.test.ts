import { existsSync, readFileSync } from 'node:fs'
import { transformSync } from 'esbuild'
import { expect, test } from 'vitest'
import { listConditions, listThrows, mutate } from '../../bench/stress/mutants.ts'

// The mutation run is too slow for CI, so this notices when a change to the source leaves its list behind.
test('every check that the mutation run removes is in the source, which still parses without it', () => {
  const mutants = [...listThrows(), ...listConditions()]
  expect(mutants.length).toBeGreaterThan(100)
  for (const mutant of mutants)
    transformSync(mutate(readFileSync(mutant.file, 'utf8'), mutant), { loader: 'ts' })
})

test('every test file that the mutation run tries first exists', () => {
  const files = new Set(listConditions().map(({ likelyTest }) => likelyTest))
  expect([...files].filter((file) => !existsSync(file))).toEqual([])
})
