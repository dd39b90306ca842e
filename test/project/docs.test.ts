import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { resolve } from 'node:path'
import { expect, test } from 'vitest'
import { VERIFIER_OPTIONS } from '../../packages/verifier/src/core/options.ts'
import { REASONS_PAGE, renderReasonsPage } from '../../scripts/reasons-page.ts'
import { listAnchors, listLinks, listPages } from './pages.ts'
import { examplesOfExport } from './tsdoc.ts'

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

test('every option is in the reference once, and on the page of options', () => {
  const sections = read('docs/api/dpop-guard.md').split(/^### /m)
  const tables = sections.filter((section) => /^(Verifier|ProofVerifier|Adapter)Options\n/.test(section))
  const listed = [...tables.join('').matchAll(/^\| `(\w+)\?` \|/gm)].map(([, name]) => name)
  const options = [...VERIFIER_OPTIONS, 'errors']
  expect(listed.sort()).toEqual(options.sort())
  for (const name of options) expect(read('docs/options.md')).toMatch(new RegExp(`\`${name}[\`.]`))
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
