import { spawnSync } from 'node:child_process'
import { expect, test } from 'vitest'

test("the tour's issuer starts with no warning", () => {
  const script =
    "const { startProvider } = await import('./demo/local/provider.ts'); (await startProvider()).close()"
  const args = ['--import', 'tsx', '--input-type=module', '--eval', script]
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' })
  expect(status, stderr).toBe(0)
  expect(stdout + stderr).not.toContain('oidc-provider')
})
