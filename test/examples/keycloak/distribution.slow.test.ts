import { mkdirSync, readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test, vi } from 'vitest'
import { unpackKeycloak } from '../../../demo/keycloak/distribution.ts'
import { tempFolder } from '../../support/daemons.ts'

test('an archive with another SHA-256 is not unpacked', async () => {
  const [cache, home] = [tempFolder(), tempFolder()]
  vi.stubEnv('XDG_CACHE_HOME', cache)
  mkdirSync(join(cache, 'dpop-guard'))
  writeFileSync(join(cache, 'dpop-guard/keycloak-quarkus-dist-26.7.3.tar.gz'), 'something else')
  await expect(unpackKeycloak(home)).rejects.toThrow('does not have the SHA-256')
  expect(readdirSync(home)).toEqual([])
})
