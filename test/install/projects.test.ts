// Uses the packed packages in the kinds of project that users have.
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { PACKAGES } from '../../scripts/packages.ts'
import { typedClaims } from './claims-programs.ts'
import { project, ROOT, TARBALL, tarballs } from './consumer.ts'
import { besidePeer, FRAMEWORKS, jestTest, nestApp, program, SERVED } from './programs.ts'
import { PNPM } from './shell.ts'

const ALL = tarballs(...PACKAGES.keys())
const PEERS = Object.keys(ROOT.peerDependencies).join(' ')
const TYPESCRIPT = 'typescript @types/node@20'
const SCHEMA_LIBRARIES = 'zod valibot arktype'
const TSC = 'node_modules/.bin/tsc --strict --skipLibCheck false --target es2023 --types node'
const samplesOf = (page) =>
  [...readFileSync(page, 'utf8').matchAll(/```ts\n(.*?)```/gs)].map(([, code]) => code)

const entryPoints = (manifests) =>
  manifests.flatMap(({ name, exports }) =>
    Object.keys(exports)
      .filter((subpath) => subpath !== './package.json')
      .map((subpath) => name + subpath.slice(1)),
  )

/** Node gives one copy by `import` and `require`, and Jest's CommonJS copy has the same names. */
const loadAll = (names) => `
import assert from 'node:assert'
import { createRequire } from 'node:module'

const require = createRequire(import.meta.url)
for (const name of ${JSON.stringify(names)}) {
  const [imported, required] = [await import(name), require(name)]
  for (const key of Object.keys(imported)) assert.equal(required[key], imported[key], name)
  const copy = require(require.resolve(name).replace(/[^/]+$/, 'cjs/$&'))
  assert.deepEqual(Object.keys(copy).sort(), Object.keys(imported), name)
}`

async function expectEverythingServes(scope, install, more = {}) {
  const apps = Object.fromEntries(
    FRAMEWORKS.flatMap((name) => [
      [`${name}.mjs`, program(scope, name, 'import')],
      [`${name}.cjs`, program(scope, name, 'require')],
    ]),
  )
  const names = entryPoints(scope === ROOT.name ? [ROOT] : [...PACKAGES.values()])
  const run = project({ ...apps, ...more, 'load.mjs': loadAll(names), 'a.test.js': jestTest(scope) })
  await run(`${install} ${PEERS} jest supertest`)
  for (const file of Object.keys(apps)) expect(await run(`node ${file}`), file).toBe(`${SERVED}\n`)
  await run('node load.mjs')
  expect(await run('node_modules/.bin/jest')).toMatch(/Tests: +2 passed, 2 total/)
  expect(await run('node_modules/.bin/dpop-guard --version')).toBe(`${ROOT.version}\n`)
  return run
}

/** Each file is compiled alone, so that it cannot lean on another's imports or declaration. */
async function expectClaimsTyped(run, files) {
  const tsc = `${TSC} --skipLibCheck --noEmit --experimentalDecorators`
  for (const file of Object.keys(files)) await run(`${tsc} --module nodenext ${file}`)
  await run(`${tsc} --module preserve --moduleResolution bundler claims/express.mts`)
  await run("grep -v 'interface TokenClaims' claims/express.mts > undeclared.mts")
  await expect(run(`${tsc} --module nodenext undeclared.mts`)).rejects.toThrow('Expected 2 arguments')
}

test("the root package works by import, require and Jest, passes the docs' first test, and types claims", async () => {
  const [first] = samplesOf('docs/testing.md')
  const claims = typedClaims('dpop-guard')
  const install = `npm install ${TARBALL} ${TYPESCRIPT} ${SCHEMA_LIBRARIES}`
  const run = await expectEverythingServes('dpop-guard', install, { 'first.mjs': first, ...claims })
  expect(await run('node --test-reporter=tap first.mjs')).toContain('# pass 1')
  await expectClaimsTyped(run, claims)
})

test("the separate packages work under npm, and so do their READMEs' examples and typed claims", async () => {
  const samples = [...PACKAGES.keys()].flatMap((name) =>
    samplesOf(`packages/${name}/README.md`).map((code, index) => [`readme-${name}-${index}.mts`, code]),
  )
  const claims = typedClaims('@dpop-guard')
  const install = `npm install ${ALL} ${TYPESCRIPT} ${SCHEMA_LIBRARIES} @types/supertest redis`
  const run = await expectEverythingServes('@dpop-guard', install, {
    ...Object.fromEntries(samples),
    ...claims,
  })
  await expectClaimsTyped(run, claims)
  await run(`${TSC} --skipLibCheck --module nodenext --experimentalDecorators readme-*.mts`)
  for (const [file, code] of samples)
    if (!/\.listen\(|\.connect\(/.test(code)) await run(`node ${file.replace('.mts', '.mjs')}`)
})

test('the oldest TypeScript and Jest that the manual names both work', async () => {
  const manual = readFileSync('docs/install.md', 'utf8')
  const [typescript, jest] = [/TypeScript ([\d.]+) or/, /Jest (\d+) or/].map((name) => manual.match(name)[1])
  const source = `${program('dpop-guard', 'express', 'typescript')}
// @ts-expect-error Our types are read, and are not \`any\`.
export const wrong = () => dpop({ proof: { maxAge: 'long' } })`
  const run = project({ 'app.mts': source, 'common.ts': source, 'a.test.js': jestTest('dpop-guard') })
  // Later releases of these need a later TypeScript.
  const types = '@types/node@20.11.30 @types/express@4.17.21 @types/express-serve-static-core@4.17.43'
  await run(`npm install ${TARBALL} typescript@${typescript} ${types} jest@${jest} express supertest`)
  expect(await run('node_modules/.bin/jest')).toMatch(/Tests: +2 passed, 2 total/)

  const tsc = 'node_modules/.bin/tsc --strict --target es2022 --types node --esModuleInterop'
  await run(`${tsc} --module node16 app.mts && ${tsc} --module commonjs common.ts`)
  expect(await run('node app.mjs && node common.js')).toBe(`${SERVED}\n${SERVED}\n`)
})

test('the separate packages work under pnpm', async () => {
  // pnpm looks an adapter's dependency up in the registry, unless it is told where the verifier is.
  const settings = `ignoreScripts: true\noverrides:\n  "@dpop-guard/verifier": file:${tarballs('verifier')}\n`
  await expectEverythingServes('@dpop-guard', `${PNPM} add ${ALL}`, { 'pnpm-workspace.yaml': settings })
})

test.for([...PACKAGES].filter(([, { peerDependencies }]) => peerDependencies))(
  "strict TypeScript compiles with only %s's peers installed",
  async ([name, { peerDependencies }]) => {
    const served = FRAMEWORKS.includes(name)
    const files = Object.fromEntries(
      ['dpop-guard', '@dpop-guard'].flatMap((scope, index) => {
        const source = served ? program(scope, name, 'typescript') : `export * from '${scope}/${name}'`
        return ['mts', 'cts'].map((extension) => [`${index}/app.${extension}`, source])
      }),
    )
    const run = project(files)
    const peers = Object.keys(peerDependencies).join(' ')
    await run(`npm install ${TARBALL} ${tarballs('verifier', 'testing', name)} ${peers} ${TYPESCRIPT}`)
    for (const folder of ['0', '1']) {
      await run(`${TSC} --module preserve --moduleResolution bundler --noEmit ${folder}/app.mts`)
      await run(`${TSC} --module nodenext ${folder}/app.mts ${folder}/app.cts`)
      const printed = await run(`node ${folder}/app.mjs && node ${folder}/app.cjs`)
      if (served) expect(printed).toBe(`${SERVED}\n${SERVED}\n`)
    }
  },
)

test("NestJS serves a protected route, and our types sit beside express-oauth2-jwt-bearer's", async () => {
  const run = project({ 'nest.mts': nestApp('@dpop-guard'), 'beside.mts': besidePeer('@dpop-guard') })
  const nest = '@nestjs/common @nestjs/core @nestjs/platform-express reflect-metadata rxjs'
  await run(
    `npm install ${tarballs('verifier', 'testing', 'express')} ${nest} express-oauth2-jwt-bearer ${TYPESCRIPT} @types/express`,
  )
  await run(`${TSC} --module nodenext --noEmit beside.mts`)
  await run(`${TSC} --skipLibCheck --module nodenext --experimentalDecorators nest.mts`)
  expect(await run('node nest.mjs')).toContain(SERVED)
})
