// What is in each tarball, and whether it could be published.
import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, inject, test } from 'vitest'
import { PACKAGES } from '../../scripts/packages.ts'
import { listLinks, listPages } from '../project/pages.ts'
import { tempFolder } from '../support/daemons.ts'
import { project, ROOT, TARBALL, tarballs, WORK } from './consumer.ts'
import { shell } from './shell.ts'

describe('npm run pack, in a fresh clone', () => {
  const clone = join(WORK, 'my clone')

  test('ends with a line that installs the tarball', async () => {
    const run = project({})
    await run(inject('printed').trim().split('\n').at(-1))
    expect(await run('npx --no -- dpop-guard --version')).toBe(`${ROOT.version}\n`)
  })

  test('ships the manual with all that it links to, and none of what the examples install', async () => {
    const folder = tempFolder()
    const listing = await shell(`tar -xvf ${TARBALL} --strip-components=1`, folder)
    expect(listing).not.toMatch(/node_modules|examples\/package\.json/)
    expect(listPages(folder).sort()).toEqual(listPages().sort())
    for (const page of listPages(folder)) {
      const dead = listLinks(page, folder).filter(({ target }) => !existsSync(join(folder, target)))
      expect(dead, page).toEqual([])
    }
  })

  test('fetches no linter or test runner, and leaves the clone clean', async () => {
    const fetched = readdirSync(join(clone, 'node_modules/.pnpm'))
    expect(fetched.filter((name) => /^(typescript|vitest|@biomejs.biome)@/.test(name))).toEqual([
      expect.stringMatching(/^typescript/),
    ])
    expect(await shell('git status --porcelain', clone)).toBe('')
  })
})

describe.for([
  [ROOT.name, TARBALL, ROOT],
  ...[...PACKAGES].map(([folder, manifest]) => [manifest.name, tarballs(folder), manifest]),
])('%s', ([name, tarball, { exports, files: listed }]) => {
  test('holds its listed files, README and licence, and no script or development dependency', async () => {
    const files = (await shell(`tar -tf ${tarball}`, WORK)).trim().split('\n')
    const top = new Set(files.map((file) => file.split('/')[1]))
    expect([...top].sort()).toEqual([...listed, 'LICENSE', 'README.md', 'package.json'].sort())
    const manifest = await shell(`tar -xOf ${tarball} package/package.json`, WORK)
    expect(manifest).not.toMatch(/"scripts"|"dev(Dependencies|Engines)"|workspace:/)
  })

  test('has a clean publish --dry-run', async () => {
    const printed = await shell(`npm publish --dry-run ${tarball}`, WORK)
    expect(printed).toContain(`+ ${name}@${ROOT.version}`)
    expect(printed.match(/^npm (warn|error) (?!.*(logged in|Unknown \w+ config)).*/gm)).toBeNull()
  })

  test('passes publint, and attw if it can be imported', async () => {
    expect(
      await shell(`node_modules/.bin/publint run ${tarball} --strict --level warning`, 'test'),
    ).toContain('All good')
    if (exports['.'])
      expect(await shell(`node_modules/.bin/attw ${tarball}`, 'test')).toContain('No problems found')
  })
})
