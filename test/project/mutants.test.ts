import { readFileSync } from 'node:fs'
import { transformSync } from 'esbuild'
import { expect, test } from 'vitest'
import { listMutants, mutate } from '../../bench/stress/mutants.ts'

// The mutation run is too slow for CI, so this notices when a change to the source leaves its list behind.
test('every check that the mutation run removes is in the source, which still parses without it', () => {
  const mutants = listMutants()
  expect(mutants.length).toBeGreaterThan(100)
  for (const mutant of mutants)
    transformSync(mutate(readFileSync(mutant.file, 'utf8'), mutant), { loader: 'ts' })
})
