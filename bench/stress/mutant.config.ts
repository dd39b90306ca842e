// The usual test set-up, with the source changed as it is loaded. No file is changed.
// With MUTANT, that one check is taken out. Without it, every `throw` records the tests that reach it.
import { mergeConfig, type ViteUserConfig } from 'vitest/config'
import usual from '../../vitest.config.ts'
import { listThrows, type Mutant, mutate } from './mutants.ts'

function listChanges(): Mutant[] {
  if (process.env.MUTANT) return [JSON.parse(process.env.MUTANT) as Mutant]
  const traced = listThrows().map((mutant, index) => ({ ...mutant, to: `throw recordThrow(${index}), ` }))
  // From the end of a file to its start, so that no change moves the place of the next.
  return traced.reverse()
}

const changes = listChanges()

// The slow tests take part. One framework is enough for the table of cases.
const exclude = ['**/node_modules/**', 'test/behaviour/answers-*']
const withSlowTests = { ...usual, test: { ...usual.test, exclude } }

export default mergeConfig(withSlowTests, {
  test: {
    cache: false,
    // A test must fail twice to count.
    retry: 1,
    ...(process.env.MUTANT
      ? { testTimeout: 15_000, maxWorkers: 1 }
      : { setupFiles: ['bench/stress/record-throws.ts'] }),
  },
  plugins: [
    {
      name: 'mutant',
      enforce: 'pre',
      transform(source, id) {
        const inFile = changes.filter(({ file }) => id.endsWith(file))
        return inFile.length > 0 ? inFile.reduce(mutate, source) : undefined
      },
    },
  ],
} satisfies ViteUserConfig)
