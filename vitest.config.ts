import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

const packages = fileURLToPath(new URL('packages', import.meta.url))

/** These are filed by their subject, but run with `npm run test:integration`. */
export const SLOW_TESTS = [
  // They start many processes.
  'test/cli/{bad-inputs,check,explain,issuer-code-flow,login,proxy,request,tour,usage}.test.ts',
  'test/interop/examples.test.ts',
  'test/project/{bundlers,samples}.test.ts',
  'test/released/*.test.ts',
  // They load large packages of other projects.
  'test/deployment/rate-limits.test.ts',
  'test/interop/{better-auth,migrating,oidc-provider}.test.ts',
  'test/stacks/openapi.test.ts',
  // They make and check thousands of signatures.
  'test/properties/differential/{proofs,signatures}.test.ts',
]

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
    exclude: ['**/node_modules/**', 'test/install/**', 'test/integration/**', ...SLOW_TESTS],
    setupFiles: ['test/support/setup.ts'],
    // One more than two cores, because some tests wait for a time-out.
    maxWorkers: 3,
    testTimeout: 60_000,
    hookTimeout: 60_000,
    silent: 'passed-only',
    restoreMocks: true,
    unstubEnvs: true,
    coverage: { include: ['packages/*/src/**/*.ts'], reporter: ['text', 'html'], reportOnFailure: true },
  },
})
