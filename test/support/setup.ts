// Runs before each test file.
import { afterAll, vi } from 'vitest'

for (const name of Object.keys(process.env)) if (name.startsWith('DPOP_')) delete process.env[name]

// The quick files share a process, so that the frameworks are loaded once. Our own modules keep state, such as
// the warnings that were given, so each file gets new ones.
vi.resetModules()

// Vitest restores these before each test, which is too late for the imports of the next file.
afterAll(() => {
  vi.restoreAllMocks()
  vi.unstubAllEnvs()
  vi.useRealTimers()
  vi.doUnmock('node:crypto')
})
