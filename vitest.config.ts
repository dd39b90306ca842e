import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

const packages = fileURLToPath(new URL('packages', import.meta.url))

/** Tests import the packages' source. */
const resolve = {
  alias: [
    // The examples import the package by the name that users install.
    { find: /^dpop-guard$/, replacement: `${packages}/verifier/src/index.ts` },
    { find: /^dpop-guard\/cover$/, replacement: `${packages}/verifier/src/cover.ts` },
    { find: /^@?dpop-guard\/(\w+)$/, replacement: `${packages}/$1/src/index.ts` },
    { find: /^@dpop-guard\/verifier\/(\w+)$/, replacement: `${packages}/verifier/src/$1.ts` },
  ],
}

const common = { setupFiles: ['test/support/setup.ts'], restoreMocks: true, unstubEnvs: true }

/** `npm test` runs these. They need only Node. */
export const quick = {
  resolve,
  test: {
    ...common,
    name: 'quick',
    // Loading the frameworks again for each file would take longer than most files' tests.
    isolate: false,
    include: ['test/**/*.test.ts'],
    exclude: ['**/node_modules/**', '**/*.slow.test.ts', 'test/install/**'],
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
}

/** `npm run test:integration` runs these. They start browsers, databases, gateways or many processes. */
const slow = {
  resolve,
  test: {
    ...common,
    name: 'slow',
    include: ['test/**/*.slow.test.ts'],
    testTimeout: 120_000,
    hookTimeout: 600_000,
  },
}

/** `npm run test:install` runs these. They install the packed tarball, and need the npm registry. */
const install = {
  test: {
    name: 'install',
    include: ['test/install/*.test.ts'],
    globalSetup: 'test/install/pack.ts',
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
}

export default defineConfig({
  test: {
    projects: [quick, slow, install],
    // One more than two cores, because some tests wait for a time-out.
    maxWorkers: 3,
    silent: 'passed-only',
    coverage: { include: ['packages/*/src/**/*.ts'], reporter: ['text', 'html'], reportOnFailure: true },
  },
})
