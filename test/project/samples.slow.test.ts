// Compiles and runs the manual's samples and the source's examples.
import { spawnSync } from 'node:child_process'
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { join, resolve } from 'node:path'
import { transformSync } from 'esbuild'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { API, ISSUER, SECRET } from '../support/signing.ts'
import { listPages } from './pages.ts'
import { listExamples, listSources } from './tsdoc.ts'

const PAGES = listPages()
const read = (page) => readFileSync(page, 'utf8')

describe('code samples', () => {
  const examples = readdirSync('packages')
    .flatMap(listSources)
    .flatMap((source) =>
      listExamples(source).map((code, index) => ({
        code,
        file: `${source.replace(/\W/g, '-')}-${index + 1}.mts`,
      })),
    )
  // The reference has declarations, and copies of the source's examples.
  const samples = PAGES.filter((page) => !page.startsWith('docs/api/')).flatMap((page) =>
    [...read(page).matchAll(/```ts\n(.*?)```/gs)].map(([, code], index) => ({
      code,
      file: `${page.replace(/\W/g, '-')}-${index + 1}.mts`,
    })),
  )
  // Inside test/, so that they find its dependencies, with this repository as the package dpop-guard.
  const folder = resolve(mkdtempSync('test/samples-'))
  const node = (...args) => {
    const env = {
      ...process.env,
      DPOP_ISSUER: ISSUER,
      DPOP_AUDIENCE: API,
      INTROSPECTION_SECRET: SECRET,
    }
    const { status, stdout, stderr } = spawnSync(process.execPath, args, {
      cwd: folder,
      env,
      encoding: 'utf8',
      timeout: 50_000,
    })
    expect(status, stdout + stderr).toBe(0)
  }
  beforeAll(() => {
    mkdirSync(join(folder, 'node_modules'))
    symlinkSync(resolve('.'), join(folder, 'node_modules/dpop-guard'))
    const all = [...samples, ...examples]
    for (const { file, code = '' } of all) writeFileSync(join(folder, file), code)
    const compilerOptions = {
      strict: true,
      noEmit: true,
      skipLibCheck: true,
      experimentalDecorators: true,
      module: 'nodenext',
      target: 'es2023',
      types: ['node'],
    }
    writeFileSync(
      join(folder, 'tsconfig.json'),
      JSON.stringify({ compilerOptions, files: all.map(({ file }) => file) }),
    )
  })
  afterAll(() => rmSync(folder, { recursive: true }))

  test('every @example in the source has a ts fence', () => {
    expect(examples.filter(({ code }) => code === undefined).map(({ file }) => file)).toEqual([])
  })

  test("the manual's samples and the source's examples compile in strict TypeScript", () =>
    node(resolve('node_modules/typescript/bin/tsc')))

  test.for(samples.filter(({ code }) => !/\.listen\(|\.connect\(/.test(code)))(
    '$file runs',
    ({ file, code }) => {
      // Node starts much faster without a TypeScript loader.
      const tsconfigRaw = { compilerOptions: { experimentalDecorators: true } }
      const script = file.replace(/mts$/, 'mjs')
      writeFileSync(
        join(folder, script),
        transformSync(code, { loader: 'ts', target: 'node20', tsconfigRaw }).code,
      )
      node(script)
    },
  )
})
