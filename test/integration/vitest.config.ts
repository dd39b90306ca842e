// Suites that start Next, a browser, Java, a database or a gateway. `npm run test:integration` runs them.
import { defineConfig } from 'vitest/config'
import usual, { SLOW_TESTS } from '../../vitest.config.ts'

export default defineConfig({
  ...usual,
  test: {
    ...usual.test,
    include: ['test/integration/**/*.test.ts', ...SLOW_TESTS],
    exclude: ['**/node_modules/**'],
    maxWorkers: 2,
    testTimeout: 120_000,
    hookTimeout: 600_000,
  },
})
