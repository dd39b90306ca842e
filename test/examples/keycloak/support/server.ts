// The one Keycloak of a run. To save its start while you work on a test, run your own with
// `start-dev --import-realm`, examples/keycloak/realm.json and the administrator admin/admin, and set KEYCLOAK_URL.
import { afterAll, beforeAll } from 'vitest'
import { startKeycloak } from '../../../../demo/keycloak/server.ts'
import { freePort } from '../../../support/ports.ts'
import { findProgram } from '../../../support/programs.ts'

const attached = process.env.KEYCLOAK_URL
let url: string | undefined

export const canRunKeycloak = Boolean(
  attached || (findProgram('java', 'default-jre-headless') && findProgram('mvn', 'maven')),
)

export function useKeycloak() {
  let started
  beforeAll(async () => {
    if (!attached) started = await startKeycloak(await freePort())
    url = attached || started.url
  })
  afterAll(() => started?.stop())
}

export function keycloakUrl() {
  if (!url)
    throw new Error(
      'Keycloak is not running. Name this file *.suite.ts, so that keycloak.slow.test.ts runs it.',
    )
  return url
}
