import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

const packages = fileURLToPath(new URL('packages', import.meta.url))

export default defineConfig({
  resolve: {
    alias: [
      { find: /^@dpop-guard\/(\w+)$/, replacement: `${packages}/$1/src/index.ts` },
      { find: /^@dpop-guard\/verifier\/(\w+)$/, replacement: `${packages}/verifier/src/$1.ts` },
    ],
  },
  test: {
    include: ['test/**/*.test.ts'],
    // The slow suites have their own commands: `npm run test:install` and `npm run test:integration`.
    exclude: ['**/node_modules/**', 'test/install/**', 'test/integration/**'],
    setupFiles: ['test/support/setup.ts'],
    maxWorkers: 2,
    testTimeout: 60_000,
    hookTimeout: 60_000,
    silent: 'passed-only',
    restoreMocks: true,
    unstubEnvs: true,
  },
})
