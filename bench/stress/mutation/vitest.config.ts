// The tests that a mutant must pass: the quick ones of its own feature, and the table of cases on one adapter.
import { defineConfig } from 'vitest/config'
import { BaseSequencer, type TestSpecification } from 'vitest/node'
import { quick } from '../../../vitest.config.ts'

const TABLE = 'test/adapters/answers.test.ts'

const feature = process.env.MUTATED_FEATURE
// A case of the table is one request, and these two features are about what earlier requests have left.
const tableHasCases = feature !== 'replay' && feature !== 'revocation'

/** When each test file last failed. */
const lastKill = new Map<string, number>()

function priorityOf({ moduleId }: TestSpecification): number {
  return moduleId.endsWith(TABLE) ? -1 : (lastKill.get(moduleId) ?? 0)
}

/**
 * A mutant's run ends at its first failure, and mutants come in the order of the source. So the files that killed
 * the latest mutants go first. The table goes last, because it is the slowest.
 */
class LikeliestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    return files.toSorted((a, b) => priorityOf(b) - priorityOf(a))
  }
}

export default defineConfig({
  resolve: quick.resolve,
  test: {
    ...quick.test,
    include: [`test/verifier/${feature}/*.test.ts`, ...(tableHasCases ? [TABLE] : [])],
    testTimeout: 20_000,
    // These are slow to load, and try other libraries' errors and not our checks.
    exclude: [...quick.test.exclude, 'test/verifier/token/{library-errors,verify-token-own-tokens}.test.ts'],
    sequence: { sequencer: LikeliestFirst },
    reporters: [
      {
        onTestCaseResult(test) {
          if (test.result().state === 'failed') lastKill.set(test.module.moduleId, Date.now())
        },
      },
    ],
  },
})
