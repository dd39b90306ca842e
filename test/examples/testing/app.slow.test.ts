import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { expect, test } from 'vitest'
import { SECRET } from '../../support/signing.ts'

test.for([
  ['an empty environment', {}],
  [
    "a developer's own settings, with nonces on",
    {
      DPOP_ISSUER: 'http://127.0.0.1:1',
      DPOP_PUBLIC_URL: 'https://dev.example.com',
      DPOP_NONCE_SECRET: SECRET,
    },
  ],
])('the example tests of an app that calls dpop() as it loads pass in %s', async ([, settings]) => {
  const { stdout } = await promisify(execFile)(
    process.execPath,
    ['--import', 'tsx', '--test', '--test-reporter=tap', 'app.test.ts'],
    { cwd: 'examples/testing', env: { ...process.env, ...settings } },
  )
  expect(stdout).toContain('# pass 3\n# fail 0\n')
})
