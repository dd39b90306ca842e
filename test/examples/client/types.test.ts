// Users copy the client examples into projects of their own, which may have the settings of `tsc --init`.
import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { expect, onTestFinished, test } from 'vitest'

const PROGRAM = `
import { httpBatchLink } from '@trpc/client'
import type { Session } from '../../examples/client/browser.ts'

declare const session: Session
httpBatchLink({ url: '/trpc', fetch: session.fetch })
export const asFetch: typeof fetch = session.fetch
// @ts-expect-error The options are still checked.
session.fetch('/', { method: 1 })
`

test('the browser example compiles with exactOptionalPropertyTypes, and tRPC takes its fetch', () => {
  const folder = mkdtempSync('test/samples-')
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const compilerOptions = {
    strict: true,
    exactOptionalPropertyTypes: true,
    module: 'nodenext',
    allowImportingTsExtensions: true,
    allowJs: true,
    skipLibCheck: true,
    noEmit: true,
    types: [],
  }
  writeFileSync(`${folder}/program.mts`, PROGRAM)
  writeFileSync(`${folder}/tsconfig.json`, JSON.stringify({ compilerOptions, files: ['program.mts'] }))
  const { status, stdout } = spawnSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', folder], {
    encoding: 'utf8',
  })
  expect([stdout, status]).toEqual(['', 0])
})
