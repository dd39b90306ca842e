// Every package has the same shape, and the root package is the union of them.
import { existsSync, readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { PACKAGES, readManifest } from '../../scripts/packages.ts'
import { listPages } from './pages.ts'

const root = readManifest('.')
const subpaths = (manifest) => Object.keys(manifest.exports).filter((path) => path !== './package.json')
const fileOf = (subpath) => (subpath === '.' ? 'index' : subpath.slice(2))

/** What leads to `entries`, which are [subpath, dist folder, file name]. */
function entryFields(entries) {
  const [, dist] = entries.find(([subpath]) => subpath === '.') ?? []
  const deeper = entries.filter(([subpath]) => subpath !== '.')
  const conditions = entries.map(([subpath, dist, file]) => {
    const esm = `${dist}/${file}.js`
    return [subpath, { import: esm, module: esm, 'module-sync': esm, require: `${dist}/cjs/${file}.js` }]
  })
  const types = deeper.map(([subpath, dist, file]) => [subpath.slice(2), [`${dist}/cjs/${file}.d.ts`]])
  return {
    main: dist && `${dist}/cjs/index.js`,
    types: dist && `${dist}/cjs/index.d.ts`,
    exports: { ...Object.fromEntries(conditions), './package.json': './package.json' },
    typesVersions: types.length ? { '*': Object.fromEntries(types) } : undefined,
  }
}

function expectEntries(manifest, entries) {
  const { main, types, exports, typesVersions } = manifest
  expect({ main, types, exports, typesVersions }).toEqual(entryFields(entries))
  // The first condition that matches wins, so `require` must come last.
  for (const subpath of subpaths(manifest)) expect(Object.keys(exports[subpath]).at(-1)).toBe('require')
}

describe.for([...PACKAGES])('%s', ([folder, manifest]) => {
  test("has the root's version, licence and engines, and is ready to publish", () => {
    const { version, license, type, engines } = root
    expect(manifest).toMatchObject({ version, license, type, engines, files: ['dist'] })
    expect(manifest).toMatchObject({ name: `@dpop-guard/${folder}`, publishConfig: { access: 'public' } })
    expect(manifest.scripts).toBeUndefined()
    if (!manifest.bin) expect(manifest.sideEffects).toBe(false)
  })

  test('exports each entry point under the same conditions', () => {
    const entries = subpaths(manifest).map((subpath) => [subpath, './dist', fileOf(subpath)])
    expectEntries(manifest, entries)
    for (const [, , file] of entries) expect(existsSync(`packages/${folder}/src/${file}.ts`), file).toBe(true)
  })

  test('has a README with no link that only works in this repository', () => {
    const readme = readFileSync(`packages/${folder}/README.md`, 'utf8')
    expect(readme).not.toMatch(/\]\((?!https:)/)
  })
})

describe('the root package', () => {
  const all = (field) => [...PACKAGES.values()].flatMap((manifest) => Object.entries(manifest[field] ?? {}))
  const lines = (pairs) => new Set(pairs.map((pair) => pair.join(' ')))

  test("exports every package's entry points, except the verifier's private ones", () => {
    const entries = [...PACKAGES].flatMap(([folder, manifest]) =>
      subpaths(manifest)
        .filter((subpath) => !['./adapter', './internal'].includes(subpath))
        .map((subpath) => [
          folder === 'verifier' ? subpath : `./${folder}${subpath.slice(1)}`,
          `./dist/${folder}`,
          fileOf(subpath),
        ]),
    )
    expectEntries(root, entries)
  })

  test("has every package's commands", () => {
    const commands = [...PACKAGES].flatMap(([folder, { bin = {} }]) =>
      Object.entries(bin).map(([name, file]) => [name, file.replace('dist/', `dist/${folder}/`)]),
    )
    expect(root.bin).toEqual(Object.fromEntries(commands))
  })

  test.for(['dependencies', 'peerDependencies'])("has the packages' %s, in the same ranges", (field) => {
    const outside = all(field).filter(([name]) => !name.startsWith('@dpop-guard/'))
    // Release 0.1.0 installs beside any release of these, so no range may turn that into a conflict.
    const loosened = outside.map(([name, range]) => [
      name,
      /^(@nestjs\/|rxjs$|hono$)/.test(name) ? '*' : range,
    ])
    expect(lines(Object.entries(root[field]))).toEqual(lines(loosened))
  })

  test('has its version in every command that installs the tarball', () => {
    const named = listPages().flatMap(
      (page) => readFileSync(page, 'utf8').match(/dpop-guard-[\d.]+tgz/g) ?? [],
    )
    expect(new Set(named)).toEqual(new Set([`dpop-guard-${root.version}.tgz`]))
  })

  test('forces no peer on anyone', () => {
    const optional = Object.keys(root.peerDependencies).map((name) => [name, { optional: true }])
    expect(root.peerDependenciesMeta).toEqual(Object.fromEntries(optional))
  })

  test('develops with only what the build needs, as an install from a git URL fetches all of it', () => {
    expect(Object.keys(root.devDependencies)).toEqual(['@types/node', 'esbuild', 'tsx', 'typescript'])
  })
})
