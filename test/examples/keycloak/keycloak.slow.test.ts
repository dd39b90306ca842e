// Runs every *.suite.ts of this folder against one Keycloak, which starts only if one of their tests is selected.
// Select a suite by its name: `-t "^Keycloak tokens"`. A new suite is a new file that calls `useRealm()`.
import { describe } from 'vitest'
import { canRunKeycloak, useKeycloak } from './support/server.ts'

describe.skipIf(!canRunKeycloak)('Keycloak', () => {
  useKeycloak()
  for (const [file, load] of Object.entries(import.meta.glob('./*.suite.ts'))) {
    describe(file.slice('./'.length, -'.suite.ts'.length), async () => void (await load()))
  }
})
