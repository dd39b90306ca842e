// Runs before each test file.
import { afterAll, vi } from 'vitest'

for (const name of Object.keys(process.env)) if (name.startsWith('DPOP_')) delete process.env[name]

// The quick files share a process, so that the frameworks are loaded once. Our own modules keep state, such as
// the warnings that were given, so each file gets new ones. A module that a file mocks must be restored here.
vi.resetModules()
afterAll(() => vi.doUnmock('node:crypto'))
