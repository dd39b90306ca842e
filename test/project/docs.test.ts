import { spawnSync } from 'node:child_process'
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { join, resolve } from 'node:path'
import { transformSync } from 'esbuild'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { VERIFIER_OPTIONS } from '../../packages/verifier/src/core/options.ts'
import { REASONS_PAGE, renderReasonsPage } from '../../scripts/reasons-page.ts'
import { API, ISSUER, SECRET } from '../support/signing.ts'
import { listAnchors, listLinks, listPages } from './pages.ts'
import { examplesOfExport, listExamples, listSources } from './tsdoc.ts'

const PAGES = listPages()
const ROOT = JSON.parse(readFileSync('package.json', 'utf8'))
const read = (page) => readFileSync(page, 'utf8')

function listFiles(path) {
  if (!statSync(path).isDirectory()) return [path]
  return readdirSync(path, { recursive: true }).map((name) => `${path}/${name}`)
}

test('the page of error codes is as `npm run docs` writes it', () => {
  expect(read(REASONS_PAGE)).toBe(renderReasonsPage())
})

test('every option is in the reference, and on the page of options', () => {
  const [reference] = read('docs/api/dpop-guard.md').match(/^### AdapterOptions$.*?^### /ms)
  for (const name of [...VERIFIER_OPTIONS, 'errors']) {
    expect(reference).toContain(`| \`${name}?\` |`)
    expect(read('docs/options.md')).toMatch(new RegExp(`\`${name}[\`.]`))
  }
})

test('the index of examples links to every example, or to its folder', () => {
  const linked = listLinks('docs/examples.md').map(({ target }) => target)
  const unlisted = readdirSync('examples')
    .filter((name) => name !== 'node_modules')
    .flatMap((name) => listFiles(`examples/${name}`))
    .filter((file) => file.endsWith('.ts'))
    .filter((file) => !linked.some((target) => file === target || file.startsWith(`${target}/`)))
  expect(unlisted).toEqual([])
})

test.for(PAGES)('the links of %s lead somewhere', (page) => {
  for (const { target, anchor } of listLinks(page)) {
    expect(existsSync(target), target).toBe(true)
    if (!anchor) continue
    const headings = listAnchors(target)
    expect(headings).toContain(anchor)
  }
})

test.for(PAGES)('the links of %s stay inside the packed package', (page) => {
  const packed = [...ROOT.files, 'README.md', 'LICENSE', 'package.json']
  expect(listLinks(page).filter(({ target }) => !packed.includes(target.split('/')[0]))).toEqual([])
})

const ENTRY_POINTS = Object.values(ROOT.exports)
  .filter((conditions) => conditions.import)
  .map((conditions) => conditions.import.match(/^\.\/dist\/(\w+)\/(\w+)\.js$/).slice(1))

test.for(ENTRY_POINTS)('every value that %s/%s exports has an example', async ([folder, file]) => {
  const exported = await import(resolve(`packages/${folder}/src/${file}.ts`))
  // The adapters export some of the verifier's values again, and a default export has a name too.
  const withoutExample = Object.keys(exported)
    .filter((name) => name !== 'default')
    .filter((name) => [folder, 'verifier'].every((home) => examplesOfExport(home, name).length === 0))
  expect(withoutExample).toEqual([])
})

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
