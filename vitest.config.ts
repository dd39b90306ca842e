import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'
import { BaseSequencer, type TestSpecification } from 'vitest/node'

const packages = fileURLToPath(new URL('packages', import.meta.url))

/** These start the command as a process some hundreds of times, so they run with the integration suites. */
export const SLOW_COMMAND_TESTS = 'test/cli/{check,explain,proxy,request}.test.ts'

/**
 * In a fresh clone Vitest starts the largest files first. The slowest file is a small one, and would be left
 * running alone at the end.
 */
class SlowestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const isSlowest = (file: TestSpecification): boolean =>
      file.moduleId.endsWith('behaviour/answers.test.ts')
    const sorted = await super.sort(files)
    return [...sorted.filter(isSlowest), ...sorted.filter((file) => !isSlowest(file))]
  }
}

export default defineConfig({
  resolve: {
    alias: [
      // The examples import the package by the name that users install.
      { find: /^dpop-guard$/, replacement: `${packages}/verifier/src/index.ts` },
      { find: /^dpop-guard\/cover$/, replacement: `${packages}/verifier/src/cover.ts` },
      { find: /^@?dpop-guard\/(\w+)$/, replacement: `${packages}/$1/src/index.ts` },
      { find: /^@dpop-guard\/verifier\/(\w+)$/, replacement: `${packages}/verifier/src/$1.ts` },
    ],
  },
  test: {
    include: ['test/**/*.test.ts'],
    // The slow suites have their own commands: `npm run test:install` and `npm run test:integration`.
    exclude: ['**/node_modules/**', 'test/install/**', 'test/integration/**', SLOW_COMMAND_TESTS],
    setupFiles: ['test/support/setup.ts'],
    maxWorkers: 2,
    sequence: { sequencer: SlowestFirst },
    testTimeout: 60_000,
    hookTimeout: 60_000,
    silent: 'passed-only',
    restoreMocks: true,
    unstubEnvs: true,
    coverage: { include: ['packages/*/src/**/*.ts'], reporter: ['text', 'html'], reportOnFailure: true },
  },
})
